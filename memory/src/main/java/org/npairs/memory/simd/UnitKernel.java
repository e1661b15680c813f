package org.npairs.memory.simd;

/** Turns the results of a kernel on rounded rows, which count in a unit, into lengths. */
record UnitKernel(RowKernel counts, double unit) implements RowKernel {
    @Override
    public void scan(int u, int v, Bounds bounds) {
        counts.scan(u, v, bounds);
        bounds.lower *= unit;
        bounds.upper *= unit;
    }

    @Override
    public double leastSum(long first, long second, int lanes) {
        return counts.leastSum(first, second, lanes) * unit;
    }
}
