package org.npairs.memory.graph;

import java.util.Arrays;
import org.agrona.collections.Long2LongHashMap;
import org.npairs.EdgeVisitor;
import org.npairs.memory.region.MemoryScope;
import org.npairs.memory.region.Region;

/**
 * New weights for some edges of a graph, where infinity takes an edge out. Of several for one edge the lightest counts,
 * as of parallel edges. The changed graph is a copy, made of the long runs between the changes.
 */
public final class EdgeChanges {
    private static final long ABSENT = -1;

    private final GraphStore graph;

    /** The bits of a weight, which order as weights do, under the tail and the head. */
    private final Long2LongHashMap weights = new Long2LongHashMap(ABSENT);

    public EdgeChanges(GraphStore graph) {
        this.graph = graph;
    }

    /** Gives a weight to an edge, or in a directed graph to the arc from u to v. A loop is dropped. */
    public void add(int u, int v, double weight) {
        EdgeList.check(graph.check(u), graph.check(v), weight);
        long key = key(u, v);
        long bits = Double.doubleToRawLongBits(weight + 0.0);
        if (u != v && Long.compareUnsigned(bits, weights.get(key)) < 0) {
            weights.put(key, bits);
            if (!graph.isDirected()) {
                weights.put(key(v, u), bits);
            }
        }
    }

    private static long key(int tail, int head) {
        return ((long) tail << Integer.SIZE) | head;
    }

    /** Visits each changed arc; an undirected edge is two. */
    public void forEach(EdgeVisitor visitor) {
        weights.forEachLong(
                (key, bits) -> visitor.visit((int) (key >> Integer.SIZE), (int) key, Double.longBitsToDouble(bits)));
    }

    /** Returns the changed graph, which shares nothing with the old one. */
    public GraphStore apply(MemoryScope scope) {
        CsrGraph old = graph.csr();
        Splice out = new Splice(old, false, scope);
        CsrGraph csr = new CsrGraph(out.arcBytes, weightsOf(out.arcs, out.arcBytes), out.starts, out.arcs);
        if (graph.isDirected()) {
            Splice in = new Splice(old.reversed(), true, scope);
            csr = csr.directed(in.starts, in.arcs);
        }
        NameTable names = graph.names().copy().store(old.vertexCount(), scope);
        if (out.changesShape) {
            return GraphStore.of(csr, names, scope);
        }
        Components components = graph.components().copy(scope);
        return new GraphStore(
                csr, components, graph.isDirected() ? graph.strongComponents().copy(scope) : components, names);
    }

    private CsrGraph.Weights weightsOf(Region arcs, int arcBytes) {
        boolean whole = true;
        double total = 0;
        for (long arc = 0; arc < arcs.size(); arc += arcBytes) {
            double weight = CsrGraph.weight(arcs, arcBytes, arc);
            whole &= arcBytes < CsrGraph.DOUBLE_ARC || weight == Math.rint(weight);
            total += weight;
        }
        return new CsrGraph.Weights(whole, graph.isDirected() ? total : total / 2);
    }

    /** The lists of one direction, with the changes spliced in. */
    private final class Splice {
        private final CsrGraph old;
        private final Region starts;
        private final Region arcs;
        private int arcBytes;
        private boolean changesShape;

        // How far the old arcs have been read and the new ones written, and the next vertex that needs a start.
        private long read;
        private long written;
        private int nextVertex;

        Splice(CsrGraph old, boolean reversed, MemoryScope scope) {
            this.old = old;
            long[] keys = new long[weights.size()];
            long count = old.arcCount();
            arcBytes = old.arcBytes();
            Long2LongHashMap.KeyIterator all = weights.keySet().iterator();
            for (int i = 0; i < keys.length; i++) {
                long key = all.nextValue();
                keys[i] = turned(key, reversed);
                double weight = Double.longBitsToDouble(weights.get(key));
                int growth = (Double.isFinite(weight) ? 1 : 0) - (isPresent(keys[i]) ? 1 : 0);
                count += growth;
                changesShape |= growth != 0;
                arcBytes = Double.isFinite(weight) ? Math.max(arcBytes, CsrGraph.arcBytesFor(weight)) : arcBytes;
            }
            Arrays.sort(keys);
            starts = scope.allocateUnfilled(old.starts().size());
            arcs = scope.allocateUnfilled(count * arcBytes);
            for (long key : keys) {
                splice(key, Double.longBitsToDouble(weights.get(turned(key, reversed))));
            }
            copyUpTo(old.vertexCount(), old.arcs().size());
        }

        private static long turned(long key, boolean reversed) {
            return reversed ? Long.rotateLeft(key, Integer.SIZE) : key;
        }

        private boolean isPresent(long key) {
            return old.weightBetween((int) (key >> Integer.SIZE), (int) key) < Double.POSITIVE_INFINITY;
        }

        private void splice(long key, double weight) {
            int tail = (int) (key >> Integer.SIZE);
            copyUpTo(tail, old.firstArcFrom(tail, (int) key));
            read += isPresent(key) ? old.arcBytes() : 0;
            if (Double.isFinite(weight)) {
                CsrGraph.putArc(arcs, arcBytes, written, (int) key, weight);
                written += arcBytes;
            }
        }

        private void copyUpTo(int lastVertex, long end) {
            boolean sameWidth = arcBytes == old.arcBytes();
            if (sameWidth && read == written) {
                long from = (long) nextVertex * Long.BYTES;
                old.starts().copyTo(from, starts, from, (lastVertex + 1L) * Long.BYTES - from);
                nextVertex = lastVertex + 1;
            }
            for (; nextVertex <= lastVertex; nextVertex++) {
                long ahead = old.firstArc(nextVertex) - read;
                starts.putLong(
                        (long) nextVertex * Long.BYTES,
                        written + (sameWidth ? ahead : ahead / old.arcBytes() * arcBytes));
            }
            if (sameWidth) {
                old.arcs().copyTo(read, arcs, written, end - read);
                written += end - read;
                read = end;
            }
            for (; read < end; read += old.arcBytes(), written += arcBytes) {
                CsrGraph.putArc(arcs, arcBytes, written, old.head(read), old.weight(read));
            }
        }
    }
}
