package org.npairs.python;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The memory of a NumPy array, which Python keeps alive. It comes in pages, because a buffer ends at 2 GiB. */
public final class SharedArray {
    private static final int DOUBLES_PER_TASK = 1 << 18;

    private interface Copy {
        void part(ByteBuffer from, int done, int count);
    }

    private final ByteBuffer[] pages;
    private final int pageShift;
    private final long pageMask;

    public SharedArray(ByteBuffer[] pages, int pageShift) {
        this.pages = Arrays.stream(pages)
                .map(page -> page.order(ByteOrder.nativeOrder()))
                .toArray(ByteBuffer[]::new);
        this.pageShift = pageShift;
        pageMask = (1L << pageShift) - 1;
    }

    private ByteBuffer page(long offset) {
        return pages[(int) (offset >>> pageShift)];
    }

    long getLong(long index) {
        long offset = index * Long.BYTES;
        return page(offset).getLong((int) (offset & pageMask));
    }

    double getDouble(long index) {
        return Double.longBitsToDouble(getLong(index));
    }

    void putLong(long index, long value) {
        long offset = index * Long.BYTES;
        page(offset).putLong((int) (offset & pageMask), value);
    }

    void putBoolean(long index, boolean value) {
        page(index).put((int) (index & pageMask), (byte) (value ? 1 : 0));
    }

    void get(long first, long[] values) {
        copy(
                first,
                values.length,
                Long.BYTES,
                (at, done, count) -> at.asLongBuffer().get(values, done, count));
    }

    /** Copies in parallel, since the first touch of a page costs more than many a method takes to fill it. */
    void put(long first, double[] values) {
        IntStream.rangeClosed(0, (values.length - 1) / DOUBLES_PER_TASK)
                .parallel()
                .forEach(task -> {
                    int from = task * DOUBLES_PER_TASK;
                    int length = Math.min(DOUBLES_PER_TASK, values.length - from);
                    copy(
                            first + from,
                            length,
                            Double.BYTES,
                            (at, done, count) -> at.asDoubleBuffer().put(values, from + done, count));
                });
    }

    void put(long first, int[] values) {
        copy(
                first,
                values.length,
                Integer.BYTES,
                (at, done, count) -> at.asIntBuffer().put(values, done, count));
    }

    private void copy(long first, int length, int elementBytes, Copy copy) {
        for (int done = 0, count; done < length; done += count) {
            long offset = (first + done) * elementBytes;
            int start = (int) (offset & pageMask);
            count = (int) Math.min(length - done, (pageMask + 1 - start) / elementBytes);
            copy.part(page(offset).slice(start, count * elementBytes).order(ByteOrder.nativeOrder()), done, count);
        }
    }
}
