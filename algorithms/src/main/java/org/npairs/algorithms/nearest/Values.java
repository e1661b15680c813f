package org.npairs.algorithms.nearest;

import java.util.Arrays;

/** What each target adds to a total. Short decimals are counted in their last, so that any order gives the same sum. */
public final class Values {
    private static final double LARGEST_SCALE = 1e9;
    private static final double LARGEST_EXACT_SUM = 0x1p52;

    private final double[] scaled;
    private final double scale;

    public Values(double[] values) {
        double largest = Math.min(
                LARGEST_SCALE,
                LARGEST_EXACT_SUM / Arrays.stream(values).map(Math::abs).sum());
        double power = 1;
        for (double value : values) {
            while (power <= largest && Math.rint(value * power) / power != value) {
                power *= 10;
            }
        }
        scale = power <= largest ? power : 1;
        scaled = new double[values.length];
        Arrays.setAll(scaled, i -> scale == 1 ? values[i] : Math.rint(values[i] * scale));
    }

    public double total(Found found, double radius) {
        double limit = radius >= 0 ? Math.abs(radius) : -1;
        double total = 0;
        for (int i = 0; i < found.size(); i++) {
            // A mask, since a branch on the distance would be a coin toss.
            long within = ~Double.doubleToRawLongBits(limit - found.distance(i)) >> 63;
            total += Double.longBitsToDouble(Double.doubleToRawLongBits(scaled[found.target(i)]) & within);
        }
        return total / scale;
    }
}
