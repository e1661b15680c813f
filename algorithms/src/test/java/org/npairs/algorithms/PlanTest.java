package org.npairs.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.npairs.Algorithm;
import org.npairs.DistanceOracle;
import org.npairs.Graph;
import org.npairs.HierarchyKind;
import org.npairs.MemoryLimitException;
import org.npairs.ProgressListener;
import org.npairs.memory.region.MemoryScope;

/** What the planner chooses, and the limits of exact labels. */
class PlanTest {
    /** A lattice of any number of dimensions, with weights from 1 up. */
    private static Graph lattice(int side, int dimensions, int heaviest) {
        Random random = new Random(1);
        GraphBuilder builder = Graphs.builder();
        for (int v = 0; v < Math.pow(side, dimensions); v++) {
            for (int axis = 0, step = 1; axis < dimensions; axis++, step *= side) {
                builder.edge(v, v / step % side > 0 ? v - step : v, 1 + random.nextInt(heaviest));
            }
        }
        return builder.build();
    }

    private static Graph scattered(int vertices, int edges) {
        Random random = new Random(1);
        GraphBuilder builder = Graphs.builder();
        for (int i = 0; i < edges; i++) {
            builder.edge(random.nextInt(vertices), random.nextInt(vertices));
        }
        return builder.build();
    }

    /** Returns the algorithm for some random pairs, or null for search, having checked the answers. */
    private static Algorithm choice(Graph graph, int pairs, UnaryOperator<OracleBuilder> options) {
        int[] sources = Samples.vertices(graph, pairs, 1);
        int[] targets = Samples.vertices(graph, pairs, 2);
        int checked = Math.min(pairs, 20);
        double[] answers = new double[checked];
        try (Plan plan = options.apply(Oracles.builder(graph)).plan(sources, targets);
                ExactSearch search = ExactSearch.on(graph)) {
            plan.distances(Arrays.copyOf(sources, checked), Arrays.copyOf(targets, checked), answers);
            for (int i = 0; i < checked; i++) {
                double distance = search.distance(sources[i], targets[i]);
                assertThat(answers[i]).isBetween(distance, distance * plan.stretch());
            }
            assertThat(plan.reason())
                    .startsWith(
                            plan.oracle()
                                            .map(DistanceOracle::info)
                                            .filter(info -> info.k() > 1)
                                            .isPresent()
                                    ? "the paper's"
                                    : "exact");
            return plan.oracle().map(oracle -> oracle.info().algorithm()).orElse(null);
        }
    }

    @Test
    void takesLabelsOnRoadsAndSearchesForFewPairs() {
        try (Graph graph = Samples.ROAD.graph(20_000)) {
            assertThat(choice(graph, 20_000, builder -> builder)).isEqualTo(Algorithm.EXACT_LABELS);
            assertThat(choice(graph, 3, builder -> builder)).isNull();
            assertThat(choice(graph, 0, builder -> builder)).isNull();
        }
    }

    @Test
    void searchesScatteredPairsOnAnUnweightedGraphOfFewHopsUntilTheyAreTooMany() {
        try (Graph graph = scattered(30_000, 90_000)) {
            assertThat(choice(graph, 30_000, builder -> builder)).isNull();
            assertThat(choice(graph, 2_000_000, builder -> builder)).isEqualTo(Algorithm.HEAVY_EDGE);
        }
    }

    @Test
    void estimatesOnASolidMeshAndKeepsATolerance() {
        try (Graph graph = lattice(13, 4, 100)) {
            assertThat(Oracles.builder(graph).autoChoice()).isEqualTo(Algorithm.HEAVY_EDGE);
            assertThat(choice(graph, 30_000, builder -> builder)).isEqualTo(Algorithm.HEAVY_EDGE);
            assertThat(choice(
                            graph,
                            30_000,
                            builder -> builder.algorithm(Algorithm.HEAVY_EDGE).tolerance(1.01)))
                    .isEqualTo(Algorithm.HEAVY_EDGE);
        }
    }

    @Test
    void goesFurtherForLabelsWithATolerance() {
        try (Graph graph = lattice(26, 3, 1000)) {
            assertThat(Oracles.builder(graph).autoChoice()).isEqualTo(Algorithm.HEAVY_EDGE);
            assertThat(Oracles.builder(graph).tolerance(1).autoChoice()).isEqualTo(Algorithm.EXACT_LABELS);
        }
    }

    @Test
    void anOptionOfThePaperGivesThePapersIndex() {
        try (Graph graph = Samples.ROAD.graph(3000);
                DistanceOracle usual = Oracles.builder(graph).build()) {
            assertThat(usual.info().algorithm()).isEqualTo(Algorithm.HEAVY_EDGE);
            assertThat(choice(graph, 3, builder -> builder.k(3))).isEqualTo(Algorithm.HEAVY_EDGE);
            assertThat(choice(graph, 3, builder -> builder.hierarchy(HierarchyKind.RANDOM)))
                    .isEqualTo(Algorithm.HEAVY_EDGE);
            assertThat(choice(graph, 3, builder -> builder.algorithm(Algorithm.MIDPOINT)))
                    .isEqualTo(Algorithm.MIDPOINT);
        }
    }

