package org.npairs.algorithms.survey;

import org.npairs.algorithms.parallel.Workers;
import org.npairs.algorithms.search.Lookahead;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.region.MemoryScope;
import org.npairs.memory.region.Region;

/** Copies some vertices of a graph under new numbers, with the arcs that a filter keeps, in their order. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record ArcCopy(CsrGraph graph, int[] formers, int[] numbers, Filter filter) {
    private static final int GRAIN = 1 << 11;

    /** Judges an arc by its former ends. */
    public interface Filter {
        Filter ALL = (tail, head, weight) -> true;

        boolean keeps(int tail, int head, double weight);
    }

    /** Makes the copy; {@code toInts} rounds its weights up to ints. */
    public CsrGraph make(boolean toInts, Workers workers, MemoryScope scope) {
        int arcBytes = toInts ? CsrGraph.INT_ARC : graph.arcBytes();
        int[] degrees = new int[formers.length];
        workers.forRanges(formers.length, GRAIN, () -> (from, to) -> {
            for (int v = from; v < to; v++) {
                degrees[v] = filter.equals(Filter.ALL) ? graph.degree(formers[v]) : keptDegree(formers[v]);
            }
        });
        Region starts = scope.allocateUnfilled((formers.length + 1L) * Long.BYTES);
        long total = 0;
        for (int v = 0; v <= formers.length; v++) {
            starts.putLong((long) v * Long.BYTES, total);
            total += v < formers.length ? (long) degrees[v] * arcBytes : 0;
        }
        Region arcs = scope.allocateUnfilled(total);
        workers.forRanges(formers.length, GRAIN, () -> (from, to) -> {
            Lookahead lookahead = new Lookahead(graph);
            for (int v = from; v < to; v++) {
                lookahead.beforeReading(formers, v, to);
                copyArcs(formers[v], arcs, starts.getLong((long) v * Long.BYTES), arcBytes);
            }
        });
        CsrGraph.Weights weights = toInts
                ? new CsrGraph.Weights(true, graph.weights().total() + (double) graph.arcCount())
                : graph.weights();
        return new CsrGraph(arcBytes, weights, starts, arcs);
    }

    private int keptDegree(int tail) {
        int degree = 0;
        for (long arc = graph.firstArc(tail), end = graph.firstArc(tail + 1); arc < end; arc += graph.arcBytes()) {
            degree += filter.keeps(tail, graph.head(arc), graph.weight(arc)) ? 1 : 0;
        }
        return degree;
    }

    private void copyArcs(int tail, Region arcs, long first, int arcBytes) {
        long next = first;
        for (long arc = graph.firstArc(tail), end = graph.firstArc(tail + 1); arc < end; arc += graph.arcBytes()) {
            double weight = graph.weight(arc);
            if (filter.keeps(tail, graph.head(arc), weight)) {
                CsrGraph.putArc(
                        arcs,
                        arcBytes,
                        next,
                        numbers[graph.head(arc)],
                        arcBytes == CsrGraph.INT_ARC ? Math.ceil(weight) : weight);
                next += arcBytes;
            }
        }
    }
}
