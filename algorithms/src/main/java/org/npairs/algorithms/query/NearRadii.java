package org.npairs.algorithms.query;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.npairs.algorithms.index.PaperIndex;
import org.npairs.algorithms.parallel.Workers;
import org.npairs.algorithms.search.Rounding;
import org.npairs.algorithms.search.TreeSearch;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.region.Hashes;

/**
 * For each vertex, a length that the estimates to its few thousand closest vertices rarely exceed. A pair whose estimate
 * is within the radius of either end is near: its search is short, and its estimate is at its worst.
 *
 * <p>If one vertex in r is drawn at random, the closest of those is about the r-th closest of all, however the density
 * varies. A radius is the mean of a few such distances, times one factor for the whole graph: the least that leaves a
 * sample of close pairs as accurate as is wanted. Where nothing is drawn, a component is small and all near.
 *
 * @param bits the radius of each vertex in the user's lengths, as the bits of a float; these order as the radii do
 */
public record NearRadii(IntUnaryOperator bits) {
    /** Each draw costs a search of the whole graph, and spares some pairs that only seem near a search. */
    public static final int DRAWS = 4;

    // Close vertices have these ranks; but fewer in a small graph, and where high degrees make a search long.
    private static final int FIRST_RANK = 4;
    private static final double LAST_RANK = 4096;
    private static final double LARGEST_SHARE = 1.0 / 8;
    private static final double MOST_ARCS = 32 * LAST_RANK;

    // What may be left among close pairs, each power of two of ranks counting alike.
    private static final double SHARE_OF_INEXACT = 0.025;
    private static final double MEAN_ERROR = 0.0025;

    private static final int SAMPLED_SOURCES = 48;
    private static final int TARGETS_PER_SOURCE = 64;

    /** A close pair: the factor at which it would be near, and by what share its estimate is too long. */
    private record Sample(double factor, double error) {}

    /** Returns the rank up to which a vertex is close to another. */
    public static double lastRank(CsrGraph graph) {
        double n = graph.vertexCount();
        double byArcs = MOST_ARCS * n / ((double) graph.arcCount() + 1);
        return Math.max(FIRST_RANK, Math.min(LAST_RANK, Math.min(n * LARGEST_SHARE, byArcs)));
    }

    /** Returns the bits of all radii. */
    public static int[] measure(PaperIndex index, Workers workers) {
        CsrGraph graph = index.graph().csr();
        long seed = index.settings().seed();
        float[] radii = sumsOfDraws(graph, seed, workers);
        Sample[][] samples = new Sample[radii.length == 0 ? 0 : SAMPLED_SOURCES][];
        workers.forEach(samples.length, () -> {
            TreeSearch search = new TreeSearch(graph);
            Answerer answerer = Answerer.of(index, index.settings().sweep());
            return task -> samples[task] = sample(graph, search, answerer, radii, Hashes.mix(~seed, task));
        });
        double factor = leastFactor(samples);
        int[] bits = new int[radii.length];
        for (int v = 0; v < bits.length; v++) {
            bits[v] = Float.floatToRawIntBits((float) (radii[v] * factor));
        }
        return bits;
    }

    private static float[] sumsOfDraws(CsrGraph graph, long seed, Workers workers) {
        float[][] draws = new float[DRAWS][graph.vertexCount()];
        double chance = 2 / lastRank(graph);
        workers.forEach(DRAWS, () -> {
            TreeSearch search = new TreeSearch(graph);
            return draw -> {
                int[] drawn = new int[(int) (chance * graph.vertexCount())];
                Arrays.setAll(drawn, i -> Math.floorMod(Hashes.mix(seed + draw, i), graph.vertexCount()));
                search.run(drawn);
                for (int v = 0; v < graph.vertexCount(); v++) {
                    draws[draw][v] = (float) search.distance(v);
                }
            };
        });
        for (int draw = 1; draw < DRAWS; draw++) {
            for (int v = 0; v < graph.vertexCount(); v++) {
                draws[0][v] += draws[draw][v];
            }
        }
        return draws[0];
    }

    private static Sample[] sample(CsrGraph graph, TreeSearch search, Answerer answerer, float[] radii, long seed) {
        int source = Math.floorMod(seed, graph.vertexCount());
        double lastRank = lastRank(graph);
        int[] closest = search.closest(source, (int) lastRank + 1);
        List<Sample> samples = new ArrayList<>();
        for (int i = 0; i < TARGETS_PER_SOURCE; i++) {
            int rank = (int) (FIRST_RANK * StrictMath.pow(lastRank / FIRST_RANK, (i + 0.5) / TARGETS_PER_SOURCE));
            if (rank < closest.length && search.distance(closest[rank]) > 0) {
                int target = closest[rank];
                double estimate = answerer.estimate(source, target);
                samples.add(new Sample(
                        estimate / Math.max(radii[source], radii[target]), estimate / search.distance(target) - 1));
            }
        }
        return samples.toArray(Sample[]::new);
    }

    private static double leastFactor(Sample[][] samples) {
        List<Sample> all = new ArrayList<>();
        IntStream.range(0, samples.length).forEach(i -> all.addAll(List.of(samples[i])));
        all.sort(Comparator.comparingDouble(sample -> -sample.factor()));
        double inexact = 0;
        double error = 0;
        for (Sample sample : all) {
            inexact += sample.error() > Rounding.MARGIN ? 1 : 0;
            error += sample.error();
            if (inexact > SHARE_OF_INEXACT * all.size() || error > MEAN_ERROR * all.size()) {
                return Math.max(1.0 / DRAWS, Math.min(4.0 / DRAWS, sample.factor() * (1 + 1e-6)));
            }
        }
        return 1.0 / DRAWS;
    }

    public boolean isNear(int u, int v, double estimate) {
        float radius = Float.intBitsToFloat(Math.max(bits.applyAsInt(u), bits.applyAsInt(v)));
        return (float) estimate <= radius && estimate < Double.POSITIVE_INFINITY;
    }
}
