package org.npairs.algorithms.paper;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.npairs.Sweep;
import org.npairs.algorithms.contraction.Contraction;
import org.npairs.algorithms.contraction.Contractor;
import org.npairs.algorithms.index.Layer;
import org.npairs.algorithms.index.PaperIndex;
import org.npairs.algorithms.index.SearchAids;
import org.npairs.algorithms.parallel.Workers;
import org.npairs.algorithms.query.LayerQuery;
import org.npairs.algorithms.search.PairHeap;
import org.npairs.algorithms.search.Rounding;
import org.npairs.algorithms.survey.ArcCopy;
import org.npairs.algorithms.survey.Detours;
import org.npairs.algorithms.survey.Survey;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.graph.VertexSet;
import org.npairs.memory.region.MemoryScope;
import org.npairs.memory.region.Region;

/**
 * The graph that exact searches take where weighted paths run over hubs, and landmarks give no direction.
 *
 * <p>Such a search spends itself on the arcs of hubs, of which nine in ten are too heavy to matter. So the graph is
 * contracted, rid of the arcs that the index beats or covers, and each list sorted by weight, so that a scan stops early.
 */
final class ThinCore {
    private static final int GRAIN = 1 << 11;

    private ThinCore() {}

    static SearchAids.Contracted of(
            PaperIndex index, VertexSet landmarks, Survey survey, Workers workers, MemoryScope scope) {
        int[] all = IntStream.range(0, survey.vertexCount()).toArray();
        try (MemoryScope temporary = scope.child()) {
            ArcCopy.Filter useful =
                    Detours.over(Arrays.stream(all).filter(landmarks::contains), survey.graph(), survey, workers);
            CsrGraph thinned = new ArcCopy(survey.graph(), all, all, useful).make(false, workers, temporary);
            Contraction contraction = Contractor.contract(thinned, survey.longestDistance(), workers, temporary);
            IntStream core =
                    IntStream.range(contraction.coreStart(), all.length).map(contraction::vertexAt);
            return new SearchAids.Contracted(
                    lightestFirst(contraction.upward(), index, landmarks, workers, scope),
                    VertexSet.of(all.length, core, scope));
        }
    }

    private static CsrGraph lightestFirst(
            CsrGraph graph, PaperIndex index, VertexSet landmarks, Workers workers, MemoryScope scope) {
        int vertexCount = graph.vertexCount();
        int[] degrees = new int[vertexCount];
        CsrGraph scaled = index.unit().rounds() ? index.unit().view(graph) : graph;
        Layer layer = index.layers().get(0);
        // The ends of an arc share hubs, so H would add little but time.
        Layer hubsOnly = new Layer(layer.shape(), layer.components(), layer.rows(), layer.bunches(), null, null, null);
        try (MemoryScope temporary = scope.child()) {
            Region sorted = temporary.allocateUnfilled(graph.firstArc(vertexCount));
            workers.forRanges(vertexCount, GRAIN, () -> {
                LayerQuery query = new LayerQuery(hubsOnly, Sweep.FULL);
                PairHeap byWeight = new PairHeap();
                return (from, to) -> {
                    for (int v = from; v < to; v++) {
                        for (long arc = graph.firstArc(v); arc < graph.firstArc(v + 1); arc += graph.arcBytes()) {
                            int head = graph.head(arc);
                            boolean closed =
                                    !index.unit().rounds() && (landmarks.contains(v) || landmarks.contains(head));
                            if (!closed && Rounding.below(scaled.weight(arc)) <= query.estimate(v, head)) {
                                byWeight.push(head, graph.weight(arc));
                            }
                        }
                        degrees[v] = byWeight.size();
                        for (long arc = graph.firstArc(v); !byWeight.isEmpty(); arc += graph.arcBytes()) {
                            double weight = byWeight.leastKey();
                            CsrGraph.putArc(sorted, graph.arcBytes(), arc, byWeight.pop(), weight);
                        }
                    }
                };
            });
            return withoutGaps(graph, sorted, degrees, scope);
        }
    }

    private static CsrGraph withoutGaps(CsrGraph graph, Region sorted, int[] degrees, MemoryScope scope) {
        Region starts = scope.allocate((degrees.length + 1L) * Long.BYTES);
        Region arcs =
                scope.allocateUnfilled(Arrays.stream(degrees).asLongStream().sum() * graph.arcBytes());
        long end = 0;
        for (int v = 0; v < degrees.length; v++) {
            long bytes = (long) degrees[v] * graph.arcBytes();
            if (bytes > 0) {
                sorted.copyTo(graph.firstArc(v), arcs, end, bytes);
            }
            end += bytes;
            starts.putLong((v + 1L) * Long.BYTES, end);
        }
        return new CsrGraph(graph.arcBytes(), graph.weights(), starts, arcs);
    }
}
