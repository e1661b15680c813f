package org.npairs.memory.simd;

/** Where a {@link RowKernel} leaves its two results, so that it allocates nothing. */
public final class Bounds {
    /** The largest difference between the two rows: no path is shorter. */
    public double lower;

    /** The least sum of the two rows: the shortest walk through a landmark. */
    public double upper;
}
