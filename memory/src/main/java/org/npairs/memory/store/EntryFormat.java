package org.npairs.memory.store;

import java.io.IOException;
import org.npairs.memory.file.Manifest;
import org.npairs.memory.region.Region;

/**
 * The bytes of one (key, length) entry: as few as hold both without loss.
 *
 * <pre>whole lengths: | key: keyBits | length: the remaining bits |   1 to 8 bytes
 * other lengths: | key: 4 bytes | length: a double           |   12 bytes</pre>
 */
public final class EntryFormat {
    private static final int UNPACKED_BYTES = 12;
    private static final int EXACT_BITS = 53;

    private final int keyBits;
    private final int bytes;
    private final int keyMask;
    private final long lengthMask;

    private EntryFormat(int keyBits, int bytes) {
        this.keyBits = keyBits;
        this.bytes = bytes;
        keyMask = (int) ((1L << keyBits) - 1);
        lengthMask = -1L >>> (Long.SIZE - Math.min(Long.SIZE, bytes * Byte.SIZE) + keyBits);
    }

    /** Returns the format for keys below {@code keyCount} and lengths up to {@code longest}. */
    public static EntryFormat of(long keyCount, double longest, boolean whole) {
        int keyBits = bitsOf(keyCount - 1);
        int lengthBits = bitsOf((long) longest);
        boolean packs = whole && lengthBits <= EXACT_BITS && keyBits + lengthBits <= Long.SIZE;
        return new EntryFormat(keyBits, packs ? (keyBits + lengthBits + 7) / Byte.SIZE : UNPACKED_BYTES);
    }

    private static int bitsOf(long largest) {
        return Long.SIZE - Long.numberOfLeadingZeros(Math.max(1, largest));
    }

    public int bytes() {
        return bytes;
    }

    int keyBits() {
        return keyBits;
    }

    public int key(Region region, long at) {
        return region.getInt(at) & keyMask;
    }

    public double length(Region region, long at) {
        return bytes == UNPACKED_BYTES
                ? region.getDouble(at + Integer.BYTES)
                : (double) ((region.getLong(at) >>> keyBits) & lengthMask);
    }

    /** Writes an entry and no byte beyond it, so that threads may write neighbouring entries. */
    public void put(Region region, long at, int key, double length) {
        if (bytes == UNPACKED_BYTES) {
            region.putInt(at, key);
            region.putDouble(at + Integer.BYTES, length);
            return;
        }
        // Two stores that may overlap cover any size.
        long word = ((long) length << keyBits) | key;
        if (bytes >= Integer.BYTES) {
            int tail = bytes - Integer.BYTES;
            region.putInt(at, (int) word);
            region.putInt(at + tail, (int) (word >>> (tail * Byte.SIZE)));
        } else if (bytes >= Short.BYTES) {
            int tail = bytes - Short.BYTES;
            region.putShort(at, (int) word);
            region.putShort(at + tail, (int) (word >>> (tail * Byte.SIZE)));
        } else {
            region.putByte(at, (int) word);
        }
    }

    void writeTo(Manifest manifest) {
        manifest.add(keyBits).add(bytes);
    }

    static EntryFormat readFrom(Manifest.Cursor cursor) throws IOException {
        return new EntryFormat(cursor.nextInt(1, Integer.SIZE - 1), cursor.nextInt(1, UNPACKED_BYTES));
    }
}
