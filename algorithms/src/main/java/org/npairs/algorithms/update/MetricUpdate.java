package org.npairs.algorithms.update;

import static org.npairs.memory.store.Topology.NONE;

import java.util.TreeSet;
import org.agrona.collections.IntArrayList;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.store.Metric;
import org.npairs.memory.store.Topology;

/**
 * Corrects a copy of a metric for a few changed edges, from the bottom up. An arc in doubt is weighed anew, as the least
 * of its edge and the triangles below it. If it has changed, the triangles that it is a side of put their third arcs in
 * doubt. The result has the same bits as a whole new metric.
 */
final class MetricUpdate {
    private final Topology topology;
    private final Metric old;
    private final Metric metric;
    private final CsrGraph graph;
    private final int[] vertices;
    private final int[] ends;

    /** The arcs in doubt, each as its lower place above the depth of its head. */
    private final TreeSet<Long> doubtful = new TreeSet<>();

    /** The ancestors of the present place by depth, each as one more than its place. */
    private final int[] path;

    private final IntArrayList changedHeads = new IntArrayList();

    /** The places that have a changed arc, falling. */
    final IntArrayList changedPlaces = new IntArrayList();

    private long steps;

    MetricUpdate(Topology topology, Metric old, Metric copy, CsrGraph graph) {
        this.topology = topology;
        this.old = old;
        metric = copy;
        this.graph = graph;
        vertices = topology.subtrees().vertices();
        ends = topology.subtrees().ends();
        path = new int[topology.height()];
    }

    /** Notes a change between two vertices that an arc joins. */
    void doubt(int u, int v) {
        int first = topology.place(u);
        int second = topology.place(v);
        doubtArc(Math.max(first, second), topology.depth(Math.min(first, second)));
    }

    private void doubtArc(int place, int head) {
        doubtful.add(((long) place << Integer.SIZE) | head);
    }

    /** Returns false, with the copy unfinished, if it would take more steps than these. */
    boolean settle(long mostSteps) {
        while (!doubtful.isEmpty() && steps <= mostSteps) {
            int place = (int) (doubtful.last() >> Integer.SIZE);
            for (int at = place, depth = topology.depth(place); depth >= 0 && path[depth] != at + 1; depth--) {
                path[depth] = at + 1;
                at = topology.parent(at);
            }
            changedHeads.clear();
            while (!doubtful.isEmpty() && doubtful.last() >> Integer.SIZE == place) {
                weigh(place, doubtful.pollLast().intValue());
            }
            if (!changedHeads.isEmpty()) {
                changedPlaces.addInt(place);
                changedHeads.forEachInt(head -> spread(place, head));
            }
        }
        return doubtful.isEmpty();
    }

    private int ancestor(int depth) {
        return path[depth] - 1;
    }

    private void weigh(int place, int head) {
        int depth = topology.depth(place);
        double up = graph.weightBetween(vertices[place], vertices[ancestor(head)]);
        double down = graph.weightBetween(vertices[ancestor(head)], vertices[place]);
        for (int middle = place + 1; middle < ends[place]; steps++) {
            long near = topology.arcTo(middle, depth);
            long far = near == NONE ? NONE : topology.arcTo(middle, head);
            if (far == NONE) {
                middle = ends[middle];
            } else {
                up = Math.min(up, through(metric, near, far));
                down = Math.min(down, through(metric, far, near));
                middle++;
            }
        }
        long arc = topology.arcTo(place, head);
        metric.up().set(arc, up);
        metric.down().set(arc, down);
        if (metric.up().get(arc) != old.up().get(arc)
                || metric.down().get(arc) != old.down().get(arc)) {
            changedHeads.addInt(head);
        }
    }

    /** Returns the way from the head of one arc down to their common vertex, and up the other. */
    private static double through(Metric weights, long from, long to) {
        return weights.down().get(from) + weights.up().get(to);
    }

    private void spread(int place, int head) {
        long changed = topology.arcTo(place, head);
        for (long other = topology.firstArc(place), end = topology.firstArc(place + 1); other < end; other++, steps++) {
            long lower = Math.max(changed, other);
            long upper = Math.min(changed, other);
            int tail = ancestor(topology.head(lower));
            long third = other == changed ? NONE : topology.arcTo(tail, topology.head(upper));
            if (third != NONE
                    && (matters(lower, upper, old.up().get(third))
                            || matters(upper, lower, old.down().get(third)))) {
                doubtArc(tail, topology.head(upper));
            }
        }
    }

    /** A triangle matters if it has become shorter than its third arc, or was as short and is no longer. */
    private boolean matters(long from, long to, double third) {
        double now = through(metric, from, to);
        return now < third || (now > third && through(old, from, to) == third);
    }
}
