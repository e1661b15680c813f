package org.npairs.algorithms.query;

import org.npairs.Route;
import org.npairs.algorithms.search.Paths;
import org.npairs.algorithms.survey.WeightUnit;
import org.npairs.memory.graph.CsrGraph;

/** Translates between the user's lengths and an index that counts in a {@link WeightUnit} of its own. */
final class ScaledAnswerer implements Answerer {
    private final Answerer stored;
    private final double scale;
    private final boolean whole;
    private final CsrGraph graph;

    ScaledAnswerer(Answerer stored, WeightUnit unit, CsrGraph graph) {
        this.stored = stored;
        scale = unit.scale();
        whole = !unit.rounds();
        this.graph = graph;
    }

    @Override
    public double estimate(int u, int v) {
        return stored.estimate(u, v) / scale;
    }

    @Override
    public void estimate(int[] sources, int[] targets, double[] results, int from, int to) {
        stored.estimate(sources, targets, results, from, to);
        unscale(results, from, to);
    }

    @Override
    public void estimate(Tile tile) {
        stored.estimate(tile);
        for (int s = tile.top(); s < tile.bottom(); s++) {
            unscale(tile.results(), tile.cell(s, tile.left()), tile.cell(s, tile.right()));
        }
    }

    private void unscale(double[] results, int from, int to) {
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
    public double searchBriefly(int u, int v, double answer) {
        return stored.searchBriefly(u, v, toStored(answer)) / scale;
    }

    @Override
    public double proveBriefly(int u, int v, double answer) {
        return stored.proveBriefly(u, v, toStored(answer)) / scale;
    }

    @Override
    public boolean within(int u, int v, double limit) {
        // The largest stored length that comes out as the limit or less.
        double nearest = toStored(limit);
        return stored.within(u, v, nearest / scale <= limit ? nearest : nearest - 1);
    }

    @Override
    public Route route(int source, int target, double length) {
        return Paths.routeOf(stored.route(source, target, toStored(length)).vertices(), graph);
    }

    @Override
    public double searchNanos() {
        return stored.searchNanos();
    }

    private double toStored(double length) {
        return whole ? Math.rint(length * scale) : length * scale;
    }
}
