package org.npairs.verify;

import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.npairs.DistanceOracle;
import org.npairs.DistanceReader;
import org.npairs.Graph;
import org.npairs.Guarantee;

/**
 * Holds answers against the true distances, from a test in any framework.
 *
 * <pre>{@code
 * StretchCheck.allPairs(graph).verify(oracle);
 * StretchCheck.fromRandomSources(graph, 20, seed).verify((u, v) -> myIndex.estimate(u, v), 3);
 * }</pre>
 *
 * <p>No answer may be below the true distance or above the promise, so it must be 0 at distance 0 and infinite just
 * where there is no path. Comparisons are exact for whole weights below 2^53, and to a relative 1e-9 otherwise. The
 * first wrong answer throws an {@link AssertionError} that names the pair. Each source costs one search, and memory is
 * linear in the graph, which must stay open.
 */
public final class StretchCheck {
    private final Graph graph;
    private final int[] sources;
    private final Rounding rounding;

    private StretchCheck(Graph graph, IntStream sources) {
        this.graph = graph;
        this.sources = sources.toArray();
        rounding = new Rounding(graph);
    }

    /** Checks every ordered pair. */
    public static StretchCheck allPairs(Graph graph) {
        return new StretchCheck(graph, IntStream.range(0, graph.vertexCount()));
    }

    /** Checks every target from some different sources, for graphs too large for {@link #allPairs}. */
    public static StretchCheck fromRandomSources(Graph graph, int sources, long seed) {
        if (sources < 1) {
            throw new IllegalArgumentException("The number of sources must be 1 or more, but is " + sources);
        }
        int n = graph.vertexCount();
        return sources >= n
                ? allPairs(graph)
                : new StretchCheck(
                        graph, new SplittableRandom(seed).ints(0, n).distinct().limit(sources));
    }

    /** Holds an oracle to its guarantee and, on an undirected graph, to symmetry, and returns the largest stretch seen. */
    public double verify(DistanceOracle oracle) {
        try (DistanceReader reader = oracle.newReader()) {
            if (reader.graph().vertexCount() != graph.vertexCount()) {
                throw new IllegalArgumentException("The oracle has "
                        + reader.graph().vertexCount() + " vertices, but the graph has " + graph.vertexCount());
            }
            DistanceFunction answers =
                    graph.isDirected() ? reader::distance : (source, target) -> symmetricAnswer(reader, source, target);
            return verify(answers, oracle.guarantee());
        }
    }

    /** Holds any answers to a guarantee, and returns the largest stretch seen. */
    public double verify(DistanceFunction answers, Guarantee guarantee) {
        return worstStretch(answers, guarantee::upperBound);
    }

    /** Holds any answers to {@code d <= answer <= stretch * d}, and returns the largest stretch seen. */
    public double verify(DistanceFunction answers, double stretch) {
        if (!(stretch >= 1 && Double.isFinite(stretch))) {
            throw new IllegalArgumentException("The stretch must be a finite number from 1 up, but is " + stretch);
        }
        return worstStretch(answers, (distance, heaviestEdge) -> stretch * distance);
    }

    private double worstStretch(DistanceFunction answers, DoubleBinaryOperator upperBound) {
        double worst = 1;
        for (int source : sources) {
            TextbookSearch search = new TextbookSearch(graph, source, graph.vertexCount());
            for (int target = 0; target < graph.vertexCount(); target++) {
                double distance = search.distances()[target];
                double limit = upperBound.applyAsDouble(distance, search.heaviestEdges()[target]);
                double answer = answers.distance(source, target);
                if (!rounding.atMost(distance, answer) || !rounding.atMost(answer, limit)) {
                    throw failure(source, target, answer, "the distance is " + distance + " and the bound " + limit);
                }
                if (answer > distance) {
                    worst = Math.max(worst, answer / distance);
                }
            }
        }
        return worst;
    }

    private static double symmetricAnswer(DistanceReader reader, int source, int target) {
        double there = reader.distance(source, target);
        double back = reader.distance(target, source);
        if (Double.compare(there, back) != 0) {
            throw failure(source, target, there, "the way back is " + back);
        }
        return there;
    }

    private static AssertionError failure(int source, int target, double answer, String objection) {
        return new AssertionError(
                "The answer from vertex " + source + " to " + target + " is " + answer + ", but " + objection);
    }
}
