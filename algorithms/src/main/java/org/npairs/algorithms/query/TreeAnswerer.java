package org.npairs.algorithms.query;

import org.npairs.algorithms.elimination.TreeQuery;
import org.npairs.algorithms.index.TreeIndex;

/** Answers from an elimination hierarchy in which some vertices have no label. */
final class TreeAnswerer extends ExactAnswerer {
    private final TreeQuery query;

    TreeAnswerer(TreeIndex index) {
        super(index);
        query = new TreeQuery(index.tree());
    }

    @Override
    public double estimate(int u, int v) {
        return u == v ? 0 : query.distance(u, v);
    }

    @Override
    public void estimate(int[] sources, int[] targets, double[] results, int from, int to) {
        for (int i = from; i < to; i++) {
            results[i] = estimate(sources[i], targets[i]);
        }
    }
}
