package org.npairs;

/**
 * A block of consecutive answers to a {@link Request}. Each array has {@link #count()} elements and belongs to the
 * receiver, who may keep it or pass it to another thread. Asking for one that the request did not want throws {@link
 * IllegalStateException}.
 */
public interface Answers {
    /** Returns the place of this block's first answer among all those of the request. */
    long first();

    /** Returns the number of answers, which is at least 1. */
    int count();

    /** Returns the distances, positive infinity where there is no path. With routes, these are their lengths. */
    double[] distances();

    /** Returns values that are certain not to exceed the true distances. */
    double[] lowerBounds();

    /** Returns the routes, {@link Route#NONE} where there is no path. */
    Route[] routes();

    /** Returns whether each pair has a path no longer than the request's limit. */
    boolean[] within();
}
