package org.npairs.algorithms.search;

import org.npairs.memory.graph.CsrGraph;

/** Vertices waiting in a search, least key first. A vertex is pushed again when its key falls; nothing is removed. */
public interface Frontier {
    boolean isEmpty();

    int size();

    void push(int vertex, double key);

    /** Returns the key of the vertex that {@link #pop} would return. */
    double leastKey();

    int pop();

    void clear();

    /** Returns the cheapest frontier for keys that are distances in this graph, from sources that start at 0. */
    static Frontier forDistances(CsrGraph graph) {
        return graph.isWeighted() ? heap(graph) : new Fifo();
    }

    /** Returns a frontier for keys pushed in any order, each a sum of a few distances of this graph. */
    static Frontier heap(CsrGraph graph) {
        int vertexBits = Integer.SIZE - Integer.numberOfLeadingZeros(graph.vertexCount());
        boolean packs =
                graph.weights().whole() && graph.weights().total() < Math.scalb(1.0, Math.min(50, 60 - vertexBits));
        return packs ? new PackedHeap(vertexBits) : new PairHeap();
    }
}
