package org.npairs.algorithms.labels;

import org.npairs.algorithms.search.Lookahead;
import org.npairs.memory.graph.CsrGraph;

/**
 * Who is adjacent to whom in some part of a graph, without weights, numbered from 0. The order of elimination depends
 * on nothing else.
 */
final class Skeleton {
    static final int ABSENT = -1;

    /** The neighbours of v are {@code heads[starts[v]]} up to {@code heads[starts[v + 1]]}. */
    final int[] starts;

    final int[] heads;

    /** The number that each vertex has in the graph. */
    final int[] vertices;

    /** How many vertices each stands for: itself, and some of those that were eliminated next to it. */
    final int[] masses;

    private Skeleton(int size, int mostArcs) {
        starts = new int[size + 1];
        heads = new int[mostArcs];
        vertices = new int[size];
        masses = new int[size];
    }

    /** Returns the graph among some vertices, which have at most {@code mostArcs} arcs. */
    static Skeleton of(CsrGraph graph, int[] members, int mostArcs) {
        // One above the number, so that the zeros of a new array mean absent.
        int[] numbers = new int[graph.vertexCount()];
        for (int v = 0; v < members.length; v++) {
            numbers[members[v]] = v + 1;
        }
        Skeleton part = new Skeleton(members.length, mostArcs);
        Lookahead lookahead = new Lookahead(graph);
        for (int v = 0; v < members.length; v++) {
            lookahead.beforeReading(members, v, members.length);
            part.copy(v, graph, members[v], numbers);
        }
        return part;
    }

    private void copy(int v, CsrGraph graph, int vertex, int[] numbers) {
        int count = starts[v];
        for (long arc = graph.firstArc(vertex), end = graph.firstArc(vertex + 1); arc < end; arc += graph.arcBytes()) {
            heads[count] = numbers[graph.head(arc)] - 1;
            count += ~heads[count] >>> 31;
        }
        starts[v + 1] = count;
        vertices[v] = vertex;
        masses[v] = 1;
    }

    int size() {
        return vertices.length;
    }

    int arcCount() {
        return starts[size()];
    }

    int degree(int v) {
        return starts[v + 1] - starts[v];
    }

    long mass() {
        long mass = 0;
        for (int each : masses) {
            mass += each;
        }
        return mass;
    }

    /**
     * Returns the graph among {@code members[from]} up to {@code members[to]}, with each list by falling number.
     *
     * @param numbers the new number of each member, and {@link #ABSENT} for each other neighbour of a member
     */
    Skeleton among(int[] members, int from, int to, int[] numbers) {
        int[] ends = new int[to - from + 1];
        for (int i = from; i < to; i++) {
            ends[i - from + 1] = ends[i - from] + countPresent(members[i], numbers);
        }
        Skeleton part = new Skeleton(to - from, ends[to - from]);
        System.arraycopy(ends, 0, part.starts, 0, ends.length);
        for (int v = to - from - 1; v >= 0; v--) {
            int member = members[from + v];
            part.vertices[v] = vertices[member];
            part.masses[v] = masses[member];
            appendToNeighbours(member, numbers, part.heads, ends);
        }
        return part;
    }

    private int countPresent(int v, int[] numbers) {
        int count = 0;
        for (int arc = starts[v]; arc < starts[v + 1]; arc++) {
            count += ~numbers[heads[arc]] >>> 31;
        }
        return count;
    }

    private void appendToNeighbours(int v, int[] numbers, int[] lists, int[] ends) {
        for (int arc = starts[v]; arc < starts[v + 1]; arc++) {
            int neighbour = numbers[heads[arc]];
            if (neighbour != ABSENT) {
                lists[ends[neighbour]++] = numbers[v];
            }
        }
    }

    /** Takes out vertices of which no two are adjacent, and joins the neighbours of each. */
    Skeleton without(boolean[] leaving) {
        int[] numbers = new int[size()];
        int staying = 0;
        long mostArcs = arcCount();
        for (int v = 0; v < numbers.length; v++) {
            numbers[v] = leaving[v] ? ABSENT : staying++;
            mostArcs += leaving[v] ? (long) degree(v) * (degree(v) - 3) : 0;
        }
        // A repeat is written before it is known to be one, so there is a spare place.
        Skeleton rest = new Skeleton(staying, Math.toIntExact(mostArcs + 1));
        int[] lastJoinedTo = new int[staying];
        for (int v = 0; v < numbers.length; v++) {
            if (!leaving[v]) {
                rest.join(this, v, numbers, lastJoinedTo);
            }
        }
        return rest;
    }

    private void join(Skeleton former, int vertex, int[] numbers, int[] lastJoinedTo) {
        int v = numbers[vertex];
        int count = starts[v];
        int mass = former.masses[vertex];
        lastJoinedTo[v] = v + 1;
        for (int arc = former.starts[vertex]; arc < former.starts[vertex + 1]; arc++) {
            int via = former.heads[arc];
            if (numbers[via] != ABSENT) {
                count = append(numbers[via], count, v + 1, lastJoinedTo);
                continue;
            }
            mass += former.heads[former.starts[via]] == vertex ? former.masses[via] : 0;
            for (int onward = former.starts[via]; onward < former.starts[via + 1]; onward++) {
                count = append(numbers[former.heads[onward]], count, v + 1, lastJoinedTo);
            }
        }
        starts[v + 1] = count;
        vertices[v] = former.vertices[vertex];
        masses[v] = mass;
    }

    /** Returns the new count of arcs, which has not grown if this list had the head already. */
    private int append(int head, int count, int list, int[] lastJoinedTo) {
        heads[count] = head;
        int isNew = -(lastJoinedTo[head] ^ list) >>> 31;
        lastJoinedTo[head] = list;
        return count + isNew;
    }

    /**
     * Searches by breadth through the vertices whose hops are 0, and gives the root 1.
     *
     * @return the end of what it has appended to the queue from {@code start}; the queue has one place to spare
     */
    int spread(int root, int[] hops, int[] queue, int start) {
        int tail = start;
        queue[tail++] = root;
        hops[root] = 1;
        for (int head = start; head < tail; head++) {
            int v = queue[head];
            int further = hops[v] + 1;
            for (int arc = starts[v]; arc < starts[v + 1]; arc++) {
                int next = heads[arc];
                int isNew = (hops[next] - 1) >> 31;
                hops[next] |= further & isNew;
                queue[tail] = next;
                tail -= isNew;
            }
        }
        return tail;
    }
}
