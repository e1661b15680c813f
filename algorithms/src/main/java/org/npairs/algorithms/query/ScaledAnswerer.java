package org.npairs.algorithms.query;

import org.npairs.Route;
import org.npairs.algorithms.search.Paths;
import org.npairs.memory.CsrGraph;

/** Translates between the user's decimal lengths and an index that counts in their last decimal. */
final class ScaledAnswerer implements Answerer {
    private final Answerer stored;
    private final double scale;
    private final CsrGraph graph;

    ScaledAnswerer(Answerer stored, double scale, CsrGraph graph) {
        this.stored = stored;
        this.scale = scale;
        this.graph = graph;
    }

    @Override
    public double estimate(int u, int v) {
        return stored.estimate(u, v) / scale;
    }

    @Override
    public void estimate(int[] sources, int[] targets, double[] results, int from, int to) {
        stored.estimate(sources, targets, results, from, to);
        for (int i = from; i < to; i++) {
            results[i] /= scale;
        }
    }

    @Override
    public double lowerBound(int u, int v) {
        return stored.lowerBound(u, v) / scale;
    }

    @Override
    public double distance(int u, int v, double tolerance) {
        return stored.distance(u, v, tolerance) / scale;
    }

    @Override
    public boolean within(int u, int v, double limit) {
        // The largest stored length that comes out as the limit or less.
        double nearest = Math.rint(limit * scale);
        return stored.within(u, v, nearest / scale <= limit ? nearest : nearest - 1);
    }

    @Override
    public Route route(int source, int target, double length) {
        return Paths.routeOf(
                stored.route(source, target, Math.rint(length * scale)).vertices(), graph);
    }
}
