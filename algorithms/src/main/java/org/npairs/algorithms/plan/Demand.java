package org.npairs.algorithms.plan;

import org.jspecify.annotations.Nullable;
import org.npairs.Algorithm;
import org.npairs.Request;
import org.npairs.memory.graph.GraphStore;

/**
 * What a method is wanted for.
 *
 * @param request the job, or null for an index whose questions are not known
 * @param tolerance {@link #NO_TOLERANCE} if the paper's guarantee will do
 * @param indexBytes the size that an exact index must keep to, graph included, or {@link #ANY_SIZE}
 * @param sizeAllowance how many times the size of the paper's index an exact one may be, to be taken in its place
 * @param forced the method to take whatever it costs
 */
public record Demand(
        @Nullable Request request,
        Algorithm algorithm,
        double tolerance,
        long indexBytes,
        double sizeAllowance,
        @Nullable Candidate forced) {
    public static final double NO_TOLERANCE = Double.POSITIVE_INFINITY;
    public static final long ANY_SIZE = -1;

    /** A list that has not ended where the caller stopped looking is taken to be this many times as long. */
    private static final int UNKNOWN_LIST_FACTOR = 4;

    /** Returns the number of answers that will be asked for. */
    long answers() {
        return request == null ? 0 : request.totalSize().orElse(UNKNOWN_LIST_FACTOR * request.size());
    }

    /** Returns how many requests like this one the job is. */
    double rounds() {
        return request == null ? 0 : (double) answers() / (double) Math.max(1, request.size());
    }

    /** A directed graph has no estimate with a guarantee. */
    boolean allowsEstimates(GraphStore graph) {
        return tolerance == NO_TOLERANCE && !graph.isDirected();
    }

    boolean insistsOnHierarchy() {
        return algorithm == Algorithm.EXACT_LABELS || indexBytes != ANY_SIZE;
    }
}
