package org.npairs.algorithms.survey;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.npairs.algorithms.parallel.Workers;
import org.npairs.algorithms.search.TreeSearch;
import org.npairs.memory.graph.CsrGraph;

/**
 * Drops each arc that is longer than a detour over one of a few landmarks. No shortest path uses it, and no entry of H
 * that it makes can beat the landmark rows. In a weighted graph of few hops that may be most arcs.
 */
public final class Detours implements ArcCopy.Filter {
    private static final int LANDMARKS = 4;
    private static final int SAMPLED_VERTICES = 1000;
    private static final double LEAST_SHARE_WORTH_DROPPING = 0.15;

    /** Each vertex's distances side by side, rounded up. */
    private final float[] distances;

    private final double slack;

    private Detours(int vertexCount, double slack) {
        distances = new float[vertexCount * LANDMARKS];
        this.slack = slack;
        Arrays.fill(distances, Float.POSITIVE_INFINITY);
    }

    /** Returns the filter for a survey's graph, or for its upward graph; one that keeps all if few arcs would go. */
    public static ArcCopy.Filter over(IntStream landmarks, CsrGraph graph, Survey survey, Workers workers) {
        if (!graph.isWeighted() || survey.isMesh() || graph.vertexCount() > Integer.MAX_VALUE / 2 / LANDMARKS) {
            return ALL;
        }
        int[] busiest = landmarks
                .boxed()
                .sorted(Comparator.comparingInt(landmark -> -graph.degree(landmark)))
                .limit(LANDMARKS)
                .mapToInt(Integer::intValue)
                .toArray();
        Detours detours = new Detours(graph.vertexCount(), survey.roundingSlack());
        int first = Math.min(2, busiest.length);
        detours.search(busiest, 0, first, graph, workers);
        if (!detours.dropsEnough(graph)) {
            return ALL;
        }
        detours.search(busiest, first, busiest.length, graph, workers);
        return detours;
    }

    private void search(int[] landmarks, int from, int to, CsrGraph graph, Workers workers) {
        workers.forEach(to - from, () -> task -> {
            TreeSearch search = new TreeSearch(graph);
            search.run(landmarks[from + task]);
            for (int v = 0; v < graph.vertexCount(); v++) {
                float narrow = (float) search.distance(v);
                distances[v * LANDMARKS + from + task] = narrow < search.distance(v) ? Math.nextUp(narrow) : narrow;
            }
        });
    }

    /** Samples the arcs of the vertices that the searches have reached. */
    private boolean dropsEnough(CsrGraph graph) {
        long[] arcs = new long[2];
        for (int v = 0; v < graph.vertexCount(); v += 1 + graph.vertexCount() / SAMPLED_VERTICES) {
            if (distances[v * LANDMARKS] < Float.POSITIVE_INFINITY) {
                graph.forEachEdgeOf(v, 0, (tail, head, weight) -> arcs[keeps(tail, head, weight) ? 1 : 0]++);
            }
        }
        return (double) arcs[0] > LEAST_SHARE_WORTH_DROPPING * (double) (arcs[0] + arcs[1]);
    }

    @Override
    public boolean keeps(int tail, int head, double weight) {
        boolean keeps = true;
        for (int i = 0; i < LANDMARKS; i++) {
            // An arc over a landmark is its own detour, which rounding can make look shorter.
            keeps &= weight <= (double) distances[tail * LANDMARKS + i] + distances[head * LANDMARKS + i] + slack;
        }
        return keeps;
    }
}
