package org.npairs.memory.simd;

/** Scans two rows a lane at a time. */
final class ScalarKernel implements RowKernel {
    private final LengthArray cells;
    private final int columns;

    ScalarKernel(LengthArray cells, int columns) {
        this.cells = cells;
        this.columns = columns;
    }

    @Override
    public void scan(int u, int v, Bounds bounds) {
        // Doubles that are not negative order as their bits do, and a long's min and max need no branch.
        long least = Long.MAX_VALUE;
        long largest = 0;
        for (int column = 0; column < columns; column++) {
            double a = cells.get((long) u * columns + column);
            double b = cells.get((long) v * columns + column);
            least = Math.min(least, Double.doubleToRawLongBits(a + b));
            largest = Math.max(largest, Double.doubleToRawLongBits(Math.abs(a - b)));
        }
        bounds.lower = Double.longBitsToDouble(largest);
        bounds.upper = Double.longBitsToDouble(least);
    }

    @Override
    public double leastSum(long first, long second, int lanes) {
        long a = first / cells.laneBytes();
        long b = second / cells.laneBytes();
        long least = Long.MAX_VALUE;
        for (int i = 0; i < lanes; i++) {
            least = Math.min(least, Double.doubleToRawLongBits(cells.get(a + i) + cells.get(b + i)));
        }
        return Double.longBitsToDouble(least);
    }
}
