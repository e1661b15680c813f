package org.npairs.io.draft;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.npairs.Graph;
import org.npairs.VertexNames;
import org.npairs.io.ids.Numbering;
import org.npairs.io.ids.VertexIds;
import org.npairs.io.spi.Refusal;
import org.npairs.io.spi.Remedy.Setting;
import org.npairs.io.text.Origin;
import org.npairs.io.text.ReadOptions;
import org.npairs.memory.graph.CsrBuilder;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.graph.EdgeList;
import org.npairs.memory.graph.LeasedGraph;
import org.npairs.memory.region.Hashes;
import org.npairs.memory.region.MemoryBudget;
import org.npairs.memory.region.MemoryScope;

/** The edges that a parser has found so far, off the heap, and the checks that all formats share. */
public final class GraphDraft implements AutoCloseable {
    /** The least that building takes for a vertex without edges. */
    private static final long BYTES_PER_VERTEX = 16;

    private static final long SPREAD = 0x9E3779B97F4A7C15L;

    /** The column or attribute that was used for each role, such as "weight". */
    public final Map<String, String> roles = new LinkedHashMap<>();

    /** The labels of the vertices, if those go by their ids. */
    public @Nullable VertexNames labels;

    /** The name of the format, where an edge list turns out to have a more exact one. */
    public @Nullable String dialect;

    private final Origin input;
    private final EdgeList edges;
    private final MemoryScope idScope;

    /** The hashes of rising arcs less those of falling ones: 0 if each has its twin, which spares counting them. */
    private long imbalance;

    private boolean unstated;

    /** When reading with directions: whether the file has given any. */
    private boolean hasArcs;

    private @Nullable EdgeList twoWayStreets;

    public GraphDraft(Origin input) {
        this.input = input;
        ReadOptions options = input.options;
        MemoryBudget budget = new MemoryBudget(options.memoryLimit());
        edges = new EdgeList(budget);
        idScope = new MemoryScope(budget);
        if (options.directed) {
            edges.makeDirected();
        }
    }

    /** Returns an empty table of ids, which shares the budget of the edges. */
    public VertexIds newIds() {
        return new VertexIds(input, idScope);
    }

    /** Adds an edge of a file that has no arcs. */
    public void edge(int u, int v, double weight) {
        edges.add(u, v, weight);
    }

    /** Adds an edge that the file declares to have a direction. */
    public void arc(int u, int v, double weight) {
        if (edges.isDirected()) {
            edges.addArc(u, v, weight);
            hasArcs = true;
            return;
        }
        edges.add(u, v, weight);
        long ends = (long) Math.min(u, v) << 32 | Math.max(u, v);
        imbalance += Integer.signum(v - u) * Hashes.mix(ends * SPREAD + Double.doubleToRawLongBits(weight));
    }

    /** Adds an edge of a file that may hold arcs and undirected edges side by side. */
    public void link(int u, int v, double weight, boolean directed) {
        if (directed) {
            arc(u, v, weight);
        } else if (edges.isDirected()) {
            edge(u, v, weight);
        } else {
            arc(u, v, weight);
            arc(v, u, weight);
        }
    }

    /**
     * Adds a street that is marked as two-way, when reading with directions. Some files list such a street once, and
     * others once each way, with a weight for each; so the way back is added only if the file turns out to lack it.
     */
    public void twoWayStreet(int u, int v, double weight) {
        if (twoWayStreets == null) {
            twoWayStreets = new EdgeList(edges.budget());
        }
        twoWayStreets.addArc(u, v, weight);
        arc(u, v, weight);
    }

    private void addUnlistedWaysBack(EdgeList streets) {
        try (streets;
                MemoryScope scope = new MemoryScope(edges.budget())) {
            CsrGraph listed = CsrBuilder.build(streets, streets.vertexCount(), scope);
            listed.forEachEdge((u, v, weight) -> {
                if (listed.weightBetween(v, u) == Double.POSITIVE_INFINITY) {
                    edges.addArc(v, u, weight);
                }
            });
        }
    }

    /** Adds an edge of a file that does not say whether its edges have a direction. */
    public void unstated(int u, int v, double weight) {
        unstated = true;
        arc(u, v, weight);
    }

    /** Takes all arcs for undirected edges after all. */
    public void forgetDirections() {
        imbalance = 0;
        if (hasArcs) {
            edges.addReversedArcs();
            hasArcs = false;
        }
    }

    /** Checks a declared number of vertices against the limits before anything is allocated for them. */
    public int declareVertices(long count, long line) throws Refusal {
        if (count > Graph.MAX_VERTICES) {
            throw input.error(
                    line,
                    "The file declares " + count + " vertices, and the limit is " + Graph.MAX_VERTICES + ".",
                    "Correct the count.");
        }
        long limit = edges.budget().limit();
        if (count * BYTES_PER_VERTEX > limit) {
            throw input.error(
                    line,
                    "The file declares " + count + " vertices. "
                            + edges.budget()
                                    .refusalOfGraph(count * BYTES_PER_VERTEX, count)
                                    .getMessage(),
                    "Or correct the count.");
        }
        return (int) count;
    }

    public Graph finish(Numbering numbering) {
        if (twoWayStreets != null) {
            addUnlistedWaysBack(twoWayStreets);
        }
        if (edges.isDirected() && !hasArcs && edges.size() > 0) {
            input.note(
                    0,
                    "The file declares its edges undirected, so each leads both ways",
                    "in spite of {}.",
                    Setting.DIRECTED);
        }
        if (numbering.renamed() != null) {
            edges.renumber(numbering.renamed());
        }
        LeasedGraph graph = LeasedGraph.build(edges, numbering.count(), numbering.names());
        try {
            // An unstated direction shows only in an edge that is listed twice, at two weights.
            if (imbalance != 0 && (!unstated || (edges.isWeighted() && graph.edgeCount() < edges.size()))) {
                Directions.report(edges, graph.store().csr(), !unstated, input);
            }
            return graph;
        } catch (RuntimeException | Error e) {
            graph.close();
            throw e;
        }
    }

    @Override
    public void close() {
        edges.close();
        idScope.close();
        if (twoWayStreets != null) {
            twoWayStreets.close();
        }
    }
}
