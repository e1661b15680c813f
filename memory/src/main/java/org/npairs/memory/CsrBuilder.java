package org.npairs.memory;

import java.util.Arrays;

/** Turns an edge list into sorted adjacency lists. Loops are dropped, and of parallel edges the lightest stays. */
public final class CsrBuilder {
    private final int vertexCount;
    private final boolean directed;
    private final int looseBytes;
    private final Region starts;
    private final Region loose;

    // What the arcs that are kept have in common.
    private int arcBytes = CsrGraph.UNIT_ARC;
    private boolean whole = true;
    private double total;
    private long kept;

    /** The head of each arc of one list, above its place in {@link #weights}. */
    private long[] order = new long[0];

    private double[] weights = new double[0];

    /** Deals the edges out to the lists of their ends, in the order given. */
    private CsrBuilder(EdgeList edges, int vertexCount, MemoryScope scope, MemoryScope looseScope) {
        this.vertexCount = vertexCount;
        directed = edges.isDirected();
        looseBytes = edges.arcBytes();
        starts = scope.allocate((vertexCount + 1L) * Long.BYTES);
        edges.forEach((u, v, weight) -> {
            if (u != v) {
                advance(u);
                if (!directed) {
                    advance(v);
                }
            }
        });
        long end = 0;
        for (int v = 0; v < vertexCount; v++) {
            long size = start(v + 1);
            setStart(v + 1, end);
            end += size;
        }
        Region arcs = looseScope.allocateUnfilled(end);
        edges.forEach((u, v, weight) -> {
            if (u != v) {
                CsrGraph.putArc(arcs, looseBytes, advance(u), v, weight);
                if (!directed) {
                    CsrGraph.putArc(arcs, looseBytes, advance(v), u, weight);
                }
            }
        });
        loose = arcs;
    }

    public static CsrGraph build(EdgeList edges, int vertexCount, MemoryScope scope) {
        MemoryScope looseScope = scope.child();
        CsrBuilder builder = new CsrBuilder(edges, vertexCount, scope, looseScope);
        builder.sortAndMerge();
        Region arcs = builder.loose;
        if (builder.kept * builder.arcBytes < arcs.size()) {
            arcs = builder.shrunk(scope);
            looseScope.close();
        }
        CsrGraph graph = new CsrGraph(
                builder.arcBytes, new CsrGraph.Weights(builder.whole, builder.total), builder.starts, arcs);
        return builder.directed ? withIncoming(graph, scope) : graph;
    }

    /** Lists the arcs under their heads too. Tails come in rising order, so those lists need no sorting. */
    private static CsrGraph withIncoming(CsrGraph graph, MemoryScope scope) {
        int arcBytes = graph.arcBytes();
        int[] placed = new int[graph.vertexCount()];
        for (long arc = 0, end = graph.arcCount() * arcBytes; arc < end; arc += arcBytes) {
            placed[graph.head(arc)]++;
        }
        Region starts = scope.allocate((placed.length + 1L) * Long.BYTES);
        long end = 0;
        for (int v = 0; v < placed.length; v++) {
            end += (long) placed[v] * arcBytes;
            starts.putLong((v + 1L) * Long.BYTES, end);
            placed[v] = 0;
        }
        Region arcs = scope.allocateUnfilled(end);
        CsrGraph directed = graph.directed(starts, arcs);
        directed.forEachEdge((u, v, weight) -> {
            long arc = starts.getLong((long) v * Long.BYTES) + (long) placed[v]++ * arcBytes;
            CsrGraph.putArc(arcs, arcBytes, arc, u, weight);
        });
        return directed;
    }

    private void sortAndMerge() {
        long arc = 0;
        for (int v = 0; v < vertexCount; v++) {
            int degree = (int) ((start(v + 1) - arc) / looseBytes);
            if (degree > order.length) {
                order = new long[degree];
                weights = new double[degree];
            }
            for (int i = 0; i < degree; i++, arc += looseBytes) {
                order[i] = ((long) loose.getInt(arc) << 32) | i;
                weights[i] = CsrGraph.weight(loose, looseBytes, arc);
            }
            Arrays.sort(order, 0, degree);
            for (int i = 0; i < degree; ) {
                int head = (int) (order[i] >>> 32);
                double lightest = weights[(int) order[i++]];
                while (i < degree && order[i] >>> 32 == head) {
                    lightest = Math.min(lightest, weights[(int) order[i++]]);
                }
                keep(v, head, lightest);
            }
            setStart(v + 1, kept * looseBytes);
        }
    }

    private void keep(int tail, int head, double weight) {
        CsrGraph.putArc(loose, looseBytes, kept++ * looseBytes, head, weight);
        if (directed || head > tail) {
            arcBytes = Math.max(arcBytes, CsrGraph.arcBytesFor(weight));
            whole &= weight == Math.rint(weight);
            total += weight;
        }
    }

    /** Copies the kept arcs. The weights that were merged away may have been the only reason for wide ones. */
    private Region shrunk(MemoryScope scope) {
        Region arcs = scope.allocateUnfilled(kept * arcBytes);
        for (long i = 0; i < kept; i++) {
            long arc = i * looseBytes;
            CsrGraph.putArc(arcs, arcBytes, i * arcBytes, loose.getInt(arc), CsrGraph.weight(loose, looseBytes, arc));
        }
        for (int v = 1; arcBytes < looseBytes && v <= vertexCount; v++) {
            setStart(v, start(v) / looseBytes * arcBytes);
        }
        return arcs;
    }

    /** Returns the place for a vertex's next arc. It is counted in the next vertex's start, where it must end up. */
    private long advance(int vertex) {
        long arc = start(vertex + 1);
        setStart(vertex + 1, arc + looseBytes);
        return arc;
    }

    private long start(int vertex) {
        return starts.getLong((long) vertex * Long.BYTES);
    }

    private void setStart(int vertex, long value) {
        starts.putLong((long) vertex * Long.BYTES, value);
    }
}
