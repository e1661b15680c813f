package org.npairs.bench.measuring;

import java.io.Serializable;
import java.util.Arrays;
import java.util.SplittableRandom;

/** A list of pairs, in the form that the batch calls take. */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
public record Pairs(int[] sources, int[] targets) implements Serializable {
    /** Draws both ends uniformly from all vertices. */
    public static Pairs random(int vertices, int count, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return new Pairs(
                random.split().ints(count, 0, vertices).toArray(),
                random.split().ints(count, 0, vertices).toArray());
    }

    public int size() {
        return sources.length;
    }

    Pairs first(int count) {
        return new Pairs(Arrays.copyOf(sources, count), Arrays.copyOf(targets, count));
    }
}
