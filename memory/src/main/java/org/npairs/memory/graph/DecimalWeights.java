package org.npairs.memory.graph;

/**
 * Weights with a few decimals, such as prices or minutes, are whole numbers in disguise. Counted in their last decimal
 * they lose nothing, add up without rounding, and fit far narrower lanes than doubles.
 */
final class DecimalWeights {
    private static final double LARGEST_INT_SCALE = 1e9;
    private static final double LARGEST_EXACT_SUM = 0x1p49;

    private DecimalWeights() {}

    /** Returns the least power of ten that makes an int of every weight, or 1 if there is none. */
    static double scaleOf(CsrGraph graph) {
        return scaleOf(
                graph,
                Math.min(LARGEST_INT_SCALE, LARGEST_EXACT_SUM / graph.weights().total()),
                Integer.MAX_VALUE);
    }

    /** Returns the least power of ten that makes every weight whole and keeps distances exact in a double, or 1. */
    static double scaleOf(CsrGraph graph, double longestDistance) {
        return scaleOf(graph, Math.min(1e22, LARGEST_EXACT_SUM / longestDistance), LARGEST_EXACT_SUM);
    }

    private static double scaleOf(CsrGraph graph, double largestScale, double weightLimit) {
        double scale = 1;
        double heaviest = 0;
        long end = graph.weights().whole() ? 0 : graph.firstArc(graph.vertexCount());
        for (long arc = 0; arc < end; arc += graph.arcBytes()) {
            double weight = graph.weight(arc);
            heaviest = weight > heaviest ? weight : heaviest;
            while (Math.rint(weight * scale) / scale != weight) {
                scale *= 10;
                if (scale > largestScale) {
                    return 1;
                }
            }
        }
        return heaviest * scale < weightLimit ? scale : 1;
    }
}
