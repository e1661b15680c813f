package org.npairs.memory.graph;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.npairs.EdgeVisitor;
import org.npairs.memory.file.Manifest;
import org.npairs.memory.region.Region;

/**
 * Adjacency lists in compressed sparse row form. An arc is named by its byte position, so a scan reads:
 *
 * <pre>for (long arc = g.firstArc(v), end = g.firstArc(v + 1); arc &lt; end; arc += g.arcBytes())
 *
 * starts: | first arc: 8 | for each vertex, and once more for the end
 * arcs:   | head: 4 | weight: 0, 4 or 8 |</pre>
 *
 * <p>A directed graph has a second pair of these, with the arcs that lead to each vertex; see {@link #reversed()}.
 */
public final class CsrGraph {
    /** The size of an arc when every weight is 1. */
    public static final int UNIT_ARC = 4;

    /** The size of an arc when every weight is a whole number below 2^31. */
    public static final int INT_ARC = 8;

    /** The size of an arc with any other weights. */
    public static final int DOUBLE_ARC = 12;

    private final int vertexCount;
    private final int arcBytes;
    private final Weights weights;
    private final Region starts;
    private final Region arcs;
    private final double scale;
    private final @Nullable CsrGraph incoming;
    private volatile double decimalScale;

    /**
     * What is known of the weights.
     *
     * @param whole whether every weight is a whole number
     * @param total a length that no shortest path and no edge exceeds, such as the sum of all weights
     */
    public record Weights(boolean whole, double total) {}

    /** Wraps filled regions. */
    public CsrGraph(int arcBytes, Weights weights, Region starts, Region arcs) {
        this(arcBytes, weights, starts, arcs, 1, null);
    }

    private CsrGraph(
            int arcBytes, Weights weights, Region starts, Region arcs, double scale, @Nullable CsrGraph incoming) {
        this.incoming = incoming;
        this.scale = scale;
        vertexCount = (int) (starts.size() / Long.BYTES - 1);
        this.arcBytes = arcBytes;
        this.weights = weights;
        this.starts = starts;
        this.arcs = arcs;
    }

    /** Returns the scale of {@link DecimalWeights}, or 1. The first call may read all arcs. */
    public double decimalScale() {
        if (decimalScale == 0) {
            decimalScale = DecimalWeights.scaleOf(this);
        }
        return decimalScale;
    }

    /** Like {@link #decimalScale()}, but weights may outgrow an int, as long as no distance outgrows a double. */
    public double decimalScale(double longestDistance) {
        return DecimalWeights.scaleOf(this, longestDistance);
    }

    public CsrGraph inLastDecimal() {
        return scaled(decimalScale(), true);
    }

    /** Returns a view, not to be saved, whose weights are these times a scale, which may make whole numbers of them. */
    public CsrGraph scaled(double by, boolean whole) {
        return by == 1
                ? this
                : new CsrGraph(
                        arcBytes, new Weights(whole, by * weights.total() * (1 + 1e-6)), starts, arcs, by, incoming);
    }

    /** Returns the directed graph of these arcs, given the same ones listed under their heads. */
    CsrGraph directed(Region incomingStarts, Region incomingArcs) {
        CsrGraph lists = new CsrGraph(arcBytes, weights, incomingStarts, incomingArcs);
        return new CsrGraph(arcBytes, weights, starts, arcs, scale, lists);
    }

    public boolean isDirected() {
        return incoming != null;
    }

    /** Returns a view with every arc turned round. An undirected graph is its own. */
    public CsrGraph reversed() {
        return incoming == null ? this : new CsrGraph(arcBytes, weights, incoming.starts, incoming.arcs, scale, this);
    }

    public int vertexCount() {
        return vertexCount;
    }

    /** Returns the number of arcs: two for each undirected edge. */
    public long arcCount() {
        return arcs.size() / arcBytes;
    }

    public long edgeCount() {
        return isDirected() ? arcCount() : arcCount() / 2;
    }

    public int arcBytes() {
        return arcBytes;
    }

    public boolean isWeighted() {
        return arcBytes != UNIT_ARC;
    }

    public Weights weights() {
        return weights;
    }

    public long firstArc(int vertex) {
        return starts.getLong((long) vertex * Long.BYTES);
    }

    public int degree(int vertex) {
        return (int) ((firstArc(vertex + 1) - firstArc(vertex)) / arcBytes);
    }

    public int head(long arc) {
        return arcs.getInt(arc);
    }

    /** Returns the weight of an arc. It is not negative even in a damaged file, so that every search ends. */
    public double weight(long arc) {
        double weight = weight(arcs, arcBytes, arc);
        if (arcBytes != DOUBLE_ARC || scale == 1) {
            return weight;
        }
        return Math.abs(weights.whole() ? Math.rint(weight * scale) : weight * scale);
    }

    /** Like {@link #weight(long)} for whole weights, with no way round by a double. Huge ones stop at 2^62. */
    public long wholeWeight(long arc) {
        return arcBytes == INT_ARC ? arcs.getInt(arc + 4) & Integer.MAX_VALUE : Math.min(1L << 62, (long) weight(arc));
    }

