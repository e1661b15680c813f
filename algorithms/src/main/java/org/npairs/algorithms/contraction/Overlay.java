package org.npairs.algorithms.contraction;

import java.util.Arrays;
import java.util.function.Supplier;
import org.npairs.algorithms.parallel.Workers;
import org.npairs.algorithms.search.SparseLengths;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.region.MemoryScope;
import org.npairs.memory.region.Region;
import org.npairs.memory.store.EntryFormat;
import org.npairs.memory.store.EntryLists;

/**
 * What is left of a graph between two rounds of contraction, renumbered from 0, with all its distances. Each step
 * makes the next overlay and frees this one.
 */
final class Overlay {
    private static final int GRAIN = 1 << 9;
    private static final double STRUCK = -1;

    /** Looking for triangles through vertices of any degree could take quadratic time. */
    private static final int MAX_DEGREE_OF_WITNESS = 2 * Contractor.MAX_DEGREE;

    /** Collects the arcs of one vertex of the next overlay. */
    private interface Rewrite {
        void collect(int vertex, SparseLengths arcs);
    }

    private record Setting(EntryFormat format, double longestDistance, Workers workers, MemoryScope parent) {}

    private final Setting setting;
    private final EntryFormat format;
    private final MemoryScope scope;
    private final int[] vertices;
    private final EntryLists lists;
    private final long arcCount;

    /** Fills an overlay. No shortest path uses an arc beyond the longest distance, so those are left out. */
    private Overlay(Setting setting, int[] vertices, Supplier<Rewrite> newRewrite) {
        this.setting = setting;
        this.vertices = vertices;
        format = setting.format();
        scope = setting.parent().child();
        EntryLists filled = new EntryLists(vertices.length, format, scope);
        setting.workers().forRanges(vertices.length, GRAIN, () -> {
            SparseLengths arcs = new SparseLengths(vertices.length);
            Rewrite rewrite = newRewrite.get();
            EntryLists.Writer writer = filled.newWriter();
            return (from, to) -> {
                for (int v = from; v < to; v++) {
                    rewrite.collect(v, arcs);
                    arcs.dropAbove(setting.longestDistance());
                    writer.begin(v, arcs.count());
                    for (int i = 0; i < arcs.count(); i++) {
                        writer.add(arcs.item(i), arcs.get(arcs.item(i)));
                    }
                    arcs.clear();
                }
            };
        });
        lists = filled;
        arcCount = filled.totalSize();
    }

    static Overlay of(CsrGraph graph, EntryFormat format, double longestDistance, Workers workers, MemoryScope parent) {
        int[] vertices = new int[graph.vertexCount()];
        Arrays.setAll(vertices, v -> v);
        return new Overlay(new Setting(format, longestDistance, workers, parent), vertices, () -> (v, arcs) -> {
            for (long arc = graph.firstArc(v), end = graph.firstArc(v + 1); arc < end; arc += graph.arcBytes()) {
                arcs.keepLeast(graph.head(arc), graph.weight(arc));
            }
        });
    }

    /** Takes out vertices of which no two are adjacent, and joins the neighbours of each. */
    Overlay without(boolean[] leaving) {
        int[] renumbered = new int[size()];
        int[] former = new int[size()];
        int count = 0;
        for (int v = 0; v < size(); v++) {
            renumbered[v] = count;
            former[count] = v;
            count += leaving[v] ? 0 : 1;
        }
        int[] staying = new int[count];
        Arrays.setAll(staying, v -> vertices[former[v]]);
        return replaceBy(staying, () -> (vertex, arcs) -> {
            int v = former[vertex];
            Region slab = lists.slab(v);
            for (long at = lists.start(v), end = lists.end(v); at < end; at += format.bytes()) {
                int head = format.key(slab, at);
                if (leaving[head]) {
                    addShortcuts(v, head, format.length(slab, at), renumbered, arcs);
                } else {
                    arcs.keepLeast(renumbered[head], format.length(slab, at));
                }
            }
        });
    }

    private void addShortcuts(int from, int via, double firstLeg, int[] renumbered, SparseLengths arcs) {
        Region slab = lists.slab(via);
        for (long at = lists.start(via), end = lists.end(via); at < end; at += format.bytes()) {
            int head = format.key(slab, at);
            if (head != from) {
                arcs.keepLeast(renumbered[head], firstLeg + format.length(slab, at));
            }
        }
    }

    /** Drops each arc that two lighter ones can replace. Being lighter, they or their replacements stay. */
    Overlay withoutLongSides() {
        return replaceBy(vertices, () -> {
            // Zero where there is no arc, so that the test in the innermost loop nearly always fails.
            double[] weights = new double[size()];
            return (v, arcs) -> {
                Region slab = lists.slab(v);
                long start = lists.start(v);
                long end = lists.end(v);
                for (long at = start; at < end; at += format.bytes()) {
                    weights[format.key(slab, at)] = format.length(slab, at);
                }
                for (long at = start; at < end; at += format.bytes()) {
                    strikeReplaced(format.key(slab, at), format.length(slab, at), weights);
                }
                for (long at = start; at < end; at += format.bytes()) {
                    int head = format.key(slab, at);
                    if (weights[head] != STRUCK) {
                        arcs.keepLeast(head, weights[head]);
                    }
                    weights[head] = 0;
                }
            };
        });
    }

    private void strikeReplaced(int via, double firstLeg, double[] weights) {
        if (degree(via) > MAX_DEGREE_OF_WITNESS) {
            return;
        }
        Region slab = lists.slab(via);
        for (long at = lists.start(via), end = lists.end(via); at < end; at += format.bytes()) {
            int head = format.key(slab, at);
            double secondLeg = format.length(slab, at);
            double direct = weights[head];
            if (firstLeg + secondLeg <= direct && firstLeg < direct && secondLeg < direct) {
                weights[head] = STRUCK;
            }
        }
    }

    private Overlay replaceBy(int[] nextVertices, Supplier<Rewrite> newRewrite) {
        Overlay next = new Overlay(setting, nextVertices, newRewrite);
        scope.close();
        return next;
    }

    int size() {
        return vertices.length;
    }

    long arcCount() {
        return arcCount;
    }

    int degree(int v) {
        return lists.size(v);
    }

    /** Returns the number that a vertex has in the graph. */
    int vertex(int v) {
        return vertices[v];
    }

    void markNeighbours(int v, boolean[] marks) {
        Region slab = lists.slab(v);
        for (long at = lists.start(v), end = lists.end(v); at < end; at += format.bytes()) {
            marks[format.key(slab, at)] = true;
        }
    }

    /** Writes the arcs of a vertex with the graph's own numbers. */
    void copyArcs(int v, EntryLists.Writer writer) {
        writer.begin(vertices[v], degree(v));
        Region slab = lists.slab(v);
        for (long at = lists.start(v), end = lists.end(v); at < end; at += format.bytes()) {
            writer.add(vertices[format.key(slab, at)], format.length(slab, at));
        }
    }
}
