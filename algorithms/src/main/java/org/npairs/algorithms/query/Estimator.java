package org.npairs.algorithms.query;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.npairs.Algorithm;
import org.npairs.Sweep;
import org.npairs.algorithms.index.Layer;
import org.npairs.algorithms.index.PaperIndex;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.store.HubTable;

/** The estimate of a whole index: the least over its layers. For one thread; it allocates nothing. */
public final class Estimator {
    /** About as many cache misses as a core can have in flight come from this many pairs. */
    private static final int PAIRS_AHEAD = 8;

    private final CsrGraph graph;
    private final LayerQuery[] layers;
    private final boolean testsAdjacency;

    @SuppressWarnings("UnusedVariable") // Keeps the early loads from being optimised away.
    private int touched;

    private final Layer firstLayer;
    private final boolean spreads;
    private @Nullable TileSweep tileSweep;

    public Estimator(PaperIndex index, Sweep sweep) {
        firstLayer = index.layers().get(0);
        boolean whole = firstLayer.shape().roundingSlack() == firstLayer.rows().unit();
        graph = index.graph().csr();
        // A lower bound in a stand-in graph proves nothing about the user's.
        layers = index.layers().stream()
                .map(layer ->
                        new LayerQuery(layer, index.aids() == null && sweep == Sweep.ADAPTIVE ? Sweep.FULL : sweep))
                .toArray(LayerQuery[]::new);
        testsAdjacency = index.settings().algorithm() == Algorithm.MIDPOINT && !graph.isWeighted();
        spreads = whole && layers.length == 1 && sweep != Sweep.PIVOTS && !testsAdjacency;
    }

    public double estimate(int u, int v) {
        if (u == v) {
            return 0;
        }
        double best = layers[0].estimate(u, v);
        for (int i = 1; i < layers.length; i++) {
            best = Math.min(best, layers[i].estimate(u, v));
        }
        return testsAdjacency ? Math.min(best, graph.weightBetween(u, v)) : best;
    }

    /** Answers a range of pairs, a group at a time, so that the group waits for memory once and not once a pair. */
    public void estimate(int[] sources, int[] targets, double[] results, int from, int to) {
        for (int start = from, end; start < to; start = end) {
            end = start + Math.min(PAIRS_AHEAD, to - start);
            int sink = 0;
            for (int i = start; i < end; i++) {
                sink += layers[0].touchHead(sources[i]) + layers[0].touchHead(targets[i]);
            }
            for (int i = start; i < end; i++) {
                sink += layers[0].touchBunch(sources[i]) + layers[0].touchBunch(targets[i]);
            }
            touched = sink;
            for (int i = start; i < end; i++) {
                results[i] = estimate(sources[i], targets[i]);
            }
        }
    }

    /** Returns the members, and the pairs of members, that all queries so far have looked at. */
    public long steps() {
        return Arrays.stream(layers).mapToLong(LayerQuery::steps).sum();
    }

    /** Answers a tile, if it is large enough to share work among its cells, and returns whether it has. */
    boolean fillTogether(Tile tile) {
        HubTable table = firstLayer.table();
        if (!spreads
                || table == null
                || Math.min(tile.bottom() - tile.top(), tile.right() - tile.left()) < TileSweep.SHORTEST_SIDE) {
            return false;
        }
        if (tileSweep == null) {
            tileSweep = new TileSweep(firstLayer, table, layers[0]);
        }
        tileSweep.fill(tile);
        return true;
    }

    LayerQuery firstLayer() {
        return layers[0];
    }
}
