package org.npairs.algorithms.paper;

import org.npairs.algorithms.hierarchy.Hierarchy;
import org.npairs.algorithms.parallel.Workers;
import org.npairs.algorithms.search.SparseLengths;
import org.npairs.algorithms.steps.Heights;
import org.npairs.algorithms.survey.Survey;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.graph.EdgeList;
import org.npairs.memory.region.MemoryScope;

/**
 * A graph of O(k n^(1+1/k)) edges on the same vertices, in which no distance shrinks and none grows by more than 2k - 1
 * times. It takes k searches and one pass over the edges.
 *
 * <p>Every vertex is joined to its pivots. An edge {x, y} of weight l is replaced at the least level i at which one
 * end, y, has h_{i+1}(y) > (i + 1) l: y is joined to p_i(x). That pivot then lies in the bunch of y, which bounds the
 * size; the paper's rule joins a pivot that need not, and can keep a constant share of a dense graph. Where both ends
 * qualify, y is the one with the greater height, and then the greater number.
 */
final class Emulator {
    private static final int GRAIN = 1 << 8;

    private final CsrGraph graph;
    private final Heights[] heights;
    private final EdgeList edges;

    private Emulator(CsrGraph graph, Heights[] heights, EdgeList edges) {
        this.graph = graph;
        this.heights = heights;
        this.edges = edges;
    }

    static void addEdges(Survey survey, Hierarchy hierarchy, Workers workers, MemoryScope scope, EdgeList edges) {
        CsrGraph graph = survey.graph();
        try (MemoryScope temporary = scope.child()) {
            Heights[] heights = Heights.ofLevels(survey, hierarchy::level, hierarchy.k(), workers, temporary);
            Emulator emulator = new Emulator(graph, heights, edges);
            workers.forRanges(graph.vertexCount(), GRAIN, () -> {
                SparseLengths joined = new SparseLengths(graph.vertexCount());
                return (from, to) -> {
                    for (int y = from; y < to; y++) {
                        emulator.join(y, joined);
                    }
                };
            });
        }
    }

    private void join(int y, SparseLengths joined) {
        for (int level = 1; level < heights.length; level++) {
            joined.lower(heights[level].pivot(y), heights[level].height(y));
        }
        for (long arc = graph.firstArc(y), end = graph.firstArc(y + 1); arc < end; arc += graph.arcBytes()) {
            int x = graph.head(arc);
            double weight = graph.weight(arc);
            for (int level = 0; level < heights.length; level++) {
                double aboveX = height(level + 1, x);
                double aboveY = height(level + 1, y);
                if (aboveX > (level + 1) * weight || aboveY > (level + 1) * weight) {
                    if (aboveY > aboveX || (aboveY == aboveX && y > x)) {
                        joined.lower(heights[level].pivot(x), heights[level].height(x) + weight);
                    }
                    break;
                }
            }
        }
        // The graph that is made of the list is the same in whatever order the threads come.
        synchronized (edges) {
            for (int i = 0; i < joined.count(); i++) {
                edges.addUnchecked(y, joined.item(i), joined.get(joined.item(i)));
            }
        }
        joined.clear();
    }

    private double height(int level, int vertex) {
        return level == heights.length ? Double.POSITIVE_INFINITY : heights[level].height(vertex);
    }
}
