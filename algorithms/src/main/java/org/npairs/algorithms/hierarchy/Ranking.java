package org.npairs.algorithms.hierarchy;

import java.math.BigInteger;
import java.util.Arrays;
import org.npairs.memory.region.Hashes;

/** Orders vertices by falling score. Ids often follow the map, so ties are scattered over them and favour no corner. */
final class Ranking {
    /** Steps of this share of a circle stay evenly spread, however many are taken. */
    static final double GOLDEN_SECTION = 0.6180339887498949;

    private Ranking() {}

    /** Returns the vertices, best first. It is a counting sort, so scores should not be far above their number. */
    static int[] byScore(int[] scores, long seed) {
        int n = scores.length;
        int highest = Arrays.stream(scores).max().orElse(0);
        int[] starts = new int[highest + 2];
        for (int score : scores) {
            starts[highest - score + 1]++;
        }
        for (int i = 1; i < starts.length; i++) {
            starts[i] += starts[i - 1];
        }
        int step = (int) (n * GOLDEN_SECTION);
        while (!BigInteger.valueOf(step).gcd(BigInteger.valueOf(n)).equals(BigInteger.ONE)) {
            step++;
        }
        int[] ranking = new int[n];
        for (int i = 0, v = Math.floorMod(Hashes.mix(seed), Math.max(1, n)); i < n; i++) {
            ranking[starts[highest - scores[v]]++] = v;
            v += v < n - step ? step : step - n;
        }
        return ranking;
    }
}
