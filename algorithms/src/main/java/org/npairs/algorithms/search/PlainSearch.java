package org.npairs.algorithms.search;

import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.npairs.Route;
import org.npairs.memory.GraphStore;

/** Exact answers with no index, for one thread. It checks neither vertices nor leases. */
public final class PlainSearch {
    private final GraphStore graph;
    private @Nullable PairSearch pairSearch;
    private @Nullable Dijkstra treeSearch;

    public PlainSearch(GraphStore graph) {
        this.graph = graph;
    }

    public double distance(int u, int v) {
        if (u == v) {
            return 0;
        }
        return graph.components().connect(u, v)
                ? pairSearch().shorten(Math.min(u, v), Math.max(u, v), Double.POSITIVE_INFINITY, 1)
                        / graph.csr().decimalScale()
                : Double.POSITIVE_INFINITY;
    }

    public Route route(int source, int target) {
        if (!graph.components().connect(source, target)) {
            return Route.NONE;
        }
        int[] walk = source == target
                ? new int[] {source}
                : pairSearch().shortestPath(source, target, Double.POSITIVE_INFINITY);
        return Paths.routeOf(walk, graph.csr());
    }

    /** Returns the distances from a source, valid until the next call. */
    public IntToDoubleFunction distancesFrom(int source) {
        if (treeSearch == null) {
            treeSearch = new Dijkstra(graph.csr().inLastDecimal());
        }
        treeSearch.clear();
        treeSearch.addSource(source);
        treeSearch.settleAll();
        Labels distances = treeSearch.distances();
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