    static double weight(Region arcs, int arcBytes, long arc) {
        if (arcBytes == INT_ARC) {
            return arcs.getInt(arc + 4) & Integer.MAX_VALUE;
        }
        return arcBytes == UNIT_ARC ? 1 : Math.abs(arcs.getDouble(arc + 4));
    }

    /** Starts loading the arcs of some vertices, as {@link Region#touch} does. */
    public int touch(int[] vertices, int from, int to) {
        int sink = 0;
        for (int i = from; i < to; i++) {
            sink += arcs.touch(firstArc(vertices[i])) + arcs.touch(Math.max(0, firstArc(vertices[i] + 1) - 1));
        }
        return sink;
    }

    /** Starts loading the arcs at some positions, as {@link Region#touch} does. */
    public int touchArcs(long[] positions, int count) {
        int sink = 0;
        for (int i = 0; i < count; i++) {
            sink += arcs.touch(positions[i]);
        }
        return sink;
    }

    /**
     * Lists the heads of some arcs, and a length plus each weight, from a place in two arrays on. It returns the place
     * after the last. The kind of arc is tested once here, and not once an arc.
     */
    public int extend(long first, long end, double length, int[] heads, double[] lengths, int from) {
        Region bytes = arcs;
        int at = from;
        if (arcBytes == INT_ARC) {
            for (long arc = first; arc < end; arc += INT_ARC) {
                long both = bytes.getLong(arc);
                heads[at] = (int) both;
                lengths[at++] = length + (int) ((both >>> 32) & Integer.MAX_VALUE);
            }
        } else {
            for (long arc = first; arc < end; arc += arcBytes) {
                heads[at] = bytes.getInt(arc);
                lengths[at++] = length + weight(arc);
            }
        }
        return at;
    }

    /** Like {@link #extend} for arcs that come lightest first: it stops at the first whose length reaches a limit. */
    public int extendBelow(double limit, long first, long end, double length, int[] heads, double[] lengths, int from) {
        int at = from;
        for (long arc = first; arc < end; arc += arcBytes) {
            lengths[at] = length + weight(arc);
            if (lengths[at] >= limit) {
                break;
            }
            heads[at++] = head(arc);
        }
        return at;
    }

    /** Returns the weight of an edge, or infinity. Lists must be sorted, as {@link CsrBuilder} leaves them. */
    public double weightBetween(int u, int v) {
        long arc = firstArcFrom(u, v);
        return arc < firstArc(u + 1) && head(arc) == v ? weight(arc) : Double.POSITIVE_INFINITY;
    }

    /** Returns the first arc of a vertex whose head is at least {@code least}, or the end of its list. */
    long firstArcFrom(int vertex, int least) {
        long first = firstArc(vertex);
        int low = 0;
        for (int high = degree(vertex); low < high; ) {
            int middle = (low + high) >>> 1;
            if (head(first + (long) middle * arcBytes) < least) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return first + (long) low * arcBytes;
    }

    Region starts() {
        return starts;
    }

    Region arcs() {
        return arcs;
    }

    /** Visits the edges from one vertex to the neighbours from {@code least} upwards. */
    public void forEachEdgeOf(int vertex, int least, EdgeVisitor visitor) {
        for (long arc = firstArc(vertex), end = firstArc(vertex + 1); arc < end; arc += arcBytes) {
            if (head(arc) >= least) {
                visitor.visit(vertex, head(arc), weight(arc));
            }
        }
    }

    /** Visits every edge once. */
    public void forEachEdge(EdgeVisitor visitor) {
        for (int u = 0; u < vertexCount; u++) {
            forEachEdgeOf(u, isDirected() ? 0 : u + 1, visitor);
        }
    }

    public long sizeInBytes() {
        return (starts.size() + arcs.size()) * (isDirected() ? 2 : 1);
    }

    /** Returns the size of the narrowest arc that holds a weight. */
    static int arcBytesFor(double weight) {
        return weight == 1 ? UNIT_ARC : weight == (int) weight ? INT_ARC : DOUBLE_ARC;
    }

    public static void putArc(Region arcs, int arcBytes, long arc, int head, double weight) {
        arcs.putInt(arc, head);
        if (arcBytes == INT_ARC) {
            arcs.putInt(arc + 4, (int) weight);
        } else if (arcBytes == DOUBLE_ARC) {
            arcs.putDouble(arc + 4, weight);
        }
    }

    public void writeTo(Manifest manifest) {
        manifest.add(arcBytes).add(weights.whole()).add(weights.total());
        manifest.add(starts).add(arcs);
    }

    /** Adds what {@link #directed} takes. */
    void writeIncomingTo(Manifest manifest) {
        CsrGraph reversed = reversed();
        manifest.add(reversed.starts).add(reversed.arcs);
    }

    public static CsrGraph readFrom(Manifest.Cursor cursor) throws IOException {
        CsrGraph graph = new CsrGraph(
                cursor.nextInt(UNIT_ARC, DOUBLE_ARC),
                new Weights(cursor.nextFlag(), cursor.nextDouble()),
                cursor.nextRegion(),
                cursor.nextRegion());
        cursor.require(graph.vertexCount >= 0, "its graph has no list of vertices");
        return graph;
    }
}
