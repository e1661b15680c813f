package org.npairs.algorithms.steps;

/** What an algorithm does with its bunches. With none of these, a query intersects the two. */
public enum Step {
    /** H joins each two members of one bunch. */
    VERTEX,
    /** H joins each pivot of one end of an edge to each member of the other end's bunch. */
    HEAVY_EDGE,
    /** There is no H, and a query looks up only the pivots of each end in the bunch of the other. */
    PIVOT_LOOKUP
}
