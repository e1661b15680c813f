package org.npairs;

/**
 * The targets in reach of some consecutive sources: for each by rising distance, and ties in the order of the targets.
 * The arrays belong to the receiver, who may keep them or pass them to another thread.
 */
public interface Nearest {
    /** Returns the place of this block's first source among all that were asked. */
    int first();

    /** Returns the number of sources, which is at least 1. */
    int count();

    /** Returns where the entries of each source start in the other two arrays, and last where they all end. */
    int[] starts();

    /** Returns each entry's place in the list of targets. It is not a vertex, since several targets may share one. */
    int[] targets();

    /** Returns each entry's distance, which is finite. */
    double[] distances();
}
