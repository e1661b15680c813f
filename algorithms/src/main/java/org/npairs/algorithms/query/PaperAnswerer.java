package org.npairs.algorithms.query;

import org.jspecify.annotations.Nullable;
import org.npairs.DistanceReader;
import org.npairs.Route;
import org.npairs.Sweep;
import org.npairs.algorithms.aids.Rim;
import org.npairs.algorithms.aids.RowGuide;
import org.npairs.algorithms.index.Layer;
import org.npairs.algorithms.index.PaperIndex;
import org.npairs.algorithms.index.SearchAids;
import org.npairs.algorithms.search.BidirectionalDijkstra;
import org.npairs.algorithms.search.Guide;
import org.npairs.algorithms.search.PairSearch;
import org.npairs.algorithms.search.Paths;
import org.npairs.algorithms.search.Rounding;
import org.npairs.algorithms.search.Terrain;
import org.npairs.algorithms.survey.WeightUnit;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.graph.VertexSet;

/** Answers from the paper's index. */
final class PaperAnswerer extends SearchingAnswerer {
    private final @Nullable SearchAids aids;
    private final WeightUnit unit;
    private final Layer layer;
    private final Estimator estimator;
    private final LowerBounds lowerBounds;

    private final LandmarkWalk landmarkWalk;
    private final boolean searchesByBreadth;
    private @Nullable PairSearch onGraph;
    private @Nullable PairSearch onShortcuts;
    private @Nullable PairSearch brief;

    PaperAnswerer(PaperIndex index, Sweep sweep) {
        super(index.scaledGraph());
        aids = index.aids();
        unit = index.unit();
        layer = index.layers().get(0);
        estimator = new Estimator(index, sweep);
        lowerBounds = new LowerBounds(index, sweep, estimator.firstLayer());

        landmarkWalk = new LandmarkWalk(graph, layer.rows());
        searchesByBreadth = aids != null && aids.smallWorld() && aids.rim() == null && !graph.isWeighted();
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
            super.estimate(tile);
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
        return super.distance(u, v, tolerance);
    }

    @Override
    double quickLowerBound(int u, int v, double estimate) {
        return lowerBounds.quick(u, v, estimate);
    }

    @Override
    public double searchBriefly(int u, int v, double answer) {
        return Math.abs(briefly(u, v, answer));
    }

    @Override
    public double proveBriefly(int u, int v, double answer) {
        double found = Math.max(0, briefly(u, v, answer));
        return Rounding.isExact(graph, found) ? found : Rounding.below(found);
    }

    /** It uses no aid that an index may lack, so that an index gives the same answers with them and without. */
    private double briefly(int u, int v, double answer) {
        if (answer <= lowerBounds.withoutRim(u, v, answer)) {
            return answer;
        }
        if (brief == null) {
            brief = aids == null || (aids.rim() == null && (aids.contracted() == null || !aids.smallWorld()))
                    ? quickestSearch()
                    : searchOfGraph(guideOfLayer());
        }
        return brief.shortenBriefly(Math.min(u, v), Math.max(u, v), coveringLandmarks(u, v, answer));
    }

    @Override
    public Route route(int source, int target, double length) {
        int[] walk = aids == null ? new int[0] : landmarkWalk.between(source, target, length);
        Route overLandmark = Paths.routeOf(walk, graph);
        return overLandmark.length() < Rounding.above(graph, length)
                ? overLandmark
                : searchedRoute(onGraph(), source, target, length);
    }

    @Override
    public double searchNanos() {
        return (onGraph == null ? 0 : onGraph.nanos()) + (onShortcuts == null ? 0 : onShortcuts.nanos());
    }

    /** Searches from the smaller vertex, so that answers are symmetric. */
    @Override
    double shorten(int u, int v, double bound, double tolerance) {
        return quickestSearch().shorten(Math.min(u, v), Math.max(u, v), coveringLandmarks(u, v, bound), tolerance);
    }

    /** The searches do not pass landmarks, and not every algorithm's estimate has tried them all. */
    private double coveringLandmarks(int u, int v, double bound) {
        return aids == null ? bound : Math.min(bound, estimator.firstLayer().landmarkBounds(u, v).upper);
    }

    private PairSearch quickestSearch() {
        if (aids == null || aids.contracted() == null) {
            return onGraph();
        }
        if (onShortcuts == null) {
            SearchAids.Contracted shortcuts = aids.contracted();
            CsrGraph upward = unit.rounds() ? unit.view(shortcuts.upward()) : shortcuts.upward();
            onShortcuts = new BidirectionalDijkstra(
                    new Terrain(upward, closed(), shortcuts.core(), aids.smallWorld()), guide());
        }
        return onShortcuts;
    }

    private PairSearch onGraph() {
        if (onGraph == null) {
            onGraph = searchOfGraph(guide());
        }
        return onGraph;
    }

    private PairSearch searchOfGraph(@Nullable Guide guide) {
        return guide == null
                ? PairSearch.on(graph, closed())
                : new BidirectionalDijkstra(new Terrain(graph, closed(), null, false), guide);
    }

    /** A search need not pass a landmark whose row is exact. */
    private @Nullable VertexSet closed() {
        return aids == null || unit.rounds() ? null : aids.landmarks();
    }

    private @Nullable Guide guide() {
        return aids != null && aids.rim() != null ? Rim.guide(aids.rim(), graph) : guideOfLayer();
    }

    private @Nullable Guide guideOfLayer() {
        // The layer's rows are long: one for each vertex costs far more than breadth-first search does.
        return aids == null || aids.smallWorld() || !graph.isWeighted()
                ? null
                : new RowGuide(layer.rows(), false, layer.shape().roundingSlack(), unit.deflation());
    }
}
