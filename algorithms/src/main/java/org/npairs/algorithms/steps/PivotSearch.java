package org.npairs.algorithms.steps;

import static org.npairs.algorithms.search.Paths.NONE;

import java.util.Arrays;
import org.npairs.algorithms.contraction.Contraction;
import org.npairs.algorithms.search.Lookahead;
import org.npairs.algorithms.search.TreeSearch;
import org.npairs.algorithms.survey.Renumbering;
import org.npairs.algorithms.survey.Survey;
import org.npairs.memory.graph.CsrGraph;

/** Finds the nearest member of a set for every vertex, with ties to the smallest id. Any thread may use one. */
interface PivotSearch {
    /** Sets the height and pivot of every vertex, for members given by rising id. */
    void fill(int[] members, Heights heights);

    static PivotSearch on(Survey survey) {
        if (!survey.graph().isWeighted()) {
            return (members, heights) -> byBreadth(survey.graph(), members, heights);
        }
        // Rounded sums depend on their order, and the clusters, which must agree with them, grow on the graph itself.
        Contraction contraction = survey.isExact() ? survey.contraction() : null;
        CsrGraph searched = contraction == null ? survey.graph() : contraction.upward();
        return (members, heights) -> {
            TreeSearch search = new TreeSearch(searched);
            search.run(members);
            double[] distances = new double[searched.vertexCount()];
            Arrays.setAll(distances, search::distance);
            int[] pivots = claim(searched, members, distances);
            if (contraction != null) {
                sweepDown(contraction, survey.renumbering(), distances, pivots);
            }
            for (int v = 0; v < pivots.length; v++) {
                heights.set(v, distances[v], pivots[v]);
            }
        };
    }

    /** Each level of the queue is sorted by pivot, so the first to reach a vertex has the smallest. */
    private static void byBreadth(CsrGraph graph, int[] members, Heights heights) {
        int n = graph.vertexCount();
        int[] queue = Arrays.copyOf(members, n + 1);
        int[] pivots = Arrays.copyOf(members, n + 1);
        byte[] seen = new byte[n];
        for (int member : members) {
            seen[member] = 1;
        }
        Lookahead lookahead = new Lookahead(graph);
        int tail = members.length;
        for (int head = 0, levelEnd = tail, depth = 0; head < tail; head++) {
            if (head == levelEnd) {
                depth++;
                levelEnd = tail;
            }
            lookahead.beforeReading(queue, head, tail);
            int vertex = queue[head];
            int pivot = pivots[head];
            heights.set(vertex, depth, pivot);
            for (long arc = graph.firstArc(vertex), end = graph.firstArc(vertex + 1);
                    arc < end;
                    arc += CsrGraph.UNIT_ARC) {
                int next = graph.head(arc);
                queue[tail] = next;
                pivots[tail] = pivot;
                tail += 1 - seen[next];
                seen[next] = 1;
            }
        }
        for (int v = 0; tail < n && v < n; v++) {
            if (seen[v] == 0) {
                heights.set(v, Double.POSITIVE_INFINITY, NONE);
            }
        }
    }

    /** Completes a search of the upward graph: each vertex takes the best of those above it. */
    private static void sweepDown(Contraction contraction, Renumbering numbers, double[] distances, int[] pivots) {
        CsrGraph upward = contraction.upward();
        for (int rank = contraction.coreStart() - 1; rank >= 0; rank--) {
            int v = contraction.vertexAt(rank);
            for (long arc = upward.firstArc(v), end = upward.firstArc(v + 1); arc < end; arc += upward.arcBytes()) {
                int above = upward.head(arc);
                double distance = distances[above] + upward.weight(arc);
                if (distance < distances[v]
                        || (distance == distances[v]
                                && pivots[above] != NONE
                                && numbers.userVertex(pivots[above]) < numbers.userVertex(pivots[v]))) {
                    distances[v] = distance;
                    pivots[v] = pivots[above];
                }
            }
        }
    }

    /**
     * Lets each member, by rising id, claim all that it reaches on arcs of shortest paths. Breaking ties inside the
     * search instead could take quadratic time where edges weigh nothing.
     */
    private static int[] claim(CsrGraph graph, int[] members, double[] distances) {
        int[] pivots = new int[graph.vertexCount()];
        Arrays.fill(pivots, NONE);
        int[] queue = new int[graph.vertexCount()];
        Lookahead lookahead = new Lookahead(graph);
        int head = 0;
        int tail = 0;
        for (int member : members) {
            if (pivots[member] == NONE) {
                pivots[member] = member;
                queue[tail++] = member;
            }
            for (; head < tail; head++) {
                lookahead.beforeReading(queue, head, tail);
                int vertex = queue[head];
                double distance = distances[vertex];
                for (long arc = graph.firstArc(vertex), end = graph.firstArc(vertex + 1);
                        arc < end;
                        arc += graph.arcBytes()) {
                    int next = graph.head(arc);
                    if (distance + graph.weight(arc) == distances[next] && pivots[next] == NONE) {
                        pivots[next] = member;
                        queue[tail++] = next;
                    }
                }
            }
        }
        return pivots;
    }
}
