package org.npairs.jgrapht;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.interfaces.AStarAdmissibleHeuristic;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jgrapht.alg.shortestpath.AStarShortestPath;
import org.jgrapht.alg.shortestpath.BidirectionalAStarShortestPath;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.jgrapht.graph.GraphWalk;
import org.jgrapht.graph.WeightedPseudograph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.npairs.Algorithm;
import org.npairs.HierarchyKind;
import org.npairs.verify.RandomGraphs;

/** Compares with JGraphT's Dijkstra, on graphs with loops, parallel edges and several components. */
class AgreementTest {
    private static final int VERTICES = 200;

    record Town(int number) {}

    enum Weights {
        UNIT(random -> 1, 0),
        WHOLE(random -> random.nextInt(1, 100), 0),
        MANY_ZEROS(random -> random.nextInt(3), 0),
        TENTHS(random -> random.nextInt(1, 4) / 10.0, 1e-9),
        REAL(random -> Math.pow(10, random.nextDouble(-3, 3)), 1e-9),
        TINY_AND_HUGE(random -> random.nextDouble(1, 2) * (random.nextBoolean() ? 1e-8 : 1e7), 1e-9);

        final ToDoubleFunction<SplittableRandom> draw;
        final double rounding;

        Weights(ToDoubleFunction<SplittableRandom> draw, double rounding) {
            this.draw = draw;
            this.rounding = rounding;
        }
    }

    @ParameterizedTest
    @EnumSource
    void pathsAreExactByDefault(Weights weights) {
        Graph<Town, DefaultWeightedEdge> graph = randomGraph(weights);
        try (GraphOracle<Town, DefaultWeightedEdge> oracle = roughOracle(graph, Algorithm.HEAVY_EDGE)) {
            assertWithin(graph, oracle.shortestPaths(), 1, weights.rounding, 1);
        }
    }

    @ParameterizedTest
    @EnumSource
    void everyAlgorithmKeepsATolerance(Algorithm algorithm) {
        Graph<Town, DefaultWeightedEdge> graph = randomGraph(Weights.WHOLE);
        try (GraphOracle<Town, DefaultWeightedEdge> oracle = roughOracle(graph, algorithm)) {
            assertThat(oracle.oracle().info().algorithm())
                    .isEqualTo(algorithm == Algorithm.AUTO ? Algorithm.HEAVY_EDGE : algorithm);
            assertWithin(graph, oracle.shortestPaths(1.2), 1.2, 0, 3);
        }
    }

    @ParameterizedTest
    @EnumSource
    void theHeuristicIsConsistentAndLeadsBothSearchesToShortestPaths(Weights weights) {
        Graph<Town, DefaultWeightedEdge> graph = randomGraph(weights);
        try (GraphOracle<Town, DefaultWeightedEdge> oracle = roughOracle(graph, Algorithm.HEAVY_EDGE)) {
            AStarAdmissibleHeuristic<Town> heuristic = oracle.heuristic();
            double stretch = oracle.oracle().guarantee().stretch();
            int inexact = 0;
            for (int source = 0; source < VERTICES; source += 20) {
                SingleSourcePaths<Town, ?> truth = new DijkstraShortestPath<>(graph).getPaths(new Town(source));
                for (Town target : graph.vertexSet()) {
                    double distance = truth.getWeight(target);
                    double estimate = oracle.estimate(new Town(source), target);
                    assertThat(heuristic.getCostEstimate(new Town(source), target))
                            .isLessThanOrEqualTo(distance);
                    // The oracle adds tenths exactly, where JGraphT's sum may round to just below the distance.
                    double unrounded = weights == Weights.TENTHS ? Math.rint(10 * distance) / 10 : distance;
                    assertThat(oracle.lowerBound(new Town(source), target)).isLessThanOrEqualTo(unrounded);
                    assertClose(estimate, distance, stretch, weights.rounding);
                    inexact += estimate > distance ? 1 : 0;
                }
            }
            assertThat(inexact).as("pairs that need a search").isPositive();
            AStarAdmissibleHeuristic<Town> withJGraphTsOwnTest = heuristic::getCostEstimate;
            assertThat(withJGraphTsOwnTest.isConsistent(graph)).isTrue();
            assertWithin(graph, new AStarShortestPath<>(graph, heuristic), 1, weights.rounding, 7);
            assertWithin(graph, new BidirectionalAStarShortestPath<>(graph, heuristic), 1, weights.rounding, 7);
        }
    }

