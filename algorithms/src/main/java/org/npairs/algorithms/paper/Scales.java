package org.npairs.algorithms.paper;

import org.npairs.algorithms.hierarchy.Hierarchies;
import org.npairs.algorithms.parallel.Workers;
import org.npairs.algorithms.steps.Heights;
import org.npairs.algorithms.survey.ArcCopy;
import org.npairs.algorithms.survey.Survey;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.graph.EdgeList;
import org.npairs.memory.region.Hashes;
import org.npairs.memory.region.MemoryScope;

/**
 * The thinned graphs of the sparsified algorithm, one for each of the sets V = T_0, T_1, ... that random halving gives.
 *
 * <p>G_j keeps an edge only if it is lighter than the way from one of its ends to T_{j+1}, about 2^j edges a vertex,
 * and joins each vertex to its nearest member of T_j. A path is served by the first scale that keeps all of it, where
 * every vertex of the path is within the path's length of T_j. So the oracle there may use hubs from T_j alone, and
 * the more edges a scale has, the fewer hubs. A scale that would keep three quarters of the edges keeps them all, at little more
 * cost, and is the last.
 */
public final class Scales {
    private static final int MOST_SCALES = 62;
    private static final double SHARE_NOT_WORTH_THINNING = 0.75;

    private final Survey survey;
    private final CsrGraph graph;
    private final byte[] scaleOf;

    public Scales(Survey survey, long seed) {
        this.survey = survey;
        graph = survey.graph();
        scaleOf = new byte[graph.vertexCount()];
        for (int v = 0; v < scaleOf.length; v++) {
            scaleOf[v] = (byte) Hierarchies.climb(v, 0, MOST_SCALES, 0.5, Hashes.mix(seed, -MOST_SCALES));
        }
    }

    /** Returns whether T_scale holds a vertex. */
    public boolean holds(int scale, int vertex) {
        return scaleOf[vertex] >= scale;
    }

    /**
     * Adds the edges of G_scale, but for the components that T_scale misses: an earlier scale kept those whole.
     *
     * @return whether a later scale is needed
     */
    boolean addEdges(int scale, Workers workers, MemoryScope scope, EdgeList edges) {
        try (MemoryScope temporary = scope.child()) {
            Heights[] heights = Heights.ofLevels(survey, v -> scaleOf[v] - scale, 2, workers, temporary);
            Heights own = heights[0];
            Heights next = heights[1];
            ArcCopy.Filter thin =
                    (x, y, weight) -> !next.hasPivot(x) || weight < next.height(x) || weight < next.height(y);
            long[] counts = new long[2];
            graph.forEachEdge((x, y, weight) -> counts[thin.keeps(x, y, weight) ? 1 : 0] += own.hasPivot(x) ? 1 : 0);
            boolean thins = (double) counts[1] < SHARE_NOT_WORTH_THINNING * (double) (counts[0] + counts[1]);
            for (int x = 0; x < scaleOf.length; x++) {
                if (own.hasPivot(x)) {
                    edges.addUnchecked(x, own.pivot(x), own.height(x));
                    graph.forEachEdgeOf(x, x + 1, (u, v, weight) -> {
                        if (!thins || thin.keeps(u, v, weight)) {
                            edges.addUnchecked(u, v, weight);
                        }
                    });
                }
            }
            return thins;
        }
    }
}
