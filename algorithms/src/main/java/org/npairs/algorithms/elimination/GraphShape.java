package org.npairs.algorithms.elimination;

import org.npairs.algorithms.parallel.Workers;
import org.npairs.algorithms.survey.Survey;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.graph.GraphStore;
import org.npairs.memory.region.MemoryScope;
import org.npairs.memory.region.Region;

/**
 * What an elimination hierarchy needs to know of a graph: its shape without directions, which decides the order, and
 * how long its distances get, which decides the width of a lane.
 *
 * @param survey the survey of an undirected graph with the same neighbours
 */
public record GraphShape(Survey survey, LengthUnits units) {
    /** Surveys a directed graph, and keeps its shape in {@code scope}, which is not needed once there is a topology. */
    public static GraphShape ofDirected(GraphStore store, Workers workers, MemoryScope scope) {
        Survey shape = new Survey(withoutDirections(store.csr(), scope), store.components(), workers, scope);
        return new GraphShape(
                shape,
                LengthUnits.of(
                        store.csr(), DirectedDiameter.boundOf(store.csr().inLastDecimal(), store.strongComponents())));
    }

    public static GraphShape ofUndirected(GraphStore store, Survey survey) {
        return new GraphShape(survey, LengthUnits.of(store.csr(), survey.longestDistance()));
    }

    /** Merges the two sorted lists of each vertex. The weights are left out. */
    private static CsrGraph withoutDirections(CsrGraph graph, MemoryScope scope) {
        CsrGraph reversed = graph.reversed();
        Region starts = scope.allocate((graph.vertexCount() + 1L) * Long.BYTES);
        Region arcs = scope.allocateUnfilled(2 * graph.arcCount() * CsrGraph.UNIT_ARC);
        long end = 0;
        for (int v = 0; v < graph.vertexCount(); v++) {
            end = merge(graph, reversed, v, arcs, end);
            starts.putLong((v + 1L) * Long.BYTES, end);
        }
        return new CsrGraph(
                CsrGraph.UNIT_ARC, new CsrGraph.Weights(true, graph.vertexCount()), starts, arcs.prefix(end));
    }

    private static long merge(CsrGraph graph, CsrGraph reversed, int vertex, Region arcs, long start) {
        long out = graph.firstArc(vertex);
        long outEnd = graph.firstArc(vertex + 1);
        long in = reversed.firstArc(vertex);
        long inEnd = reversed.firstArc(vertex + 1);
        long at = start;
        for (; out < outEnd || in < inEnd; at += CsrGraph.UNIT_ARC) {
            int head = out < outEnd ? graph.head(out) : Integer.MAX_VALUE;
            int tail = in < inEnd ? reversed.head(in) : Integer.MAX_VALUE;
            arcs.putInt(at, Math.min(head, tail));
            out += head <= tail ? graph.arcBytes() : 0;
            in += tail <= head ? graph.arcBytes() : 0;
        }
        return at;
    }
}
