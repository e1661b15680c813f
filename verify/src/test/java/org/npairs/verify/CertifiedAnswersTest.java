package org.npairs.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.npairs.Algorithm;
import org.npairs.DistanceOracle;
import org.npairs.DistanceReader;
import org.npairs.Graph;
import org.npairs.algorithms.ExactSearch;
import org.npairs.algorithms.Graphs;
import org.npairs.algorithms.Oracles;

/** Lower bounds, tolerances, {@code within}, routes and search without an index, against the true distances. */
class CertifiedAnswersTest {
    @Provide
    Arbitrary<Instance> instances() {
        return Arbitraries.frequencyOf(
                Tuple.of(4, Instances.random(weights -> true)),
                Tuple.of(1, Instances.random(Weights.UNIT::equals)),
                Tuple.of(1, Instances.pendantPaths()),
                Tuple.of(1, Instances.unweightedPendantPaths()));
    }

    @Provide
    Arbitrary<Instance> moderate() {
        return Instances.random(Set.of(Weights.UNIT, Weights.TIES, Weights.AROUND_16_BITS, Weights.EIGHTHS)::contains);
    }

    @Provide
    Arbitrary<Variant> variants() {
        return Arbitraries.of(Variant.ALL);
    }

    @Property(seed = "1")
    void readersKeepEveryCertificate(@ForAll("instances") Instance instance, @ForAll("variants") Variant variant) {
        try (Graph graph = instance.graph();
                DistanceOracle oracle = instance.oracle(graph, variant)) {
            new Certificates(graph).holdFor(oracle, 1);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 3, 7})
    void withinAgreesWithTheExactDistanceWhereSumsRound(double divisor) {
        List<Instance.Edge> edges = List.of(
                new Instance.Edge(5, 0, 2.5 / divisor),
                new Instance.Edge(3, 5, 1 / divisor),
                new Instance.Edge(4, 3, 1.1 / divisor),
                new Instance.Edge(2, 3, 1.2 / divisor),
                new Instance.Edge(1, 3, 0.2 / divisor),
                new Instance.Edge(4, 0, 0.1 / divisor));
        Instance instance = new Instance(6, List.of(1, 3, 0, 0, 0, 1), edges);
        Variant.ALL.forEach(variant -> readersKeepEveryCertificate(instance, variant));
    }

    /** The first thinned graph may lack the heavy edges, and so not know that sums round. */
    @Property(seed = "4")
    void routesSurviveRoundingOnLaterScales(@ForAll long seed) {
        try (Graph graph = Graphs.builder()
                        .edge(0, 1, 0x1p53)
                        .edge(1, 2, 3)
                        .edge(2, 3, 2)
                        .edge(2, 4, 0x1p52)
                        .edge(0, 5, 0x1.8p53)
                        .build();
                DistanceOracle oracle = Oracles.builder(graph)
                        .algorithm(Algorithm.SPARSIFIED)
                        .k(2)
                        .seed(seed)
                        .build()) {
            new Certificates(graph).holdFor(oracle, 1);
        }
    }

    /** A lower bound of 0 would be true, and of no use. Landmarks and heights help where they are the graph's own. */
    @Property(seed = "3")
    void lowerBoundsUseTheGuaranteeTheLandmarksAndTheHeights(
            @ForAll("moderate") Instance instance, @ForAll("variants") Variant variant) {
        boolean onStandIn = Set.of(Algorithm.EMULATOR, Algorithm.SPARSIFIED).contains(variant.algorithm());
        try (Graph graph = instance.graph();
                DistanceOracle oracle = instance.oracle(graph, variant);
                DistanceReader reader = oracle.newReader()) {
            PlainBunches bunches = new Reference(graph, instance.k(), instance.levelArray()).bunches;
            for (int u = 0; u < bunches.n; u++) {
                for (int v = 0; v < u; v++) {
                    double estimate = reader.distance(u, v);
                    double expected = estimate / oracle.guarantee().stretch();
                    if (!onStandIn && Double.isFinite(estimate)) {
                        expected = Math.max(expected, byTriangles(bunches, u, v, estimate));
                    }
                    assertThat(reader.lowerBound(u, v)).isGreaterThanOrEqualTo(expected * (1 - 1e-6));
                }
            }
        }
    }

    private static double byTriangles(PlainBunches bunches, int u, int v, double estimate) {
        // Below this, one end is in the bunch of the other, and the estimate is exact.
        double meeting = Math.max(bunches.height(bunches.level(v) + 1, u), bunches.height(bunches.level(u) + 1, v));
        double lower = Math.min(estimate, meeting);
        for (int i = 1; i < bunches.k; i++) {
            lower = Math.max(lower, Math.abs(bunches.height(i, u) - bunches.height(i, v)));
        }
        for (int w : bunches.of(u)) {
            if (bunches.level(w) == bunches.k - 1) {
                lower = Math.max(lower, Math.abs(bunches.d(u, w) - bunches.d(v, w)));
            }
        }
        return lower;
    }

    @Property(seed = "2")
    void exactSearchFindsTheTrueDistances(@ForAll("instances") Instance instance) {
        try (Graph graph = instance.graph();
                ExactSearch search = ExactSearch.on(graph)) {
            int n = graph.vertexCount();
            StretchCheck check = StretchCheck.allPairs(graph);
            check.verify(search::distance, 1);

            Certificates certificates = new Certificates(graph);
            check.verify((u, v) -> certificates.lengthOf(search.route(u, v), u, v), 1);

            double[][] rows = new double[n][n];
            for (int u = 0; u < n; u++) {
                search.distancesFrom(u, rows[u]);
            }
            check.verify((u, v) -> rows[u][v], 1);

            PairGrid grid = PairGrid.of(n, n);
            double[] batch = new double[n * n];
            ExactSearch.distances(graph, grid.sources(), grid.targets(), batch, ForkJoinPool.commonPool());
            check.verify((u, v) -> batch[u * n + v], 1);
        }
    }
}
