package org.npairs.algorithms.steps;

import java.util.Arrays;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.store.LandmarkRows;

/**
 * Fills up to 64 columns of the landmark rows by breadth-first searches that run as one, a bit each. Searches that
 * reach a vertex at the same depth share the scan of its arcs, which on a graph of few hops is nearly all of them.
 */
final class SharedBfs implements RowFill.StripSearch {
    /** Once one vertex in this many is reached in a step, reading all in order is cheaper than jumping about. */
    private static final int DENSE_STEP = 16;

    private final CsrGraph graph;
    private final Landmarks landmarks;

    private final long[] seen;
    private final long[] arriving;
    private final int[] reached;
    private final int[] active;
    private final long[] activeSearches;
    private int reachedCount;

    SharedBfs(CsrGraph graph, Landmarks landmarks) {
        this.graph = graph;
        this.landmarks = landmarks;

        int n = graph.vertexCount();
        seen = new long[n];
        arriving = new long[n];
        reached = new int[n + 1];
        active = new int[n];
        activeSearches = new long[n];
    }

    @Override
    public void fill(LandmarkRows strip, int fromColumn, int toColumn) {
        Arrays.fill(seen, 0);
        for (int column = fromColumn; column < toColumn; column++) {
            long search = 1L << (column - fromColumn);
            for (int landmark : landmarks.inColumn(column)) {
                reachedCount = arrive(landmark, search, reachedCount);
            }
        }
        for (int depth = 0; reachedCount > 0; depth++) {
            spread(record(strip, depth));
        }
    }

    /** Returns the new count of reached vertices. */
    private int arrive(int vertex, long searches, int count) {
        long before = arriving[vertex];
        arriving[vertex] = before | searches;
        reached[count] = vertex;
        return count + (Long.numberOfLeadingZeros(before) >>> 6);
    }

    /** Writes the depth for each search that is new to a vertex, and returns how many vertices have one. */
    private int record(LandmarkRows strip, int depth) {
        boolean dense = reachedCount > seen.length / DENSE_STEP;
        int activeCount = 0;
        for (int i = 0, end = dense ? seen.length : reachedCount; i < end; i++) {
            int vertex = dense ? i : reached[i];
            long fresh = arriving[vertex] & ~seen[vertex];
            arriving[vertex] = 0;
            if (fresh != 0) {
                seen[vertex] |= fresh;
                strip.setEach(vertex, fresh, depth);
                active[activeCount] = vertex;
                activeSearches[activeCount++] = fresh;
            }
        }
        return activeCount;
    }

    private void spread(int activeCount) {
        int count = 0;
        for (int i = 0; i < activeCount; i++) {
            long searches = activeSearches[i];
            for (long arc = graph.firstArc(active[i]), end = graph.firstArc(active[i] + 1);
                    arc < end;
                    arc += CsrGraph.UNIT_ARC) {
                count = arrive(graph.head(arc), searches, count);
            }
        }
        reachedCount = count;
    }
}
