package org.npairs.bench.measuring;

import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.agrona.collections.IntArrayList;
import org.npairs.Graph;
import org.npairs.Request;

/** The shapes of request that a planner must tell apart, on a graph of n vertices. */
public enum RequestShape {
    FEW_PAIRS,
    N_PAIRS,
    MANY_PAIRS,
    FEW_SOURCES,
    NEAR_PAIRS,
    WIDE_MATRIX,
    SQUARE_MATRIX;

    public static final String DESCRIPTION = "few-pairs (100), n-pairs, many-pairs (100n), few-sources (n pairs from"
            + " 20, shuffled), near-pairs (n walks of up to 16 edges), wide-matrix (100 x n), square-matrix (1,000 x 1,000)";

    private static final int FEW = 100;
    private static final int SOURCES = 20;
    private static final int LONGEST_WALK = 16;
    private static final int SIDE = 1000;

    public Request on(Graph graph, long seed) {
        int n = graph.vertexCount();
        SplittableRandom random = new SplittableRandom(seed);
        return switch (this) {
            case FEW_PAIRS -> Request.pairs(draw(FEW, n, random), draw(FEW, n, random));
            case N_PAIRS -> Request.pairs(draw(n, n, random), draw(n, n, random));
            case MANY_PAIRS -> Request.pairs(draw(100L * n, n, random), draw(100L * n, n, random));
            case FEW_SOURCES -> {
                int[] few = draw(SOURCES, n, random);
                yield Request.pairs(random.ints(n, 0, SOURCES).map(i -> few[i]).toArray(), draw(n, n, random));
            }
            case NEAR_PAIRS -> {
                int[] starts = draw(n, n, random);
                yield Request.pairs(
                        starts,
                        Arrays.stream(starts).map(v -> walk(graph, v, random)).toArray());
            }
            case WIDE_MATRIX ->
                Request.matrix(draw(FEW, n, random), IntStream.range(0, n).toArray());
            case SQUARE_MATRIX -> Request.matrix(draw(SIDE, n, random), draw(SIDE, n, random));
        };
    }

    private static int[] draw(long count, int vertices, SplittableRandom random) {
        return random.ints(count, 0, vertices).toArray();
    }

    private static int walk(Graph graph, int start, SplittableRandom random) {
        int at = start;
        IntArrayList neighbours = new IntArrayList();
        for (int steps = random.nextInt(LONGEST_WALK); steps >= 0 && graph.degree(at) > 0; steps--) {
            neighbours.clear();
            graph.forEachEdgeOf(at, (u, v, weight) -> neighbours.addInt(v));
            at = neighbours.getInt(random.nextInt(neighbours.size()));
        }
        return at;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
