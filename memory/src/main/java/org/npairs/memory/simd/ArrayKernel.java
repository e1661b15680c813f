package org.npairs.memory.simd;

import org.npairs.memory.region.Region;

/**
 * Scans two rows of int lanes by copying them into arrays. The JIT turns a plain loop over arrays into SIMD
 * instructions, as it does for no loop over native memory, so this needs no Vector API.
 */
final class ArrayKernel implements RowKernel {
    private static final int FEWEST_WORTH_COPYING = 32;

    private final RowKernel forShortRuns;
    private final Region bytes;
    private final long rowBytes;
    private final int[] first;
    private final int[] second;

    ArrayKernel(LengthArray cells, int columns) {
        bytes = cells.bytes();
        rowBytes = (long) columns * Integer.BYTES;
        forShortRuns = new WordKernel(cells, columns);
        first = new int[columns];
        second = new int[columns];
    }

    @Override
    public void scan(int u, int v, Bounds bounds) {
        int[] a = copy(u * rowBytes, first, first.length);
        int[] b = copy(v * rowBytes, second, second.length);
        int least = Integer.MAX_VALUE;
        int largest = 0;
        for (int i = 0; i < a.length; i++) {
            least = Math.min(least, a[i] + b[i]);
            largest = Math.max(largest, Math.abs(a[i] - b[i]));
        }
        bounds.lower = largest;
        bounds.upper = least;
    }

    @Override
    public double leastSum(long firstAt, long secondAt, int lanes) {
        if (lanes < FEWEST_WORTH_COPYING) {
            return forShortRuns.leastSum(firstAt, secondAt, lanes);
        }
        int[] a = copy(firstAt, first, lanes);
        int[] b = copy(secondAt, second, lanes);
        int least = Integer.MAX_VALUE;
        for (int i = 0; i < lanes; i++) {
            least = Math.min(least, a[i] + b[i]);
        }
        return least;
    }

    private int[] copy(long position, int[] row, int lanes) {
        bytes.transfer(position, row, lanes, false);
        return row;
    }
}
