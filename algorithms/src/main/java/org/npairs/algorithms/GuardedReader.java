package org.npairs.algorithms;

import java.util.Arrays;
import org.npairs.DistanceReader;
import org.npairs.Graph;
import org.npairs.Route;
import org.npairs.algorithms.answer.IndexMethod;
import org.npairs.algorithms.query.Answerer;
import org.npairs.memory.graph.GraphStore;
import org.npairs.memory.graph.LeasedGraph;
import org.npairs.memory.region.Lease;

/** The reader that users hold: an {@link Answerer} behind checks of its arguments, its thread and its lease. */
final class GuardedReader implements DistanceReader {
    private static final int GROUP = 32;

    // One-to-many is asked as groups of pairs, each of which waits for memory once.
    private final int[] groupSources = new int[GROUP];
    private final int[] groupTargets = new int[GROUP];
    private final double[] groupResults = new double[GROUP];

    private final GraphStore store;
    private final Graph graph;
    private final Answerer answerer;

    private final SingleThreadGuard guard;

    GuardedReader(GraphStore store, Answerer answerer, Lease lease) {
        this.store = store;
        this.answerer = answerer;
        graph = LeasedGraph.borrow(store, lease);

        guard = new SingleThreadGuard("reader", lease);
    }

    @Override
    public double distance(int source, int target) {
        enter(source, target);
        try {
            return answerer.estimate(source, target);
        } finally {
            guard.leave();
        }
    }

    @Override
    public double distance(int source, int target, double tolerance) {
        enter(source, target);
        try {
            return answerer.distance(source, target, Arguments.tolerance(tolerance));
        } finally {
            guard.leave();
        }
    }

    @Override
    public void distances(int source, int[] targets, int count, double[] results) {
        store.check(source);
        check(targets, count, results);
        guard.enter();
        try {
            Arrays.fill(groupSources, source);
            for (int from = 0, size; from < count; from += size) {
                size = Math.min(GROUP, count - from);
                System.arraycopy(targets, from, groupTargets, 0, size);
                answerer.estimate(groupSources, groupTargets, groupResults, 0, size);
                System.arraycopy(groupResults, 0, results, from, size);
            }
        } finally {
            guard.leave();
        }
    }

    @Override
    public void distances(int[] sources, int[] targets, int count, double[] results) {
        check(sources, count, results);
        check(targets, count, results);
        guard.enter();
        try {
            answerer.estimate(sources, targets, results, 0, count);
        } finally {
            guard.leave();
        }
    }

    private void check(int[] vertices, int count, double[] results) {
        if (count < 0 || count > vertices.length || count > results.length) {
            throw new IllegalArgumentException("The count is " + count + ", but there are " + vertices.length
                    + " vertices and room for " + results.length + " results");
        }
        for (int i = 0; i < count; i++) {
            store.check(vertices[i]);
        }
    }

    @Override
    public double lowerBound(int source, int target) {
        enter(source, target);
        try {
            return answerer.lowerBound(source, target);
        } finally {
            guard.leave();
        }
    }

    @Override
    public boolean within(int source, int target, double limit) {
        if (Double.isNaN(limit)) {
            throw new IllegalArgumentException("The limit must be a number, but is NaN");
        }
        enter(source, target);
        try {
            return answerer.within(source, target, limit);
        } finally {
            guard.leave();
        }
    }

    @Override
    public Route route(int source, int target) {
        return routeNoLongerThan(source, target, distance(source, target));
    }

    @Override
    public Route route(int source, int target, double tolerance) {
        return routeNoLongerThan(source, target, distance(source, target, tolerance));
    }

    private Route routeNoLongerThan(int source, int target, double length) {
        enter(source, target);
        try {
            return IndexMethod.route(answerer, source, target, length);
        } finally {
            guard.leave();
        }
    }

    private void enter(int source, int target) {
        store.check(source);
        store.check(target);
        guard.enter();
    }

    @Override
    public Graph graph() {
        return graph;
    }

    @Override
    public void close() {
        guard.close();
    }
}
