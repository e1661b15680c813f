package org.npairs.algorithms.query;

import org.jspecify.annotations.Nullable;
import org.npairs.DistanceReader;
import org.npairs.Route;
import org.npairs.algorithms.aids.Rim;
import org.npairs.algorithms.index.LandmarkIndex;
import org.npairs.algorithms.search.BidirectionalDijkstra;
import org.npairs.algorithms.search.Guide;
import org.npairs.algorithms.search.PairSearch;
import org.npairs.algorithms.search.Terrain;
import org.npairs.memory.graph.GraphStore;
import org.npairs.memory.simd.RowKernel;
import org.npairs.memory.store.LandmarkRows;

/**
 * Answers from landmark rows alone.
 *
 * <p>The landmarks of a component reach each other, so one lane each way tells whether a vertex is joined to them. That
 * gives a walk or rules one out, except between two vertices that both lie before the landmarks, behind them, or beside
 * them. Those are searched, which ends soon if the landmarks' strong component is most of the graph.
 */
final class LandmarkAnswerer extends SearchingAnswerer {
    private static final double NO_PATH = Double.POSITIVE_INFINITY;

    private final GraphStore store;
    private final LandmarkRows busy;
    private final RowKernel kernel;
    private final Guide byBusy;
    private final Guide byRim;
    private final boolean guides;

    /** The first column of distances to the landmarks. */
    private final int toLandmarks;

    private @Nullable PairSearch search;

    LandmarkAnswerer(LandmarkIndex index) {
        super(index.scaledGraph());
        store = index.graph();
        busy = index.busy();
        kernel = busy.newKernel();
        byBusy = Rim.guide(busy, graph);
        byRim = Rim.guide(index.rim(), graph);
        guides = index.guides();
        toLandmarks = store.isDirected() ? busy.columns() / 2 : 0;
    }

    @Override
    public double estimate(int u, int v) {
        if (u == v || isCutOff(u, v)) {
            return u == v ? 0 : NO_PATH;
        }
        if (!isFinite(u, toLandmarks) || !isFinite(v, 0)) {
            return shorten(u, v, NO_PATH, DistanceReader.EXACT);
        }
        int laneBytes = busy.lengths().laneBytes();
        return kernel.leastSum(
                ((long) u * busy.columns() + toLandmarks) * laneBytes,
                (long) v * busy.columns() * laneBytes,
                busy.columns() - toLandmarks);
    }

    @Override
    public void estimate(int[] sources, int[] targets, double[] results, int from, int to) {
        for (int i = from; i < to; i++) {
            results[i] = estimate(sources[i], targets[i]);
        }
    }

    private boolean isCutOff(int u, int v) {
        return !store.mayReach(u, v)
                || (isFinite(u, 0) && !isFinite(v, 0))
                || (isFinite(v, toLandmarks) && !isFinite(u, toLandmarks));
    }

    private boolean isFinite(int vertex, int column) {
        return busy.lengths().get((long) vertex * busy.columns() + column)
                < (double) busy.lengths().longest();
    }

    @Override
    public double lowerBound(int u, int v) {
        if (isCutOff(u, v)) {
            return NO_PATH;
        }
        double lower = Math.max(byBusy.aim(u, v), byRim.aim(u, v));
        return graph.weights().whole() ? Math.ceil(lower) : lower;
    }

    @Override
    double quickLowerBound(int u, int v, double estimate) {
        boolean searched = !isFinite(u, toLandmarks) || !isFinite(v, 0);
        return searched ? estimate : lowerBound(u, v);
    }

    @Override
    double shorten(int u, int v, double bound, double tolerance) {
        boolean swapped = v < u && !store.isDirected();
        return search().shorten(swapped ? v : u, swapped ? u : v, bound, tolerance);
    }

    @Override
    public Route route(int source, int target, double length) {
        return searchedRoute(search(), source, target, length);
    }

    @Override
    public double searchNanos() {
        return search == null ? 0 : search.nanos();
    }

    private PairSearch search() {
        if (search == null) {
            search = guides
                    ? new BidirectionalDijkstra(new Terrain(graph, null, null, false), byRim)
                    : PairSearch.on(graph, null);
        }
        return search;
    }
}
