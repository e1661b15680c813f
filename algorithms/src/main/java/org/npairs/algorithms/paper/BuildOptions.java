package org.npairs.algorithms.paper;

import org.jspecify.annotations.Nullable;
import org.npairs.Algorithm;
import org.npairs.HierarchyKind;
import org.npairs.Request;
import org.npairs.Sweep;

/**
 * What the caller asked for, checked.
 *
 * @param k {@link #AUTO_K} to choose from the graph and the memory
 * @param levels the caller's own hierarchy, if any
 * @param sweep null to choose from the algorithm and the graph
 * @param exactNearPairs whether the index makes near pairs exact by default
 * @param maySearch whether searches or lower bounds may be asked of far pairs, so that aids are worth their time
 */
public record BuildOptions(
        Algorithm algorithm,
        int k,
        HierarchyKind hierarchy,
        @Nullable GivenLevels levels,
        @Nullable Sweep sweep,
        long seed,
        long maxMemory,
        boolean exactNearPairs,
        boolean maySearch) {
    public static final int AUTO_K = 0;

    public BuildOptions with(Algorithm other) {
        return new BuildOptions(other, k, hierarchy, levels, sweep, seed, maxMemory, exactNearPairs, maySearch);
    }

    public BuildOptions withAids() {
        return new BuildOptions(algorithm, k, hierarchy, levels, sweep, seed, maxMemory, exactNearPairs, true);
    }

    /** Returns the options for an index that serves one kind of request. */
    public BuildOptions suiting(Request request) {
        boolean near = exactNearPairs && request.exactNearPairs().orElse(true);
        boolean aids = maySearch
                || request.tolerance() < Double.POSITIVE_INFINITY
                || request.wantsRoutes()
                || request.wantsLowerBounds();
        return new BuildOptions(algorithm, k, hierarchy, levels, sweep, seed, maxMemory, near, aids);
    }
}
