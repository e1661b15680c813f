package org.npairs.algorithms;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.npairs.Algorithm;
import org.npairs.DistanceOracle;
import org.npairs.DistanceReader;
import org.npairs.Graph;
import org.npairs.HierarchyKind;

/** Small graphs of the kinds that an index treats differently, and pairs on them. */
enum Samples {
    /** A long strip with whole weights and ids with gaps; it is contracted. */
    ROAD,
    /** An unweighted grid, three wide, with consecutive ids. */
    MESH,
    /** An unweighted tree with hubs, and some more edges. */
    SOCIAL,
    /** Real and zero weights, several components, and text names. */
    ISLANDS,
    /** A ladder with weights of two decimals. */
    PRICES,
    /** A band that is too thick to contract, with real weights. */
    CLOUD;

    Graph graph(int n) {
        Random random = new Random(n);
        GraphBuilder builder = Graphs.builder();
        for (int v = 1; v < n; v++) {
            switch (this) {
                case ROAD ->
                    builder.edge(v - 1, v, 1 + random.nextInt(9000))
                            .edge(Math.max(0, v - 2 - random.nextInt(3)), v, 1 + random.nextInt(9000));
                case MESH -> builder.edge(v % 3 == 0 ? v : v - 1, v).edge(v < 3 ? v : v - 3, v);
                case SOCIAL ->
                    builder.edge(random.nextInt(1 + random.nextInt(v)), v)
                            .edge(random.nextInt(1 + random.nextInt(v)), v);
                case CLOUD -> {
                    for (int u = Math.max(0, v - 4); u < v; u++) {
                        builder.edge(u, v, 1 + random.nextDouble());
                    }
                }
                case PRICES ->
                    builder.edge(v % 2 == 0 ? v : v - 1, v, random.nextInt(900) / 100.0)
                            .edge(Math.max(0, v - 2), v, random.nextInt(900) / 100.0);
                case ISLANDS -> builder.edge(v % 3 + 3 * random.nextInt(v / 3 + 1), v, random.nextInt(20) / 7.0);
            }
        }
        return switch (this) {
            case PRICES, CLOUD -> builder.build();
            case ROAD ->
                builder.ids(LongStream.range(0, n).map(v -> v * 10_000_000_019L).toArray())
                        .build();
            case MESH -> builder.ids(LongStream.rangeClosed(1, n).toArray()).build();
            case SOCIAL ->
                builder.ids(LongStream.range(0, n).map(v -> v + v / 3).toArray())
                        .build();
            case ISLANDS ->
                builder.names(IntStream.range(0, n).mapToObj(v -> "île " + v).toList())
                        .build();
        };
    }

    /** Returns an oracle that alone keeps its graph in memory. */
    DistanceOracle oracle(int n, Algorithm algorithm) {
        return oracle(n, builder -> builder.algorithm(algorithm).k(3).hierarchy(HierarchyKind.RANDOM));
    }

    DistanceOracle oracle(int n, UnaryOperator<OracleBuilder> options) {
        try (Graph graph = graph(n)) {
            return options.apply(Oracles.builder(graph)).build();
        }
    }

    /** Returns an exact index in which only some vertices have a label. */
    DistanceOracle withTopLabels(int n) {
        try (Graph graph = graph(n);
                DistanceOracle full = oracle(n, Algorithm.EXACT_LABELS)) {
            return Oracles.builder(graph)
                    .indexSize(full.info().sizeInBytes() - 8L * n)
                    .build();
        }
    }

    /** Returns exact labels of this graph with some edges one-way, and the others twice as heavy back. */
    DistanceOracle directedOracle(int n) {
        GraphBuilder arcs = Graphs.builder();
        try (Graph edges = graph(n)) {
            edges.forEachEdge((u, v, weight) -> {
                arcs.arc(u, v, weight);
                if (v % 40 > 1 && (u + v) % 7 > 0) {
                    arcs.arc(v, u, 2 * weight);
                }
            });
        }
        try (Graph graph = arcs.build()) {
            return Oracles.builder(graph).build();
        }
    }

    static int[] vertices(Graph graph, int count, long seed) {
        return new Random(seed).ints(count, 0, graph.vertexCount()).toArray();
    }

    /** Asks every kind of question about some fixed pairs, and returns a line for each pair. */
    static List<String> transcript(DistanceOracle oracle, int pairCount) {
        int[] sources = vertices(oracle.graph(), pairCount, 1);
        int[] targets = vertices(oracle.graph(), pairCount, 2);
        List<String> lines = new ArrayList<>();
        try (DistanceReader reader = oracle.newReader()) {
            for (int i = 0; i < pairCount; i++) {
                int u = reader.graph().names().vertexOf(reader.graph().names().nameOf(sources[i]));
                int v = targets[i];
                lines.add(reader.graph().names().nameOf(v) + " " + reader.distance(u, v) + " " + reader.lowerBound(u, v)
                        + " " + reader.distance(u, v, DistanceReader.EXACT) + " " + reader.route(u, v));
            }
        }
        return lines;
    }
}
