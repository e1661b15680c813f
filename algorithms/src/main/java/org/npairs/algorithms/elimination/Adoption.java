package org.npairs.algorithms.elimination;

import static org.npairs.memory.store.Topology.NONE;

import org.npairs.algorithms.search.Lookahead;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.region.IntArray;
import org.npairs.memory.region.MemoryScope;

/**
 * The elimination tree by ranks, found by Liu's method: each vertex in turn adopts the present root above each earlier
 * neighbour, and shortens the way there.
 */
final class Adoption {
    private static final int FIELDS = 4;
    private static final int TOP = 0;
    private static final int PARENT = 1;
    private static final int SIZE = 2;
    private static final int LARGEST_CHILD = 3;

    private final IntArray records;
    private final int[] coming = new int[Lookahead.GROUP];

    @SuppressWarnings("UnusedVariable") // Keeps the early loads from being optimised away.
    private int touched;

    Adoption(CsrGraph graph, IntArray order, MemoryScope scope) {
        int n = graph.vertexCount();
        records = IntArray.unfilled((long) n * FIELDS, scope);
        try (MemoryScope temporary = scope.child()) {
            IntArray ranks = IntArray.unfilled(n, temporary);
            for (int rank = 0; rank < n; rank++) {
                ranks.set(order.get(rank), rank);
            }
            for (int rank = 0; rank < n; rank++) {
                if (rank % coming.length == 0) {
                    loadAhead(graph, order, rank, Math.min(coming.length, n - rank));
                }
                adopt(graph, order.get(rank), rank, ranks);
            }
        }
    }

    private void loadAhead(CsrGraph graph, IntArray order, int firstRank, int count) {
        for (int i = 0; i < count; i++) {
            coming[i] = order.get(firstRank + i);
        }
        touched = graph.touch(coming, 0, count);
    }

    private void adopt(CsrGraph graph, int vertex, int rank, IntArray ranks) {
        int size = 1;
        int largestChild = 0;
        for (long arc = graph.firstArc(vertex), end = graph.firstArc(vertex + 1); arc < end; arc += graph.arcBytes()) {
            for (int at = ranks.get(graph.head(arc)), above; at < rank; at = above) {
                above = records.get(field(at, TOP));
                records.set(field(at, TOP), rank);
                if (above == at) {
                    records.set(field(at, PARENT), rank);
                    size += size(at);
                    largestChild = Math.max(largestChild, size(at));
                    break;
                }
            }
        }
        records.set(field(rank, TOP), rank);
        records.set(field(rank, PARENT), NONE);
        records.set(field(rank, SIZE), size);
        records.set(field(rank, LARGEST_CHILD), largestChild);
    }

    private static int field(int rank, int field) {
        return rank * FIELDS + field;
    }

    int parent(int rank) {
        return records.get(field(rank, PARENT));
    }

    int size(int rank) {
        return records.get(field(rank, SIZE));
    }

    /** Returns the size of the largest subtree just below. */
    int largestChild(int rank) {
        return records.get(field(rank, LARGEST_CHILD));
    }
}
