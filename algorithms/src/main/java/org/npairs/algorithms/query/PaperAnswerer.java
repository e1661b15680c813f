package org.npairs.algorithms.query;

import org.jspecify.annotations.Nullable;
import org.npairs.DistanceReader;
import org.npairs.Route;
import org.npairs.Sweep;
import org.npairs.algorithms.index.Layer;
import org.npairs.algorithms.index.PaperIndex;
import org.npairs.algorithms.index.SearchAids;
import org.npairs.algorithms.search.PairSearch;
import org.npairs.algorithms.search.Paths;
import org.npairs.algorithms.search.Rounding;
import org.npairs.algorithms.survey.WeightUnit;
import org.npairs.memory.graph.CsrGraph;

/** Answers from the paper's index: by the bounds where they settle a question, and by a search where they do not. */
final class PaperAnswerer implements Answerer {
    private final CsrGraph graph;
    private final @Nullable SearchAids aids;
    private final WeightUnit unit;
    private final Layer layer;
    private final Estimator estimator;
    private final LowerBounds lowerBounds;

    private final LandmarkWalk landmarkWalk;
    private final boolean searchesByBreadth;
    private @Nullable PairSearch onGraph;
    private @Nullable PairSearch onShortcuts;

    PaperAnswerer(PaperIndex index, Sweep sweep) {
        graph = index.scaledGraph();
        aids = index.aids();
        unit = index.unit();
        layer = index.layers().get(0);
        estimator = new Estimator(index, sweep);
        lowerBounds = new LowerBounds(index, sweep, estimator.firstLayer());

        landmarkWalk = new LandmarkWalk(graph, layer.rows());
        searchesByBreadth = aids != null && aids.smallWorld() && !graph.isWeighted();
    }

    @Override
    public double estimate(int u, int v) {
        return estimator.estimate(u, v);
    }

    @Override
    public void estimate(int[] sources, int[] targets, double[] results, int from, int to) {
        estimator.estimate(sources, targets, results, from, to);
    }

    @Override
    public void estimate(Tile tile) {
        if (!estimator.fillTogether(tile)) {
            Answerer.super.estimate(tile);
        }
    }

    @Override
    public double lowerBound(int u, int v) {
        return lowerBounds.of(u, v, estimator.estimate(u, v));
    }

    @Override
    public double distance(int u, int v, double tolerance) {
        if (tolerance == DistanceReader.EXACT
                && searchesByBreadth
                && u != v
                && layer.components().connect(u, v)) {
            // The sweep would cost more than it saves this search.
            return shorten(u, v, Double.POSITIVE_INFINITY, tolerance);
        }
        double estimate = estimator.estimate(u, v);
        if (estimate <= lowerBounds.quick(u, v, estimate) * tolerance) {
            return estimate;
        }
        return shorten(u, v, estimate, tolerance);
    }

    @Override
    public boolean within(int u, int v, double limit) {
        double estimate = estimator.estimate(u, v);
        if (estimate <= limit || limit < 0) {
            return estimate <= limit && estimate < Double.POSITIVE_INFINITY;
        }
        double beyond = Rounding.above(graph, limit);
        if (lowerBounds.quick(u, v, estimate) >= beyond) {
            return false;
        }
        double found = shorten(u, v, Math.min(estimate, beyond), 1);
        // This near the limit, rounding decides, and it must decide as it does for the exact distance.
        boolean clear = found >= beyond || Rounding.above(graph, found) <= Math.nextUp(limit);
        return (clear ? found : distance(u, v, DistanceReader.EXACT)) <= limit;
    }

    @Override
    public Route route(int source, int target, double length) {
        int[] walk = aids == null ? new int[0] : landmarkWalk.between(source, target, length);
        Route overLandmark = Paths.routeOf(walk, graph);
        if (overLandmark.length() < Rounding.above(graph, length)) {
            return overLandmark;
        }
        int[] path = onGraph().shortestPath(source, target, Rounding.above(graph, length));
        if (path.length == 0) {
            throw Paths.missing(source, target);
        }
        return Paths.routeOf(path, graph);
    }

    @Override
    public double searchNanos() {
        return (onGraph == null ? 0 : onGraph.nanos()) + (onShortcuts == null ? 0 : onShortcuts.nanos());
    }

    /** Searches from the smaller vertex, so that answers are symmetric. */
    private double shorten(int u, int v, double bound, double tolerance) {
        double best = bound;
        if (aids != null) {
            // The searches do not pass landmarks, and not every algorithm's estimate has tried them all.
            best = Math.min(best, estimator.firstLayer().landmarkBounds(u, v).upper);
        }
        return quickestSearch().shorten(Math.min(u, v), Math.max(u, v), best, tolerance);
    }

    private PairSearch quickestSearch() {
        SearchAids.Contracted shortcuts = aids == null ? null : aids.contracted();
        if (shortcuts == null) {
            return onGraph();
        }
        if (onShortcuts == null) {
            onShortcuts = new LandmarkSearch(shortcuts.upward(), shortcuts.core(), layer, unit);
        }
        return onShortcuts;
    }

    private PairSearch onGraph() {
        if (onGraph == null) {
            // A* pays a landmark row for each vertex, far more than breadth-first search does.
            onGraph = aids == null || aids.smallWorld() || !graph.isWeighted()
                    ? PairSearch.on(graph, aids == null || unit.rounds() ? null : aids.landmarks())
                    : new LandmarkSearch(graph, null, layer, unit);
        }
        return onGraph;
    }
}
