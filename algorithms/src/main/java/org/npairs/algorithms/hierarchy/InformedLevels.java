package org.npairs.algorithms.hierarchy;

import java.util.Arrays;
import org.npairs.algorithms.survey.Survey;
import org.npairs.memory.graph.Components;
import org.npairs.memory.region.Hashes;

/**
 * Turns a ranking of the vertices into levels that shrink by a constant ratio, down to a fixed number of landmarks in
 * each component.
 *
 * <p>A share of every level is promoted at random, whatever the ranking says. That keeps the expected size of a bunch
 * at O(k n^(1/k)) where the ranking is misled, as on a long path with a clique at one end.
 */
final class InformedLevels {
    private static final double RANDOM_SHARE = 0.125;

    private final Survey survey;
    private final int k;
    private final int landmarks;
    private final long seed;
    private final double ratio;

    InformedLevels(Survey survey, int k, int landmarks, long seed) {
        this.survey = survey;
        this.k = k;
        this.landmarks = landmarks;
        this.seed = seed;
        ratio = Math.pow(Math.max(1.0, (double) survey.largestComponent() / landmarks), 1.0 / (k - 1));
    }

    /** Makes the hierarchy for a ranking of all vertices, best first. */
    Hierarchy promoteBy(int[] ranking) {
        byte[] levels = new byte[ranking.length];
        Components components = survey.components();
        double[] shares = new double[k];
        Arrays.setAll(shares, level -> (1 - RANDOM_SHARE) / Math.pow(ratio, level));
        // Each component is ranked by itself, or many small ones would lift all of a large one.
        int[] ranked = new int[components.count()];
        for (int vertex : ranking) {
            int component = components.of(vertex);
            int size = survey.componentStart(component + 1) - survey.componentStart(component);
            ranked[component]++;
            while (levels[vertex] < k - 2 && ranked[component] <= shares[levels[vertex] + 1] * size) {
                levels[vertex]++;
            }
        }
        for (int v = 0; v < levels.length; v++) {
            levels[v] = (byte) Hierarchies.climb(v, levels[v], k - 2, RANDOM_SHARE / ratio, seed);
        }
        int[] taken = new int[components.count()];
        Arrays.setAll(taken, component -> drawLandmarks(component, levels));
        for (int vertex : ranking) {
            int component = components.of(vertex);
            if (taken[component] < landmarks && levels[vertex] < k - 1) {
                levels[vertex] = (byte) (k - 1);
                taken[component]++;
            }
        }
        return new Hierarchy(k, levels, components);
    }

    /** Promotes the random share of one component's landmarks from the level below, and returns how many. */
    private int drawLandmarks(int component, byte[] levels) {
        int start = survey.componentStart(component);
        int end = survey.componentStart(component + 1);
        int candidates = 0;
        for (int place = start; place < end; place++) {
            candidates += levels[survey.vertexAt(place)] == k - 2 ? 1 : 0;
        }
        int wanted = Math.min(candidates, (int) Math.ceil(RANDOM_SHARE * landmarks));
        for (int place = start, missing = wanted; missing > 0; place++) {
            int vertex = survey.vertexAt(place);
            if (levels[vertex] == k - 2 && Long.remainderUnsigned(Hashes.mix(~seed, vertex), candidates--) < missing) {
                levels[vertex] = (byte) (k - 1);
                missing--;
            }
        }
        return wanted;
    }
}
