package org.npairs.memory.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.npairs.Graph;
import org.npairs.MemoryLimitException;
import org.npairs.VertexNames;
import org.npairs.memory.region.MemoryBudget;

class LeasedGraphTest {
    private static final double[] WEIGHTS = {1, 0, 7, Integer.MAX_VALUE, 0x1p31, 0.5};

    private static EdgeList newList() {
        return new EdgeList(new MemoryBudget(1 << 24));
    }

    private static Graph named(int count, NameTable.Source names) {
        try (EdgeList edges = newList()) {
            return LeasedGraph.build(edges, count, names);
        }
    }

    @Property(tries = 100, seed = "1")
    void keepsTheLightestOfParallelEdgesAndDropsLoops(
            @ForAll @IntRange(min = 1, max = 40) int n,
            @ForAll @IntRange(max = 300) int edgeCount,
            @ForAll @IntRange(min = 1, max = 6) int kindsOfWeight,
            @ForAll long seed) {
        Random random = new Random(seed);
        Map<Integer, Double> lightest = new TreeMap<>();
        try (EdgeList edges = newList()) {
            for (int i = 0; i < edgeCount; i++) {
                int u = random.nextInt(n);
                int v = random.nextInt(n);
                double weight = WEIGHTS[random.nextInt(kindsOfWeight)];
                edges.add(u, v, weight);
                if (u != v) {
                    lightest.merge(Math.min(u, v) * n + Math.max(u, v), weight, Math::min);
                }
            }
            try (Graph graph = LeasedGraph.build(edges, n, NameTable.range(0))) {
                List<Map.Entry<Integer, Double>> visited = new ArrayList<>();
                graph.forEachEdge((u, v, weight) -> visited.add(Map.entry(u * n + v, weight)));
                assertThat(visited).containsExactlyElementsOf(lightest.entrySet());
                assertThat(graph.edgeCount()).isEqualTo(lightest.size());
                assertThat(graph.isWeighted())
                        .isEqualTo(lightest.values().stream().anyMatch(w -> w != 1));
                for (int pair = 0; pair < n * n; pair++) {
                    int key = Math.min(pair / n, pair % n) * n + Math.max(pair / n, pair % n);
                    assertThat(graph.weight(pair / n, pair % n))
                            .isEqualTo(lightest.getOrDefault(key, Double.POSITIVE_INFINITY));
                }
            }
        }
    }

    @Test
    void numbersComponentsBySmallestMember() {
        try (EdgeList edges = newList()) {
            edges.add(5, 3, 1);
            edges.add(4, 1, 0);
            edges.add(3, 0, 1);
            try (Graph graph = LeasedGraph.build(edges, 7, NameTable.range(0))) {
                assertThat(graph.componentCount()).isEqualTo(4);
                assertThat(IntStream.range(0, 7).map(graph::component)).containsExactly(0, 1, 2, 0, 1, 0, 3);
                assertThat(IntStream.range(0, 7).map(graph::degree)).containsExactly(1, 1, 0, 2, 1, 1, 0);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, Double.NaN, Double.NEGATIVE_INFINITY, 1e251})
    void refusesABadWeight(double weight) {
        try (EdgeList edges = newList()) {
            assertThatThrownBy(() -> edges.add(3, 4, weight)).hasMessageContaining("(3, 4) weighs " + weight);
        }
    }

    @Test
    void refusesAHugeDeclaredSizeBeforeAllocating() {
        assertThatThrownBy(() -> named(Graph.MAX_VERTICES, NameTable.range(0)))
                .isInstanceOf(MemoryLimitException.class);
    }

    @Test
    void translatesNumbersWithGaps() {
        long[] ids = new Random(1).longs(500).toArray();
        ids[0] = Long.MIN_VALUE;
        ids[1] = 0;
        try (Graph graph = named(ids.length, NameTable.numbers(ids))) {
            for (int v = 0; v < ids.length; v++) {
                assertThat(graph.names().idOf(v)).isEqualTo(ids[v]);
                assertThat(graph.names().vertexOf(ids[v])).isEqualTo(v);
                assertThat(graph.names().vertexOf(graph.names().nameOf(v))).isEqualTo(v);
                assertThat(graph.names().vertexOf(ids[v] + 1)).isEqualTo(VertexNames.NOT_FOUND);
            }
            assertThat(graph.names().vertexOf("Rome")).isEqualTo(VertexNames.NOT_FOUND);
        }
    }

    @Test
    void translatesNumbersWithFewGaps() {
        try (Graph graph = named(4, NameTable.numbers(new long[] {3, -2, 0, 4}))) {
            assertThat(IntStream.rangeClosed(-3, 5).map(graph.names()::vertexOf))
                    .containsExactly(-1, 1, -1, 2, -1, -1, 0, 3, -1);
            assertThat(graph.names().vertexOf(Long.MAX_VALUE)).isEqualTo(VertexNames.NOT_FOUND);
            assertThat(graph.names().idOf(1)).isEqualTo(-2);
        }
    }

    @Test
    void storesNothingForConsecutiveIds() {
        try (Graph plain = named(3, NameTable.range(0));
                Graph graph = named(3, NameTable.numbers(new long[] {-1, 0, 1}))) {
            assertThat(graph.sizeInBytes()).isEqualTo(plain.sizeInBytes());
            assertThat(IntStream.rangeClosed(-2, 2).map(graph.names()::vertexOf))
                    .containsExactly(-1, 0, 1, 2, -1);
        }
    }

    @Test
    void translatesText() {
        List<String> names = List.of("007", "7", "", "São Paulo", "東京");
        try (Graph graph = named(names.size(), NameTable.text(names))) {
            assertThat(IntStream.range(0, 5).mapToObj(graph.names()::nameOf)).isEqualTo(names);
            assertThat(names.stream().map(graph.names()::vertexOf)).containsExactly(0, 1, 2, 3, 4);
            assertThat(graph.names().vertexOf(7)).isEqualTo(1);
            assertThat(graph.names().vertexOf("07")).isEqualTo(VertexNames.NOT_FOUND);
            assertThatThrownBy(() -> graph.names().idOf(0)).isInstanceOf(IllegalStateException.class);
        }
    }

    @Test
    void refusesIdsThatRepeatOrAreMissing() {
        assertThatThrownBy(() -> named(3, NameTable.numbers(new long[] {5, 9, 5})))
                .hasMessageContaining("0 and 2 share the id 5");
        assertThatThrownBy(() -> named(2, NameTable.text(List.of("a", "a")))).hasMessageContaining("share the id a");
        assertThatThrownBy(() -> named(2, NameTable.text(List.of("a")))).hasMessageContaining("2 vertices but 1 ids");
    }

    @Test
    void throwsOutOfRangeAndAfterClose() {
        Graph graph = named(2, NameTable.range(0));
        VertexNames names = graph.names();
        assertThatThrownBy(() -> graph.degree(2)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> names.nameOf(-1)).isInstanceOf(IndexOutOfBoundsException.class);
        graph.close();
        assertThatThrownBy(() -> graph.degree(0)).hasMessage("The graph is closed");
        assertThatThrownBy(() -> names.vertexOf(0)).hasMessage("The graph is closed");
    }
}
