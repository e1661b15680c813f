package org.npairs.algorithms.query;

import org.jspecify.annotations.Nullable;
import org.npairs.algorithms.index.Layer;
import org.npairs.algorithms.search.Frontier;
import org.npairs.algorithms.search.PairHeap;
import org.npairs.algorithms.search.PairSearch;
import org.npairs.algorithms.search.Paths;
import org.npairs.algorithms.search.SparseLengths;
import org.npairs.algorithms.survey.WeightUnit;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.graph.VertexSet;
import org.npairs.memory.simd.Bounds;
import org.npairs.memory.simd.RowKernel;

/**
 * A* search with the landmark rows as its sense of direction, for roads and meshes.
 *
 * <p>A vertex is dropped once its label plus its lower bound, times the tolerance, reaches the best walk known. The
 * index's estimate is a good first walk, so mostly the search only has to prove it, and it never passes a landmark.
 * Given a contracted graph, the target first climbs to the core, and the source's search meets it there or on the way.
 */
final class LandmarkSearch implements PairSearch {
    private final CsrGraph graph;
    private final @Nullable VertexSet core;
    private final RowKernel kernel;
    private final double slack;
    private final double deflation;
    private final Bounds bounds = new Bounds();
    private final Frontier frontier;
    private final SparseLengths fromSource;
    private final SparseLengths fromTarget;

    /** The lower bound to the target of each vertex that {@link #fromSource} has labelled. */
    private final double[] remaining;

    private int[] parents = new int[0];
    private double nanos;

    /** Searches the user's graph, or with a {@code core} its upward graph, on which it cannot give paths. */
    LandmarkSearch(CsrGraph graph, @Nullable VertexSet core, Layer layer, WeightUnit unit) {
        deflation = unit.deflation();
        this.graph = graph;
        this.core = core;
        kernel = layer.rows().newKernel();
        slack = layer.shape().roundingSlack();
        frontier = slack == 0 ? Frontier.heap(graph) : new PairHeap();
        fromSource = new SparseLengths(graph.vertexCount());
        fromTarget = new SparseLengths(graph.vertexCount());
        remaining = new double[graph.vertexCount()];
    }

    @Override
    public double shorten(int source, int target, double bound, double tolerance) {
        return search(source, target, bound, tolerance, false);
    }

    @Override
    public int[] shortestPath(int source, int target, double bound) {
        parents = parents.length > 0 ? parents : new int[graph.vertexCount()];
        parents[source] = Paths.NONE;
        if (!(search(source, target, bound, 1, true) < bound)) {
            return new int[0];
        }
        return Paths.join(target, v -> parents[v], Paths.NONE, v -> v);
    }

    @Override
    public double nanos() {
        return nanos;
    }

    private double search(int source, int target, double bound, double tolerance, boolean keepParents) {
        climb(target, bound);
        double best = bound;
        fromSource.clear();
        frontier.clear();
        fromSource.lower(source, 0);
        remaining[source] = 0;
        frontier.push(source, 0);
        while (!frontier.isEmpty() && frontier.leastKey() * tolerance < best) {
            double key = frontier.leastKey();
            int vertex = frontier.pop();
            double distance = fromSource.get(vertex);
            if (key > distance + remaining[vertex]) {
                continue;
            }
            best = Math.min(best, distance + fromTarget.get(vertex));
            for (long arc = graph.firstArc(vertex), end = graph.firstArc(vertex + 1);
                    arc < end;
                    arc += graph.arcBytes()) {
                int head = graph.head(arc);
                double further = distance + graph.weight(arc);
                boolean isNew = fromSource.get(head) == Double.POSITIVE_INFINITY;
                if (!fromSource.lower(head, further)) {
                    continue;
                }
                if (isNew) {
                    nanos += 250;
                    kernel.scan(head, target, bounds);
                    remaining[head] = Math.max(0, bounds.lower - slack) * deflation;
                    best = keepParents ? best : Math.min(best, further + bounds.upper);
                }
                if (keepParents) {
                    parents[head] = vertex;
                }
                if ((further + remaining[head]) * tolerance < best) {
                    frontier.push(head, further + remaining[head]);
                }
            }
        }
        return best;
    }

    /** Labels the target, and in an upward graph all that it reaches up to the core. */
    private void climb(int target, double bound) {
        fromTarget.clear();
        frontier.clear();
        fromTarget.lower(target, 0);
        frontier.push(target, 0);
        while (core != null && !frontier.isEmpty()) {
            double distance = frontier.leastKey();
            int vertex = frontier.pop();
            if (distance > fromTarget.get(vertex) || core.contains(vertex)) {
                continue;
            }
            for (long arc = graph.firstArc(vertex), end = graph.firstArc(vertex + 1);
                    arc < end;
                    arc += graph.arcBytes()) {
                double further = distance + graph.weight(arc);
                if (further < bound && fromTarget.lower(graph.head(arc), further)) {
                    frontier.push(graph.head(arc), further);
                }
            }
        }
    }
}
