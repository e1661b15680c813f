package org.npairs.memory.region;

import java.util.Arrays;
import org.agrona.UnsafeApi;

/** An array of ints off the heap. */
public final class IntArray {
    private final Region bytes;

    // The ints that Agrona can reach from one address. The short way to them leaves the JIT far less to inline.
    private final long address;
    private final int directCount;

    public IntArray(Region bytes) {
        this.bytes = bytes;
        address = bytes.headAddress;
        directCount = Region.AGRONA ? (int) (Math.min(bytes.size(), Region.CHUNK_SIZE) / Integer.BYTES) : 0;
    }

    public Region bytes() {
        return bytes;
    }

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

    public int get(int index) {
        return index >= 0 && index < directCount ? UnsafeApi.getInt(address + ((long) index << 2)) : get((long) index);
    }

    public void set(int index, int value) {
        if (index >= 0 && index < directCount) {
            UnsafeApi.putInt(address + ((long) index << 2), value);
        } else {
            set((long) index, value);
        }
    }

    public int get(long index) {
        return bytes.getInt(index * Integer.BYTES);
    }

    public void set(long index, int value) {
        bytes.putInt(index * Integer.BYTES, value);
    }

    /** Adds to a value, for one thread, and returns what it was. */
    public int getAndAdd(int index, int change) {
        int old = get(index);
        set(index, old + change);
        return old;
    }

    public void fill(int from, int to, int value) {
        for (int i = from; i < to; i++) {
            set(i, value);
        }
    }
}
