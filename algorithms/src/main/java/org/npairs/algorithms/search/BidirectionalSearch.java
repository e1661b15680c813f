package org.npairs.algorithms.search;

import org.jspecify.annotations.Nullable;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.graph.VertexSet;

/** A search from both ends, which needs nothing but the graph. */
public interface BidirectionalSearch extends PairSearch {
    /** Returns the bytes of the arcs that all searches so far have scanned: their work, without a clock. */
    long scannedBytes();

    /**
     * Returns the search that suits a graph.
     *
     * @param closed vertices that {@link #shorten} need not pass, as every bound it gets covers the paths through them
     */
    static BidirectionalSearch on(CsrGraph graph, @Nullable VertexSet closed) {
        return graph.isWeighted() ? new BidirectionalDijkstra(graph, closed) : new BidirectionalBfs(graph, closed);
    }
}
