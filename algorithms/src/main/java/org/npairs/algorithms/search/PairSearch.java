package org.npairs.algorithms.search;

import org.jspecify.annotations.Nullable;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.graph.VertexSet;

/** A search between two different vertices. For one thread. */
public interface PairSearch {
    /**
     * Returns the search from both ends that needs nothing but the graph.
     *
     * @param closed vertices that {@link #shorten} need not pass, as every bound it gets covers the paths through them
     */
    static PairSearch on(CsrGraph graph, @Nullable VertexSet closed) {
        return graph.isWeighted()
                ? new BidirectionalDijkstra(new Terrain(graph, closed, null, false), null)
                : new BidirectionalBfs(graph, closed);
    }

    /** Returns about the heap that such a search takes. */
    static long heapBytes(CsrGraph graph, boolean withPaths) {
        return graph.vertexCount() * (graph.isWeighted() ? (withPaths ? 32L : 24L) : (withPaths ? 13L : 9L));
    }

    /**
     * Looks for a path shorter than {@code bound}, until what it has is proved to be within {@code tolerance} times the
     * distance.
     *
     * @return the length found, or {@code bound}
     */
    double shorten(int source, int target, double bound, double tolerance);

    /**
     * Like {@link #shorten} with no tolerance, but gives up after the work that the ends of a near pair mostly need to
     * meet. It then returns what it has, negated.
     */
    double shortenBriefly(int source, int target, double bound);

    /** Returns a shortest path, or no vertices if none is shorter than the bound. */
    int[] shortestPath(int source, int target, double bound);

    /** Returns about the nanoseconds that all searches so far have taken, from counts alone. */
    double nanos();
}
