package org.npairs.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.npairs.Algorithm;
import org.npairs.DistanceOracle;
import org.npairs.DistanceReader;
import org.npairs.Graph;
import org.npairs.IndexInfo;
import org.npairs.ProgressListener;
import org.npairs.algorithms.GraphBuilder;
import org.npairs.algorithms.Graphs;
import org.npairs.algorithms.LiveOracle;
import org.npairs.algorithms.Oracles;
import org.npairs.algorithms.Reweigher;
import org.npairs.verify.Instance.Edge;

/** After any changes, closures and reopenings, the answers are those of Dijkstra on the graph as it then is. */
class ReweighTest {
    private static final double CLOSED = Double.POSITIVE_INFINITY;

    private final List<String> choices = new ArrayList<>();
    private final ProgressListener listener = new ProgressListener() {
        @Override
        public void onProgress(String stage, double fraction) {}

        @Override
        public void onChoice(String reason) {
            choices.add(reason);
        }
    };

    @Provide
    Arbitrary<Instance> instances() {
        return Instances.random(weights -> true);
    }

    private static DistanceOracle exact(Graph graph, boolean fullLabels) {
        DistanceOracle full =
                Oracles.builder(graph).algorithm(Algorithm.EXACT_LABELS).build();
        if (fullLabels || graph.vertexCount() < 200) {
            return full;
        }
        try (full) {
            return Oracles.builder(graph)
                    .indexSize(full.info().sizeInBytes() - 20L * graph.vertexCount())
                    .build();
        }
    }

    @Property(seed = "1", tries = 200)
    void followsAnyChangesOnRandomGraphs(
            @ForAll("instances") Instance instance, @ForAll boolean directed, @ForAll Weights weights) {
        try (Graph graph = directed ? DirectedTest.withSomeArcsBack(instance, 2) : instance.graph()) {
            follow(graph, true, weights, new Random(instance.seed()));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "UNIT, false",
        "TIES_AND_ZEROS, true",
        "AROUND_16_BITS, false",
        "AROUND_16_BITS, true",
        "TENTHS, true",
        "REAL, false",
        "SEVENTHS, true"
    })
    void followsAnyChangesOnGridsWithAllOrSomeLabels(Weights weights, boolean directed) {
        try (Graph graph = directed
                ? DirectedTest.oriented(Shape.GRID.withVertices(256), weights, 0.8)
                : BuiltInHierarchyTest.reweighted(Shape.GRID.withVertices(256), weights, 1)) {
            follow(graph, true, weights, new Random(1));
            follow(graph, false, weights, new Random(2));
        }
    }

    private void follow(Graph first, boolean fullLabels, Weights weights, Random random) {
        List<Edge> edges = Instance.edgesOf(first);
        Map<Edge, Double> now = new HashMap<>();
        DistanceOracle oracle = exact(first, fullLabels);
        double[] firstAnswers = answers(oracle);
        for (int round = 0; round < 6 && !edges.isEmpty(); round++) {
            Reweigher next = Oracles.reweigh(oracle).progress(listener);
            Map<Edge, Double> changes = new HashMap<>();
            for (int left = round == 4 ? edges.size() : 1 + random.nextInt(3); left > 0; left--) {
                Edge edge = edges.get(random.nextInt(edges.size()));
                double[] kinds = {
                    CLOSED, edge.weight(), weights.draw(random), Math.min(Graph.MAX_WEIGHT, 1000 * edge.weight())
                };
                changes.put(edge, kinds[random.nextInt(round < 3 ? 3 : 4)]);
            }
            now.putAll(changes);
            try (Graph graph = graphOf(first, edges, now)) {
                if (random.nextBoolean()) {
                    next.graph(graph);
                } else {
                    changes.forEach((edge, weight) -> next.edge(edge.u(), edge.v(), weight));
                }
                oracle = replace(oracle, next);
                assertThat(Instance.edgesOf(oracle.graph())).isEqualTo(Instance.edgesOf(graph));
                assertThat(oracle.graph().componentCount()).isEqualTo(graph.componentCount());
                assertThat(oracle.graph().strongComponentCount()).isEqualTo(graph.strongComponentCount());
                ExactLabelsTest.holdsToTheTruth(oracle, 1 + first.vertexCount() * first.vertexCount() / 20);
            }
        }
        Reweigher undoing = Oracles.reweigh(oracle).progress(listener);
        now.keySet().forEach(edge -> undoing.edge(edge.u(), edge.v(), edge.weight()));
        try (DistanceOracle undone = replace(oracle, undoing)) {
            assertThat(answers(undone)).isEqualTo(firstAnswers);
        }
        assertThat(choices).isNotEmpty().allMatch(reason -> reason.contains("on the old hierarchy"));
    }

    private static DistanceOracle replace(DistanceOracle old, Reweigher next) {
        try (old) {
            return next.build();
        }
    }

