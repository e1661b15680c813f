package org.npairs;

/**
 * An immutable graph on the vertices {@code 0 .. vertexCount() - 1}, held off the heap.
 *
 * <p>It is undirected unless {@link #isDirected()}. Each edge of a directed graph is an arc, which leads from {@code u} to
 * {@code v} only, so a two-way street is two edges.
 *
 * <p>It has no loops and no parallel edges. Any thread may use it. A vertex out of range throws {@link
 * IndexOutOfBoundsException}; after {@link #close()}, all but the sizes throw {@link IllegalStateException}.
 */
public interface Graph extends AutoCloseable {
    /** The most vertices that a graph may have. */
    int MAX_VERTICES = 1 << 30;

    /** The heaviest weight that an edge may have; it keeps every sum of weights finite. */
    double MAX_WEIGHT = 1e250;

    /** Returns the number of vertices, isolated ones included. */
    int vertexCount();

    /** Returns the number of edges, each counted once. */
    long edgeCount();

    /** Returns false if every edge weighs 1. */
    boolean isWeighted();

    /** Returns whether edges lead one way only. */
    default boolean isDirected() {
        return false;
    }

    /** Returns the number of connected components, whatever the directions; an isolated vertex is one. */
    int componentCount();

    /** Returns the component of a vertex, from 0 to {@code componentCount() - 1}. */
    int component(int vertex);

    /** Returns the number of largest sets in which every vertex reaches every other. Without direction, the components. */
    default int strongComponentCount() {
        return componentCount();
    }

    /** Returns the strong component of a vertex, from 0. No path leads to one with a lower number. */
    default int strongComponent(int vertex) {
        return component(vertex);
    }

    /** Returns the number of edges that lead from a vertex. */
    int degree(int vertex);

    /** Returns the weight of the edge from one vertex to another, or positive infinity if there is none. */
    double weight(int u, int v);

    /** Visits the edges that lead from one vertex, by rising neighbour; the vertex itself comes as {@code u}. */
    void forEachEdgeOf(int vertex, EdgeVisitor visitor);

    /** Visits every edge once, by rising {@code u} and then {@code v}. An undirected one comes with {@code u < v}. */
    void forEachEdge(EdgeVisitor visitor);

    /** Returns the user's own ids for the vertices. They can be read for as long as this graph is open. */
    VertexNames names();

    /** Returns the bytes that the graph and its names take off the heap. */
    long sizeInBytes();

    /** Gives up this handle. Oracles built on the graph keep working. Closing twice does nothing. */
    @Override
    void close();
}