    @ParameterizedTest
    @EnumSource
    void pathsAndTheHeuristicFollowDirections(Weights weights) {
        Graph<Town, DefaultWeightedEdge> graph =
                filled(new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class), weights, 2 * VERTICES);
        try (GraphOracle<Town, DefaultWeightedEdge> oracle = GraphOracle.of(graph)) {
            assertWithin(graph, oracle.shortestPaths(), 1, weights.rounding, 1);
            AStarAdmissibleHeuristic<Town> heuristic = oracle.heuristic();
            for (DefaultWeightedEdge arc : graph.edgeSet()) {
                for (int number = 0; number < VERTICES; number += 20) {
                    double onward = heuristic.getCostEstimate(graph.getEdgeTarget(arc), new Town(number));
                    assertThat(heuristic.getCostEstimate(graph.getEdgeSource(arc), new Town(number)))
                            .isLessThanOrEqualTo(graph.getEdgeWeight(arc) + onward);
                }
            }
            assertWithin(graph, new AStarShortestPath<>(graph, heuristic), 1, weights.rounding, 7);
            assertWithin(graph, new BidirectionalAStarShortestPath<>(graph, heuristic), 1, weights.rounding, 7);
        }
    }

    @Test
    void theHeuristicSparesMostOfASearchOnOneWayStreets() {
        Graph<Integer, DefaultWeightedEdge> roads = new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
        try (org.npairs.Graph edges = RandomGraphs.roadLike(5000, 1);
                org.npairs.Graph arcs = RandomGraphs.withOneWayStreets(edges, 1)) {
            arcs.forEachEdge((u, v, weight) -> org.jgrapht.Graphs.addEdgeWithVertices(roads, u, v, weight));
        }
        try (GraphOracle<Integer, DefaultWeightedEdge> oracle = GraphOracle.of(roads)) {
            assertThat(expansions(roads, oracle.heuristic())).isLessThan(expansions(roads, (u, v) -> 0) / 2);
        }
    }

    @ParameterizedTest
    @CsvSource({"-8, 7", "-300, 249", "-323, -300", "15, 18"})
    void theHeuristicNeverOverestimatesWhateverTheWeightsSpan(int leastPower, int mostPower) {
        Graph<Town, DefaultWeightedEdge> graph = randomGraph(Weights.UNIT);
        SplittableRandom random = new SplittableRandom(1);
        graph.edgeSet()
                .forEach(edge -> graph.setEdgeWeight(edge, Math.pow(10, random.nextDouble(leastPower, mostPower))));
        try (GraphOracle<Town, DefaultWeightedEdge> oracle = GraphOracle.of(graph)) {
            AStarAdmissibleHeuristic<Town> heuristic = oracle.heuristic();
            double estimates = 0;
            double distances = 0;
            for (Town source : graph.vertexSet()) {
                SingleSourcePaths<Town, ?> truth = new DijkstraShortestPath<>(graph).getPaths(source);
                for (Town target : graph.vertexSet()) {
                    double estimate = heuristic.getCostEstimate(source, target);
                    double distance = truth.getWeight(target);
                    assertThat(estimate).isLessThanOrEqualTo(distance);
                    estimates += Double.isFinite(distance) ? estimate : 0;
                    distances += Double.isFinite(distance) ? distance : 0;
                }
            }
            assertThat(estimates).as("it still guides").isGreaterThan(distances / 2);
        }
    }

    @Test
    void theHeuristicSparesMostOfASearchOnRoads() {
        Graph<Integer, DefaultWeightedEdge> roads = new WeightedPseudograph<>(DefaultWeightedEdge.class);
        try (org.npairs.Graph generated = RandomGraphs.roadLike(5000, 1)) {
            generated.forEachEdge((u, v, weight) -> org.jgrapht.Graphs.addEdgeWithVertices(roads, u, v, weight));
        }
        try (GraphOracle<Integer, DefaultWeightedEdge> oracle = GraphOracle.of(roads)) {
            assertThat(expansions(roads, oracle.heuristic())).isLessThan(expansions(roads, (u, v) -> 0) / 5);
        }
    }

    @Test
    void threadsShareOneAlgorithm() {
        Graph<Town, DefaultWeightedEdge> graph = randomGraph(Weights.WHOLE);
        try (GraphOracle<Town, DefaultWeightedEdge> oracle = roughOracle(graph, Algorithm.HEAVY_EDGE)) {
            ShortestPathAlgorithm<Town, DefaultWeightedEdge> paths = oracle.shortestPaths();
            IntStream.range(0, 8).parallel().forEach(round -> assertWithin(graph, paths, 1, 0, 3));
        }
    }

    private static int expansions(Graph<Integer, DefaultWeightedEdge> graph, AStarAdmissibleHeuristic<Integer> guide) {
        AStarShortestPath<Integer, DefaultWeightedEdge> search = new AStarShortestPath<>(graph, guide);
        SplittableRandom random = new SplittableRandom(2);
        int total = 0;
        for (int pair = 0; pair < 30; pair++) {
            search.getPath(random.nextInt(5000), random.nextInt(5000));
            total += search.getNumberOfExpandedNodes();
        }
        return total;
    }

    private static void assertWithin(
            Graph<Town, DefaultWeightedEdge> graph,
            ShortestPathAlgorithm<Town, DefaultWeightedEdge> algorithm,
            double tolerance,
            double rounding,
            int targetStep) {
        for (int number = 0; number < VERTICES; number += 20) {
            Town source = new Town(number);
            SingleSourcePaths<Town, ?> truth = new DijkstraShortestPath<>(graph).getPaths(source);
            for (int other = 0; other < VERTICES; other += targetStep) {
                Town target = new Town(other);
                double distance = truth.getWeight(target);
                assertClose(algorithm.getPathWeight(source, target), distance, tolerance, rounding);
                GraphPath<Town, DefaultWeightedEdge> path = algorithm.getPath(source, target);
                assertThat(path == null).isEqualTo(Double.isInfinite(distance));
                if (path != null) {
                    ((GraphWalk<Town, DefaultWeightedEdge>) path).verify();
                    assertThat(path.getVertexList()).startsWith(source).endsWith(target);
                    assertClose(path.getWeight(), distance, tolerance, rounding);
                    double sum = path.getEdgeList().stream()
                            .mapToDouble(graph::getEdgeWeight)
                            .sum();
                    assertClose(sum, path.getWeight(), 1, rounding);
                }
            }
        }
    }

    private static void assertClose(double answer, double distance, double factor, double rounding) {
        assertThat(answer).isBetween(distance * (1 - rounding), distance * factor * (1 + rounding));
    }

    /** The default hierarchy would answer so small a graph almost exactly. */
    private static GraphOracle<Town, DefaultWeightedEdge> roughOracle(
            Graph<Town, DefaultWeightedEdge> graph, Algorithm algorithm) {
        return GraphOracle.of(
                graph,
                options -> options.algorithm(algorithm)
                        .hierarchy(HierarchyKind.RANDOM)
                        .k(5));
    }

    private static Graph<Town, DefaultWeightedEdge> randomGraph(Weights weights) {
        return filled(new WeightedPseudograph<>(DefaultWeightedEdge.class), weights, 3 * VERTICES / 2);
    }

    private static Graph<Town, DefaultWeightedEdge> filled(
            Graph<Town, DefaultWeightedEdge> graph, Weights weights, int edges) {
        SplittableRandom random = new SplittableRandom(weights.ordinal());
        IntStream.range(0, VERTICES).forEach(i -> graph.addVertex(new Town(VERTICES - 1 - i)));
        for (int i = 0; i < edges; i++) {
            Town from = new Town(random.nextInt(VERTICES));
            Town to = i % 40 == 0 ? from : new Town(random.nextInt(VERTICES));
            for (int copies = i % 5 == 0 ? 2 : 1; copies > 0; copies--) {
                graph.setEdgeWeight(graph.addEdge(from, to), weights.draw.applyAsDouble(random));
            }
        }
        return graph;
    }
}