    private static Graph graphOf(Graph first, List<Edge> edges, Map<Edge, Double> now) {
        GraphBuilder builder = Graphs.builder().vertices(first.vertexCount());
        for (Edge edge : edges) {
            double weight = now.getOrDefault(edge, edge.weight());
            if (first.isDirected()) {
                builder.arc(edge.u(), edge.v(), weight);
            } else {
                builder.edge(edge.u(), edge.v(), weight);
            }
        }
        return builder.build();
    }

    private static double[] answers(DistanceOracle oracle) {
        int n = oracle.graph().vertexCount();
        try (DistanceReader reader = oracle.newReader()) {
            return PairGrid.of(Math.min(n, 10), n).answeredBy(reader::distance);
        }
    }

    @ParameterizedTest
    @CsvSource({"true, EXACT_LABELS", "false, EXACT_LABELS", "true, HEAVY_EDGE", "true, MIDPOINT"})
    void buildsAgainForANewEdgeOrAnotherKindOfIndex(boolean fullLabels, Algorithm algorithm) {
        try (Graph graph = Shape.GRID.withVertices(400);
                DistanceOracle old = algorithm == Algorithm.EXACT_LABELS
                        ? exact(graph, fullLabels)
                        : Oracles.builder(graph)
                                .algorithm(algorithm)
                                .k(3)
                                .seed(7)
                                .build();
                DistanceOracle next = Oracles.reweigh(old)
                        .edge(0, 399, 0.5)
                        .edge(19, 380, 2)
                        .progress(listener)
                        .build()) {
            assertThat(choices).singleElement().asString().contains("built again");
            assertThat(next.graph().weight(399, 0)).isEqualTo(0.5);
            assertThat(next.info())
                    .extracting(IndexInfo::algorithm, IndexInfo::k, IndexInfo::seed)
                    .containsExactly(algorithm, old.info().k(), old.info().seed());
            StretchCheck.allPairs(next.graph()).verify(next);
            StretchCheck.allPairs(graph).verify(old);
        }
    }

    @Test
    void matchesVerticesByNameAndTakesTheLightestOfParallelEdges(@TempDir Path folder) throws IOException {
        try (Graph graph = Graphs.builder()
                        .arc(0, 1, 1)
                        .edge(1, 2, 1)
                        .names(List.of("a", "b", "c"))
                        .build();
                DistanceOracle built = exact(graph, true)) {
            built.save(folder.resolve("index"));
        }
        try (DistanceOracle old = Oracles.open(folder.resolve("index"));
                Graph fewer =
                        Graphs.builder().edge(0, 1, 4).names(List.of("c", "b")).build();
                Graph other =
                        Graphs.builder().edge(0, 1).names(List.of("c", "z")).build();
                DistanceOracle whole = Oracles.reweigh(old).graph(fewer).build();
                DistanceOracle some = Oracles.reweigh(old)
                        .edge(1, 2, 7)
                        .edge(1, 2, CLOSED)
                        .edge(1, 2, 9)
                        .build()) {
            assertThatIllegalArgumentException()
                    .isThrownBy(Oracles.reweigh(old).graph(other)::build)
                    .withMessageContaining("'z'");
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Oracles.reweigh(old).edge(0, 1, -1));
            assertThat(some.info().fingerprint()).isNotEqualTo(old.info().fingerprint());
            old.close();
            assertThatIllegalStateException().isThrownBy(Oracles.reweigh(old)::build);
            assertThat(answers(whole)).containsExactly(0, CLOSED, CLOSED, CLOSED, 0, 4, CLOSED, 4, 0);
            assertThat(answers(some)).containsExactly(0, 1, 8, CLOSED, 0, 7, CLOSED, 1, 0);
        }
    }

    @Test
    void readersSeeOneWholeIndexAtATimeWhileNewWeightsAreSwappedIn() {
        AtomicBoolean done = new AtomicBoolean();
        try (Graph graph = Shape.PATH.withVertices(500)) {
            DistanceOracle newest = exact(graph, false);
            try (LiveOracle live = LiveOracle.of(newest)) {
                CompletableFuture<Void> load =
                        CompletableFuture.runAsync(() -> ask(live, done), task -> new Thread(task).start());
                try {
                    for (int weight = 2; weight < 200; weight++) {
                        newest = Oracles.reweigh(newest)
                                .edge(250, 251, weight * weight)
                                .build();
                        live.swap(newest);
                    }
                } finally {
                    done.set(true);
                }
                load.join();
            }
        }
    }

    private static void ask(LiveOracle live, AtomicBoolean done) {
        try (LiveOracle.Cursor cursor = live.newCursor()) {
            do {
                DistanceReader reader = cursor.current();
                assertThat(reader.distance(0, 499))
                        .isEqualTo(498 + reader.graph().weight(250, 251));
            } while (!done.get());
        }
    }
}
