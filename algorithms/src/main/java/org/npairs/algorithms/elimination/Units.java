package org.npairs.algorithms.elimination;

import org.npairs.algorithms.survey.Survey;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.simd.LengthArray;

/**
 * How an elimination hierarchy counts lengths. Decimal weights are counted in their last decimal, even where that
 * takes a double, so that sums do not round and every order of adding gives the same answer.
 *
 * @param graph the graph with its weights times {@code scale}
 */
public record Units(CsrGraph graph, double scale, int laneBytes) {
    /** Chooses the units, given a bound on the finite distances of {@link CsrGraph#inLastDecimal}. */
    static Units of(CsrGraph graph, double longestDistance) {
        boolean hasIntWeights = graph.inLastDecimal().weights().whole();
        double scale = hasIntWeights ? graph.decimalScale() : graph.decimalScale(longestDistance);
        double longest = hasIntWeights ? longestDistance : Math.ceil(longestDistance * scale * (1 + 1e-6));
        CsrGraph scaled = graph.scaled(scale, true);
        boolean isExact = scaled.weights().whole() && longest < Survey.LARGEST_EXACT_DISTANCE;
        // A whole lane needs one value above every distance, for no path.
        return new Units(scaled, scale, LengthArray.laneBytes(longest + 1, isExact));
    }

    /** Returns the number of weights that an arc has. */
    public int ways() {
        return graph.isDirected() ? 2 : 1;
    }
}
