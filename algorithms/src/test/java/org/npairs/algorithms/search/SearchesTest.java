package org.npairs.algorithms.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.npairs.Graph;
import org.npairs.algorithms.GraphBuilder;
import org.npairs.algorithms.Graphs;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.graph.LeasedGraph;

/** The searches against Bellman and Ford's, on weights that strain their buckets. */
class SearchesTest {
    private static final int N = 3000;

    enum Weights {
        UNIT(random -> 1),
        WHOLE(random -> random.nextInt(100)),
        MOSTLY_ZERO(random -> random.nextInt(10) / 9),
        OVER_THIRTY_DECADES(random -> Math.pow(10, 30 * random.nextDouble() - 15)),
        A_FEW_HUGE(random -> random.nextInt(20) == 0 ? 1e200 : random.nextDouble());

        @SuppressWarnings("ImmutableEnumChecker") // The functions keep no state.
        private final ToDoubleFunction<Random> draw;

        Weights(ToDoubleFunction<Random> draw) {
            this.draw = draw;
        }
    }

    private static double[] plainDistances(CsrGraph graph, int source) {
        double[] distances = new double[graph.vertexCount()];
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        distances[source] = 0;
        for (double[] before = {}; !Arrays.equals(before, distances); ) {
            before = distances.clone();
            graph.forEachEdge((u, v, weight) -> distances[v] = Math.min(distances[v], distances[u] + weight));
        }
        return distances;
    }

    @ParameterizedTest
    @EnumSource
    void treesAndPairsAreExact(Weights weights) {
        Random random = new Random(1);
        GraphBuilder builder = Graphs.builder();
        for (int arc = 0; arc < 3 * N; arc++) {
            builder.arc(arc % N, random.nextInt(N), weights.draw.applyAsDouble(random));
        }
        try (Graph graph = builder.build()) {
            CsrGraph csr = LeasedGraph.of(graph).store().csr();
            TreeSearch tree = new TreeSearch(csr, true);
            PairSearch pairs = PairSearch.on(csr, null);
            for (int source = 0; source < 5; source++) {
                double[] expected = plainDistances(csr, source);
                tree.run(source);
                for (int v = 5; v < N; v += 7) {
                    assertThat(tree.distance(v)).isEqualTo(expected[v]);
                    double length = Paths.routeAlong(pairs.shortestPath(source, v, Double.POSITIVE_INFINITY), csr)
                            .length();
                    assertThat(length).isCloseTo(expected[v], Percentage.withPercentage(1e-10));
                    if (expected[v] < Double.POSITIVE_INFINITY) {
                        assertThat(tree.distance(tree.parent(v)) + csr.weightBetween(tree.parent(v), v))
                                .isEqualTo(expected[v]);
                        assertThat(pairs.shorten(source, v, 2 * expected[v], 1.25))
                                .isBetween(Rounding.below(expected[v]), 1.25 * expected[v]);
                    }
                }
            }
            assertThat(tree.nanos()).isLessThan(5 * 5 * TreeSearch.nanosOfWhole(csr));
        }
    }
}
