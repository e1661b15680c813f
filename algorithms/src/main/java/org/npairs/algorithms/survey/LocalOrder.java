package org.npairs.algorithms.survey;

import java.util.Arrays;
import org.npairs.algorithms.search.Lookahead;
import org.npairs.memory.graph.CsrGraph;

/**
 * An order of the vertices in which those that are near in the graph are near in memory. A build waits mostly for cache
 * misses, and ids from a file are often as good as random.
 */
final class LocalOrder {
    private static final int PATCH_SIZE = 512;

    private LocalOrder() {}

    /** Returns the vertices in patches, each grown by breadth from the first free vertex of the survey's own order. */
    static int[] of(Survey survey) {
        int n = survey.vertexCount();
        if (survey.isSmallWorld()) {
            // No patch keeps its neighbours here, but the hubs, which all searches meet, come first.
            return survey.verticesAt(0, n);
        }
        CsrGraph graph = survey.graph();
        int[] order = new int[n + 1];
        byte[] taken = new byte[n];
        Lookahead lookahead = new Lookahead(graph);
        for (int place = 0, tail = 0; place < n; place++) {
            int root = survey.vertexAt(place);
            if (taken[root] == 0) {
                int start = tail;
                order[tail++] = root;
                taken[root] = 1;
                for (int head = start; head < tail && tail - start < PATCH_SIZE; head++) {
                    lookahead.beforeReading(order, head, tail);
                    tail = takeNeighbours(graph, order[head], order, tail, taken);
                }
            }
        }
        return Arrays.copyOf(order, n);
    }

    private static int takeNeighbours(CsrGraph graph, int vertex, int[] order, int oldTail, byte[] taken) {
        int tail = oldTail;
        for (long arc = graph.firstArc(vertex), end = graph.firstArc(vertex + 1); arc < end; arc += graph.arcBytes()) {
            int head = graph.head(arc);
            order[tail] = head;
            tail += 1 - taken[head];
            taken[head] = 1;
        }
        return tail;
    }
}
