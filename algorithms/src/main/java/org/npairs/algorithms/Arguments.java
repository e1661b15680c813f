package org.npairs.algorithms;

import org.npairs.memory.graph.GraphStore;

/** The checks that several public calls share. */
final class Arguments {
    private Arguments() {}

    static double tolerance(double tolerance) {
        if (!(tolerance >= 1 && tolerance < Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException(
                    "The tolerance is a factor of 1 or more, such as 1.1 for ten percent, but is " + tolerance);
        }
        return tolerance;
    }

    /** Checks a batch before any result is written. */
    static void pairs(GraphStore graph, int[] sources, int[] targets, int resultCount) {
        if (sources.length != targets.length || sources.length != resultCount) {
            throw new IllegalArgumentException("There are " + sources.length + " sources, " + targets.length
                    + " targets and room for " + resultCount + " results. The three must be equal.");
        }
        vertices(graph, sources);
        vertices(graph, targets);
    }

    static void matrix(GraphStore graph, int[] sources, int[] targets, int resultCount) {
        long cells = (long) sources.length * targets.length;
        if (resultCount != cells) {
            throw new IllegalArgumentException(sources.length + " sources and " + targets.length + " targets need "
                    + cells + " results, but the array has " + resultCount);
        }
        vertices(graph, sources);
        vertices(graph, targets);
    }

    private static void vertices(GraphStore graph, int[] vertices) {
        for (int vertex : vertices) {
            graph.check(vertex);
        }
    }
}
