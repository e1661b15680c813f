package org.npairs.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.npairs.Algorithm;
import org.npairs.DistanceOracle;
import org.npairs.DistanceReader;
import org.npairs.Graph;
import org.npairs.HierarchyKind;
import org.npairs.Sweep;
import org.npairs.algorithms.OracleBuilder;
import org.npairs.algorithms.Oracles;
import org.npairs.verify.Instance.Edge;

/** Graphs of some hundreds of vertices: large enough that the built-in hierarchies and every fast path take part. */
class BuiltInHierarchyTest {
    private static final ForkJoinPool ONE_THREAD = new ForkJoinPool(1);
    private static final ForkJoinPool THREE_THREADS = new ForkJoinPool(3);
    private static final int ROWS = 30;

    private enum Kind {
        ROADS(() -> RandomGraphs.roadLike(300, 1)),
        UNWEIGHTED_ROADS(() -> reweighted(RandomGraphs.roadLike(300, 2), Weights.UNIT, 1)),
        REAL_ROADS(() -> reweighted(RandomGraphs.roadLike(300, 3), Weights.REAL, 1)),
        BROKEN_ROADS(() -> reweighted(RandomGraphs.roadLike(300, 4), Weights.TIES_AND_ZEROS, 0.85)),
        LONG_ROADS(() -> reweighted(RandomGraphs.roadLike(300, 5), Weights.AROUND_32_BITS, 1)),
        GRID(() -> Shape.GRID.withVertices(300)),
        SOCIAL(() -> RandomGraphs.powerLaw(300, 700, 1, 1)),
        WEIGHTED_SOCIAL(() -> RandomGraphs.powerLaw(250, 700, 100, 2)),
        DENSE(() -> RandomGraphs.dense(200, 3000, 1000, 1));

        private final Supplier<Graph> graph;

        Kind(Supplier<Graph> graph) {
            this.graph = graph;
        }
    }

    /** Every hierarchy on every kind of graph, with the variants taking turns. */
    static Stream<Arguments> builds() {
        List<Arguments> builds = new ArrayList<>();
        Random random = new Random(1);
        int turn = 0;
        for (Kind kind : Kind.values()) {
            for (HierarchyKind hierarchy : Variant.BUILT_IN_HIERARCHIES) {
                Variant variant = hierarchy == HierarchyKind.AUTO
                        ? new Variant(Algorithm.HEAVY_EDGE, Sweep.FULL)
                        : Variant.ALL.get(turn++ % Variant.ALL.size());
                builds.add(Arguments.of(kind, variant, hierarchy, random.nextInt(2, 10)));
            }
        }
        return builds.stream();
    }

    @AfterAll
    static void stopPools() {
        ONE_THREAD.shutdown();
        THREE_THREADS.shutdown();
    }

    @ParameterizedTest
    @MethodSource("builds")
    void everyWayOfAskingGivesTheReferenceAnswer(
            Kind kind, Variant variant, HierarchyKind hierarchy, int k, @TempDir Path folder) throws IOException {
        try (Graph graph = kind.graph.get()) {
            OracleBuilder builder =
                    variant.builder(graph).hierarchy(hierarchy).k(k).seed(k);
            try (DistanceOracle oracle = builder.pool(THREE_THREADS).build();
                    DistanceOracle alone = builder.pool(ONE_THREAD).build();
                    DistanceReader reader = oracle.newReader()) {
                StretchCheck.fromRandomSources(graph, 10, k).verify(oracle);
                Contract.answersLike(
                        graph, reader::distance, Contract.withTheSameChoices(graph, oracle.info()), variant);
                assertThat(alone.info().fingerprint()).isEqualTo(oracle.info().fingerprint());
                batchesEqual(reader, oracle);

                oracle.save(folder.resolve("index"));
                try (DistanceOracle reopened = Oracles.open(folder.resolve("index"))) {
                    assertThat(reopened.guarantee()).isEqualTo(oracle.guarantee());
                    batchesEqual(reader, reopened);
                    new Certificates(graph).holdFor(reopened, 1009);
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"TENTHS", "SEVENTHS", "REAL_OF_ANY_SIZE", "BEYOND_53_BITS", "HUGE"})
    void promisesSurviveRounding(Weights weights) {
        for (Kind kind : List.of(Kind.ROADS, Kind.SOCIAL)) {
            try (Graph graph = reweighted(kind.graph.get(), weights, 1);
                    DistanceOracle oracle = Oracles.builder(graph).k(9).build()) {
                StretchCheck.fromRandomSources(graph, 30, 1).verify(oracle);
                new Certificates(graph).holdFor(oracle, 101);
            }
        }
    }

    static void batchesEqual(DistanceReader reader, DistanceOracle oracle) {
        int n = oracle.graph().vertexCount();
        int[] rows = IntStream.range(0, ROWS).toArray();
        int[] all = IntStream.range(0, n).toArray();
        PairGrid grid = PairGrid.of(ROWS, n);
        double[] results = new double[ROWS * n];

        double[] estimates = grid.answeredBy(reader::distance);
        oracle.distances(grid.sources(), grid.targets(), results);
        assertThat(results).isEqualTo(estimates);
        oracle.lowerBounds(grid.sources(), grid.targets(), results);
        assertThat(results).isEqualTo(grid.answeredBy(reader::lowerBound));
        oracle.matrix(rows, all, results);
        assertThat(results).isEqualTo(estimates);

        PairGrid few = PairGrid.of(3, n);
        double[] tolerant = few.answeredBy((u, v) -> reader.distance(u, v, 1.1));
        results = new double[tolerant.length];
        oracle.distances(few.sources(), few.targets(), results, 1.1);
        assertThat(results).isEqualTo(tolerant);
        results = new double[tolerant.length];
        oracle.matrix(Arrays.copyOf(rows, 3), all, results, 1.1);
        assertThat(results).isEqualTo(tolerant);
    }

    static Graph reweighted(Graph graph, Weights weights, double keptShare) {
        try (graph) {
            Random random = new Random(1);
            return Instance.graphOf(
                    graph.vertexCount(),
                    Instance.edgesOf(graph).stream()
                            .filter(edge -> random.nextDouble() < keptShare)
                            .map(edge -> new Edge(edge.u(), edge.v(), weights.draw(random)))
                            .toList());
        }
    }
}
