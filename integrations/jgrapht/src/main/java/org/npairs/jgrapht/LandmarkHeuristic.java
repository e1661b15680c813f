package org.npairs.jgrapht;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.jgrapht.alg.interfaces.AStarAdmissibleHeuristic;
import org.npairs.Graph;
import org.npairs.algorithms.ExactSearch;
import org.npairs.algorithms.GraphBuilder;
import org.npairs.algorithms.Graphs;

/**
 * The largest difference between two vertices' distances to a landmark. By the triangle inequality it never exceeds
 * their distance, and changes along an edge by no more than its weight: it is admissible and consistent.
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

    /** For each vertex its distance to each landmark, or 0 where the landmark is in another component. */
    private final double[][] rows;

    LandmarkHeuristic(NumberedGraph<V, ?> numbers, Graph graph) {
        this.numbers = numbers;
        int vertexCount = graph.vertexCount();
        rows = new double[vertexCount][LANDMARKS];
        double[] distances = new double[vertexCount];
        double[] toNearest = new double[vertexCount];
        Arrays.fill(toNearest, Double.POSITIVE_INFINITY);
        // Evenly spaced starts give each component about its share of the landmarks.
        int[] starts = new int[Math.min(LANDMARKS, vertexCount)];
        Arrays.setAll(starts, column -> (int) ((long) column * vertexCount / LANDMARKS));
        try (Graph rounded = roundedDown(graph, longestDistance(graph, starts));
                ExactSearch search = ExactSearch.on(rounded)) {
            for (int column = 0; column < starts.length; column++) {
                search.distancesFrom(farthestInComponentOf(starts[column], toNearest, graph), distances);
                for (int vertex = 0; vertex < vertexCount; vertex++) {
                    rows[vertex][column] = Double.isFinite(distances[vertex]) ? distances[vertex] : 0;
                    toNearest[vertex] = Math.min(toNearest[vertex], distances[vertex]);
                }
            }
        }
    }

    /** Returns a bound on all distances in the components of some vertices. */
    private static double longestDistance(Graph graph, int[] starts) {
        double[] distances = new double[graph.vertexCount()];
        Set<Integer> searched = new HashSet<>();
        double farthest = 0;
        try (ExactSearch search = ExactSearch.on(graph)) {
            for (int start : starts) {
                if (searched.add(graph.component(start))) {
                    search.distancesFrom(start, distances);
                    farthest = Arrays.stream(distances).filter(Double::isFinite).reduce(farthest, Math::max);
                }
            }
        }
        return 2 * farthest;
    }

    private static Graph roundedDown(Graph graph, double longest) {
        double step = Math.ulp(4 * longest);
        try (GraphBuilder rounded = Graphs.builder().vertices(graph.vertexCount())) {
            graph.forEachEdge((u, v, weight) ->
                    rounded.edge(u, v, Math.floor(Math.min(weight, longest) * SHRINK / step) * step));
            return rounded.build();
        }
    }

    private static int farthestInComponentOf(int start, double[] toNearest, Graph graph) {
        int component = graph.component(start);
        int farthest = start;
        for (int vertex = 0; vertex < toNearest.length; vertex++) {
            if (toNearest[vertex] > toNearest[farthest] && graph.component(vertex) == component) {
                farthest = vertex;
            }
        }
        return farthest;
    }

    @Override
    public double getCostEstimate(V source, V target) {
        double[] near = rows[numbers.numberOf(source)];
        double[] far = rows[numbers.numberOf(target)];
        double largest = 0;
        for (int column = 0; column < LANDMARKS; column++) {
            largest = Math.max(largest, Math.abs(near[column] - far[column]));
        }
        return largest;
    }

    /** Told the truth, JGraphT's bidirectional A* stops early and returns paths that are not shortest. */
    @Override
    public <E> boolean isConsistent(org.jgrapht.Graph<V, E> searched) {
        return false;
    }
}
