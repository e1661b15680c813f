package org.npairs.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.ForkJoinPool;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.npairs.Algorithm;
import org.npairs.Answers;
import org.npairs.DistanceOracle;
import org.npairs.Graph;
import org.npairs.HierarchyKind;
import org.npairs.Request;
import org.npairs.algorithms.Oracles;
import org.npairs.algorithms.Plan;

/** The brief search that a request gives near pairs. */
class NearPairsTest {
    private static double[] column(
            BiConsumer<Request, Consumer<Answers>> library, Request request, Function<Answers, double[]> column) {
        double[] all = new double[(int) request.size()];
        library.accept(
                request, block -> System.arraycopy(column.apply(block), 0, all, (int) block.first(), block.count()));
        return all;
    }

    private static double[] distances(DistanceOracle oracle, Request request) {
        return column(oracle::answer, request, Answers::distances);
    }

    private static double[] stretches(double[] answers, PairSample sample) {
        double[] distances = sample.distances();
        return IntStream.range(0, answers.length)
                .mapToDouble(i -> answers[i] / distances[i])
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({"2,", "3,", "8,", "3, UNIT", "8, TENTHS"})
    void nearPairsAreExactAndCertified(int dimensions, Weights weights) {
        Graph points = RandomGraphs.nearestNeighbours(34_000, dimensions, 6, 1);
        try (Graph graph = weights == null ? points : BuiltInHierarchyTest.reweighted(points, weights, 1);
                Plan plan = Oracles.builder(graph).hierarchy(HierarchyKind.AUTO).plan()) {
            DistanceOracle oracle = plan.oracle().orElseThrow();
            PairSample near = PairSample.near(graph, 50, 40, 2);
            Request request = Request.pairs(near.sources(), near.targets());

            double[] answers = stretches(distances(oracle, request), near);
            double[] routes = stretches(distances(oracle, request.withRoutes()), near);
            double[] lower = stretches(column(oracle::answer, request.withLowerBounds(), Answers::lowerBounds), near);

            for (double[] found : new double[][] {answers, routes}) {
                assertThat(Arrays.stream(found).min().orElseThrow()).isGreaterThan(1 - 1e-9);
                assertThat(Arrays.stream(found).average().orElseThrow()).isLessThan(1.005);
                assertThat(Arrays.stream(found).filter(x -> x < 1 + 1e-9).count())
                        .isGreaterThan(found.length * 95L / 100);
            }
            assertThat(Arrays.stream(lower).max().orElseThrow()).isLessThan(1 + 1e-12);
            assertThat(Arrays.stream(lower).filter(x -> x > 1 - 1e-9).count()).isGreaterThan(lower.length * 3L / 4);
        }
    }

    @ParameterizedTest
    @CsvSource({"CLOUD,", "SOLID,", "SOLID, UNIT", "SOCIAL, SEVENTHS"})
    void anAnswerDependsOnItsPairAlone(AidedSearchTest.Kind kind, Weights weights, @TempDir Path folder)
            throws IOException {
        ForkJoinPool oneThread = new ForkJoinPool(1);
        PairGrid grid = PairGrid.of(3, 2000);
        Request pairs = Request.pairs(grid.sources(), grid.targets());
        try (Graph graph = kind.with(weights);
                DistanceOracle oracle = Oracles.builder(graph).build();
                Plan withoutAids = Oracles.builder(graph)
                        .k(oracle.info().k())
                        .pool(oneThread)
                        .plan(pairs);
                DistanceOracle sameK =
                        Oracles.builder(graph).k(oracle.info().k()).build()) {
            double[] answers = distances(oracle, pairs);
            Request matrix =
                    Request.matrix(new int[] {0, 1, 2}, IntStream.range(0, 2000).toArray());

            assertThat(answers).isNotEqualTo(distances(oracle, pairs.withExactNearPairs(false)));
            assertThat(distances(oracle, Request.pairs(grid.targets(), grid.sources())))
                    .isEqualTo(answers);
            assertThat(distances(oracle, matrix)).isEqualTo(answers);
            assertThat(column(withoutAids::answer, pairs, Answers::distances)).isEqualTo(distances(sameK, pairs));
            oracle.save(folder.resolve("index"));
            try (DistanceOracle saved =
                    Oracles.opener(folder.resolve("index")).pool(oneThread).open()) {
                for (int i = 0; i < answers.length; i += 7) {
                    Request one = Request.pairs(new int[] {pairs.source(i)}, new int[] {pairs.target(i)});
                    assertThat(distances(saved, one)).containsExactly(answers[i]);
                }
            }
        } finally {
            oneThread.shutdown();
        }
    }

    @Test
    void aNamedAlgorithmGivesItsOwnAnswersUnlessAsked() {
        try (Graph graph = AidedSearchTest.Kind.CLOUD.with(null);
                DistanceOracle usual = Oracles.builder(graph).build();
                DistanceOracle named =
                        Oracles.builder(graph).algorithm(Algorithm.HEAVY_EDGE).build()) {
            PairSample near = PairSample.near(graph, 20, 20, 1);
            Request request = Request.pairs(near.sources(), near.targets());
            double[] own = new double[near.size()];
            usual.distances(near.sources(), near.targets(), own);

            assertThat(distances(named, request)).isEqualTo(own);
            assertThat(distances(usual, request.withExactNearPairs(false))).isEqualTo(own);
            assertThat(distances(named, request.withExactNearPairs(true)))
                    .isEqualTo(distances(usual, request))
                    .isNotEqualTo(own);
        }
    }
}
