package org.npairs.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.npairs.Algorithm;
import org.npairs.DistanceOracle;
import org.npairs.DistanceReader;
import org.npairs.Graph;
import org.npairs.Guarantee;
import org.npairs.Sweep;
import org.npairs.algorithms.GraphBuilder;
import org.npairs.algorithms.Graphs;
import org.npairs.algorithms.Oracles;

/** What the default index does on larger graphs only: round real weights up, skip sweeps, and share work in a matrix. */
class DefaultIndexTest {
    private static final int SIZE = 6000;

    private enum Kind {
        CLOUD(() -> RandomGraphs.nearestNeighbours(SIZE, 2, 8, 1)),
        CLOUD_OF_FEW_HOPS(() -> RandomGraphs.nearestNeighbours(SIZE, 6, 8, 1)),
        CLOUD_WITH_TWINS(() -> with(RandomGraphs.nearestNeighbours(SIZE, 2, 8, 2), 7, 0)),
        SOCIAL(() ->
                BuiltInHierarchyTest.reweighted(RandomGraphs.powerLaw(SIZE, 4 * SIZE, 1, 1), Weights.SEVENTHS, 0.9));

        private final Supplier<Graph> graph;

        Kind(Supplier<Graph> graph) {
            this.graph = graph;
        }
    }

    /** Gives every {@code stride}-th edge one weight. */
    private static Graph with(Graph graph, int stride, double weight) {
        try (graph) {
            List<Instance.Edge> edges = Instance.edgesOf(graph);
            for (int i = 0; i < edges.size(); i += stride) {
                edges.set(i, new Instance.Edge(edges.get(i).u(), edges.get(i).v(), weight));
            }
            return Instance.graphOf(graph.vertexCount(), edges);
        }
    }

    private static Guarantee ofLevels(int k) {
        return Guarantee.of(Algorithm.HEAVY_EDGE, k, Sweep.FULL, true);
    }

    @ParameterizedTest
    @EnumSource(Kind.class)
    void roundingUpKeepsEveryPromiseOfOneMoreLevel(Kind kind, @TempDir Path folder) throws IOException {
        try (Graph graph = kind.graph.get();
                DistanceOracle built = Oracles.builder(graph).build();
                DistanceOracle lossless =
                        Oracles.builder(graph).k(built.info().k()).build()) {
            built.save(folder.resolve("index"));
            assertThat(lossless.guarantee()).isEqualTo(ofLevels(built.info().k()));
            assertThat(built.info().sizeInBytes()).isLessThan(lossless.info().sizeInBytes() * 2 / 3);
            try (DistanceOracle oracle = Oracles.open(folder.resolve("index"))) {
                assertThat(oracle.guarantee()).isEqualTo(ofLevels(built.info().k() + 1));
                StretchCheck.fromRandomSources(graph, 3, 1).verify(oracle);
                certifies(oracle, PairSample.near(graph, 15, 20, 1));
                certifies(oracle, PairSample.random(graph, 10, 10, 1));
            }
        }
    }

    private static void certifies(DistanceOracle oracle, PairSample pairs) {
        int[] sources = pairs.sources();
        int[] targets = pairs.targets();
        double[] distances = pairs.distances();
        try (DistanceReader reader = oracle.newReader()) {
            for (int i = 0; i < pairs.size(); i++) {
                int u = sources[i];
                int v = targets[i];
                double least = distances[i] * (1 - 1e-12);
                double most = distances[i] * (1 + 1e-12);
                double exact = reader.distance(u, v, DistanceReader.EXACT);
                assertThat(exact).isBetween(least, most);
                assertThat(reader.lowerBound(u, v)).isLessThanOrEqualTo(most);
                assertThat(reader.distance(u, v, 1.02)).isBetween(least, 1.02 * most);
                assertThat(reader.route(u, v).length()).isBetween(least, reader.distance(u, v) * (1 + 1e-9));
                assertThat(reader.route(u, v, DistanceReader.EXACT).length())
                        .isBetween(least, distances[i] * (1 + 1e-9));
                assertThat(reader.within(u, v, exact)).isTrue();
                assertThat(reader.within(u, v, Math.nextDown(exact))).isFalse();
            }
        }
    }

