package org.npairs;

import java.util.Locale;

/** Which entries of the H table a query probes. Algorithms without an H table ignore it. */
public enum Sweep {
    /** Every member of one bunch against every member of the other. Never above {@link #PIVOTS}. */
    FULL,
    /** Only the pairs that hold a pivot: fewer probes and slightly larger answers. */
    PIVOTS,
    /**
     * The full sweep, but none for a pair whose walk over a landmark the lower bound proves to be within 15%. Such a walk is
     * seldom improved, and on roads and meshes most pairs have one.
     */
    ADAPTIVE;

    /** Returns the name used on the command line. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
