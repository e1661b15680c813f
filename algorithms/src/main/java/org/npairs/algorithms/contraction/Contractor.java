package org.npairs.algorithms.contraction;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.agrona.collections.IntArrayList;
import org.jspecify.annotations.Nullable;
import org.npairs.algorithms.parallel.Workers;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.region.MemoryScope;
import org.npairs.memory.region.Region;
import org.npairs.memory.store.EntryFormat;
import org.npairs.memory.store.EntryLists;

/**
 * Makes a {@link Contraction}: the cheap part of a contraction hierarchy, with no witness search and no priority queue.
 *
 * <p>Each round takes out a set of vertices of low degree, no two adjacent, and rebuilds the rest in parallel. The
 * rounds stop when they no longer make a search much cheaper: at about a thirtieth of a road network, at once on a
 * dense graph.
 */
public final class Contractor {
    static final int MAX_DEGREE = 16;

    /** Settling a vertex costs a search about as much as scanning this many arcs. */
    private static final int ARCS_PER_VERTEX = 12;

    /** The least share of a search's cost that a round must save for another to follow. */
    private static final double LEAST_GAIN = 0.09;

    /** Below this mean degree there are too few triangles to pay for a pass. */
    private static final long DEGREE_WORTH_PRUNING = 5;

    private static final int GRAIN = 1 << 11;

    private final CsrGraph graph;
    private final double longestDistance;
    private final Workers workers;
    private final int[] order;
    private final IntArrayList roundStarts = new IntArrayList();

    private Contractor(CsrGraph graph, double longestDistance, Workers workers) {
        this.graph = graph;
        this.longestDistance = longestDistance;
        this.workers = workers;
        order = new int[graph.vertexCount()];
    }

    /** Contracts a graph in which no distance exceeds {@code longestDistance}. */
    public static Contraction contract(CsrGraph graph, double longestDistance, Workers workers, MemoryScope scope) {
        Contractor contractor = new Contractor(graph, longestDistance, workers);
        try (MemoryScope temporary = scope.child()) {
            EntryLists upward = canGain(graph) ? contractor.runRounds(temporary) : null;
            if (upward == null) {
                Arrays.setAll(contractor.order, v -> v);
                return new Contraction(graph, contractor.order, new int[] {0});
            }
            return new Contraction(
                    contractor.toCsr(upward, scope), contractor.order, contractor.roundStarts.toIntArray());
        }
    }

    /** Only taking out a vertex of very low degree pays at once, and a mesh or a point cloud has too few. */
    public static boolean canGain(CsrGraph graph) {
        long widest = (graph.isWeighted() ? 5L : 3L) * graph.arcBytes();
        long lowDegrees = 0;
        for (int v = 0; v < graph.vertexCount(); v++) {
            lowDegrees += graph.firstArc(v + 1) - graph.firstArc(v) <= widest ? 1 : 0;
        }
        return (double) lowDegrees * ARCS_PER_VERTEX > LEAST_GAIN * searchCost(graph.vertexCount(), graph.arcCount());
    }

    private static double searchCost(int vertexCount, long arcCount) {
        return (double) vertexCount * ARCS_PER_VERTEX + (double) arcCount;
    }

    /** Returns the upward arcs of every vertex, or null if the graph is best searched as it is. */
    private @Nullable EntryLists runRounds(MemoryScope temporary) {
        EntryFormat format =
                EntryFormat.of(order.length, longestDistance, graph.weights().whole());
        EntryLists upward = new EntryLists(order.length, format, temporary);

        Overlay overlay = Overlay.of(graph, format, longestDistance, workers, temporary);
        roundStarts.addInt(0);
        double cost = Double.POSITIVE_INFINITY;
        while (searchCost(overlay.size(), overlay.arcCount()) < (1 - LEAST_GAIN) * cost) {
            cost = searchCost(overlay.size(), overlay.arcCount());
            boolean[] leaving = independentSet(overlay);
            roundStarts.addInt(rank(overlay, v -> leaving[v], upward));
            overlay = overlay.without(leaving);
            if (overlay.arcCount() > DEGREE_WORTH_PRUNING * overlay.size()) {
                overlay = overlay.withoutLongSides();
            }
            if (!graph.isWeighted() && overlay.arcCount() > graph.arcCount()) {
                return null; // Shortcuts are piling up, and breadth-first search is cheap.
            }
        }
        rank(overlay, v -> true, upward);
        return upward;
    }

    /** Gives some vertices the next ranks, keeps their arcs, and returns the first rank that is still free. */
    private int rank(Overlay overlay, IntPredicate chosen, EntryLists upward) {
        int first = roundStarts.getInt(roundStarts.size() - 1);
        int[] vertices = IntStream.range(0, overlay.size()).filter(chosen).toArray();
        workers.forRanges(vertices.length, GRAIN, () -> {
            EntryLists.Writer writer = upward.newWriter();
            return (from, to) -> {
                for (int i = from; i < to; i++) {
                    order[first + i] = overlay.vertex(vertices[i]);
                    overlay.copyArcs(vertices[i], writer);
                }
            };
        });
        return first + vertices.length;
    }

    /** Picks greedily by rising degree, up to a little above the mean. */
    private static boolean[] independentSet(Overlay overlay) {
        int size = overlay.size();
        int limit = (int) Math.min(MAX_DEGREE, Math.max(4, overlay.arcCount() / Math.max(1, size) + 1));
        int[] starts = new int[limit + 3];
        for (int v = 0; v < size; v++) {
            starts[Math.min(overlay.degree(v), limit + 1) + 1]++;
        }
        for (int degree = 1; degree < starts.length; degree++) {
            starts[degree] += starts[degree - 1];
        }
        int candidates = starts[limit + 1];
        int[] byDegree = new int[size];
        for (int v = 0; v < size; v++) {
            byDegree[starts[Math.min(overlay.degree(v), limit + 1)]++] = v;
        }
        boolean[] leaving = new boolean[size];
        boolean[] staying = new boolean[size];
        for (int i = 0; i < candidates; i++) {
            int v = byDegree[i];
            if (!staying[v]) {
                leaving[v] = true;
                overlay.markNeighbours(v, staying);
            }
        }
        return leaving;
    }

    private CsrGraph toCsr(EntryLists lists, MemoryScope scope) {
        boolean whole = graph.weights().whole();
        int arcBytes = whole && longestDistance <= Integer.MAX_VALUE ? CsrGraph.INT_ARC : CsrGraph.DOUBLE_ARC;
        Region starts = scope.allocateUnfilled((order.length + 1L) * Long.BYTES);
        long end = 0;
        for (int v = 0; v <= order.length; v++) {
            starts.putLong((long) v * Long.BYTES, end);
            end += v < order.length ? (long) lists.size(v) * arcBytes : 0;
        }
        Region arcs = scope.allocateUnfilled(end);
        EntryFormat format = lists.format();
        workers.forRanges(order.length, GRAIN, () -> (from, to) -> {
            long arc = starts.getLong((long) from * Long.BYTES);
            for (int v = from; v < to; v++) {
                Region slab = lists.slab(v);
                for (long at = lists.start(v); at < lists.end(v); at += format.bytes(), arc += arcBytes) {
                    CsrGraph.putArc(arcs, arcBytes, arc, format.key(slab, at), format.length(slab, at));
                }
            }
        });
        // An upward path has an arc for each round, and then at most a shortest path across the core.
        return new CsrGraph(arcBytes, new CsrGraph.Weights(whole, longestDistance * roundStarts.size()), starts, arcs);
    }
}
