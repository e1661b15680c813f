package org.npairs.algorithms.elimination;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.npairs.Graph;
import org.npairs.algorithms.GraphBuilder;
import org.npairs.algorithms.Graphs;
import org.npairs.algorithms.order.Dissection;
import org.npairs.algorithms.parallel.Workers;
import org.npairs.algorithms.search.Paths;
import org.npairs.algorithms.survey.Survey;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.graph.GraphStore;
import org.npairs.memory.graph.LeasedGraph;
import org.npairs.memory.region.IntArray;
import org.npairs.memory.region.MemoryBudget;
import org.npairs.memory.region.MemoryScope;
import org.npairs.memory.store.Metric;
import org.npairs.memory.store.Topology;
import org.npairs.memory.store.TreeStore;

/** The work of an elimination hierarchy, by counts, on the kinds of graph that could make it explode. */
class HierarchyWorkTest {
    private static final int SIDE = 150;
    private static final int TOWN = SIDE * SIDE;

    private final Workers workers = new Workers(ForkJoinPool.commonPool());
    private final MemoryScope scope = new MemoryScope(new MemoryBudget(Long.MAX_VALUE));
    private final Random random = new Random(1);

    private record Built(TreeStore tree, Census census, CsrGraph graph) {}

    @AfterEach
    void free() {
        scope.close();
    }

    /** A grid that lacks a share of its streets. */
    private static GraphBuilder town(double missing, IntSupplier weights) {
        Random gaps = new Random(2);
        GraphBuilder builder = Graphs.builder();
        for (int v = 0; v < TOWN; v++) {
            builder.edge(v, v % SIDE > 0 && gaps.nextDouble() >= missing ? v - 1 : v, weights.getAsInt());
            builder.edge(v, v >= SIDE && gaps.nextDouble() >= missing ? v - SIDE : v, weights.getAsInt());
        }
        return builder;
    }

    /** Builds each stage within the memory that it states, and goes on with the hierarchy. */
    private void with(GraphBuilder builder, Consumer<Built> use) {
        try (Graph graph = builder.build()) {
            GraphStore store = LeasedGraph.of(graph).store();
            GraphShape shape = GraphShape.ofUndirected(store, Survey.of(store, workers, scope));
            int n = graph.vertexCount();
            long stated = TreeCost.orderBytes(store.csr(), workers.count());
            try (MemoryScope ordering = new MemoryScope(new MemoryBudget(stated))) {
                IntArray order = Dissection.order(store.csr(), shape.survey().verticesAt(0, n), n, workers, ordering)
                        .orElseThrow();
                EliminationTree tree = new EliminationTree(store.csr(), order, workers, ordering);
                Topology topology = tree.topology(scope);
                Metric metric = MetricFill.of(topology, shape.units(), workers, scope);
                int noLabels = tree.census().gradeCount();
                use.accept(new Built(
                        new TreeStore(topology, metric, LabelFill.of(topology, metric, noLabels, workers, scope)),
                        tree.census(),
                        store.csr()));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.3})
    void aHubAndSomeFerriesAddLittle(double missing) {
        GraphBuilder linked = town(missing, () -> 1);
        for (int link = 0; link < 1000; link++) {
            linked.edge(TOWN, random.nextInt(TOWN), 50);
        }
        int ferries = 10;
        for (int link = 0; link < ferries; link++) {
            linked.edge(random.nextInt(TOWN), random.nextInt(TOWN), 50);
        }
        with(
                town(missing, () -> 1),
                plain -> with(linked, spoilt -> {
                    assertThat(spoilt.census.triangles()).isLessThan(2 * plain.census.triangles());
                    assertThat((double) spoilt.census.entryCount(0))
                            .isLessThan(1.25 * (double) plain.census.entryCount(0) + ferries * TOWN);
                }));
    }

    @Test
    void islandsCostAStreamWhatTheyCostAlone() {
        int islands = 45_000;
        GraphBuilder both = town(0, () -> 1);
        for (int island = 0; island < islands; island++) {
            both.edge(TOWN + 2 * island, TOWN + 2 * island + 1);
        }
        int[] sources = random.ints(5000, 0, TOWN).toArray();
        int[] targets = random.ints(5000, 0, TOWN).toArray();
        with(
                town(0, () -> 1),
                alone -> with(both, beside -> {
                    assertThat(beside.census.arcCount()).isLessThan(alone.census.arcCount() * 11 / 10 + islands);
                    assertThat(stepsOfStream(beside, sources, targets))
                            .isPositive()
                            .isLessThan(stepsOfStream(alone, sources, targets) * 5 / 4);
                }));
    }

    private long stepsOfStream(Built built, int[] sources, int[] targets) {
        long before = workers.steps();
        PairStream.distances(built.tree, sources, targets, Long.MAX_VALUE, workers);
        return workers.steps() - before;
    }

    @Test
    void routesThroughJoinedStarsCostTheirLength() {
        GraphBuilder stars = Graphs.builder().edge(0, 1, 3).edge(1, 2, 3).edge(2, 3, 3);
        for (int leaf = 4; leaf < TOWN; leaf++) {
            stars.edge(leaf % 4, leaf, 1 + leaf % 7);
        }
        with(stars, built -> assertThat(stepsPerVertexOfRoutes(built)).isLessThan(5));
    }

    @Test
    void routesAcrossEdgesOfWeightZeroCostTheirLength() {
        with(
                town(0, () -> 1 + random.nextInt(9)),
                usual -> with(
                        town(0, () -> random.nextInt(10) / 9),
                        zeros -> assertThat(stepsPerVertexOfRoutes(zeros))
                                .isLessThan(3 * stepsPerVertexOfRoutes(usual))));
    }

    private double stepsPerVertexOfRoutes(Built built) {
        Unpacking unpacking = new Unpacking(built.tree, built.graph);
        long vertices = 0;
        for (int route = 0; route < 2000; route++) {
            vertices += Paths.routeOf(unpacking.walk(random.nextInt(TOWN), random.nextInt(TOWN)), built.graph)
                    .vertices()
                    .length;
        }
        return (double) unpacking.steps() / (double) vertices;
    }
}
