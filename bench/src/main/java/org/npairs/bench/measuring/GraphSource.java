package org.npairs.bench.measuring;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import org.npairs.Graph;
import org.npairs.algorithms.GraphBuilder;
import org.npairs.algorithms.Graphs;
import org.npairs.io.GraphFiles;
import org.npairs.verify.RandomGraphs;

/**
 * Where a graph comes from. Every JVM that opens it gets the same graph.
 *
 * @param spec a file, or one of the {@link #KINDS}
 * @param randomWeights whether the weights are replaced by seeded whole numbers from 1 to 100
 * @param oneWay whether the edges get directions, from {@link RandomGraphs#withOneWayStreets}
 */
public record GraphSource(String spec, boolean randomWeights, boolean oneWay, long seed) implements Serializable {
    public static final String KINDS =
            "road:N, grid:N, power-law:N[:EDGES], dense:N[:EDGES] or knn:N[:DIMENSIONS[:NEIGHBOURS]]";

    private static final Pattern GENERATED = Pattern.compile("(road|grid|power-law|dense|knn)(:\\d{1,18})+");

    private static final int MAX_RANDOM_WEIGHT = 100;

    /** About that of a co-author network. */
    private static final double POWER_LAW_EDGES_PER_VERTEX = 3.3;

    public GraphSource(String spec, boolean randomWeights, long seed) {
        this(spec, randomWeights, false, seed);
    }

    public GraphSource withOneWayStreets() {
        return new GraphSource(spec, randomWeights, true, seed);
    }

    /** Reads or generates the graph. The caller closes it. */
    public Graph open() {
        if (!oneWay) {
            return openUndirected();
        }
        try (Graph streets = openUndirected()) {
            return RandomGraphs.withOneWayStreets(streets, seed);
        }
    }

    private Graph openUndirected() {
        Graph graph = GENERATED.matcher(spec).matches() ? generate(spec.split(":", -1)) : read();
        if (!randomWeights) {
            return graph;
        }
        try (graph;
                GraphBuilder copy = Graphs.builder().vertices(graph.vertexCount())) {
            SplittableRandom random = new SplittableRandom(seed).split();
            graph.forEachEdge((u, v, weight) -> copy.edge(u, v, random.nextInt(1, MAX_RANDOM_WEIGHT + 1)));
            return copy.build();
        }
    }

    public String name() {
        String graph = GENERATED.matcher(spec).matches()
                ? spec
                : String.valueOf(Path.of(spec).getFileName());
        return graph + (randomWeights ? " with weights 1.." + MAX_RANDOM_WEIGHT : "") + (oneWay ? ", directed" : "");
    }

    private Graph generate(String[] words) {
        int mostWords = switch (words[0]) {
            case "knn" -> 4;
            case "power-law", "dense" -> 3;
            default -> 2;
        };
        if (words.length > mostWords || Long.parseLong(words[1]) > Graph.MAX_VERTICES) {
            throw new IllegalArgumentException(spec + " is not one of " + KINDS);
        }
        int vertices = Integer.parseInt(words[1]);
        long allPairs = vertices * (vertices - 1L) / 2;
        return switch (words[0]) {
            case "power-law" -> {
                long usual = Math.min(allPairs, Math.round(vertices * POWER_LAW_EDGES_PER_VERTEX));
                yield RandomGraphs.powerLaw(vertices, number(words, 2, usual), 1, seed);
            }
            case "dense" -> RandomGraphs.dense(vertices, number(words, 2, allPairs / 2), 1, seed);
            case "knn" ->
                RandomGraphs.nearestNeighbours(vertices, (int) number(words, 2, 3), (int) number(words, 3, 8), seed);
            case "grid" -> grid(vertices);
            default -> RandomGraphs.roadLike(vertices, seed);
        };
    }

    private static long number(String[] words, int index, long usual) {
        return index < words.length ? Long.parseLong(words[index]) : usual;
    }

    private static Graph grid(int vertices) {
        GraphBuilder builder = Graphs.builder().vertices(vertices);
        int side = (int) Math.sqrt(vertices);
        for (int v = 1; v < vertices; v++) {
            builder.edge(v, v % side > 0 ? v - 1 : v).edge(v, v >= side ? v - side : v);
        }
        return builder.build();
    }

    private Graph read() {
        try {
            return GraphFiles.reader().read(Path.of(spec)).graph();
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }
}
