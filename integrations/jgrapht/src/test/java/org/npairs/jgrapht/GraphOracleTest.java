package org.npairs.jgrapht;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.ManyToManyShortestPathsAlgorithm.ManyToManyShortestPaths;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jgrapht.alg.shortestpath.AStarShortestPath;
import org.jgrapht.graph.AsGraphUnion;
import org.jgrapht.graph.AsUndirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleDirectedGraph;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.graph.WeightedPseudograph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GraphOracleTest {
    private final Graph<String, String> graph = new WeightedPseudograph<>(null, null);

    GraphOracleTest() {
        addEdge("a", "b", "slow", 5);
        addEdge("b", "a", "fast", 2);
        addEdge("b", "c", "bridge", 3);
        addEdge("a", "c", "ferry", 9);
        graph.addVertex("island");
    }

    private void addEdge(String from, String to, String name, double weight) {
        graph.addVertex(from);
        graph.addVertex(to);
        graph.addEdge(from, to, name);
        graph.setEdgeWeight(name, weight);
    }

    @Test
    void followsJGraphTsConventions() {
        try (GraphOracle<String, String> oracle = GraphOracle.of(graph)) {
            SingleSourcePaths<String, String> paths = oracle.shortestPaths().getPaths("a");
            assertThat(paths.getGraph()).isSameAs(graph);
            assertThat(paths.getSourceVertex()).isEqualTo("a");
            assertThat(paths.getPath("c").getEdgeList()).containsExactly("fast", "bridge");
            assertThat(paths.getWeight("c")).isEqualTo(5);
            assertThat(paths.getPath("a").getVertexList()).containsExactly("a");
            assertThat(paths.getPath("a").getLength()).isZero();
            assertThat(paths.getPath("island")).isNull();
            assertThat(paths.getWeight("island")).isInfinite();
        }
    }

    @Test
    void answersManyToMany() {
        try (GraphOracle<String, String> oracle = GraphOracle.of(graph)) {
            ManyToManyShortestPaths<String, String> paths =
                    oracle.manyToManyPaths().getManyToManyPaths(Set.of("a", "b"), Set.of("a", "c", "island"));
            assertThat(paths.getWeight("a", "a")).isZero();
            assertThat(paths.getWeight("a", "c")).isEqualTo(5);
            assertThat(paths.getWeight("b", "a")).isEqualTo(2);
            assertThat(paths.getWeight("b", "c")).isEqualTo(3);
            assertThat(paths.getWeight("b", "island")).isInfinite();
            assertThat(paths.getPath("a", "c").getEdgeList()).containsExactly("fast", "bridge");
            assertThat(paths.getPath("a", "island")).isNull();
            assertThatIllegalArgumentException().isThrownBy(() -> paths.getWeight("c", "a"));
            assertThat(oracle.manyToManyPaths(2)
                            .getManyToManyPaths(Set.of("a"), Set.of())
                            .getTargets())
                    .isEmpty();
        }
    }

    @Test
    void batchesUseTheNumbersOfTheVertices() {
        try (GraphOracle<String, String> oracle = GraphOracle.of(graph)) {
            double[] results = new double[1];
            oracle.oracle().distances(new int[] {oracle.numberOf("c")}, new int[] {oracle.numberOf("b")}, results);
            assertThat(results).containsExactly(3);
        }
    }

    @Test
    void followsTheDirectionsOfADirectedOrMixedGraphButNotOfAnUndirectedView() {
        Graph<String, DefaultEdge> directed = new SimpleDirectedGraph<>(DefaultEdge.class);
        DefaultEdge arc = org.jgrapht.Graphs.addEdgeWithVertices(directed, "a", "b");
        try (GraphOracle<String, DefaultEdge> oracle = GraphOracle.of(directed)) {
            assertThat(oracle.shortestPaths().getPath("a", "b").getEdgeList()).containsExactly(arc);
            assertThat(oracle.shortestPaths().getPath("b", "a")).isNull();
        }
        Graph<String, DefaultEdge> twoWay = new SimpleGraph<>(DefaultEdge.class);
        DefaultEdge edge = org.jgrapht.Graphs.addEdgeWithVertices(twoWay, "c", "b");
        try (GraphOracle<String, DefaultEdge> oracle = GraphOracle.of(new AsGraphUnion<>(directed, twoWay))) {
            assertThat(oracle.shortestPaths().getPath("a", "c").getEdgeList()).containsExactly(arc, edge);
            assertThat(oracle.estimate("c", "b")).isEqualTo(1);
            assertThat(oracle.estimate("c", "a")).isInfinite();
        }
        try (GraphOracle<String, DefaultEdge> oracle = GraphOracle.of(new AsUndirectedGraph<>(directed))) {
            assertThat(oracle.shortestPaths().getPath("b", "a").getEdgeList()).containsExactly(arc);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, Double.NaN, Double.POSITIVE_INFINITY})
    void namesTheEdgeWithABadWeight(double weight) {
        graph.setEdgeWeight("bridge", weight);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> GraphOracle.of(graph))
                .withMessageContaining("between b and c weighs " + weight);
    }

    @Test
    void refusesUnknownVerticesAndBadTolerances() {
        try (GraphOracle<String, DefaultEdge> empty = GraphOracle.of(new SimpleGraph<>(DefaultEdge.class))) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> empty.shortestPaths().getPaths("x"))
                    .withMessageContaining("no vertex x");
            assertThatIllegalArgumentException().isThrownBy(() -> empty.estimate("x", "x"));
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> empty.shortestPaths(0.1))
                    .withMessageContaining("tolerance");
        }
    }

    @Test
    void afterAnEdgeIsRemovedOnlyTheHeuristicStillServes() {
        try (GraphOracle<String, String> oracle = GraphOracle.of(graph)) {
            graph.removeEdge("bridge");
            assertThatIllegalStateException()
                    .isThrownBy(() -> oracle.shortestPaths().getPath("a", "c"))
                    .withMessageContaining("between b and c has changed");
            assertThat(new AStarShortestPath<>(graph, oracle.heuristic())
                            .getPath("a", "c")
                            .getEdgeList())
                    .containsExactly("ferry");
        }
    }

    @Test
    void closingEndsWhatItHandedOut() {
        GraphOracle<String, String> oracle = GraphOracle.of(graph);
        ShortestPathAlgorithm<String, String> paths = oracle.shortestPaths();
        assertThat(paths.getPathWeight("a", "b")).isEqualTo(2);
        oracle.close();
        oracle.close();
        assertThatIllegalStateException().isThrownBy(() -> paths.getPathWeight("a", "b"));
    }
}
