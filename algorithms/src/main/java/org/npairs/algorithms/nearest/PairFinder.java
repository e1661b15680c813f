package org.npairs.algorithms.nearest;

import java.util.Arrays;
import org.npairs.algorithms.query.Answerer;

/** Asks an exact index for every target. */
final class PairFinder implements Finder {
    private final Reach reach;
    private final Answerer index;
    private final int[] sources;
    private final double[] distances;

    PairFinder(Reach reach, Answerer index) {
        this.reach = reach;
        this.index = index;
        sources = new int[reach.targets().length];
        distances = new double[sources.length];
    }

    @Override
    public void find(int source, Found found) {
        Arrays.fill(sources, source);
        if (reach.reverse()) {
            index.estimate(reach.targets(), sources, distances, 0, sources.length);
        } else {
            index.estimate(sources, reach.targets(), distances, 0, sources.length);
        }
        found.offerAll(distances, 0, 1, distances.length);
    }
}
