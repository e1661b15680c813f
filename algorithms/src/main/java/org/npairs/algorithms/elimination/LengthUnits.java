package org.npairs.algorithms.elimination;

import org.npairs.algorithms.parallel.Workers;
import org.npairs.algorithms.survey.Survey;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.graph.GraphStore;
import org.npairs.memory.region.MemoryScope;
import org.npairs.memory.simd.LengthArray;

/**
 * How an elimination hierarchy counts lengths. Decimal weights are counted in their last decimal, even where that
 * takes a double, so that sums do not round and every order of adding gives the same answer.
 *
 * @param graph the graph with its weights times {@code scale}
 */
public record LengthUnits(CsrGraph graph, double scale, int laneBytes) {
    /** Chooses the units of a graph whose shape is not needed. */
    public static LengthUnits of(GraphStore store, Workers workers, MemoryScope scope) {
        CsrGraph graph = store.csr().inLastDecimal();
        double total = graph.weights().total();
        // The sum of all weights is a bound for nothing. A search can better it only if it might narrow the lanes.
        double across = total / (double) Math.max(1, graph.edgeCount()) * Math.sqrt(graph.vertexCount());
        if (LengthArray.laneBytes(total + 1, graph.weights().whole()) == Integer.BYTES
                && across > LengthArray.far(Short.BYTES)) {
            return of(store.csr(), total);
        }
        return of(
                store.csr(),
                store.isDirected()
                        ? DirectedDiameter.boundOf(graph, store.strongComponents())
                        : Survey.of(store, workers, scope).longestDistance());
    }

    /** Chooses the units, given a bound on the finite distances of {@link CsrGraph#inLastDecimal}. */
    static LengthUnits of(CsrGraph graph, double longestDistance) {
        boolean hasIntWeights = graph.inLastDecimal().weights().whole();
        double scale = hasIntWeights ? graph.decimalScale() : graph.decimalScale(longestDistance);
        double longest = hasIntWeights ? longestDistance : Math.ceil(longestDistance * scale * (1 + 1e-6));
        CsrGraph scaled = graph.scaled(scale, true);
        boolean isExact = scaled.weights().whole() && longest < Survey.LARGEST_EXACT_DISTANCE;
        // A whole lane needs one value above every distance, for no path.
        return new LengthUnits(scaled, scale, LengthArray.laneBytes(longest + 1, isExact));
    }

    /** Returns the number of weights that an arc has. */
    public int ways() {
        return graph.isDirected() ? 2 : 1;
    }
}
