package org.npairs.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withPrecision;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.npairs.Algorithm;
import org.npairs.DistanceOracle;
import org.npairs.DistanceReader;
import org.npairs.Graph;
import org.npairs.Request;
import org.npairs.algorithms.GraphBuilder;
import org.npairs.algorithms.Graphs;
import org.npairs.algorithms.Oracles;
import org.npairs.algorithms.Plan;

/** The index for directed graphs that no small cuts divide. */
class LandmarksTest {
    /** From scattered pieces without a cycle to one large strong component. */
    @ParameterizedTest
    @EnumSource
    void keepsEveryPromiseOnRandomArcs(Weights weights) {
        Random random = new Random(weights.ordinal());
        for (int arcs : new int[] {0, 30, 60, 100, 200}) {
            GraphBuilder builder = Graphs.builder().arc(49, 48, 1);
            for (int i = 0; i < arcs; i++) {
                builder.arc(random.nextInt(50), random.nextInt(50), weights.draw(random));
            }
            try (Graph graph = builder.build();
                    DistanceOracle oracle = Oracles.builder(graph)
                            .algorithm(Algorithm.LANDMARKS)
                            .build()) {
                StretchCheck.allPairs(graph).verify(oracle);
                new Certificates(graph).holdFor(oracle, 3);
            }
        }
    }

    /** Each point has arcs to its nearest only, so some are reached by none. */
    private static Graph nearestOnly(int points, int dimensions, int neighbours) {
        GraphBuilder builder = Graphs.builder();
        try (Graph both = RandomGraphs.nearestNeighbours(points, dimensions, neighbours, 1)) {
            List<List<Integer>> lists = IntStream.range(0, points)
                    .<List<Integer>>mapToObj(v -> new ArrayList<>())
                    .toList();
            both.forEachEdge((u, v, weight) -> {
                lists.get(u).add(v);
                lists.get(v).add(u);
            });
            IntStream.range(0, points)
                    .forEach(u -> lists.get(u).stream()
                            .sorted(Comparator.comparingDouble(v -> both.weight(u, v)))
                            .limit(neighbours)
                            .forEach(v -> builder.arc(u, v, both.weight(u, v))));
        }
        return builder.build();
    }

    @Test
    void aNeighbourGraphIsSavedAndAnsweredExactly(@TempDir Path folder) throws IOException {
        try (Graph graph = nearestOnly(25_000, 7, 8);
                DistanceOracle built = Oracles.builder(graph).build()) {
            assertThat(built.info().algorithm()).isEqualTo(Algorithm.LANDMARKS);
            assertThat(built.guarantee().stretch()).isInfinite();
            built.save(folder.resolve("index"));
            PairSample sample = PairSample.random(graph, 10, 20, 1);
            Request request = Request.pairs(sample.sources(), sample.targets());
            double[] distances = sample.distances();
            try (DistanceOracle oracle = Oracles.open(folder.resolve("index"));
                    DistanceReader reader = oracle.newReader()) {
                Certificates.holdFor(oracle, sample);
                oracle.answer(
                        request, all -> assertThat(all.distances()).containsExactly(distances, withPrecision(1e-9)));
                double tightness = IntStream.range(0, sample.size())
                        .mapToDouble(i -> reader.lowerBound(request.source(i), request.target(i)) / distances[i])
                        .average()
                        .orElseThrow();
                assertThat(tightness).isGreaterThan(0.6);
            }
            int[] all = IntStream.range(0, graph.vertexCount()).toArray();
            int[] others = new Random(1).ints(all.length, 0, all.length).toArray();
            try (Plan few = Oracles.builder(graph).plan(request);
                    Plan many = Oracles.builder(graph).plan(all, others)) {
                assertThat(few.oracle()).isEmpty();
                assertThat(many.oracle().orElseThrow().info().algorithm()).isEqualTo(Algorithm.LANDMARKS);
                assertThat(many.stretch()).isOne();
                many.answer(
                        request,
                        block -> assertThat(block.distances()).containsExactly(distances, withPrecision(1e-9)));
            }
        }
    }
}
