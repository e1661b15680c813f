package org.npairs.algorithms.plan;

import org.npairs.algorithms.paper.PaperCost;
import org.npairs.memory.graph.CsrGraph;

/**
 * What each method is expected to cost, from counts alone. Times are nanoseconds of one core of the machine on which
 * they were fitted; only their ratios matter. They hold to a factor of about two on roads, meshes and social graphs.
 */
public final class Costs {
    private Costs() {}

    /** Returns the time to build exact labels where they pay, as on roads. */
    static double ofLabels(CsrGraph graph) {
        return 1500.0 * graph.vertexCount() + 100.0 * (double) graph.arcCount();
    }

    /** Returns the mean label from which the triangles of the top cuts alone outlast the paper's build. */
    static double longestQuickLabel(CsrGraph graph) {
        return 1.5 * StrictMath.cbrt(PaperCost.leastNanos(graph, 0));
    }
}
