package org.npairs.memory.region;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.util.List;
import java.util.Objects;
import java.util.zip.Checksum;
import org.agrona.BufferUtil;
import org.agrona.UnsafeApi;

/**
 * A run of little-endian bytes off the heap, addressed by {@code long}. Every access is bounds-checked.
 *
 * <p>Agrona reads the bytes where the JVM has opened {@code jdk.internal.misc} to it, and NIO reads the same bytes
 * where it has not, so no flag is needed. An NIO buffer ends at 2 GiB, so a region is a row of chunks. Each chunk runs
 * {@link #SLACK} bytes into the next, and the last as far past the end: a value never straddles two, and checking its
 * first byte is enough.
 *
 * <p>A region is valid until its {@link MemoryScope} closes; a {@link Lease} sees to that order.
 */
public final class Region {
    /** Whether access goes through Agrona. */
    public static final boolean AGRONA = ByteOrder.nativeOrder() == ByteOrder.LITTLE_ENDIAN
            && Object.class.getModule().isExported("jdk.internal.misc", UnsafeApi.class.getModule());

    public static final int CACHE_LINE = 64;

    public static final int SLACK = Long.BYTES;

    /** Tests lower it to meet chunk boundaries in small regions. */
    public static final int CHUNK_SHIFT = Math.max(6, Math.min(30, Integer.getInteger("npairs.test.chunkShift", 30)));

    public static final int CHUNK_SIZE = 1 << CHUNK_SHIFT;

    private static final int CHECKSUM_PIECE_BYTES = 1 << 14;

    /** Gives the buffer over some bytes of a block of memory. */
    interface Chunks<X extends Exception> {
        ByteBuffer at(long offset, int length) throws X;
    }

    private final long size;
    private final ByteBuffer[] chunks;
    private final IntBuffer[] intChunks;
    private final DoubleBuffer[] doubleChunks;
    private final ByteBuffer head;
    private final long lastInHead;
    final long headAddress;

    private Region(long size, ByteBuffer[] chunks) {
        this.size = size;
        this.chunks = chunks;
        intChunks = new IntBuffer[chunks.length];
        doubleChunks = new DoubleBuffer[chunks.length];
        for (int i = 0; i < chunks.length; i++) {
            intChunks[i] = chunks[i].asIntBuffer();
            doubleChunks[i] = chunks[i].asDoubleBuffer();
        }
        head = chunks[0];
        lastInHead = Math.min(size, CHUNK_SIZE) - 1;
        headAddress = AGRONA ? BufferUtil.address(head) : 0;
    }

    /** Lays a region over a block of {@code size + SLACK} bytes. */
    static <X extends Exception> Region over(long size, Chunks<X> block) throws X {
        ByteBuffer[] chunks = new ByteBuffer[Math.toIntExact(((Math.max(size, 1) - 1) >> CHUNK_SHIFT) + 1)];
        for (int i = 0; i < chunks.length; i++) {
            long offset = (long) i << CHUNK_SHIFT;
            int length = (int) Math.min(CHUNK_SIZE, size - offset) + SLACK;
            chunks[i] = block.at(offset, length).order(ByteOrder.LITTLE_ENDIAN);
        }
        return new Region(size, chunks);
    }

    public long size() {
        return size;
    }

    /** Returns a view of the first bytes, for a region that was allocated before its size was known. */
    public Region prefix(long bytes) {
        Objects.checkFromIndexSize(0, bytes, size);
        return over(bytes, (offset, length) -> chunks[(int) (offset >> CHUNK_SHIFT)].slice(0, length));
    }

    /** Returns the byte as a value from 0 to 255. */
    public int getByte(long offset) {
        if (inHead(offset)) {
            return 0xFF & (AGRONA ? UnsafeApi.getByte(headAddress + offset) : head.get((int) offset));
        }
        return 0xFF & chunk(offset).get(within(offset));
    }

    /** Returns two bytes as a value from 0 to 65535. */
    public int getShort(long offset) {
        if (inHead(offset)) {
            return 0xFFFF & (AGRONA ? UnsafeApi.getShort(headAddress + offset) : head.getShort((int) offset));
        }
        return 0xFFFF & chunk(offset).getShort(within(offset));
    }

    public int getInt(long offset) {
        if (inHead(offset)) {
            return AGRONA ? UnsafeApi.getInt(headAddress + offset) : head.getInt((int) offset);
        }
        return chunk(offset).getInt(within(offset));
    }

    public long getLong(long offset) {
        if (inHead(offset)) {
            return AGRONA ? UnsafeApi.getLong(headAddress + offset) : head.getLong((int) offset);
        }
        return chunk(offset).getLong(within(offset));
    }

    public double getDouble(long offset) {
        return Double.longBitsToDouble(getLong(offset));
    }

    public void putByte(long offset, int value) {
        if (AGRONA && inHead(offset)) {
            UnsafeApi.putByte(headAddress + offset, (byte) value);
        } else {
            chunk(offset).put(within(offset), (byte) value);
        }
    }

