package org.npairs.memory.file;

import static org.npairs.IndexFileException.Problem.DAMAGED;
import static org.npairs.IndexFileException.Problem.EMPTY;
import static org.npairs.IndexFileException.Problem.FOREIGN;
import static org.npairs.IndexFileException.Problem.NEWER;
import static org.npairs.IndexFileException.Problem.TRUNCATED;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.CRC32C;
import org.npairs.IndexFileException;
import org.npairs.memory.region.Hashes;
import org.npairs.memory.region.NativeMemory;
import org.npairs.memory.region.Region;

/**
 * The start of an index file, little-endian like the rest. The first 16 bytes mean the same in every version, and have
 * a checksum of their own so that a damaged version number is not taken for a newer one.
 *
 * <pre>| magic: 8 | version: 4 | CRC-32C of those: 4 |
 * | count of numbers: 4 | count of sections: 4 | CRC-32C of all so far: 4 | zero: 4 |
 * | number: 8 | ... | section size: 8 | ... | section CRC-32C: 8 | ... | zeros | CRC-32C of all so far: 4 |
 * | section | zeros | ...</pre>
 *
 * <p>The header and each section are padded to a multiple of 64 bytes, by 8 or more. A checksum covers the padding too.
 */
final class IndexHeader {
    static final int VERSION = 3;

    private static final byte[] MAGIC = {(byte) 0x89, 'N', 'P', 'A', 'I', 'R', 'S', '\n'};
    private static final int VERSION_END = 12;
    private static final int COUNTS_END = 24;
    private static final int FIXED_BYTES = 32;
    private static final int MOST_ITEMS = 1 << 16;

    final int version;
    final long[] numbers;
    final long[] sizes;
    final long[] checksums;

    private IndexHeader(int version, long[] numbers, long[] sizes, long[] checksums) {
        this.version = version;
        this.numbers = numbers;
        this.sizes = sizes;
        this.checksums = checksums;
    }

    static IndexHeader of(Manifest manifest) {
        return new IndexHeader(
                manifest.version(),
                manifest.numbers(),
                manifest.regions.stream().mapToLong(Region::size).toArray(),
                manifest.regions.stream().mapToLong(IndexHeader::checksum).toArray());
    }

    private static long checksum(Region section) {
        CRC32C crc = new CRC32C();
        section.addTo(crc);
        crc.update(paddingAfter(section.size()));
        return crc.getValue();
    }

    static long padded(long size) {
        return (size + Region.SLACK + NativeMemory.ALIGNMENT - 1) & -NativeMemory.ALIGNMENT;
    }

    static ByteBuffer paddingAfter(long size) {
        return ByteBuffer.allocate((int) (padded(size) - size));
    }

    private static int byteCount(int numberCount, int sectionCount) {
        return (int) padded(FIXED_BYTES + (numberCount + 2L * sectionCount) * Long.BYTES);
    }

    /** Returns where a section starts; past the last one, the length of the file. */
    long position(int section) {
        return byteCount(numbers.length, sizes.length)
                + Arrays.stream(sizes, 0, section).map(IndexHeader::padded).sum();
    }

    long fingerprint() {
        long hash = 0;
        for (long[] values : new long[][] {numbers, sizes, checksums}) {
            hash = Arrays.stream(values).reduce(hash, Hashes::mix);
        }
        return hash;
    }

    ByteBuffer encode() {
        ByteBuffer bytes = littleEndian(byteCount(numbers.length, sizes.length));
        bytes.put(MAGIC).putInt(version).putInt(crc(bytes, VERSION_END));
        bytes.putInt(numbers.length)
                .putInt(sizes.length)
                .putInt(crc(bytes, COUNTS_END))
                .putInt(0);
        bytes.asLongBuffer().put(numbers).put(sizes).put(checksums);
        int end = bytes.capacity() - Integer.BYTES;
        return bytes.putInt(end, crc(bytes, end)).clear();
    }

    static boolean hasMagic(FileChannel channel) throws IOException {
        ByteBuffer start = readStart(channel, MAGIC.length);
        return start.hasRemaining() && start.equals(ByteBuffer.wrap(MAGIC, 0, start.limit()));
    }

    /** Reads a header, and checks it and the length of the file. */
    static IndexHeader read(FileChannel channel, Path file) throws IOException {
        long length = channel.size();
        if (length == 0) {
            throw new IndexFileException(EMPTY, file + " is empty. Build the index again with 'npairs build'.");
        }
        if (!hasMagic(channel)) {
            throw new IndexFileException(
                    FOREIGN, file + " is not an npairs index. If it is a graph, make one of it with 'npairs build'.");
        }
        int version = readChecked(channel, file, VERSION_END).getInt(MAGIC.length);
        if (version > VERSION) {
            throw new IndexFileException(
                    NEWER,
                    file + " has index format " + version + ", and this release reads up to " + VERSION
                            + ". Upgrade npairs, or build the index again with this release.");
        }
        ByteBuffer counts = readChecked(channel, file, COUNTS_END).position(VERSION_END + Integer.BYTES);
        int numberCount = counts.getInt();
        int sectionCount = counts.getInt();
        if (version < 1 || Integer.compareUnsigned(numberCount | sectionCount, MOST_ITEMS) >= 0) {
            throw damaged(file, "its header is impossible");
        }
        IndexHeader header =
                new IndexHeader(version, new long[numberCount], new long[sectionCount], new long[sectionCount]);
        readChecked(channel, file, byteCount(numberCount, sectionCount) - Integer.BYTES)
                .position(FIXED_BYTES)
                .asLongBuffer()
                .get(header.numbers)
                .get(header.sizes)
                .get(header.checksums);
        if (Arrays.stream(header.sizes).anyMatch(size -> size < 0 || size > Long.MAX_VALUE / 2 / MOST_ITEMS)) {
            throw damaged(file, "its header is impossible");
        }
        long expected = header.position(sectionCount);
        if (length < expected) {
            throw truncated(file, "it has " + length + " of " + expected + " bytes");
        }
        if (length > expected) {
            throw damaged(file, "it has " + length + " bytes, and should have " + expected);
        }
        return header;
    }

    /** Reads the start of the file, and the checksum that follows it. */
    private static ByteBuffer readChecked(FileChannel channel, Path file, int length) throws IOException {
        ByteBuffer bytes = readStart(channel, length + Integer.BYTES);
        if (bytes.limit() < bytes.capacity()) {
            throw truncated(file, "it ends inside its header");
        }
        if (bytes.getInt(length) != crc(bytes, length)) {
            throw damaged(file, "its header fails its checksum");
        }
        return bytes;
    }

    private static ByteBuffer readStart(FileChannel channel, int most) throws IOException {
        ByteBuffer bytes = littleEndian(most);
        int read = 0;
        while (read >= 0 && bytes.hasRemaining()) {
            read = channel.read(bytes, bytes.position());
        }
        return bytes.flip();
    }

    private static ByteBuffer littleEndian(int capacity) {
        return ByteBuffer.allocate(capacity).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static int crc(ByteBuffer bytes, int length) {
        CRC32C crc = new CRC32C();
        crc.update(bytes.duplicate().clear().limit(length));
        return (int) crc.getValue();
    }

    static IndexFileException truncated(Path file, String cause) {
        return new IndexFileException(TRUNCATED, file + " is truncated: " + cause + ". Copy or build the index again.");
    }

    static IndexFileException damaged(Path file, String cause) {
        return new IndexFileException(DAMAGED, file + " is damaged: " + cause + ". Copy or build the index again.");
    }
}
