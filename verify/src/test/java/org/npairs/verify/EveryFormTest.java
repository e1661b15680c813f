package org.npairs.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.npairs.memory.store.Topology.NONE;

import java.util.List;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.npairs.Graph;
import org.npairs.algorithms.GraphBuilder;
import org.npairs.algorithms.Graphs;
import org.npairs.algorithms.elimination.EliminationTree;
import org.npairs.algorithms.elimination.GraphShape;
import org.npairs.algorithms.elimination.LabelFill;
import org.npairs.algorithms.elimination.MatrixSweep;
import org.npairs.algorithms.elimination.MetricFill;
import org.npairs.algorithms.elimination.PairStream;
import org.npairs.algorithms.elimination.TreeCost;
import org.npairs.algorithms.elimination.TreeQuery;
import org.npairs.algorithms.elimination.Unpacking;
import org.npairs.algorithms.order.Dissection;
import org.npairs.algorithms.parallel.Workers;
import org.npairs.algorithms.search.Paths;
import org.npairs.algorithms.survey.Survey;
import org.npairs.memory.file.Manifest;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.graph.GraphStore;
import org.npairs.memory.graph.LeasedGraph;
import org.npairs.memory.region.IntArray;
import org.npairs.memory.region.MemoryBudget;
import org.npairs.memory.region.MemoryScope;
import org.npairs.memory.store.Metric;
import org.npairs.memory.store.Topology;
import org.npairs.memory.store.TreeStore;

/** Every form of an elimination hierarchy against Dijkstra, whether or not a planner would take it on so small a graph. */
class EveryFormTest {
    @Provide
    Arbitrary<Instance> instances() {
        return Instances.random(weights -> true);
    }

    @Property(seed = "1", tries = 300)
    void isExactOnRandomGraphs(@ForAll("instances") Instance instance, @ForAll boolean directed) {
        try (Graph graph = directed ? DirectedTest.withSomeArcsBack(instance, 2) : instance.graph()) {
            holdsInEveryForm(graph, 300, 3);
        }
    }

    @ParameterizedTest
    @EnumSource(ExactLabelsTest.Kind.class)
    void isExactOnEveryShapeWithEveryFamilyOfWeights(ExactLabelsTest.Kind kind) {
        for (Weights weights : Weights.values()) {
            try (Graph graph = (weights.ordinal() + kind.ordinal()) % 2 == 0
                    ? DirectedTest.oriented(kind.graph.get(), weights, 0.8)
                    : BuiltInHierarchyTest.reweighted(kind.graph.get(), weights, 1)) {
                holdsInEveryForm(graph, 150, 19);
            }
        }
    }

    /** High enough for nested fronts, shared panels, and several blocks of lanes in every pass. */
    @ParameterizedTest
    @CsvSource({"TIES_AND_ZEROS, false", "AROUND_16_BITS, true", "REAL, false", "SEVENTHS, true"})
    void isExactOnASolid(Weights weights, boolean directed) {
        GraphBuilder cube = Graphs.builder();
        for (int v = 0, side = 14; v < side * side * side; v++) {
            for (int step = 1; step <= side * side; step *= side) {
                cube.edge(v, v / step % side > 0 ? v - step : v);
            }
        }
        try (Graph graph = directed
                ? DirectedTest.oriented(cube.build(), weights, 0.7)
                : BuiltInHierarchyTest.reweighted(cube.build(), weights, 1)) {
            holdsInEveryForm(graph, 300, 23);
        }
    }

    private static void holdsInEveryForm(Graph graph, int pairCount, int gradeStep) {
        if (graph.vertexCount() == 0) {
            return;
        }
        try (MemoryScope scope = new MemoryScope(new MemoryBudget(Long.MAX_VALUE))) {
            Forms forms = new Forms(graph, pairCount, scope);
            for (int grade = forms.cost.census().gradeCount(); grade > 0; grade -= gradeStep) {
                forms.checkQueries(grade);
            }
            forms.checkQueries(0);
            forms.checkBatches();
        }
    }

    private static final class Forms {
        private final Workers workers = new Workers(ForkJoinPool.commonPool());
        private final Graph graph;
        private final MemoryScope scope;
        private final GraphShape graphShape;
        private final TreeCost cost;
        private final Topology topology;
        private final Metric metric;
        private final AllPairs exact;
        private final Rounding rounding;
        private final int[] sources;
        private final int[] targets;

