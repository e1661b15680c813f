package org.npairs.algorithms;

import java.util.Objects;
import java.util.OptionalLong;
import java.util.concurrent.ForkJoinPool;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.npairs.DistanceOracle;
import org.npairs.Graph;
import org.npairs.MemoryLimitException;
import org.npairs.ProgressListener;
import org.npairs.VertexNames;
import org.npairs.algorithms.index.Index;
import org.npairs.algorithms.index.TreeIndex;
import org.npairs.algorithms.parallel.BuildProgress;
import org.npairs.algorithms.update.Reweighing;
import org.npairs.memory.graph.EdgeChanges;
import org.npairs.memory.graph.EdgeList;
import org.npairs.memory.graph.GraphStore;
import org.npairs.memory.graph.LeasedGraph;
import org.npairs.memory.region.Lease;
import org.npairs.memory.region.MemoryBudget;
import org.npairs.memory.region.MemoryScope;

/**
 * Makes a new oracle from an old one and new weights. The old one is never changed, and either may be closed first.
 *
 * <p>An exact index keeps its topology, which the two then share, and its labelled vertices. Any other index, or one
 * whose topology lacks a new edge, is built again with the same options; {@link ProgressListener#onChoice} says which.
 * A reweigher is for one thread.
 */
public final class Reweigher {
    private final GuardedOracle old;
    private final EdgeChanges changes;
    private boolean hasChanges;
    private @Nullable LeasedGraph whole;
    private @Nullable Long maxMemory;
    private ForkJoinPool pool;
    private ProgressListener listener = (stage, fraction) -> {};
    private BooleanSupplier cancelled = () -> false;

    Reweigher(DistanceOracle oracle) {
        if (!(oracle instanceof GuardedOracle ours)) {
            throw new IllegalArgumentException("Not an oracle made by npairs: " + oracle);
        }
        old = ours;
        changes = new EdgeChanges(ours.index().graph());
        pool = ours.pool();
    }

    /**
     * Gives an edge a weight, or in a directed graph the arc from u to v alone. Positive infinity closes it, and any
     * other weight opens it. A graph keeps only the lightest of parallel edges, so give a weight for each that stays open:
     * the lightest counts.
     *
     * @throws IllegalArgumentException if the weight is neither infinite nor from 0 to {@link Graph#MAX_WEIGHT}
     */
    public Reweigher edge(int u, int v, double weight) {
        changes.add(u, v, weight);
        hasChanges = true;
        return this;
    }

    /** Gives the whole graph as it is now. Its vertices are matched by their ids, and an edge that it lacks is closed. */
    public Reweigher graph(Graph now) {
        whole = LeasedGraph.of(now);
        return this;
    }

    /** Limits the bytes of the new graph and index, as {@link OracleBuilder#maxMemory} does. */
    public Reweigher maxMemory(long bytes) {
        maxMemory = new MemoryBudget(bytes).limit();
        return this;
    }

    /** Sets the pool for the work and the new oracle's batches; the default is that of the old one. */
    public Reweigher pool(ForkJoinPool pool) {
        this.pool = Objects.requireNonNull(pool);
        return this;
    }

    /** Reports the progress, and whether the topology is kept. */
    public Reweigher progress(ProgressListener listener) {
        this.listener = Objects.requireNonNull(listener);
        return this;
    }

    /** Stops the work soon after the condition turns true, as {@link OracleBuilder#cancelWhen} does. */
    public Reweigher cancelWhen(BooleanSupplier cancelled) {
        this.cancelled = Objects.requireNonNull(cancelled);
        return this;
    }

