package org.npairs.algorithms.search;

import org.jspecify.annotations.Nullable;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.graph.VertexSet;

/**
 * Dijkstra's search from both ends, on the side whose frontier is smaller.
 *
 * <p>No path that is still unknown is shorter than the two least keys together. That ends the search, and keeps out of
 * the frontier every vertex whose label and the other side's least key already reach the best length.
 */
final class BidirectionalDijkstra implements BidirectionalSearch {
    private final @Nullable VertexSet landmarks;
    private final Side forward;
    private final Side backward;
    private double best;
    private long scannedBytes;

    private static final class Side {
        final CsrGraph graph;
        final SparseLengths distances;
        final Frontier frontier;

        /** A bit for each labelled vertex. It stays in cache where the labels do not. */
        final long[] reached;

        int[] parents = new int[0];

        /** The vertex on this side of the edge where the best path crosses. */
        int meeting;

        Side(CsrGraph graph) {
            this.graph = graph;
            distances = new SparseLengths(graph.vertexCount());
            frontier = Frontier.heap(graph);
            reached = new long[graph.vertexCount() / Long.SIZE + 1];
        }

        void start(int root) {
            for (int i = 0; i < distances.count(); i++) {
                reached[distances.item(i) >>> 6] = 0;
            }
            distances.clear();
            frontier.clear();
            reach(root, 0, Dijkstra.NONE);
        }

        boolean hasReached(int vertex) {
            return (reached[vertex >>> 6] & (1L << vertex)) != 0;
        }

        void reach(int vertex, double distance, int parent) {
            if (!hasReached(vertex)) {
                reached[vertex >>> 6] |= 1L << vertex;
                distances.add(vertex, distance);
            } else if (!distances.lower(vertex, distance)) {
                return;
            }
            frontier.push(vertex, distance);
            if (parents.length > 0) {
                parents[vertex] = parent;
            }
        }
    }

    BidirectionalDijkstra(CsrGraph graph, @Nullable VertexSet closed) {
        landmarks = closed;
        forward = new Side(graph);
        backward = new Side(graph.reversed());
    }

    @Override
    public double shorten(int source, int target, double bound, double tolerance) {
        return search(source, target, bound, tolerance, landmarks);
    }

    @Override
    public int[] shortestPath(int source, int target, double bound) {
        if (forward.parents.length == 0) {
            forward.parents = new int[forward.graph.vertexCount()];
            backward.parents = new int[backward.graph.vertexCount()];
        }
        if (!(search(source, target, bound, 1, null) < bound)) {
            throw Paths.missing(source, target);
        }
        return Paths.join(forward.meeting, v -> forward.parents[v], backward.meeting, v -> backward.parents[v]);
    }

    @Override
    public long scannedBytes() {
        return scannedBytes;
    }

    private double search(int source, int target, double bound, double tolerance, @Nullable VertexSet closed) {
        forward.start(source);
        backward.start(target);
        best = bound;
        while (!forward.frontier.isEmpty()
                && !backward.frontier.isEmpty()
                && (forward.frontier.leastKey() + backward.frontier.leastKey()) * tolerance < best) {
            boolean forwards = forward.frontier.size() <= backward.frontier.size();
            Side side = forwards ? forward : backward;
            double distance = side.frontier.leastKey();
            int vertex = side.frontier.pop();
            if (distance == side.distances.get(vertex) && (closed == null || !closed.contains(vertex))) {
                expand(vertex, distance, side, forwards ? backward : forward, tolerance);
            }
        }
        return best;
    }

    private void expand(int vertex, double distance, Side side, Side other, double tolerance) {
        CsrGraph graph = side.graph;
        double otherLeast = other.frontier.leastKey();
        scannedBytes += graph.firstArc(vertex + 1) - graph.firstArc(vertex);
        for (long arc = graph.firstArc(vertex), end = graph.firstArc(vertex + 1); arc < end; arc += graph.arcBytes()) {
            double further = distance + graph.weight(arc);
            if (further >= best) {
                continue;
            }
            int head = graph.head(arc);
            if (other.hasReached(head) && further + other.distances.get(head) < best) {
                best = further + other.distances.get(head);
                side.meeting = vertex;
                other.meeting = head;
            }
            if ((further + otherLeast) * tolerance < best) {
                side.reach(head, further, vertex);
            }
        }
    }
}
