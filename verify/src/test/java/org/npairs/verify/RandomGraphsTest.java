package org.npairs.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.npairs.Graph;

class RandomGraphsTest {
    @ParameterizedTest
    @CsvSource({"1, 3", "3, 8", "8, 1"})
    void nearestNeighboursAreThoseOfAllPairs(int dimensions, int neighbours) {
        SplittableRandom random = new SplittableRandom(5);
        double[][] points = Stream.generate(() -> random.doubles(dimensions).toArray())
                .limit(300)
                .toArray(double[][]::new);
        Set<Instance.Edge> expected = new HashSet<>();
        for (int u = 0; u < points.length; u++) {
            int from = u;
            IntStream.range(0, points.length)
                    .filter(v -> v != from)
                    .mapToObj(v ->
                            new Instance.Edge(Math.min(from, v), Math.max(from, v), distance(points[from], points[v])))
                    .sorted(Comparator.comparingDouble(Instance.Edge::weight))
                    .limit(neighbours)
                    .forEach(expected::add);
        }
        try (Graph graph = RandomGraphs.nearestNeighbours(points.length, dimensions, neighbours, 5)) {
            assertThat(new HashSet<>(Instance.edgesOf(graph))).isEqualTo(expected);
        }
    }

    private static double distance(double[] a, double[] b) {
        double square = 0;
        for (int axis = 0; axis < a.length; axis++) {
            square += (a[axis] - b[axis]) * (a[axis] - b[axis]);
        }
        return Math.sqrt(square);
    }

    @Test
    void roadsAreConnectedAndSparseWithBendsAndDeadEnds() {
        try (Graph roads = RandomGraphs.roadLike(50_000, 1)) {
            assertThat(roads.componentCount()).isOne();
            assertThat(2.0 * roads.edgeCount() / roads.vertexCount()).isBetween(2.7, 2.9);
            assertThat(shareWithDegree(roads, degree -> degree == 1)).isBetween(0.1, 0.2);
            assertThat(shareWithDegree(roads, degree -> degree == 2)).isBetween(0.15, 0.3);
            assertThat(Instance.edgesOf(roads)).allMatch(edge -> edge.weight() >= 1 && edge.weight() % 1 == 0);
        }
    }

    @Test
    void powerLawHasHubsAndLeaves() {
        try (Graph social = RandomGraphs.powerLaw(20_000, 70_000, 1, 1)) {
            assertThat(social.isWeighted()).isFalse();
            assertThat(shareWithDegree(social, degree -> degree > 200)).isPositive();
            assertThat(shareWithDegree(social, degree -> degree == 1)).isGreaterThan(0.05);
        }
    }

    @Test
    void everyPossibleCountIsMetExactly() {
        for (int n = 1; n <= 14; n++) {
            try (Graph roads = RandomGraphs.roadLike(n, n)) {
                assertThat(List.of(roads.vertexCount(), roads.componentCount())).containsExactly(n, 1);
            }
            for (int m = n - 1; m <= n * (n - 1) / 2; m++) {
                try (Graph social = RandomGraphs.powerLaw(n, m, 9, m);
                        Graph dense = RandomGraphs.dense(n, m, 9, m)) {
                    assertThat(List.of(social.vertexCount(), dense.vertexCount()))
                            .containsOnly(n);
                    assertThat(List.of(social.edgeCount(), dense.edgeCount())).containsOnly((long) m);
                    assertThat(social.componentCount()).isOne();
                }
            }
        }
    }

    @Test
    void theSeedDecidesTheGraph() {
        List<LongFunction<Graph>> kinds = List.of(
                seed -> RandomGraphs.roadLike(200, seed),
                seed -> RandomGraphs.powerLaw(200, 600, 100, seed),
                seed -> RandomGraphs.dense(50, 600, 100, seed));
        for (LongFunction<Graph> kind : kinds) {
            try (Graph first = kind.apply(1);
                    Graph again = kind.apply(1);
                    Graph other = kind.apply(2)) {
                assertThat(Instance.edgesOf(first))
                        .isEqualTo(Instance.edgesOf(again))
                        .isNotEqualTo(Instance.edgesOf(other));
            }
        }
    }

    @Test
    void impossibleCountsAreRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> RandomGraphs.roadLike(0, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> RandomGraphs.powerLaw(5, 3, 1, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> RandomGraphs.dense(5, 4, 0, 1));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RandomGraphs.dense(5, 11, 1, 1))
                .withMessage("The number of edges on 5 vertices must be from 0 to 10, but is 11");
    }

    private static double shareWithDegree(Graph graph, IntPredicate wanted) {
        int n = graph.vertexCount();
        return (double) IntStream.range(0, n).map(graph::degree).filter(wanted).count() / n;
    }
}
