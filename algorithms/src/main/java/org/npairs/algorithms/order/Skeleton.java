package org.npairs.algorithms.order;

import org.agrona.collections.IntArrayList;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.region.IntArray;
import org.npairs.memory.region.MemoryScope;

/**
 * Who is adjacent to whom in some part of a graph, without weights, numbered from 0 and off the heap. The order of
 * elimination depends on nothing else. Several parts may lie side by side in the same arrays.
 *
 * <pre>vertex: | first arc | its number in the graph, inverted for a {@link Gates gate} | mass |</pre>
 */
final class Skeleton {
    static final int ABSENT = -1;

    private static final int FIELDS = 3;
    private static final int VERTICES_AHEAD = 16;

    final IntArray heads;
    private final IntArray records;
    private final int first;
    private final int size;

    @SuppressWarnings("UnusedVariable") // Keeps the early loads from being optimised away.
    private int touched;

    private Skeleton(IntArray heads, IntArray records, int first, int size) {
        this.heads = heads;
        this.records = records;
        this.first = first;
        this.size = size;
    }

    /** Allocates a skeleton that the caller fills, vertex by vertex. A list may be written one arc past its end. */
    static Skeleton unfilled(int size, long mostArcs, MemoryScope scope) {
        Skeleton room = new Skeleton(
                IntArray.unfilled(mostArcs + 1, scope), IntArray.unfilled((size + 1L) * FIELDS, scope), 0, size);
        room.setStart(0, 0);
        return room;
    }

    static long bytes(long size, long arcs) {
        return (size * FIELDS + arcs) * Integer.BYTES;
    }

    /** Returns the graph among some vertices, which have at most {@code mostArcs} arcs. */
    static Skeleton of(CsrGraph graph, int[] members, long mostArcs, MemoryScope scope) {
        Skeleton part = unfilled(members.length, mostArcs, scope);
        try (MemoryScope temporary = scope.child()) {
            // One above the number, so that the zeros of a new array mean absent.
            IntArray numbers = IntArray.zeros(graph.vertexCount(), temporary);
            for (int v = 0; v < members.length; v++) {
                numbers.set(members[v], v + 1);
            }
            for (int v = 0; v < members.length; v++) {
                if (v % VERTICES_AHEAD == 0) {
                    part.touched = graph.touch(members, v, Math.min(members.length, v + VERTICES_AHEAD));
                }
                part.copy(v, graph, members[v], numbers);
            }
        }
        return part;
    }

    private void copy(int v, CsrGraph graph, int vertex, IntArray numbers) {
        int count = start(v);
        for (long arc = graph.firstArc(vertex), end = graph.firstArc(vertex + 1); arc < end; arc += graph.arcBytes()) {
            int head = numbers.get(graph.head(arc)) - 1;
            heads.set(count, head);
            count += ~head >>> 31;
        }
        describe(v, vertex, 1, count);
    }

    /** Returns the part of the same arrays that starts at a position. */
    Skeleton slice(int position, int vertexCount) {
        return new Skeleton(heads, records, position, vertexCount);
    }

    /** Returns where this part starts in its arrays. */
    int position() {
        return first;
    }

    int size() {
        return size;
    }

    int arcCount() {
        return start(size) - start(0);
    }

    /** The neighbours of v are the heads from {@code start(v)} up to {@code start(v + 1)}. */
    int start(int v) {
        return records.get((first + v) * FIELDS);
    }

    void setStart(int v, int arc) {
        records.set((first + v) * FIELDS, arc);
    }

    int degree(int v) {
        return start(v + 1) - start(v);
    }

    /** Returns the number that a vertex has in the graph, inverted for a gate. */
    int name(int v) {
        return records.get((first + v) * FIELDS + 1);
    }

    int vertex(int v) {
        return name(v) ^ (name(v) >> 31);
    }

    boolean isGate(int v) {
        return name(v) < 0;
    }

    void makeGate(int v) {
        records.set((first + v) * FIELDS + 1, ~vertex(v));
    }

    /** Returns how many vertices one stands for: itself, and some of those that were eliminated next to it. */
    int mass(int v) {
        return records.get((first + v) * FIELDS + 2);
    }

    /** Completes a vertex whose list has been written. */
    void describe(int v, int name, int mass, int endOfArcs) {
        int at = (first + v) * FIELDS;
        records.set(at + 1, name);
        records.set(at + 2, mass);
        records.set(at + FIELDS, endOfArcs);
    }

    /**
     * Searches by breadth through the vertices whose hops are 0, and gives the root 1. It goes on from a gate only
     * when there is no other way.
     *
     * @return the end of what it has appended to the queue from {@code start}; the queue has one place to spare
     */
    int spread(int root, IntArray hops, IntArray queue, int start, IntArrayList gates) {
        int tail = start;
        queue.set(tail++, root);
        hops.set(root, 1);
        gates.clear();
        for (int head = start, opened = 0; head < tail || opened < gates.size(); ) {
            boolean isLastResort = head == tail;
            int v = isLastResort ? gates.getInt(opened++) : queue.get(head++);
            if (isGate(v) && !isLastResort) {
                gates.addInt(v);
            } else {
                tail = reachNeighbours(v, hops, queue, tail);
            }
        }
        return tail;
    }

    private int reachNeighbours(int v, IntArray hops, IntArray queue, int oldTail) {
        int tail = oldTail;
        int further = hops.get(v) + 1;
        for (int arc = start(v), end = start(v + 1); arc < end; arc++) {
            int next = heads.get(arc);
            int known = hops.get(next);
            int isNew = (known - 1) >> 31;
            hops.set(next, known | (further & isNew));
            queue.set(tail, next);
            tail -= isNew;
        }
        return tail;
    }
}