    /**
     * Makes the new oracle, whose vertices have the same numbers and ids. It fails as {@link OracleBuilder#build} does.
     *
     * @throws IllegalArgumentException if the graph has an unknown vertex or a direction that the index lacks, or if
     *     both a graph and edges were given
     */
    public DistanceOracle build() {
        if (whole != null && hasChanges) {
            throw new IllegalArgumentException("Give either the whole graph or the changed edges, not both");
        }
        long limit = maxMemory != null ? maxMemory : MemoryBudget.defaultLimit();
        Lease oldLease = old.share();
        try (oldLease;
                LeasedGraph made = whole == null ? changed(limit) : matched(whole, limit)) {
            LeasedGraph graph = made != null ? made : Objects.requireNonNull(whole);
            if (!(old.index() instanceof TreeIndex index)) {
                return rebuilt(graph, limit, "built again from its graph: this index keeps no hierarchy");
            }
            Lease graphLease = graph.share("graph");
            try (graphLease) {
                Reweighing work = new Reweighing(index, graph.store());
                if (whole == null) {
                    changes.forEach(work::note);
                } else {
                    work.compare();
                }
                return work.fits()
                        ? reweighed(work, graph, limit)
                        : rebuilt(
                                graph,
                                limit,
                                "built again from its graph: the old hierarchy has no place for a new edge");
            }
        }
    }

    private LeasedGraph changed(long limit) {
        return LeasedGraph.made(changes::apply, new MemoryBudget(limit));
    }

    /** Returns a copy of a graph with the index's vertices and direction, or null if it has them already. */
    private @Nullable LeasedGraph matched(LeasedGraph now, long limit) {
        GraphStore known = old.index().graph();
        if (now.isDirected() && !known.isDirected()) {
            throw new IllegalArgumentException("The graph is directed, but the index is not. Build a directed index.");
        }
        Lease lease = now.share("graph");
        try (lease;
                EdgeList edges = new EdgeList(new MemoryBudget(limit))) {
            if (now.isDirected() == known.isDirected() && now.store().names().sameAs(known.names())) {
                return null;
            }
            int[] vertices = new int[now.vertexCount()];
            for (int v = 0; v < vertices.length; v++) {
                String name = now.store().names().nameOf(v);
                vertices[v] = known.names().vertexOf(name);
                if (vertices[v] == VertexNames.NOT_FOUND) {
                    throw new IllegalArgumentException("The graph has a vertex '" + name
                            + "' that the index lacks. Remove it, or build a new index.");
                }
            }
            if (known.isDirected()) {
                edges.makeDirected();
            }
            now.forEachEdge((u, v, weight) -> {
                if (now.isDirected()) {
                    edges.addArc(vertices[u], vertices[v], weight);
                } else {
                    edges.add(vertices[u], vertices[v], weight);
                }
            });
            return LeasedGraph.build(
                    edges, known.csr().vertexCount(), known.names().copy());
        }
    }

    private DistanceOracle reweighed(Reweighing work, LeasedGraph graph, long limit) {
        listener.onChoice("exact, with new weights on the old hierarchy");
        Lease graphLease = graph.share("graph");
        Lease topologyLease = old.shareTopology();
        MemoryScope scope = new MemoryScope(new MemoryBudget(limit));
        Runnable release = () -> {
            scope.close();
            graphLease.close();
        };
        try {
            scope.budget().reserve(graph.sizeInBytes());
            Index index = work.build(new BuildProgress(pool, listener, cancelled), scope);
            return new GuardedOracle(
                    index,
                    old.info().sweep(),
                    pool,
                    OptionalLong.empty(),
                    scope.budget().available(),
                    topologyLease,
                    release);
        } catch (RuntimeException | Error e) {
            release.run();
            topologyLease.close();
            throw e;
        }
    }

    private DistanceOracle rebuilt(Graph graph, long limit, String reason) {
        listener.onChoice(reason);
        OracleBuilder builder = new OracleBuilder(graph)
                .like(old.index(), old.info().sweep())
                .maxMemory(limit)
                .pool(pool)
                .progress((stage, fraction) -> listener.onProgress(stage, fraction)) // The choice has been told.
                .cancelWhen(cancelled);
        if (!(old.index() instanceof TreeIndex index) || index.tree().labels().areFull()) {
            return builder.build();
        }
        long size = old.info().sizeInBytes() + TreeIndex.FILE_OVERHEAD_BYTES;
        try {
            return builder.indexSize(size).build();
        } catch (MemoryLimitException refusal) {
            if (refusal.limitBytes() != size) {
                throw refusal;
            }
            return builder.indexSize(refusal.neededBytes()).build();
        }
    }
}
