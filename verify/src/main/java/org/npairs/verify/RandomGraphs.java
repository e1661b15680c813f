package org.npairs.verify;

import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.npairs.EdgeVisitor;
import org.npairs.Graph;
import org.npairs.algorithms.GraphBuilder;
import org.npairs.algorithms.Graphs;

/**
 * Seeded graphs of the kinds that oracles meet. The same arguments give the same graph, with exactly the counts asked
 * for. Counts that no such graph can have throw {@link IllegalArgumentException}. The caller closes the graph.
 */
public final class RandomGraphs {
    /** How often a further link of a power-law vertex goes to a friend of its last friend. */
    private static final double TRIANGLE_SHARE = 0.3;

    private static final double ONE_WAY_SHARE = 0.2;
    private static final double MOST_UNEVEN = 1.2;

    private RandomGraphs() {}

    /**
     * Returns a connected, planar network with a mean degree near 2.8 and whole travel times as weights. It has bends,
     * dead ends, rivers with few bridges, and three classes of faster road.
     */
    public static Graph roadLike(int vertices, long seed) {
        requireRange("vertices", vertices, 1, Graph.MAX_VERTICES);
        return build(vertices, edges -> new RoadNetwork(vertices, new SplittableRandom(seed), edges).lay());
    }

    /**
     * Returns a connected network grown by preferential attachment, with hubs, leaves and triangles.
     *
     * @param edges at least {@code vertices - 1}
     * @param maxWeight weights are whole and uniform from 1 to this; 1 gives an unweighted graph
     */
    public static Graph powerLaw(int vertices, long edges, int maxWeight, long seed) {
        requireCounts(vertices, edges, vertices - 1L, maxWeight);
        return build(vertices, sink -> attach(vertices, edges, maxWeight, new SplittableRandom(seed), sink));
    }

    /**
     * Returns a graph whose edges are spread evenly over all pairs of vertices.
     *
     * @param maxWeight weights are whole and uniform from 1 to this; 1 gives an unweighted graph
     */
    public static Graph dense(int vertices, long edges, int maxWeight, long seed) {
        requireCounts(vertices, edges, 0, maxWeight);
        return build(vertices, sink -> spread(vertices, edges, maxWeight, new SplittableRandom(seed), sink));
    }

    /**
     * Returns uniform points in a unit cube, each joined to its nearest at their Euclidean distance, as in manifold learning.
     * Two points that pick each other share an edge. With very few neighbours the graph falls apart.
     */
    public static Graph nearestNeighbours(int points, int dimensions, int neighbours, long seed) {
        requireRange("points", points, 1, Graph.MAX_VERTICES);
        requireRange("dimensions", dimensions, 1, (Integer.MAX_VALUE - 8) / points);
        requireRange("neighbours of each of " + points + " points", neighbours, 1, points - 1);
        return build(
                points,
                edges -> new PointCloud(points, dimensions, new SplittableRandom(seed)).link(neighbours, edges));
    }

    /**
     * Returns a directed copy of an undirected graph, without its names. A fifth of the edges become one-way. The others
     * keep their weight one way and gain up to 20% the other, rounded down if the weight is whole.
     */
    public static Graph withOneWayStreets(Graph streets, long seed) {
        if (streets.isDirected()) {
            throw new IllegalArgumentException("The graph is directed already");
        }
        SplittableRandom random = new SplittableRandom(seed);
        try (GraphBuilder builder = Graphs.builder().directed().vertices(streets.vertexCount())) {
            streets.forEachEdge((u, v, weight) -> {
                int from = random.nextBoolean() ? u : v;
                int to = u + v - from;
                builder.arc(from, to, weight);
                if (random.nextDouble() >= ONE_WAY_SHARE) {
                    double back = Math.min(Graph.MAX_WEIGHT, weight * random.nextDouble(1, MOST_UNEVEN));
                    builder.arc(to, from, weight == Math.rint(weight) ? Math.floor(back) : back);
                }
            });
            return builder.build();
        }
    }

    private static void attach(int vertices, long edges, int maxWeight, SplittableRandom random, EdgeVisitor sink) {
        // Weights have their own stream, so that one seed gives one shape whatever the weights.
        SplittableRandom weights = random.split();
        int[] firstFriend = new int[vertices];
        int[] lastLinkedFrom = new int[vertices];
        long left = edges;
        for (int v = 1; v < vertices; v++) {
            long most = Math.min(v, left - (vertices - 1 - v));
            long least = Math.max(1, left - (pairsOf(vertices) - pairsOf(v + 1)));
            long links = Math.min(most, Math.max(least, geometric((double) left / (vertices - v), random)));
            left -= links;
            int friend = 0;
            for (int made = 0; made < links; ) {
                // A vertex's expected degree falls as the square root of its age, so squaring picks by degree.
                double share = random.nextDouble();
                boolean triangle = made > 0 && random.nextDouble() < TRIANGLE_SHARE;
                friend = triangle ? firstFriend[friend] : (int) (v * share * share);
                if (lastLinkedFrom[friend] != v) {
                    lastLinkedFrom[friend] = v;
                    if (made++ == 0) {
                        firstFriend[v] = friend;
                    }
                    sink.visit(friend, v, 1.0 + weights.nextInt(maxWeight));
                }
            }
        }
    }

    /** Returns a whole number from 1 up with the given mean. */
    private static long geometric(double mean, SplittableRandom random) {
        return 1 + (long) (StrictMath.log(1 - random.nextDouble()) / StrictMath.log(1 - 1 / mean));
    }

    private static void spread(int vertices, long edges, int maxWeight, SplittableRandom random, EdgeVisitor sink) {
        SplittableRandom weights = random.split();
        int[] earlier = IntStream.range(0, vertices).toArray();
        long left = edges;
        for (int v = 1; v < vertices; v++) {
            long links = Math.round((double) left * v / (pairsOf(vertices) - pairsOf(v)));
            left -= links;
            for (int i = 0; i < links; i++) {
                int drawn = random.nextInt(i, v);
                int u = earlier[drawn];
                earlier[drawn] = earlier[i];
                earlier[i] = u;
                sink.visit(u, v, 1.0 + weights.nextInt(maxWeight));
            }
        }
    }

    private static Graph build(int vertices, Consumer<EdgeVisitor> edges) {
        try (GraphBuilder builder = Graphs.builder().vertices(vertices)) {
            edges.accept(builder::edge);
            return builder.build();
        }
    }

    private static long pairsOf(int vertices) {
        return vertices * (vertices - 1L) / 2;
    }

    private static void requireCounts(int vertices, long edges, long leastEdges, int maxWeight) {
        requireRange("vertices", vertices, 1, Graph.MAX_VERTICES);
        requireRange("edges on " + vertices + " vertices", edges, leastEdges, pairsOf(vertices));
        if (maxWeight < 1) {
            throw new IllegalArgumentException("The largest weight must be 1 or more, but is " + maxWeight);
        }
    }

    private static void requireRange(String what, long count, long least, long most) {
        if (count < least || count > most) {
            throw new IllegalArgumentException(
                    "The number of " + what + " must be from " + least + " to " + most + ", but is " + count);
        }
    }
}
