package org.npairs.algorithms;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.npairs.Graph;
import org.npairs.memory.graph.EdgeList;
import org.npairs.memory.graph.LeasedGraph;
import org.npairs.memory.graph.NameTable;
import org.npairs.memory.region.Lease;
import org.npairs.memory.region.MemoryBudget;

/**
 * Collects edges off the heap and makes one {@link Graph} of them, which is directed if it has an {@link #arc}. Vertices
 * are numbered from 0. Loops are dropped, and of parallel edges the lightest stays. Only a builder that is abandoned needs closing.
 */
public final class GraphBuilder implements AutoCloseable {
    private @Nullable EdgeList edges;
    private @Nullable Lease lease;
    private NameTable.Source names = NameTable.range(0);
    private int leastVertexCount;
    private long maxMemory;
    private boolean directed;
    private boolean closed;

    GraphBuilder() {}

    /** Adds an edge of weight 1. */
    public GraphBuilder edge(int u, int v) {
        return edge(u, v, 1);
    }

    /**
     * Adds an edge that leads both ways. In a directed graph that is two arcs. With an infinite weight it is closed, and left out.
     *
     * @throws IllegalArgumentException if a vertex is negative, or a finite weight is not from 0 to {@link Graph#MAX_WEIGHT}
     */
    public synchronized GraphBuilder edge(int u, int v, double weight) {
        edges().add(u, v, weight);
        return this;
    }

    /** Adds an arc of weight 1. */
    public GraphBuilder arc(int from, int to) {
        return arc(from, to, 1);
    }

    /** Adds an edge that leads one way only, and so makes the graph directed. It fails as {@link #edge} does. */
    public synchronized GraphBuilder arc(int from, int to, double weight) {
        edges().addArc(from, to, weight);
        return this;
    }

    /** Makes the graph directed even if it gets no {@link #arc}. */
    public synchronized GraphBuilder directed() {
        directed = true;
        return this;
    }

    /** Gives the graph at least this many vertices, so that the last ones may be isolated. */
    public synchronized GraphBuilder vertices(int count) {
        if (count < 0 || count > Graph.MAX_VERTICES) {
            throw new IllegalArgumentException(
                    "The number of vertices must be from 0 to " + Graph.MAX_VERTICES + ", but is " + count);
        }
        leastVertexCount = Math.max(leastVertexCount, count);
        return this;
    }

    /** Gives vertex v the id {@code ids[v]}. There must be one for each vertex, all different. */
    public synchronized GraphBuilder ids(long... ids) {
        names = NameTable.numbers(ids.clone());
        return vertices(ids.length);
    }

    /** Gives vertex v the name {@code names.get(v)}. There must be one for each vertex, all different. */
    public synchronized GraphBuilder names(List<String> names) {
        this.names = NameTable.text(List.copyOf(names));
        return vertices(names.size());
    }

    /** Limits the bytes taken off the heap, before the first edge. The default follows the machine's memory. */
    public synchronized GraphBuilder maxMemory(long bytes) {
        if (edges != null) {
            throw new IllegalStateException("Set the memory limit before the first edge");
        }
        maxMemory = new MemoryBudget(bytes).limit();
        return this;
    }

    /**
     * Makes the graph and closes this builder.
     *
     * @throws org.npairs.MemoryLimitException if the graph does not fit
     */
    public synchronized Graph build() {
        try {
            EdgeList list = edges();
            if (directed) {
                list.makeDirected();
            }
            return LeasedGraph.build(list, Math.max(leastVertexCount, list.vertexCount()), names);
        } finally {
            close();
        }
    }

    private EdgeList edges() {
        if (closed) {
            throw new IllegalStateException("The builder has been built or closed; start another");
        }
        if (edges == null) {
            edges = new EdgeList(new MemoryBudget(maxMemory > 0 ? maxMemory : MemoryBudget.defaultLimit()));
            lease = new Lease("builder", edges::close);
        }
        return edges;
    }

    /** Frees the collected edges. */
    @Override
    public synchronized void close() {
        closed = true;
        if (lease != null) {
            lease.close();
        }
    }
}
