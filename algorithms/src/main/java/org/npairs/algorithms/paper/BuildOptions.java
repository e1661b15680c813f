package org.npairs.algorithms.paper;

import org.jspecify.annotations.Nullable;
import org.npairs.Algorithm;
import org.npairs.HierarchyKind;
import org.npairs.Sweep;

/**
 * What the caller asked for, checked.
 *
 * @param k {@link #AUTO_K} to choose from the graph and the memory
 * @param levels the caller's own hierarchy, if any
 * @param sweep null to choose from the algorithm and the graph
 */
public record BuildOptions(
        Algorithm algorithm,
        int k,
        HierarchyKind hierarchy,
        @Nullable GivenLevels levels,
        @Nullable Sweep sweep,
        long seed,
        long maxMemory) {
    public static final int AUTO_K = 0;

    public BuildOptions with(Algorithm other) {
        return new BuildOptions(other, k, hierarchy, levels, sweep, seed, maxMemory);
    }
}
