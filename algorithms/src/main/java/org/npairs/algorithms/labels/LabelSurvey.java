package org.npairs.algorithms.labels;

import java.util.List;
import org.npairs.algorithms.parallel.Workers;
import org.npairs.algorithms.survey.Survey;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.graph.GraphStore;
import org.npairs.memory.region.MemoryScope;
import org.npairs.memory.region.Region;
import org.npairs.memory.simd.LengthArray;
import org.npairs.memory.store.LabelStore;

/**
 * What labels need to know of a graph: its shape without directions, which decides the order, and how long its
 * distances get, which decides the width of an entry.
 *
 * @param shape the survey of an undirected graph with the same neighbours
 * @param graph the graph itself, with its weights times {@code scale}
 * @param longestDistance a value that no finite distance exceeds, however it is rounded
 * @param isExact whether distances are whole numbers that add up without rounding
 */
public record LabelSurvey(Survey shape, CsrGraph graph, double scale, double longestDistance, boolean isExact) {
    public static LabelSurvey ofUndirected(Survey survey) {
        return new LabelSurvey(survey, survey.graph(), survey.scale(), survey.longestDistance(), survey.isExact());
    }

    /** Surveys a directed graph, and keeps its shape in {@code scope}, which is not needed once there is a plan. */
    public static LabelSurvey ofDirected(GraphStore store, Workers workers, MemoryScope scope) {
        CsrGraph graph = store.csr().inLastDecimal();
        Survey shape = new Survey(withoutDirections(graph, scope), store.components(), workers, scope);
        double longest = DirectedDiameter.boundOf(graph, store.strongComponents());
        boolean isExact = graph.weights().whole() && longest < Survey.LARGEST_EXACT_DISTANCE;
        return new LabelSurvey(shape, graph, store.csr().decimalScale(), isExact ? longest : 1.5 * longest, isExact);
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

    /** Returns the graphs that each need a label: the graph, and its reverse if that is another. */
    List<CsrGraph> ways() {
        return graph.isDirected() ? List.of(graph, graph.reversed()) : List.of(graph);
    }

    /** A lane of a directed graph needs room for {@link LabelStore#unreachable} above every distance. */
    int laneBytes() {
        return LengthArray.laneBytes(longestDistance + (graph.isDirected() ? 1 : 0), isExact);
    }

    /** Returns what a vertex stores for each of its ancestors. */
    public int bytesPerAncestor() {
        return ways().size() * laneBytes();
    }
}
