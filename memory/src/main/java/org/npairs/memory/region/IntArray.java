package org.npairs.memory.region;

import java.util.Arrays;

/** An array of ints off the heap. */
public record IntArray(Region bytes) {
    /** Allocates an array that the caller writes before reading. */
    public static IntArray unfilled(long length, MemoryScope scope) {
        return new IntArray(scope.allocateUnfilled(length * Integer.BYTES));
    }

    public static IntArray zeros(long length, MemoryScope scope) {
        return new IntArray(scope.allocate(length * Integer.BYTES));
    }

    public static IntArray copyOf(int[] values, MemoryScope scope) {
        IntArray copy = unfilled(values.length, scope);
        for (int i = 0; i < values.length; i++) {
            copy.set(i, values[i]);
        }
        return copy;
    }

    public int[] toArray() {
        int[] values = new int[Math.toIntExact(bytes.size() / Integer.BYTES)];
        Arrays.setAll(values, this::get);
        return values;
    }

    public int get(long index) {
        return bytes.getInt(index * Integer.BYTES);
    }

    public void set(long index, int value) {
        bytes.putInt(index * Integer.BYTES, value);
    }

    /** Adds to a value, for one thread, and returns what it was. */
    public int getAndAdd(long index, int change) {
        int old = get(index);
        set(index, old + change);
        return old;
    }

    public void fill(long from, long to, int value) {
        for (long i = from; i < to; i++) {
            set(i, value);
        }
    }
}
