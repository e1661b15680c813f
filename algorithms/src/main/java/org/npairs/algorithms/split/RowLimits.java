package org.npairs.algorithms.split;

import java.io.Serializable;

/**
 * The longest entry of each row of H, rounded up to two bytes, and the shortest of all. They go into the records of the
 * vertices, so that a query knows without asking H which rows cannot help it.
 */
public final class RowLimits implements Serializable {
    private static final long serialVersionUID = 1;
    /** A limit is the leading bits of a float, past its sign. */
    private static final int DROPPED_BITS = 15;

    /** One more than the limit, or 0 for an empty row. */
    private final char[] codes;

    private double shortest = Double.POSITIVE_INFINITY;

    public RowLimits(int hubCount) {
        codes = new char[hubCount];
    }

    /** Notes a row, by what {@link TableRows#lengthsOf} says of it. */
    public void add(int hub, double shortestOfRow, double longestOfRow) {
        float narrow = (float) longestOfRow;
        int bits = Float.floatToIntBits(narrow < longestOfRow ? Math.nextUp(narrow) : narrow);
        codes[hub] = (char) (1 + ((bits + (1 << DROPPED_BITS) - 1) >>> DROPPED_BITS));
        shortest = Math.min(shortest, shortestOfRow);
    }

    char code(int hub) {
        return codes[hub];
    }

    /** Returns a length that no entry of the row with this code exceeds. */
    static double longest(int code) {
        return code == 0 ? Double.NEGATIVE_INFINITY : Float.intBitsToFloat((code - 1) << DROPPED_BITS);
    }

    double shortest() {
        return shortest;
    }
}