    public void putShort(long offset, int value) {
        if (AGRONA && inHead(offset)) {
            UnsafeApi.putShort(headAddress + offset, (short) value);
        } else {
            chunk(offset).putShort(within(offset), (short) value);
        }
    }

    public void putInt(long offset, int value) {
        if (AGRONA && inHead(offset)) {
            UnsafeApi.putInt(headAddress + offset, value);
        } else {
            chunk(offset).putInt(within(offset), value);
        }
    }

    public void putLong(long offset, long value) {
        if (AGRONA && inHead(offset)) {
            UnsafeApi.putLong(headAddress + offset, value);
        } else {
            chunk(offset).putLong(within(offset), value);
        }
    }

    public void putDouble(long offset, double value) {
        putLong(offset, Double.doubleToRawLongBits(value));
    }

    /** Copies values from an aligned offset to the start of an array, or with {@code back} the other way. */
    public void transfer(long offset, int[] values, int count, boolean back) {
        for (int done = 0, piece; done < count; done += piece) {
            long at = offset + (long) done * Integer.BYTES;
            piece = Math.min(count - done, (CHUNK_SIZE - within(at) - 1) / Integer.BYTES + 1);
            IntBuffer chunk = intChunks[(int) (at >> CHUNK_SHIFT)];
            if (back) {
                chunk.put(within(at) / Integer.BYTES, values, done, piece);
            } else {
                chunk.get(within(at) / Integer.BYTES, values, done, piece);
            }
        }
    }

    public void transfer(long offset, double[] values, int count, boolean back) {
        for (int done = 0, piece; done < count; done += piece) {
            long at = offset + (long) done * Double.BYTES;
            piece = Math.min(count - done, (CHUNK_SIZE - within(at) - 1) / Double.BYTES + 1);
            DoubleBuffer chunk = doubleChunks[(int) (at >> CHUNK_SHIFT)];
            if (back) {
                chunk.put(within(at) / Double.BYTES, values, done, piece);
            } else {
                chunk.get(within(at) / Double.BYTES, values, done, piece);
            }
        }
    }

    /**
     * Starts loading the cache line of an offset, or does nothing past the end. The JVM has no prefetch, so this is
     * a load, and the caller must store the result somewhere. A tight loop of these waits for memory only once.
     */
    public int touch(long offset) {
        return offset < size ? getByte(offset) : 0;
    }

    public Region copy(MemoryScope scope) {
        Region copy = scope.allocateUnfilled(size);
        copyTo(0, copy, 0, size);
        return copy;
    }

    /** Returns whether another region has the same bytes. */
    public boolean sameAs(Region other) {
        for (long at = 0; at < size && size == other.size; at += CHUNK_SIZE) {
            if (!view(at, CHUNK_SIZE).equals(other.view(at, CHUNK_SIZE))) {
                return false;
            }
        }
        return size == other.size;
    }

    /** Copies bytes into another region. */
    public void copyTo(long from, Region target, long to, long length) {
        Objects.checkFromIndexSize(from, length, size);
        Objects.checkFromIndexSize(to, length, target.size);
        for (long done = 0; done < length; ) {
            int read = within(from + done);
            int write = within(to + done);
            int piece = (int) Math.min(length - done, CHUNK_SIZE - Math.max(read, write));
            target.chunk(to + done).put(write, chunk(from + done), read, piece);
            done += piece;
        }
    }

    /** Adds every byte to a checksum, by way of the heap: see {@link #view}. */
    public void addTo(Checksum checksum) {
        byte[] piece = new byte[(int) Math.min(size, CHECKSUM_PIECE_BYTES)];
        for (long at = 0; at < size; ) {
            ByteBuffer bytes = view(at, piece.length);
            bytes.get(0, piece, 0, bytes.limit());
            checksum.update(piece, 0, bytes.limit());
            at += bytes.limit();
        }
    }

    /**
     * Returns a view of the bytes from an offset to the end of its chunk, or fewer if {@code most} is less. A file
     * channel takes it on every JDK, but {@code java.util.zip} refuses it on Java 22 to 24 (JDK-8357145).
     */
    public ByteBuffer view(long offset, int most) {
        int length = (int) Math.min(Math.min(most, size - offset), CHUNK_SIZE - within(offset));
        return chunk(offset).slice(within(offset), length);
    }

    /** Returns the chunks themselves, for the Vector API to load from. */
    public List<ByteBuffer> chunks() {
        return List.of(chunks);
    }

    private boolean inHead(long offset) {
        // Both ends in one test: every branch costs compile time in each of the many places that this is inlined.
        return (offset | (lastInHead - offset)) >= 0;
    }

    private ByteBuffer chunk(long offset) {
        return inHead(offset) ? head : chunks[(int) (Objects.checkIndex(offset, size) >> CHUNK_SHIFT)];
    }

    public static int within(long offset) {
        return (int) offset & (CHUNK_SIZE - 1);
    }
}
