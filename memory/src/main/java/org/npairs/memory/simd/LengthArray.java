package org.npairs.memory.simd;

import java.io.IOException;
import org.npairs.memory.file.Manifest;
import org.npairs.memory.region.MemoryScope;
import org.npairs.memory.region.Region;

/** An array of lengths off the heap, each in a lane of 1, 2 or 4 bytes if whole and small enough, else a double. */
public record LengthArray(Region bytes, int laneBytes) {
    /** Allocates an array that the caller writes before reading. */
    public static LengthArray unfilled(long length, int laneBytes, MemoryScope scope) {
        return new LengthArray(scope.allocateUnfilled(length * laneBytes), laneBytes);
    }

    /** Returns the narrowest lane that loses nothing of lengths up to {@code longest}. */
    public static int laneBytes(double longest, boolean whole) {
        int bytes = 1;
        while (bytes < Double.BYTES && (!whole || longest > (double) Lanes.largest(bytes))) {
            bytes *= 2;
        }
        return bytes;
    }

    public double get(long index) {
        return switch (laneBytes) {
            case 1 -> bytes.getByte(index);
            case 2 -> bytes.getShort(index * Short.BYTES);
            case 4 -> bytes.getInt(index * Integer.BYTES);
            default -> bytes.getDouble(index * Double.BYTES);
        };
    }

    /** Sets a length. One that is too long for its lane is stored as the longest that fits. */
    public void set(long index, double length) {
        switch (laneBytes) {
            case 1 -> bytes.putByte(index, (int) saturated(length));
            case 2 -> bytes.putShort(index * Short.BYTES, (int) saturated(length));
            case 4 -> bytes.putInt(index * Integer.BYTES, (int) saturated(length));
            default -> bytes.putDouble(index * Double.BYTES, length);
        }
    }

    /** Sets a run of whole lengths that fit their lanes, from a byte position on, and no byte beyond them. */
    public void setAll(long position, int[] lengths) {
        int perWord = Long.BYTES / laneBytes;
        int inWords = lengths.length & -perWord;
        if (laneBytes == Integer.BYTES) {
            for (int i = 0; i < inWords; i += 2) {
                bytes.putLong(position + (long) i * Integer.BYTES, lengths[i] | ((long) lengths[i + 1] << 32));
            }
        } else {
            for (int i = 0; i < inWords; i += perWord) {
                long word = 0;
                for (int lane = perWord - 1; lane >= 0; lane--) {
                    word = (word << (laneBytes * Byte.SIZE)) | lengths[i + lane];
                }
                bytes.putLong(position + (long) i * laneBytes, word);
            }
        }
        for (int i = inWords; i < lengths.length; i++) {
            set(position / laneBytes + i, lengths[i]);
        }
    }

    /** Returns the longest length that a lane of whole numbers holds. */
    public long longest() {
        return longest(laneBytes);
    }

    public static long longest(int laneBytes) {
        return Lanes.largest(laneBytes);
    }

    public long saturated(double length) {
        return Math.min((long) length, longest());
    }

    public void writeTo(Manifest manifest) {
        manifest.add(laneBytes).add(bytes);
    }

    public static LengthArray readFrom(Manifest.Cursor cursor) throws IOException {
        int laneBytes = cursor.nextInt(1, Double.BYTES);
        return new LengthArray(cursor.nextRegion(), laneBytes);
    }
}
