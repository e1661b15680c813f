package org.npairs.memory.graph;

import java.util.function.Function;
import org.npairs.EdgeVisitor;
import org.npairs.Graph;
import org.npairs.MemoryLimitException;
import org.npairs.VertexNames;
import org.npairs.memory.region.Lease;
import org.npairs.memory.region.MemoryBudget;
import org.npairs.memory.region.MemoryScope;

/** The {@link Graph} that users hold: a {@link GraphStore} that every call pins through a lease. */
public final class LeasedGraph implements Graph {
    /** Starts, component labels and the scratch that finds them. */
    private static final long LEAST_BYTES_PER_VERTEX = 16;

    private final GraphStore store;
    private final Lease lease;
    private final boolean ownsLease;
    private final VertexNames names = new Names();

    private LeasedGraph(GraphStore store, Lease lease, boolean ownsLease) {
        this.store = store;
        this.lease = lease;
        this.ownsLease = ownsLease;
    }

    /** Builds a graph on the edge list's budget. The list stays open. */
    public static LeasedGraph build(EdgeList edges, int vertexCount, NameTable.Source names) {
        if (vertexCount < edges.vertexCount() || vertexCount > MAX_VERTICES) {
            throw new IllegalArgumentException("The number of vertices must be from " + edges.vertexCount() + " to "
                    + MAX_VERTICES + ", but is " + vertexCount);
        }
        try {
            edges.budget().require(vertexCount * LEAST_BYTES_PER_VERTEX);
            return made(
                    scope -> {
                        NameTable table = names.store(vertexCount, scope);
                        return GraphStore.of(CsrBuilder.build(edges, vertexCount, scope), table, scope);
                    },
                    edges.budget());
        } catch (MemoryLimitException stop) {
            // All that may still have been to come: the arcs of both ends, their merged copy, and what vertices take.
            long rest = 4 * edges.size() * edges.arcBytes()
                    + vertexCount * LEAST_BYTES_PER_VERTEX * (edges.isDirected() ? 2 : 1);
            throw stop.neededBytes() > stop.limitBytes()
                    ? edges.budget().refusalOfGraph(stop.neededBytes() + rest)
                    : stop;
        }
    }

    /** Returns a graph that owns all that a function allocates for it. */
    public static LeasedGraph made(Function<MemoryScope, GraphStore> maker, MemoryBudget budget) {
        MemoryScope scope = new MemoryScope(budget);
        try {
            return new LeasedGraph(maker.apply(scope), new Lease("graph", scope::close), true);
        } catch (RuntimeException | Error e) {
            scope.close();
            throw e;
        }
    }

    /** Returns a graph that lives as long as someone else's lease, and whose close does nothing. */
    public static LeasedGraph borrow(GraphStore store, Lease lease) {
        return new LeasedGraph(store, lease, false);
    }

    /** Returns the same graph with its internals in reach. */
    public static LeasedGraph of(Graph graph) {
        if (graph instanceof LeasedGraph ours) {
            return ours;
        }
        throw new IllegalArgumentException("Not a graph made by npairs: " + graph + ". Copy it with Graphs.builder().");
    }

    public GraphStore store() {
        return store;
    }

    /** Returns a new lease that keeps {@link #store()} readable. */
    public Lease share(String holder) {
        return lease.share(holder);
    }

    @Override
    public int vertexCount() {
        return store.csr().vertexCount();
    }

    @Override
    public long edgeCount() {
        return store.csr().edgeCount();
    }

    @Override
    public boolean isWeighted() {
        return store.csr().isWeighted();
    }

    @Override
    public int componentCount() {
        return store.components().count();
    }

    @Override
    public int component(int vertex) {
        lease.enter();
        try {
            return store.components().of(store.check(vertex));
        } finally {
            lease.leave();
        }
    }

    @Override
    public boolean isDirected() {
        return store.isDirected();
    }

    @Override
    public int strongComponentCount() {
        return store.strongComponents().count();
    }

    @Override
    public int strongComponent(int vertex) {
        lease.enter();
        try {
            return store.strongComponents().of(store.check(vertex));
        } finally {
            lease.leave();
        }
    }

    @Override
    public int degree(int vertex) {
        lease.enter();
        try {
            return store.csr().degree(store.check(vertex));
        } finally {
            lease.leave();
        }
    }

    @Override
    public double weight(int u, int v) {
        lease.enter();
        try {
            return store.csr().weightBetween(store.check(u), store.check(v));
        } finally {
            lease.leave();
        }
    }

    @Override
    public void forEachEdgeOf(int vertex, EdgeVisitor visitor) {
        lease.enter();
        try {
            store.csr().forEachEdgeOf(store.check(vertex), 0, visitor);
        } finally {
            lease.leave();
        }
    }

    @Override
    public void forEachEdge(EdgeVisitor visitor) {
        lease.enter();
        try {
            store.csr().forEachEdge(visitor);
        } finally {
            lease.leave();
        }
    }

    @Override
    public VertexNames names() {
        return names;
    }

    @Override
    public long sizeInBytes() {
        return store.sizeInBytes();
    }

    @Override
    public void close() {
        if (ownsLease) {
            lease.close();
        }
    }

    @Override
    public String toString() {
        return "Graph of " + vertexCount() + " vertices and " + edgeCount() + (isDirected() ? " arcs" : " edges");
    }

    private final class Names implements VertexNames {
        @Override
        public boolean isNumeric() {
            return store.names().isNumeric();
        }

        @Override
        public int vertexOf(long id) {
            lease.enter();
            try {
                return store.names().vertexOf(id);
            } finally {
                lease.leave();
            }
        }

        @Override
        public int[] verticesOf(long[] ids) {
            lease.enter();
            try {
                return store.names().verticesOf(ids);
            } finally {
                lease.leave();
            }
        }

        @Override
        public int vertexOf(String name) {
            lease.enter();
            try {
                return store.names().vertexOf(name);
            } finally {
                lease.leave();
            }
        }

        @Override
        public long idOf(int vertex) {
            lease.enter();
            try {
                return store.names().idOf(store.check(vertex));
            } finally {
                lease.leave();
            }
        }

        @Override
        public String nameOf(int vertex) {
            lease.enter();
            try {
                return store.names().nameOf(store.check(vertex));
            } finally {
                lease.leave();
            }
        }
    }
}