    /** A long path beside the cube makes the graph too deep for its searches to run as one. */
    @ParameterizedTest
    @CsvSource({"2, 256", "600, 128"})
    void aSolidMeshGetsMoreLandmarksWhereTheyAreCheap(int pathVertices, int landmarks) {
        int side = 41;
        int cube = side * side * side;
        List<Instance.Edge> edges = new ArrayList<>();
        for (int v = 0; v < cube; v++) {
            for (int stride = 1; stride < cube; stride *= side) {
                if (v / stride % side > 0) {
                    edges.add(new Instance.Edge(v - stride, v, 1));
                }
            }
        }
        for (int v = cube + 1; v < cube + pathVertices; v++) {
            edges.add(new Instance.Edge(v - 1, v, 1));
        }
        try (Graph graph = Instance.graphOf(cube + pathVertices, edges);
                DistanceOracle oracle = Oracles.builder(graph).build()) {
            assertThat(oracle.info().landmarks()).isEqualTo(landmarks);
            certifies(oracle, PairSample.near(graph, 5, 10, 1));
            certifies(oracle, PairSample.random(graph, 5, 10, 1));
        }
    }

    @Test
    void weightsOfTooWideARangeAreNotRounded() {
        try (Graph graph = with(RandomGraphs.nearestNeighbours(SIZE, 2, 8, 1), 5000, 1e-12);
                DistanceOracle oracle = Oracles.builder(graph).build()) {
            assertThat(oracle.guarantee()).isEqualTo(ofLevels(oracle.info().k()));
        }
    }

    @Test
    void theAdaptiveSweepGivesTheFullSweepsAnswerOrOneProvedWithinFifteenPercent() {
        try (Graph weighted = BuiltInHierarchyTest.reweighted(Shape.GRID.withVertices(SIZE), Weights.AROUND_8_BITS, 1);
                DistanceOracle oracle = Oracles.builder(weighted).build();
                DistanceOracle full =
                        Oracles.builder(weighted).sweep(Sweep.FULL).build();
                DistanceReader reader = oracle.newReader();
                DistanceReader fullReader = full.newReader()) {
            assertThat(oracle.info().sweep()).isEqualTo(Sweep.ADAPTIVE);
            int skipped = 0;
            for (int u = 0; u < SIZE; u++) {
                int v = u * 37 % SIZE;
                double answer = reader.distance(u, v);
                if (answer != fullReader.distance(u, v)) {
                    assertThat(answer).isBetween(fullReader.distance(u, v), 1.15 * reader.lowerBound(u, v));
                    skipped++;
                }
            }
            assertThat(skipped).isPositive();
        }
    }

    /** A pair that skips its sweep may have one end in the other's bunch, and still no exact estimate. */
    @Test
    void lowerBoundsHoldWhereTheSweepIsSkipped() {
        try (Graph graph = BuiltInHierarchyTest.reweighted(Shape.GRID.withVertices(SIZE), Weights.AROUND_8_BITS, 1);
                DistanceOracle oracle = Oracles.builder(graph).build();
                DistanceReader reader = oracle.newReader()) {
            for (int u = 0; u < SIZE; u += 7) {
                TextbookSearch search = new TextbookSearch(graph, u, 200);
                for (int v : search.settled()) {
                    assertThat(reader.lowerBound(u, v)).isLessThanOrEqualTo(search.distances()[v]);
                }
            }
        }
    }

    @Test
    void manySmallComponentsStayExact() {
        GraphBuilder builder = Graphs.builder();
        for (int v = 0; v < SIZE; v++) {
            builder.edge(v, v - v % 5, Math.sqrt(2.0 + v));
        }
        try (Graph graph = builder.build();
                DistanceOracle oracle = Oracles.builder(graph).build()) {
            assertThat(oracle.guarantee()).hasToString("answer = d");
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"CLOUD", "CLOUD_WITH_TWINS", "SOCIAL"})
    void aMatrixHoldsTheAnswersOfSingleQueries(Kind kind) {
        try (Graph graph = kind.graph.get();
                DistanceOracle oracle = Oracles.builder(graph).build();
                DistanceReader reader = oracle.newReader()) {
            PairGrid grid = PairGrid.of(170, 130);
            double[] expected = grid.answeredBy(reader::distance);
            double[] results = new double[expected.length];
            oracle.matrix(
                    IntStream.range(0, 170).toArray(), IntStream.range(0, 130).toArray(), results);
            assertThat(results).isEqualTo(expected);

            int[] targets = grid.targets();
            oracle.distances(grid.sources(), targets, results);
            assertThat(results).isEqualTo(expected);

            // One pair out of line, and the batch is no matrix.
            targets[targets.length - 1] = 0;
            expected[targets.length - 1] = reader.distance(169, 0);
            oracle.distances(grid.sources(), targets, results);
            assertThat(results).isEqualTo(expected);
        }
    }
}
