package org.npairs.memory.graph;

import java.util.Arrays;
import org.npairs.memory.region.MemoryScope;
import org.npairs.memory.region.Region;

/** Turns an edge list into sorted adjacency lists. Loops are dropped, and of parallel edges the lightest stays. */
public final class CsrBuilder {
    /** Up to this length a list is sorted by insertion as it is loaded. */
    private static final int SHORT_LIST = 24;

    private final int vertexCount;
    private final boolean directed;
    private final int looseBytes;
    private final Region starts;
    private final Region loose;

    /** Whether the edges rise, each from its tail or lower end. They are then dealt into lists that need no sorting. */
    private boolean inOrder = true;

    private long lastEdge;

    // What the arcs that are kept have in common.
    private int arcBytes = CsrGraph.UNIT_ARC;
    private boolean whole = true;
    private double total;
    private long keptBytes;

    /** The head of each arc of one list, above its place in {@link #weights}. */
    private long[] order = new long[0];

    private double[] weights = new double[0];

    /** Deals the edges out to the lists of their ends, in the order given. */
    private CsrBuilder(EdgeList edges, int vertexCount, MemoryScope scope, MemoryScope looseScope) {
        this.vertexCount = vertexCount;
        directed = edges.isDirected();
        looseBytes = edges.arcBytes();
        starts = scope.allocate((vertexCount + 1L) * Long.BYTES);
        for (EdgeList.Block block : edges.blocks) {
            count(block);
        }
        long end = 0;
        for (int v = 0; v < vertexCount; v++) {
            long size = start(v + 1);
            setStart(v + 1, end);
            end += size;
        }
        loose = looseScope.allocateUnfilled(end);
        for (EdgeList.Block block : edges.blocks) {
            deal(block);
        }
    }

    private void count(EdgeList.Block block) {
        Region bytes = block.bytes;
        for (long at = 0, end = block.end, step = block.edgeBytes(); at < end; at += step) {
            long ends = bytes.getLong(at);
            int u = (int) ends;
            int v = (int) (ends >>> Integer.SIZE);
            if (u != v) {
                advance(u);
                if (!directed) {
                    advance(v);
                }
                long edge = Long.rotateLeft(ends, Integer.SIZE);
                inOrder &= (directed || u < v) && edge > lastEdge;
                lastEdge = edge;
            }
        }
    }

    private void deal(EdgeList.Block block) {
        Region bytes = block.bytes;
        for (long at = 0, end = block.end, step = block.edgeBytes(); at < end; at += step) {
            long ends = bytes.getLong(at);
            int u = (int) ends;
            int v = (int) (ends >>> Integer.SIZE);
            if (u != v) {
                double weight = CsrGraph.weight(bytes, block.arcBytes, at + Integer.BYTES);
                CsrGraph.putArc(loose, looseBytes, advance(u), v, weight);
                if (!directed) {
                    CsrGraph.putArc(loose, looseBytes, advance(v), u, weight);
                }
                if (inOrder) {
                    note(weight);
                }
            }
        }
    }

    public static CsrGraph build(EdgeList edges, int vertexCount, MemoryScope scope) {
        MemoryScope looseScope = scope.child();
        CsrBuilder builder = new CsrBuilder(edges, vertexCount, scope, looseScope);
        if (builder.inOrder) {
            builder.keptBytes = builder.loose.size();
        } else {
            builder.sortAndMerge();
        }
        Region arcs = builder.loose;
        if (builder.keptBytes < arcs.size() || (builder.arcBytes < builder.looseBytes && arcs.size() > 0)) {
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
            long end = start(v + 1);
            sortAndMerge(v, arc, (int) ((end - arc) / looseBytes));
            setStart(v + 1, keptBytes);
            arc = end;
        }
    }

    private void sortAndMerge(int tail, long first, int degree) {
        if (degree > order.length) {
            order = new long[degree];
            weights = new double[degree];
        }
        long arc = first;
        for (int i = 0; i < degree; i++, arc += looseBytes) {
            long key = ((long) loose.getInt(arc) << 32) | i;
            weights[i] = CsrGraph.weight(loose, looseBytes, arc);
            int place = i;
            for (; degree <= SHORT_LIST && place > 0 && order[place - 1] > key; place--) {
                order[place] = order[place - 1];
            }
            order[place] = key;
        }
        if (degree > SHORT_LIST) {
            Arrays.sort(order, 0, degree);
        }
        for (int i = 0; i < degree; ) {
            int head = (int) (order[i] >>> 32);
            double lightest = weights[(int) order[i++]];
            while (i < degree && order[i] >>> 32 == head) {
                lightest = Math.min(lightest, weights[(int) order[i++]]);
            }
            CsrGraph.putArc(loose, looseBytes, keptBytes, head, lightest);
            keptBytes += looseBytes;
            if (directed || head > tail) {
                note(lightest);
            }
        }
    }

    private void note(double weight) {
        if (arcBytes < looseBytes) {
            arcBytes = Math.max(arcBytes, CsrGraph.arcBytesFor(weight));
        }
        if (whole && looseBytes == CsrGraph.DOUBLE_ARC) {
            whole = weight == Math.rint(weight);
        }
        total += weight;
    }

    /** Copies the kept arcs. The weights that were merged away may have been the only reason for wide ones. */
    private Region shrunk(MemoryScope scope) {
        long kept = keptBytes / looseBytes;
        Region arcs = scope.allocateUnfilled(kept * arcBytes);
        if (arcBytes == looseBytes) {
            loose.copyTo(0, arcs, 0, keptBytes);
            return arcs;
        }
        for (long i = 0; i < kept; i++) {
            long arc = i * looseBytes;
            CsrGraph.putArc(arcs, arcBytes, i * arcBytes, loose.getInt(arc), CsrGraph.weight(loose, looseBytes, arc));
        }
        for (int v = 1; v <= vertexCount; v++) {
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
