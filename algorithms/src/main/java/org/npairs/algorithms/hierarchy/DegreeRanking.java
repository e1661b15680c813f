package org.npairs.algorithms.hierarchy;

import java.util.Arrays;
import org.npairs.memory.graph.CsrGraph;

/**
 * Ranks vertices by degree, with a bonus for each neighbour that has no neighbour of higher degree. Degree alone would
 * spend a level on the members of one large clique, which all serve the same paths.
 */
final class DegreeRanking {
    private static final int BONUS = 4;

    private DegreeRanking() {}

    static int[] of(CsrGraph graph, long seed) {
        int n = graph.vertexCount();
        int[] degrees = new int[n];
        Arrays.setAll(degrees, graph::degree);
        int[] scores = degrees.clone();
        for (int v = 0; v < n; v++) {
            long best = v;
            for (long arc = graph.firstArc(v), end = graph.firstArc(v + 1); arc < end; arc += graph.arcBytes()) {
                best = Math.max(best, ((long) degrees[graph.head(arc)] << 32) | graph.head(arc));
            }
            scores[(int) best] = Math.min(n, scores[(int) best] + BONUS);
        }
        return Ranking.byScore(scores, seed);
    }
}
