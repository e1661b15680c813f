package org.npairs.jgrapht;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.jgrapht.alg.interfaces.AStarAdmissibleHeuristic;
import org.npairs.EdgeVisitor;
import org.npairs.Graph;
import org.npairs.algorithms.ExactSearch;
import org.npairs.algorithms.GraphBuilder;
import org.npairs.algorithms.Graphs;

/**
 * The largest difference between two vertices' distances to a landmark. By the triangle inequality it never exceeds
 * their distance, and changes along an edge by no more than its weight: it is admissible and consistent. In a
 * directed graph the distances from a landmark and those to it each count with one sign only.
 *
 * <p>The oracle's own lower bound is not consistent, and JGraphT's A* can then fail: it keeps a dead heap handle for a
 * vertex that it reopens. Infinite estimates cause the same, so pairs without a path get finite ones.
 *
 * <p>A difference of two large sums can be off by more than a light edge weighs. So the distances are those of weights
 * rounded down to a grid on which no sum rounds at all.
 *
 * <p>Landmarks lie far from each other, which puts them on the rim of the graph, where differences are largest.
 */
final class LandmarkHeuristic<V> implements AStarAdmissibleHeuristic<V> {
    private static final int LANDMARKS = 16;

    /** Leaves room along each edge for the rounding of the sums that A* makes. */
    private static final double SHRINK = 1 - 1e-6;

    private final NumberedGraph<V, ?> numbers;

    // For each vertex and landmark, the distance or a cap, whichever is less. A cap keeps the triangle inequality.
    private final double[][] fromLandmarks;
    private final double[][] toLandmarks;

    LandmarkHeuristic(NumberedGraph<V, ?> numbers, Graph graph) {
        this.numbers = numbers;
        int vertexCount = graph.vertexCount();
        double[] toNearest = new double[vertexCount];
        Arrays.fill(toNearest, Double.POSITIVE_INFINITY);
        // Evenly spaced starts give each component about its share of the landmarks.
        int[] landmarks = new int[Math.min(LANDMARKS, vertexCount)];
        Arrays.setAll(landmarks, column -> (int) ((long) column * vertexCount / LANDMARKS));
        double longest = longestDistance(graph, landmarks);
        fromLandmarks = measure(graph, false, longest, (column, search, distances) -> {
            landmarks[column] = farthestInComponentOf(landmarks[column], toNearest, graph);
            search.distancesFrom(landmarks[column], distances);
            Arrays.setAll(toNearest, vertex -> Math.min(toNearest[vertex], distances[vertex]));
        });
        toLandmarks = graph.isDirected()
                ? measure(
                        graph,
                        true,
                        longest,
                        (column, search, distances) -> search.distancesFrom(landmarks[column], distances))
                : fromLandmarks;
    }

    private interface ColumnSearch {
        void fill(int column, ExactSearch search, double[] distances);
    }

    private static double[][] measure(Graph graph, boolean reversed, double longest, ColumnSearch columns) {
        double step = Math.ulp(4 * longest);
        double cap = Math.floor(longest / step) * step;
        double[][] rows = new double[graph.vertexCount()][LANDMARKS];
        double[] distances = new double[rows.length];
        try (Graph rounded = roundedDown(graph, reversed, longest, step);
                ExactSearch search = ExactSearch.on(rounded)) {
            for (int column = 0; column < Math.min(LANDMARKS, rows.length); column++) {
                columns.fill(column, search, distances);
                for (int vertex = 0; vertex < rows.length; vertex++) {
                    rows[vertex][column] = Math.min(distances[vertex], cap);
                }
            }
        }
        return rows;
    }

    /** Returns a bound on all distances in the components of some vertices; on a directed graph, a fair guess. */
    private static double longestDistance(Graph graph, int[] starts) {
        double[] distances = new double[graph.vertexCount()];
        Set<Integer> searched = new HashSet<>();
        double farthest = 0;
        try (ExactSearch search = ExactSearch.on(graph)) {
            for (int start : starts) {
                if (searched.add(graph.strongComponent(start))) {
                    search.distancesFrom(start, distances);
                    farthest = Arrays.stream(distances).filter(Double::isFinite).reduce(farthest, Math::max);
                }
            }
        }
        return 2 * farthest;
    }

    private static Graph roundedDown(Graph graph, boolean reversed, double longest, double step) {
        try (GraphBuilder rounded = Graphs.builder().vertices(graph.vertexCount())) {
            EdgeVisitor copy = graph.isDirected() ? rounded::arc : rounded::edge;
            graph.forEachEdge((u, v, weight) -> copy.visit(
                    reversed ? v : u, reversed ? u : v, Math.floor(Math.min(weight, longest) * SHRINK / step) * step));
            return rounded.build();
        }
    }

    private static int farthestInComponentOf(int start, double[] toNearest, Graph graph) {
        int component = graph.strongComponent(start);
        int farthest = start;
        for (int vertex = 0; vertex < toNearest.length; vertex++) {
            if (toNearest[vertex] > toNearest[farthest] && graph.strongComponent(vertex) == component) {
                farthest = vertex;
            }
        }
        return farthest;
    }

    @Override
    public double getCostEstimate(V source, V target) {
        int near = numbers.numberOf(source);
        int far = numbers.numberOf(target);
        return Math.max(
                largestGain(fromLandmarks[near], fromLandmarks[far]), largestGain(toLandmarks[far], toLandmarks[near]));
    }

    private static double largestGain(double[] before, double[] after) {
        double largest = 0;
        for (int column = 0; column < LANDMARKS; column++) {
            largest = Math.max(largest, after[column] - before[column]);
        }
        return largest;
    }

    /** Told the truth, JGraphT's bidirectional A* stops early and returns paths that are not shortest. */
    @Override
    public <E> boolean isConsistent(org.jgrapht.Graph<V, E> searched) {
        return false;
    }
}
