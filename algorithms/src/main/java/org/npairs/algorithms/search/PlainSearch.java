package org.npairs.algorithms.search;

import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.npairs.Route;
import org.npairs.memory.graph.GraphStore;

/** Exact answers with no index, for one thread. It checks neither vertices nor leases. */
public final class PlainSearch {
    private final GraphStore graph;
    private @Nullable PairSearch pairSearch;
    private @Nullable Dijkstra forward;
    private @Nullable Dijkstra backward;

    public PlainSearch(GraphStore graph) {
        this.graph = graph;
    }

    public double distance(int u, int v) {
        if (u == v) {
            return 0;
        }
        if (!graph.mayReach(u, v)) {
            return Double.POSITIVE_INFINITY;
        }
        // An undirected pair is searched from the same end either way round, so that its sum rounds alike.
        boolean swapped = v < u && !graph.isDirected();
        return pairSearch().shorten(swapped ? v : u, swapped ? u : v, Double.POSITIVE_INFINITY, 1)
                / graph.csr().decimalScale();
    }

    public Route route(int source, int target) {
        if (!graph.strongComponents().connect(source, target) && Double.isInfinite(distance(source, target))) {
            return Route.NONE;
        }
        int[] walk = source == target
                ? new int[] {source}
                : pairSearch().shortestPath(source, target, Double.POSITIVE_INFINITY);
        return Paths.routeOf(walk, graph.csr());
    }

    /** Returns the distances from a source, valid until the next call. */
    public IntToDoubleFunction distancesFrom(int source) {
        if (forward == null) {
            forward = new Dijkstra(graph.csr().inLastDecimal());
        }
        return settle(forward, source);
    }

    /** Returns the distances to a target, valid until the next call. */
    IntToDoubleFunction distancesTo(int target) {
        if (backward == null) {
            backward = new Dijkstra(graph.csr().inLastDecimal().reversed());
        }
        return settle(backward, target);
    }

    private IntToDoubleFunction settle(Dijkstra treeSearch, int root) {
        treeSearch.clear();
        treeSearch.addSource(root);
        treeSearch.settleAll();
        SparseLengths distances = treeSearch.distances();
        double scale = graph.csr().decimalScale();
        return vertex -> distances.get(vertex) / scale;
    }

    private PairSearch pairSearch() {
        if (pairSearch == null) {
            pairSearch = BidirectionalSearch.on(graph.csr().inLastDecimal(), null);
        }
        return pairSearch;
    }
}
