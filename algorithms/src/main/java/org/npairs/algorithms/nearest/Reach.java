package org.npairs.algorithms.nearest;

import org.npairs.memory.graph.CsrGraph;

/**
 * Which targets a source is to find.
 *
 * @param graph the user's graph as given
 * @param count the most that are kept, from 1 up to the number of targets
 * @param radius inclusive, in the user's lengths
 * @param reverse whether distances are measured from the target
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never written.
public record Reach(CsrGraph graph, int[] targets, int count, double radius, boolean reverse) {
    /** Returns the arcs that a search from a source follows, in {@link #scale}d lengths. */
    CsrGraph outward() {
        return reverse ? graph.inLastDecimal().reversed() : graph.inLastDecimal();
    }

    /** Returns the arcs that a search from a target follows. */
    CsrGraph inward() {
        return outward().reversed();
    }

    double scale() {
        return graph.decimalScale();
    }

    /** Returns the longest scaled length that is within the radius. */
    double scaledRadius() {
        double scale = scale();
        if (scale == 1 || radius * scale >= 0x1p52) {
            return radius * scale;
        }
        double length = Math.floor(radius * scale) + 1;
        while (length / scale > radius) {
            length--;
        }
        return length;
    }
}
