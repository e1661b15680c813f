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
import org.npairs.io.spi.RowOutput;
import org.npairs.io.text.Origin;
import org.npairs.io.text.ReadOptions;
import org.npairs.io.text.Readings;
import org.npairs.io.text.Tally;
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

    /** The end of "The file is directed". */
    public String directedBy = "";

    private final Origin input;
    private EdgeList edges;
    private final MemoryScope idScope;

    /** The hashes of rising arcs less those of falling ones: 0 if each has its twin, which spares counting them. */
    private long imbalance;

    private boolean unstated;
    private long heaviestBits;
    private long streetImbalance;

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
        weigh(weight);
        edges.add(u, v, weight);
    }

    /** Adds an edge that the file declares to have a direction. */
    public void arc(int u, int v, double weight) {
        weigh(weight);
        if (edges.isDirected()) {
            edges.addArc(u, v, weight);
            hasArcs = true;
            return;
        }
        edges.add(u, v, weight);
        imbalance += signedHash(u, v, weight);
    }

    private static long signedHash(int u, int v, double weight) {
        long ends = (long) Math.min(u, v) << 32 | Math.max(u, v);
        return Integer.signum(v - u) * Hashes.mix(ends * SPREAD + Double.doubleToRawLongBits(weight));
    }

    /** The bits of weights rise with them. An infinite one closes its edge already. */
    private void weigh(double weight) {
        heaviestBits = Math.max(heaviestBits, weight <= Graph.MAX_WEIGHT ? Double.doubleToRawLongBits(weight) : 0);
    }

    /** Returns whether a weight is far above another, and is what programs write for "no way": 9999, 1e6, 2^31 - 1. */
    public static boolean isBarrier(double weight, double other) {
        if (weight < 9999 || other <= 0 || weight < 10 * other) {
            return false;
        }
        long whole = (long) weight;
        return weight >= 1e15
                || Long.toString(whole).matches("9+|10{5,}")
                || Long.bitCount(whole + 1) == 1
                || (whole > 1 << 30 && Long.bitCount(whole) == 1);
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
     * Adds a street that is marked as two-way; a weight of NaN closes this direction. Some files list such a street once, and
     * others once each way, with a weight for each; so the way back is added only if the file turns out to lack it.
     */
    public void twoWayStreet(int u, int v, double weight) {
        if (twoWayStreets == null) {
            twoWayStreets = new EdgeList(edges.budget());
        }
        twoWayStreets.addArc(u, v, Double.isFinite(weight) ? weight : Graph.MAX_WEIGHT);
        streetImbalance += signedHash(u, v, weight);
        if (!Double.isNaN(weight)) {
            arc(u, v, weight);
        }
    }

    /** Completes the two-way streets, and returns how many of them lead each way at a weight of its own. */
    public long addUnlistedWaysBack() {
        long[] uneven = {0};
        try (EdgeList streets = twoWayStreets;
                MemoryScope scope = new MemoryScope(edges.budget())) {
            twoWayStreets = null;
            if (streets != null && streetImbalance != 0) {
                CsrGraph listed = CsrBuilder.build(streets, streets.vertexCount(), scope);
                listed.forEachEdge((u, v, weight) -> {
                    double back = listed.weightBetween(v, u);
                    if (back == Double.POSITIVE_INFINITY && weight < Graph.MAX_WEIGHT) {
                        arc(v, u, weight);
                    }
                    uneven[0] += back < Graph.MAX_WEIGHT && Directions.isHeavier(back, weight) ? 1 : 0;
                });
            }
        }
        return edges.isDirected() ? uneven[0] : 0;
    }

    /** Announces or removes a vertex at which several edges end and none starts. */
    public void closeIfOnlyTarget(int vertex, String doubt) throws Refusal {
        if (count((u, v, weight) -> u == vertex).rows == 0) {
            Tally ending = count((u, v, weight) -> v == vertex);
            if (ending.rows > 1) {
                close((u, v, weight) -> v == vertex, ending, doubt);
            }
        }
    }

    private interface EdgeTest {
        boolean holds(int u, int v, double weight);
    }

    private Tally count(EdgeTest test) {
        Tally found = new Tally();
        edges.forEach((u, v, weight) -> found.rows += test.holds(u, v, weight) ? 1 : 0);
        return found;
    }

    private void close(EdgeTest closed, Tally count, String doubt) throws Refusal {
        Readings.closed(input, count, doubt, false);
        if (input.options.skipsClosed(false)) {
            try (EdgeList all = edges) {
                edges = new EdgeList(all.budget());
                if (all.isDirected()) {
                    edges.makeDirected();
                }
                all.forEach((u, v, weight) -> {
                    if (!closed.holds(u, v, weight)) {
                        edges.addUnchecked(u, v, weight);
                    }
                });
            }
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
                    "The file declares " + count + " vertices, which do not fit the memory limit of "
                            + MemoryBudget.describe(limit) + " even without edges.",
                    "Raise it with {}, or correct the count.",
                    Setting.MAX_MEMORY);
        }
        return (int) count;
    }

    public Graph finish(Numbering numbering) throws Refusal {
        double heaviest = Double.longBitsToDouble(heaviestBits);
        double[] next = {0};
        if (isBarrier(heaviest, 1)) {
            edges.forEach((u, v, weight) -> next[0] = weight > next[0] && !isBarrier(weight, 1) ? weight : next[0]);
        }
        if (isBarrier(heaviest, next[0])) {
            EdgeTest barred = (u, v, weight) -> weight <= heaviest && isBarrier(weight, next[0]);
            close(
                    barred,
                    count(barred),
                    "The weight " + (heaviest < 1e18 ? RowOutput.spell(heaviest) : heaviest)
                            + ", beside ordinary ones up to " + RowOutput.spell(next[0]) + ", may mark closed edges");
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
                Directions.report(edges, graph.store().csr(), unstated ? null : directedBy, input);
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