    @Test
    void solvesInOneCallAndAddsDecimalsWithoutRounding() {
        try (Graph graph =
                Graphs.builder().edge(0, 1, 0.1).edge(1, 2, 0.2).vertices(4).build()) {
            assertThat(Oracles.solve(graph, new int[] {0, 2, 1}, new int[] {2, 3, 1}))
                    .containsExactly(0.3, Double.POSITIVE_INFINITY, 0);
        }
    }

    @Test
    void aHierarchyThatDoesNotFitNamesALimitThatDoes() {
        try (Graph graph = lattice(22, 3, 1000)) {
            long bytesBefore = MemoryScope.liveBytes();
            OracleBuilder builder = Oracles.builder(graph).algorithm(Algorithm.EXACT_LABELS);
            MemoryLimitException refusal =
                    catchThrowableOfType(MemoryLimitException.class, builder.maxMemory(4 << 20)::build);

            assertThat(refusal).hasMessageContaining("exact labels needs").hasMessageContaining("--max-memory");
            assertThat(MemoryScope.liveBytes()).isLessThanOrEqualTo(bytesBefore);
            try (DistanceOracle exact = builder.maxMemory(refusal.neededBytes()).build()) {
                assertThat(exact.info().exact().orElseThrow().labelledVertices())
                        .isLessThan(graph.vertexCount());
            }
        }
    }

    private static Graph oneWayLattice(int side) {
        GraphBuilder arcs = Graphs.builder();
        try (Graph edges = lattice(side, 2, 1000)) {
            edges.forEachEdge((u, v, weight) -> arcs.arc(u, v, weight).arc(v, u, 2 * weight));
        }
        return arcs.build();
    }

    private static String advice(OracleBuilder builder, Graph graph, int pairs, Consumer<Plan> check) {
        StringBuilder advice = new StringBuilder();
        builder.progress(new ProgressListener() {
            @Override
            public void onProgress(String stage, double fraction) {}

            @Override
            public void onAdvice(String sentence) {
                advice.append(sentence);
            }
        });
        try (Plan plan = builder.plan(Samples.vertices(graph, pairs, 1), Samples.vertices(graph, pairs, 2))) {
            check.accept(plan);
        }
        return advice.toString();
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 20_000})
    void aListThatIsAnsweredOnceGetsNoLabels(int pairs) {
        try (Graph graph = oneWayLattice(150)) {
            assertThat(advice(
                            Oracles.builder(graph),
                            graph,
                            pairs,
                            plan -> assertThat(plan.oracle()
                                            .map(oracle -> oracle.info().bunchEntries())
                                            .orElse(0L))
                                    .isZero()))
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 7})
    void aLimitThatIsTooSmallForTheQuickMethodNamesOneThatIsNot(int mebibytes) {
        try (Graph graph = oneWayLattice(150)) {
            OracleBuilder builder = Oracles.builder(graph).maxMemory((long) mebibytes << 20);
            String advice = advice(
                    builder, graph, 20_000, plan -> assertThat(plan.oracle()).isEmpty());
            Matcher limit =
                    Pattern.compile("should take about .* --max-memory (\\d+)m").matcher(advice);

            assertThat(limit.find()).as(advice).isTrue();
            builder.maxMemory(Long.parseLong(limit.group(1)) << 20);
            assertThat(advice(
                            builder,
                            graph,
                            20_000,
                            plan -> assertThat(plan.oracle()).isPresent()))
                    .isEmpty();
        }
    }

    @Test
    void anEstimateSaysWhatExactAnswersWouldCost() {
        try (Graph graph = lattice(13, 4, 100)) {
            assertThat(advice(
                            Oracles.builder(graph),
                            graph,
                            30_000,
                            plan -> assertThat(plan.stretch()).isGreaterThan(1)))
                    .containsPattern("--exact.* would take about \\d+ s");
        }
    }

    @Test
    void refusesLabelsOnAGraphWithoutSmallCutsBeforeFillingAny() {
        Set<String> stages = new HashSet<>();
        try (Graph graph = scattered(60_000, 300_000)) {
            assertThatThrownBy(Oracles.builder(graph)
                            .algorithm(Algorithm.EXACT_LABELS)
                            .progress((stage, fraction) -> stages.add(stage))::build)
                    .isInstanceOf(MemoryLimitException.class)
                    .hasMessageContaining("no small cuts");
        }
        assertThat(stages).containsExactly("looking for small cuts");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.01, 0.3, 0.7})
    void cancelledLabelsLeaveNothing(double point) {
        try (Graph graph = lattice(100, 2, 9)) {
            long bytesBefore = MemoryScope.liveBytes();
            AtomicBoolean cancelled = new AtomicBoolean();
            OracleBuilder builder = Oracles.builder(graph)
                    .algorithm(Algorithm.EXACT_LABELS)
                    .progress((stage, fraction) -> cancelled.set(fraction >= point))
                    .cancelWhen(cancelled::get);

            assertThatThrownBy(builder::build).isInstanceOf(CancellationException.class);
            assertThat(MemoryScope.liveBytes()).isLessThanOrEqualTo(bytesBefore);
        }
    }
}
