package org.npairs.bench.measuring;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.npairs.Graph;
import org.npairs.verify.PairSample;

/**
 * What all contenders on one graph get: the pairs of the job, and pairs whose true distance is known.
 *
 * @param known random and near pairs in mixed order, so that a slow contender meets both among the first few
 */
public record Workload(
        GraphSource source, int vertices, long edges, long graphBytes, Pairs job, List<KnownPair> known) {
    /** The number of pairs that asks for as many as the graph has vertices. */
    public static final int ONE_PAIR_A_VERTEX = 0;

    private static final int TARGETS_PER_SOURCE = 200;

    record KnownPair(int source, int target, double distance, boolean near) {}

    /** Opens the graph for as long as it takes to draw the pairs; each of the known sources costs one full search. */
    public static Workload lay(GraphSource source, int jobPairs, int knownSources) {
        try (Graph graph = source.open()) {
            int vertices = graph.vertexCount();
            if (vertices == 0) {
                throw new IllegalArgumentException(source.name() + " has no vertices to draw pairs from");
            }
            List<KnownPair> known = new ArrayList<>();
            known.addAll(list(PairSample.random(graph, knownSources, TARGETS_PER_SOURCE, source.seed()), false));
            known.addAll(list(PairSample.near(graph, knownSources, TARGETS_PER_SOURCE, source.seed()), true));
            Collections.shuffle(known, new Random(source.seed()));
            Pairs job = Pairs.random(vertices, jobPairs == ONE_PAIR_A_VERTEX ? vertices : jobPairs, source.seed());
            return new Workload(source, vertices, graph.edgeCount(), graph.sizeInBytes(), job, known);
        }
    }

    private static List<KnownPair> list(PairSample sample, boolean near) {
        int[] sources = sample.sources();
        int[] targets = sample.targets();
        double[] distances = sample.distances();
        return IntStream.range(0, sample.size())
                .mapToObj(i -> new KnownPair(sources[i], targets[i], distances[i], near))
                .toList();
    }

    Pairs knownPairs() {
        return new Pairs(
                known.stream().mapToInt(KnownPair::source).toArray(),
                known.stream().mapToInt(KnownPair::target).toArray());
    }

    /** Returns the mean of answer over distance on the near or the random pairs among those answered. */
    double meanStretch(double[] answers, boolean near) {
        return IntStream.range(0, answers.length)
                .filter(i -> known.get(i).near == near)
                .mapToDouble(i -> answers[i] / known.get(i).distance)
                .average()
                .orElse(Double.NaN);
    }

    /** Returns the largest answer over distance among the pairs answered. */
    double worstStretch(double[] answers) {
        return IntStream.range(0, answers.length)
                .mapToDouble(i -> answers[i] / known.get(i).distance)
                .max()
                .orElse(Double.NaN);
    }

    public String title() {
        return String.format(
                Locale.ROOT, "%s: %,d vertices, %,d edges, %,d pairs", source.name(), vertices, edges, job.size());
    }
}
