package org.npairs.algorithms.query;

import org.npairs.Algorithm;
import org.npairs.Sweep;
import org.npairs.algorithms.index.PaperIndex;
import org.npairs.memory.CsrGraph;

/** The estimate of a whole index: the least over its layers. For one thread; it allocates nothing. */
public final class Estimator {
    /** About as many cache misses as a core can have in flight come from this many pairs. */
    private static final int PAIRS_AHEAD = 8;

    private final CsrGraph graph;
    private final LayerQuery[] layers;
    private final boolean testsAdjacency;

    @SuppressWarnings("UnusedVariable") // Keeps the early loads from being optimised away.
    private int touched;

    public Estimator(PaperIndex index, Sweep sweep) {
        graph = index.graph().csr();
        layers = index.layers().stream()
                .map(layer -> new LayerQuery(layer, sweep))
                .toArray(LayerQuery[]::new);
        testsAdjacency = index.settings().algorithm() == Algorithm.MIDPOINT && !graph.isWeighted();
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
}
