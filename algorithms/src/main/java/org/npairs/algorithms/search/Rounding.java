package org.npairs.algorithms.search;

import org.npairs.memory.graph.CsrGraph;

/** The library's one allowance for sums of real weights, which differ with the order in which they are taken. */
public final class Rounding {
    /** Two sums of the same weights differ by less than this share. */
    public static final double MARGIN = 1e-10;

    private Rounding() {}

    /** Returns whether sums of the graph's weights up to this length are the same in any order. */
    public static boolean isExact(CsrGraph graph, double length) {
        return graph.weights().whole() && length < 0x1p53;
    }

    /** Returns a bound that lets a search find a path of this length, and in whole numbers no longer one. */
    public static double above(CsrGraph graph, double length) {
        return Math.nextUp(isExact(graph, length) ? length : length * (1 + MARGIN));
    }

    /** Returns a value that is not above this length, in whatever order that was summed. */
    public static double below(double length) {
        return length * (1 - MARGIN);
    }
}
