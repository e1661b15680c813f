package org.npairs;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The promise of an oracle: no answer is below the true distance d, and none is above {@link #upperBound}.
 *
 * <p>It is exact for whole weights while sums stay below 2^53, and holds to a relative 1e-9 otherwise.
 */
public final class Guarantee {
    /** The largest number of levels that any algorithm accepts. */
    public static final int MAX_K = 32;

    /** The unweighted midpoint bound has been checked for the pivot sweep up to this k and no further. */
    private static final int MAX_K_OF_MIDPOINT_PIVOTS = 16;

    private static final int UNPROVED = Integer.MAX_VALUE;

    private enum Refinement {
        NONE,
        HEAVIEST_EDGE,
        PARITY
    }

    private final int stretch;
    private final Refinement refinement;
    private final int refinedStretch;

    private Guarantee(int stretch, Refinement refinement, int refinedStretch) {
        this.stretch = stretch;
        this.refinement = refinement;
        this.refinedStretch = refinedStretch;
    }

    /**
     * Returns what is established for an algorithm with k levels.
     *
     * @param weighted whether any edge weighs other than 1
     */
    public static Guarantee of(Algorithm algorithm, int k, Sweep sweep, boolean weighted) {
        if (k < 1 || k > MAX_K) {
            throw new IllegalArgumentException("k must be from 1 to " + MAX_K + ", but is " + k);
        }
        if (k == 1 && algorithm != Algorithm.LANDMARKS) {
            return times(1);
        }
        int sk = Math.max(k, 4 * k / 3 - 1);
        return switch (algorithm) {
            case EXACT_LABELS -> times(1);
            case LANDMARKS -> times(UNPROVED);
            case HEAVY_EDGE, AUTO -> times(sk);
            case MIDPOINT ->
                !weighted && k >= 3 && (sweep == Sweep.FULL || k <= MAX_K_OF_MIDPOINT_PIVOTS)
                        ? times(sk)
                        : new Guarantee(2 * k - 1, Refinement.HEAVIEST_EDGE, sk);
            case EMULATOR -> times(k * k + k - 1);
            case SPARSIFIED -> times(sk + 4);
            case EDGE_ONLY -> times(Math.min(2 * k - 2, 2 * k - 1 - 2 * (k / 3)));
            case INTERSECTION -> weighted ? times(2 * k - 1) : new Guarantee(2 * k - 1, Refinement.PARITY, 2 * k - 2);
            case THORUP_ZWICK -> times(2 * k - 1);
        };
    }

    private static Guarantee times(int stretch) {
        return new Guarantee(stretch, Refinement.NONE, stretch);
    }

    /** Returns the factor by which an answer may exceed the true distance, whatever the pair; infinity if none is proved. */
    public double stretch() {
        return stretch == UNPROVED ? Double.POSITIVE_INFINITY : stretch;
    }

    /**
     * Returns the largest answer allowed for one pair, which is at most {@code stretch() * distance}.
     *
     * @param distance the true distance
     * @param heaviestEdge the heaviest edge on a shortest path of the pair; {@code distance} is a safe stand-in
     */
    public double upperBound(double distance, double heaviestEdge) {
        if (distance == Double.POSITIVE_INFINITY || stretch == UNPROVED) {
            return Double.POSITIVE_INFINITY;
        }
        return switch (refinement) {
            case NONE -> stretch * distance;
            case HEAVIEST_EDGE -> Math.min(stretch * distance, refinedStretch * (distance + heaviestEdge));
            case PARITY -> refinedStretch * distance + distance % 2;
        };
    }

    @Override
    @SuppressWarnings("exports") // The annotation is not needed to compile against this class.
    public boolean equals(@Nullable Object other) {
        return other instanceof Guarantee that
                && stretch == that.stretch
                && refinement == that.refinement
                && refinedStretch == that.refinedStretch;
    }

    @Override
    public int hashCode() {
        return Objects.hash(stretch, refinement, refinedStretch);
    }

    /** Returns the promise as a formula, such as {@code d <= answer <= 7 d}. */
    @Override
    public String toString() {
        if (stretch == UNPROVED) {
            return "d <= answer";
        }
        return switch (refinement) {
            case NONE -> stretch == 1 ? "answer = d" : "d <= answer <= " + stretch + " d";
            case HEAVIEST_EDGE ->
                "d <= answer <= min(" + stretch + " d, " + refinedStretch + " (d + heaviest edge on the path))";
            case PARITY -> "d <= answer <= " + refinedStretch + " d + (d mod 2)";
        };
    }
}
