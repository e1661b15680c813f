package org.npairs.algorithms.query;

import org.npairs.DistanceReader;
import org.npairs.Route;
import org.npairs.algorithms.search.PairSearch;
import org.npairs.algorithms.search.Paths;
import org.npairs.algorithms.search.Rounding;
import org.npairs.memory.graph.CsrGraph;

/** Answers from an index of estimates: by the bounds where they settle a question, and by a search where they do not. */
abstract class SearchingAnswerer implements Answerer {
    /** With its weights in the unit of the index. */
    final CsrGraph graph;

    SearchingAnswerer(CsrGraph graph) {
        this.graph = graph;
    }

    /** Returns a lower bound that costs little more once the estimate is known. */
    abstract double quickLowerBound(int u, int v, double estimate);

    /** Searches as {@link PairSearch#shorten} does; in an undirected graph alike either way round. */
    abstract double shorten(int u, int v, double bound, double tolerance);

    @Override
    public double distance(int u, int v, double tolerance) {
        double estimate = estimate(u, v);
        return estimate <= quickLowerBound(u, v, estimate) * tolerance ? estimate : shorten(u, v, estimate, tolerance);
    }

    @Override
    public boolean within(int u, int v, double limit) {
        double estimate = estimate(u, v);
        if (estimate <= limit || limit < 0) {
            return estimate <= limit && estimate < Double.POSITIVE_INFINITY;
        }
        double beyond = Rounding.above(graph, limit);
        if (quickLowerBound(u, v, estimate) >= beyond) {
            return false;
        }
        double found = shorten(u, v, Math.min(estimate, beyond), 1);
        // This near the limit, rounding decides, and it must decide as it does for the exact distance.
        boolean clear = found >= beyond || Rounding.above(graph, found) <= Math.nextUp(limit);
        return (clear ? found : distance(u, v, DistanceReader.EXACT)) <= limit;
    }

    final Route searchedRoute(PairSearch search, int source, int target, double length) {
        int[] path = search.shortestPath(source, target, Rounding.above(graph, length));
        if (path.length == 0) {
            throw Paths.missing(source, target);
        }
        return Paths.routeOf(path, graph);
    }
}
