package org.npairs.algorithms.query;

import org.agrona.collections.Int2ObjectHashMap;
import org.npairs.algorithms.search.Frontier;
import org.npairs.algorithms.search.PairHeap;
import org.npairs.algorithms.search.Paths;
import org.npairs.algorithms.search.Rounding;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.store.LabelStore;

/**
 * Follows one label entry through the user's graph, from a vertex to its ancestor at a depth. It is for
 * labels of format 2, which come without the shortcuts that a route is otherwise unpacked from.
 *
 * <p>The entry is the distance within the ancestor's subtree, and a neighbour is in that subtree if it is no less deep.
 * So a step is on a shortest path if the entry falls by its weight, and only those steps are taken. Always going on
 * from the least entry looks at little more than the path itself, and still finds its way across edges of weight zero.
 */
final class LabelClimb {
    /** How a vertex was reached, and by how much that way has exceeded the fall of the entries. */
    private record Visit(int before, double excess) {}

    private final CsrGraph graph;
    private final LabelStore labels;

    private final int depth;
    private final Int2ObjectHashMap<Visit> visits = new Int2ObjectHashMap<>();
    private final Frontier frontier = new PairHeap();

    private LabelClimb(CsrGraph graph, LabelStore labels, int depth) {
        this.graph = graph;
        this.labels = labels;

        this.depth = depth;
    }

    /** Returns a shortest walk, which must exist. */
    static int[] walk(CsrGraph graph, LabelStore labels, int source, int target) {
        LabelStore targetLabels = labels.reversed();
        int summit = 0;
        double shortest = Double.POSITIVE_INFINITY;
        for (int depth = labels.commonAncestors(source, target) - 1; depth >= 0; depth--) {
            double sum = labels.get(source, depth) + targetLabels.get(target, depth);
            if (sum < shortest) {
                shortest = sum;
                summit = depth;
            }
        }
        LabelClimb up = new LabelClimb(graph, labels, summit);
        LabelClimb down = new LabelClimb(graph.reversed(), targetLabels, summit);
        int top = up.from(source);
        if (top == Paths.NONE || top != down.from(target)) {
            throw Paths.missing(source, target);
        }
        return Paths.join(top, up::before, down.before(top), down::before);
    }

    /** Climbs, and returns the ancestor; in a damaged index perhaps {@link Paths#NONE}. */
    private int from(int start) {
        double entry = labels.get(start, depth);
        boolean rounds = !graph.weights().whole() || entry >= 0x1p53;
        visits.put(start, new Visit(Paths.NONE, 0));
        frontier.push(start, entry);
        while (!frontier.isEmpty()) {
            int vertex = frontier.pop();
            if (labels.depth(vertex) == depth) {
                return vertex;
            }
            stepFrom(vertex, rounds ? Rounding.MARGIN * entry : 0);
        }
        return Paths.NONE;
    }

    private void stepFrom(int vertex, double mostExcess) {
        double entry = labels.get(vertex, depth);
        double excessSoFar = visits.get(vertex).excess;
        for (long arc = graph.firstArc(vertex), end = graph.firstArc(vertex + 1); arc < end; arc += graph.arcBytes()) {
            int head = graph.head(arc);
            if (labels.depth(head) >= depth) {
                double onward = labels.get(head, depth);
                double excess = excessSoFar + Math.max(0, graph.weight(arc) + onward - entry);
                if (excess <= mostExcess && (!visits.containsKey(head) || excess < visits.get(head).excess)) {
                    visits.put(head, new Visit(vertex, excess));
                    frontier.push(head, onward);
                }
            }
        }
    }

    /** Returns the vertex before this one on the climb, or {@link Paths#NONE} for its start. */
    private int before(int vertex) {
        return visits.get(vertex).before;
    }
}