        Forms(Graph graph, int pairCount, MemoryScope scope) {
            this.graph = graph;
            this.scope = scope;
            int n = graph.vertexCount();
            GraphStore store = LeasedGraph.of(graph).store();
            graphShape = graph.isDirected()
                    ? GraphShape.ofDirected(store, workers, scope)
                    : GraphShape.ofUndirected(store, Survey.of(store, workers, scope));
            CsrGraph shape = graphShape.survey().graph();
            IntArray order = Dissection.order(shape, graphShape.survey().verticesAt(0, n), n, workers, scope)
                    .orElseThrow();
            EliminationTree tree = new EliminationTree(shape, order, workers, scope);
            cost = new TreeCost(
                    tree.census(),
                    graphShape.units().laneBytes(),
                    graphShape.units().ways());
            topology = tree.topology(scope);
            metric = MetricFill.of(topology, graphShape.units(), workers, scope);
            exact = AllPairs.of(graph);
            rounding = new Rounding(graph);
            Random random = new Random(n);
            sources = random.ints(pairCount, 0, n).toArray();
            // Every other pair is near, and so shares most of its ancestors.
            targets = IntStream.range(0, pairCount)
                    .map(i -> i % 2 == 0 ? random.nextInt(n) : (sources[i] + random.nextInt(4)) % n)
                    .toArray();
        }

        private TreeStore store(int grade) {
            return new TreeStore(topology, metric, LabelFill.of(topology, metric, grade, workers, scope));
        }

        void checkQueries(int grade) {
            TreeStore store = store(grade);
            Manifest manifest = new Manifest();
            store.writeTo(manifest);
            assertThat(manifest.sizeInBytes()).as("the stated size").isEqualTo(cost.indexBytes(grade));

            TreeQuery query = new TreeQuery(store);
            double scale = graphShape.units().scale();
            areTrue(
                    "query, grade " + grade,
                    sources.length,
                    i -> sources[i],
                    i -> targets[i],
                    i -> query.distance(sources[i], targets[i]) / scale);
            Unpacking unpacking = new Unpacking(store, graphShape.units().graph());
            CsrGraph edges = LeasedGraph.of(graph).store().csr();
            areTrue("route, grade " + grade, sources.length / 4, i -> sources[i], i -> targets[i], i -> {
                if (exact.distance(sources[i], targets[i]) == Double.POSITIVE_INFINITY) {
                    return Double.POSITIVE_INFINITY;
                }
                int[] walk = unpacking.walk(sources[i], targets[i]);
                assertThat(walk).startsWith(sources[i]).endsWith(targets[i]);
                return Paths.routeOf(walk, edges).length();
            });
            checkSeededEnds(query);
        }

        private void checkSeededEnds(TreeQuery query) {
            List<Instance.Edge> edges = Instance.edgesOf(graph);
            double scale = graphShape.units().scale();
            for (int i = 0; i < Math.min(20, edges.size()); i++) {
                Instance.Edge from = edges.get(sources[i] % edges.size());
                Instance.Edge to = edges.get(targets[i] * 7 % edges.size());
                double back = graphShape.units().graph().weightBetween(from.u(), from.v()) > 0 ? 1 : 0;
                double expected = Math.min(
                        Math.min(exact.distance(from.u(), to.u()), exact.distance(from.u(), to.v())) + back / scale,
                        Math.min(exact.distance(from.v(), to.u()), exact.distance(from.v(), to.v())));
                double found = query.from(from.u(), back, from.v(), 0).to(to.u(), 0, to.v(), 0) / scale;
                assertThat(rounding.same(found, expected))
                        .as("from %s to %s: %s, not %s", from, to, found, expected)
                        .isTrue();
            }
            assertThat(query.from(sources[0], 0, NONE, 0).to(sources[0], 0, NONE, 0))
                    .isZero();
        }

        void checkBatches() {
            TreeStore store = store(cost.census().gradeCount());
            double scale = graphShape.units().scale();
            for (long scratch : new long[] {1, 1 << 30}) {
                double[] streamed = PairStream.distances(store, sources, targets, scratch, workers);
                areTrue("stream", streamed.length, i -> sources[i], i -> targets[i], i -> streamed[i] / scale);
                int[] few = IntStream.of(sources).limit(scratch == 1 ? 5 : 40).toArray();
                checkMatrix(store, few, targets, scratch);
                checkMatrix(store, targets, few, scratch);
            }
        }

        private void checkMatrix(TreeStore store, int[] rows, int[] columns, long scratch) {
            double[] cells = new double[rows.length * columns.length];
            MatrixSweep.distances(
                    store, rows, columns, cells, graphShape.units().scale(), scratch, workers);
            areTrue(
                    "sweep",
                    cells.length,
                    i -> rows[i / columns.length],
                    i -> columns[i % columns.length],
                    i -> cells[i]);
        }

        private void areTrue(
                String what, int count, IntUnaryOperator source, IntUnaryOperator target, IntToDoubleFunction answer) {
            assertThat(IntStream.range(0, count)
                            .filter(i -> !rounding.same(
                                    answer.applyAsDouble(i),
                                    exact.distance(source.applyAsInt(i), target.applyAsInt(i)))))
                    .as("wrong answers by " + what)
                    .isEmpty();
        }
    }
}
