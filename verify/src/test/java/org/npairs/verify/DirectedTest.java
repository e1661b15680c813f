package org.npairs.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.npairs.Algorithm;
import org.npairs.DistanceOracle;
import org.npairs.DistanceReader;
import org.npairs.Graph;
import org.npairs.HierarchyKind;
import org.npairs.MemoryLimitException;
import org.npairs.algorithms.ExactSearch;
import org.npairs.algorithms.GraphBuilder;
import org.npairs.algorithms.Graphs;
import org.npairs.algorithms.OracleBuilder;
import org.npairs.algorithms.Oracles;
import org.npairs.algorithms.Plan;
import org.npairs.verify.Instance.Edge;

/** Labels and searches on directed graphs, against the true distances of all ordered pairs. */
class DirectedTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    /** Gives each edge a direction and a weight, and some of them an arc back with a weight of its own. */
    static Graph oriented(Graph edges, Weights weights, double twoWayShare) {
        Random random = new Random(1);
        GraphBuilder builder = Graphs.builder().directed().vertices(edges.vertexCount());
        try (edges) {
            edges.forEachEdge((u, v, ignored) -> {
                int from = random.nextBoolean() ? u : v;
                builder.arc(from, u + v - from, weights.draw(random));
                if (random.nextDouble() < twoWayShare) {
                    builder.arc(u + v - from, from, weights.draw(random));
                }
            });
        }
        return builder.build();
    }

    static Graph withSomeArcsBack(Instance instance, int thirdsBack) {
        GraphBuilder builder =
                Graphs.builder().directed().vertices(instance.levels().size());
        Random random = new Random(instance.seed());
        List<Edge> edges = instance.edges();
        for (Edge edge : edges) {
            builder.arc(edge.u(), edge.v(), edge.weight());
            if (random.nextInt(3) < thirdsBack) {
                builder.arc(
                        edge.v(),
                        edge.u(),
                        edges.get(random.nextInt(edges.size())).weight());
            }
        }
        return builder.build();
    }

    private static Graph streets(int vertices) {
        try (Graph roads = RandomGraphs.roadLike(vertices, 1)) {
            return RandomGraphs.withOneWayStreets(roads, 1);
        }
    }

    @Provide
    Arbitrary<Instance> instances() {
        return Instances.random(weights -> true);
    }

    @Property(seed = "1", tries = 400)
    void labelsAndSearchesAnswerEveryQuestionExactly(
            @ForAll("instances") Instance instance, @ForAll @IntRange(max = 3) int thirdsBack) {
        try (Graph graph = withSomeArcsBack(instance, thirdsBack);
                DistanceOracle oracle = Oracles.builder(graph).build()) {
            ExactLabelsTest.holdsToTheTruth(oracle, 1);
            searchesHoldToTheTruth(graph);
            strongComponentsHoldToTheTruth(graph);
        }
    }

    private static void searchesHoldToTheTruth(Graph graph) {
        StretchCheck check = StretchCheck.allPairs(graph);
        Certificates routes = new Certificates(graph);
        try (ExactSearch search = ExactSearch.on(graph)) {
            check.verify(search::distance, 1);
            check.verify((u, v) -> routes.lengthOf(search.route(u, v), u, v), 1);
        }
    }

    private static void strongComponentsHoldToTheTruth(Graph graph) {
        AllPairs exact = AllPairs.of(graph);
        int n = graph.vertexCount();
        for (int pair = 0; pair < n * n; pair++) {
            boolean there = exact.distance(pair / n, pair % n) < INFINITY;
            boolean back = exact.distance(pair % n, pair / n) < INFINITY;
            int order = Integer.compare(graph.strongComponent(pair / n), graph.strongComponent(pair % n));
            assertThat(order == 0).isEqualTo(there && back);
            assertThat(there && order > 0).as("a path to a lower number").isFalse();
        }
        assertThat(IntStream.range(0, n).map(graph::strongComponent).distinct().count())
                .isEqualTo(graph.strongComponentCount());
    }

    @ParameterizedTest
    @EnumSource(ExactLabelsTest.Kind.class)
    void labelsAreExactOnEveryShapeWithEveryFamilyOfWeights(ExactLabelsTest.Kind kind) {
        for (Weights weights : Weights.values()) {
            try (Graph graph = oriented(kind.graph.get(), weights, weights.ordinal() % 2 == 0 ? 0.9 : 0.4);
                    DistanceOracle oracle = Oracles.builder(graph).build()) {
                StretchCheck.fromRandomSources(graph, 40, 1).verify(oracle);
            }
        }
    }

    /** Round a ring the way back is far longer than any distance of the undirected graph, and may fill a lane exactly. */
    @ParameterizedTest
    @ValueSource(longs = {62, 63, 64, 16_382, 16_383, 16_384, (1 << 30) - 2, (1 << 30) - 1, 1 << 30})
    void tellsTheLongestDistanceOfEachLaneFromNoPath(long longest) {
        for (boolean ring : new boolean[] {false, true}) {
            GraphBuilder builder = Graphs.builder().arc(0, 1, (double) (longest - 18));
            IntStream.range(1, 19).forEach(v -> builder.arc(v, v + 1));
            try (Graph graph = (ring ? builder.arc(19, 0) : builder).build();
                    DistanceOracle oracle = Oracles.builder(graph).build();
                    DistanceReader reader = oracle.newReader()) {
                assertThat(reader.distance(0, 19)).isEqualTo((double) longest);
                assertThat(reader.distance(19, 0)).isEqualTo(ring ? 1 : INFINITY);
                ExactLabelsTest.holdsToTheTruth(oracle, 7);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"UNIT", "TENTHS", "AROUND_16_BITS", "REAL"})
    void labelsHaveTheSameBytesOnAnyThreadsAndReopen(Weights weights, @TempDir Path folder) throws IOException {
        ForkJoinPool one = new ForkJoinPool(1);
        ForkJoinPool five = new ForkJoinPool(5);
        try (Graph graph = oriented(Shape.GRID.withVertices(5000), weights, 0.3);
                DistanceOracle alone = Oracles.builder(graph).pool(one).build();
                DistanceOracle together = Oracles.builder(graph).pool(five).build();
                DistanceReader reader = alone.newReader()) {
            together.save(folder.resolve("index"));
            try (DistanceOracle reopened = Oracles.open(folder.resolve("index"))) {
                assertThat(reopened.info().fingerprint()).isEqualTo(alone.info().fingerprint());
                assertThat(Instance.edgesOf(reopened.graph())).isEqualTo(Instance.edgesOf(graph));
                assertThat(reopened.graph().strongComponentCount())
                        .isEqualTo(graph.strongComponentCount())
                        .isGreaterThan(1);
                StretchCheck.fromRandomSources(graph, 5, 1).verify(reopened);
                BuiltInHierarchyTest.batchesEqual(reader, reopened);
                try (DistanceReader mapped = reopened.newReader()) {
                    for (int v = 0; v < graph.vertexCount(); v += 97) {
                        assertThat(mapped.route(2500, v).length()).isCloseTo(reader.distance(2500, v), within(1e-6));
                    }
                }
            }
        } finally {
            one.shutdown();
            five.shutdown();
        }
    }

    /** The same few vertices are shared as sources and as targets, and the two must not be mixed up. */
    @ParameterizedTest
    @EnumSource(names = {"UNIT", "TENTHS", "TIES_AND_ZEROS"})
    void batchesShareSearchesFromSourcesAndToTargets(Weights weights) {
        try (Graph graph = oriented(Shape.GRID.withVertices(400), weights, 0.3)) {
            PairGrid grid = PairGrid.of(3, graph.vertexCount());
            int[] sources = IntStream.concat(Arrays.stream(grid.sources()), Arrays.stream(grid.targets()))
                    .toArray();
            int[] targets = IntStream.concat(Arrays.stream(grid.targets()), Arrays.stream(grid.sources()))
                    .toArray();
            double[] results = new double[sources.length];
            ExactSearch.distances(graph, sources, targets, results, ForkJoinPool.commonPool());
            assertAreTrue(graph, sources, targets, results);
        }
    }

    private static void assertAreTrue(Graph graph, int[] sources, int[] targets, double[] results) {
        AllPairs exact = AllPairs.of(graph);
        Rounding rounding = new Rounding(graph);
        assertThat(IntStream.range(0, results.length)
                        .filter(i -> !rounding.same(results[i], exact.distance(sources[i], targets[i]))))
                .isEmpty();
    }

    @Test
    void aPlanTakesLabelsForManyPairsAndSearchesForFewOrWithoutRoom() {
        try (Graph graph = streets(900)) {
            int[] many = new Random(1).ints(5000, 0, 900).toArray();
            int[] others = new Random(2).ints(5000, 0, 900).toArray();
            assertPlan(Oracles.builder(graph), graph, many, others, true);
            assertPlan(Oracles.builder(graph), graph, Arrays.copyOf(many, 3), Arrays.copyOf(others, 3), false);
            for (long spare : new long[] {-1, 1000, 100_000}) {
                assertPlan(Oracles.builder(graph).maxMemory(graph.sizeInBytes() + spare), graph, many, others, false);
            }
        }
    }

    private static void assertPlan(OracleBuilder builder, Graph graph, int[] sources, int[] targets, boolean byLabels) {
        try (Plan plan = builder.plan(sources, targets)) {
            assertThat(plan.oracle().isPresent()).as(plan.reason()).isEqualTo(byLabels);
            assertThat(plan.stretch()).isEqualTo(1);
            double[] results = new double[sources.length];
            plan.distances(sources, targets, results);
            assertAreTrue(graph, sources, targets, results);
        }
    }

    @Test
    void aGraphWithoutSmallCutsIsSearchedAndGetsLandmarksIfTheyFit() {
        try (Graph graph = oriented(RandomGraphs.dense(20_000, 200_000, 1, 1), Weights.UNIT, 0.2)) {
            int[] ends = new Random(1).ints(20_000, 0, graph.vertexCount()).toArray();
            try (Plan plan = Oracles.builder(graph)
                    .plan(ends, IntStream.range(0, ends.length).toArray())) {
                assertThat(plan.oracle()).isEmpty();
            }
            try (DistanceOracle oracle = Oracles.builder(graph).build()) {
                assertThat(oracle.info().algorithm()).isEqualTo(Algorithm.LANDMARKS);
            }
            assertThatThrownBy(() -> Oracles.builder(graph)
                            .maxMemory(2 * graph.sizeInBytes())
                            .build())
                    .isInstanceOf(MemoryLimitException.class)
                    .hasMessageContainingAll("'solve' and 'matrix' can search");
        }
    }

    @Test
    void thePapersAlgorithmsAreRefusedHoweverTheyAreAskedFor() {
        try (Graph graph = streets(30)) {
            List<Consumer<OracleBuilder>> requests = new ArrayList<>(List.of(
                    OracleBuilder::buildEmulator,
                    builder -> builder.k(3).build(),
                    builder -> builder.hierarchy(HierarchyKind.RANDOM).plan(),
                    builder -> builder.levels(new int[30]).plan(new int[1], new int[1])));
            EnumSet.complementOf(EnumSet.of(Algorithm.AUTO, Algorithm.EXACT_LABELS, Algorithm.LANDMARKS))
                    .forEach(algorithm ->
                            requests.add(builder -> builder.algorithm(algorithm).build()));
            for (Consumer<OracleBuilder> request : requests) {
                assertThatIllegalArgumentException()
                        .isThrownBy(() -> request.accept(Oracles.builder(graph)))
                        .withMessageContaining("undirected graphs only");
            }
        }
    }

    @Test
    void anEdgeIsTwoArcsWheneverItIsAddedAndTheLightestOfParallelArcsStays() {
        try (Graph graph = Graphs.builder()
                .edge(0, 1, 5)
                .arc(0, 1, 2)
                .arc(1, 1)
                .arc(1, 2, 0.5)
                .arc(1, 2, 7)
                .edge(3, 2)
                .build()) {
            assertThat(Instance.edgesOf(graph))
                    .containsExactly(
                            new Edge(0, 1, 2),
                            new Edge(1, 0, 5),
                            new Edge(1, 2, 0.5),
                            new Edge(2, 3, 1),
                            new Edge(3, 2, 1));
            assertThat(graph).hasToString("Graph of 4 vertices and 5 arcs");
            assertThat(graph.weight(2, 1)).isEqualTo(INFINITY);
            assertThat(graph.componentCount()).isEqualTo(1);
            assertThat(graph.strongComponentCount()).isEqualTo(2);
        }
        try (Graph empty = Graphs.builder().directed().build();
                DistanceOracle oracle = Oracles.builder(empty).build()) {
            assertThat(oracle.graph().isDirected()).isTrue();
        }
    }

    @Test
    void samplesHoldOnlyPairsWithAPathAndTheCheckerSeesAWrongDirection() {
        try (Graph graph = streets(400);
                ExactSearch search = ExactSearch.on(graph)) {
            for (PairSample sample : List.of(PairSample.random(graph, 20, 50, 1), PairSample.near(graph, 20, 50, 1))) {
                assertThat(Arrays.stream(sample.distances())).isNotEmpty().allMatch(Double::isFinite);
                assertAreTrue(graph, sample.sources(), sample.targets(), sample.distances());
            }
            assertThatThrownBy(() -> StretchCheck.allPairs(graph).verify((u, v) -> search.distance(v, u), 1))
                    .isInstanceOf(AssertionError.class);
        }
    }
}
