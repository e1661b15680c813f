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

    public LengthArray copy(MemoryScope scope) {
        return new LengthArray(bytes.copy(scope), laneBytes);
    }

    public double get(long index) {
        return laneBytes == Double.BYTES ? bytes.getDouble(index * Double.BYTES) : getWhole(index);
    }

    int getWhole(long index) {
        if (laneBytes == Integer.BYTES) {
            return bytes.getInt(index * Integer.BYTES);
        }
        return laneBytes == 1 ? bytes.getByte(index) : bytes.getShort(index * Short.BYTES);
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

    /** Copies a run of whole lengths to the start of an array. */
    void getAll(long index, int[] lengths, int count) {
        if (laneBytes == Integer.BYTES) {
            bytes.transfer(index * Integer.BYTES, lengths, count, false);
            return;
        }
        for (int i = 0; i < count; i++) {
            lengths[i] = getWhole(index + i);
        }
    }

    /** Sets a run of whole lengths that fit their lanes. */
    void setAll(long index, int[] lengths, int count) {
        if (laneBytes == Integer.BYTES) {
            bytes.transfer(index * Integer.BYTES, lengths, count, true);
            return;
        }
        for (int i = 0; i < count; i++) {
            if (laneBytes == 1) {
                bytes.putByte(index + i, lengths[i]);
            } else {
                bytes.putShort((index + i) * Short.BYTES, lengths[i]);
            }
        }
    }

    /** Returns the length that stands for no path in lanes of a size. Whole lanes have no infinity, and stop short. */
    public static double far(int laneBytes) {
        return laneBytes == Double.BYTES ? Double.POSITIVE_INFINITY : (double) longest(laneBytes);
    }

    /** Returns the longest length that a lane of whole numbers holds. */
    public long longest() {
        return longest(laneBytes);
    }

    public static long longest(int laneBytes) {
        return Lanes.largest(laneBytes);
    }

    public long saturated(double length) {
        return length < (double) longest() ? (long) length : longest();
    }

    public void writeTo(Manifest manifest) {
        manifest.add(laneBytes).add(bytes);
    }

    public static LengthArray readFrom(Manifest.Cursor cursor) throws IOException {
        int laneBytes = cursor.nextInt(1, Double.BYTES);
        return new LengthArray(cursor.nextRegion(), laneBytes);
    }
}
