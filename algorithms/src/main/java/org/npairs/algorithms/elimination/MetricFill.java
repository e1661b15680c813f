package org.npairs.algorithms.elimination;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.npairs.algorithms.parallel.Workers;
import org.npairs.algorithms.search.Lookahead;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.region.MemoryScope;
import org.npairs.memory.store.Metric;
import org.npairs.memory.store.Topology;

/**
 * Weighs the arcs of a topology, as a multifrontal Cholesky factorisation would with min and plus for its arithmetic.
 *
 * <p>A walk through the tree keeps its path in a {@link Front}, and eliminates each vertex on the way back. A subtree
 * that touches few of the front's rows gets a smaller front of its own, so nearly every lane is a real triangle.
 * Threads take the {@link Branches} first, and then share the rows of the trunk's large fronts.
 */
public final class MetricFill {
    /** A vertex stays in a front if it has arcs to this share of the rows, or if the front is this small. */
    static final double LEAST_DENSITY = 0.7;

    static final int SPARE_ROWS = 8;

    private final Topology topology;
    private final Metric metric;
    private final CsrGraph graph;
    private final CsrGraph reversed;
    private final int[] vertices;
    private final int[] ends;
    private final List<Front> fronts = new ArrayList<>();

    // For the trunk only: the branches, what each has left over, and who helps.
    private int[] branches = {};
    private Metric[] leftovers = {};
    private int nextBranch;
    private @Nullable Workers helpers;

    @SuppressWarnings("UnusedVariable") // Keeps the early loads from being optimised away.
    private int touched;

    private MetricFill(Topology topology, Metric metric, CsrGraph graph) {
        this.topology = topology;
        this.metric = metric;
        this.graph = graph;
        reversed = graph.reversed();
        vertices = topology.subtrees().vertices();
        ends = topology.subtrees().ends();
    }

    /** Returns the metric of a graph whose edges are all arcs of the topology. */
    public static Metric of(Topology topology, LengthUnits units, Workers workers, MemoryScope scope) {
        CsrGraph graph = units.graph();
        Metric metric = Metric.unfilled(topology.arcCount(), units.laneBytes(), graph.isDirected(), scope);
        MetricFill trunk = new MetricFill(topology, metric, graph);
        trunk.branches = Branches.roots(trunk.ends);
        trunk.leftovers = new Metric[trunk.branches.length];
        trunk.helpers = workers;
        try (MemoryScope temporary = scope.child()) {
            workers.forEach(trunk.branches.length, () -> {
                MetricFill branch = new MetricFill(topology, metric, graph);
                return i ->
                        trunk.leftovers[i] = branch.weigh(trunk.branches[i], 0).putAside(temporary);
            });
            for (int root = 0; root < trunk.ends.length; root = trunk.ends[root]) {
                trunk.weigh(root, 0);
            }
        }
        return metric;
    }

    /** Weighs the arcs of a subtree in the front of a level, and returns that front. */
    private Front weigh(int root, int level) {
        if (level == fronts.size()) {
            fronts.add(new Front(topology, metric));
        }
        Front front = fronts.get(level);
        front.open(root);
        if (isBranch(root)) {
            front.takeUp(leftovers[nextBranch++]);
            return front;
        }
        for (int place = root; place < ends[root]; ) {
            place = visit(place, front, level);
        }
        front.eliminateFrom(0, helpers);
        return front;
    }

    /** Returns the next place to visit. */
    private int visit(int place, Front front, int level) {
        front.eliminateFrom(topology.depth(place), helpers);
        if (isBranch(place) || topology.degree(place) < LEAST_DENSITY * (front.size() - SPARE_ROWS)) {
            weigh(place, level + 1).handTo(front, place);
            return ends[place];
        }
        if (place % Lookahead.GROUP == 0) {
            touched = graph.touch(vertices, place, Math.min(vertices.length, place + Lookahead.GROUP));
        }
        front.push(place, vertices[place], graph, reversed);
        return place + 1;
    }

    private boolean isBranch(int place) {
        return nextBranch < branches.length && branches[nextBranch] == place;
    }
}
