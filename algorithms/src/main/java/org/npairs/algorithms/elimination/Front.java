package org.npairs.algorithms.elimination;

import org.jspecify.annotations.Nullable;
import org.npairs.algorithms.parallel.Workers;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.region.MemoryScope;
import org.npairs.memory.simd.LaneRows;
import org.npairs.memory.simd.LengthArray;
import org.npairs.memory.store.Metric;
import org.npairs.memory.store.Topology;

/**
 * The weights among the heads of a subtree's root and the path that is being walked below it, as a dense triangle.
 * Lane j of row i has the way from i up to j, and in a directed graph a second triangle has the way back.
 *
 * <p>Eliminating the last row joins every two of its lanes, which is a min-plus step for each row before it. A whole
 * panel of last rows goes at once, so that each other row is loaded once for all of them.
 */
final class Front {
    private static final int PANEL = 48;
    private static final int ROWS_PER_TASK = 32;
    private static final long LANES_WORTH_THREADS = 1 << 20;

    private final Topology topology;
    private final Metric metric;
    private final boolean directed;
    private final LaneRows up;
    private final LaneRows down;
    private final Panel panel = new Panel();

    /** The row of the ancestor at each depth, and the place of each row that is on the path. */
    private final int[] rowOfDepth;

    private final int[] places;

    /** The row of each of the root's heads in the front around this one. */
    private final int[] outerRows;

    private int headCount;
    private int rootDepth;
    private int size;

    /** Scratch for one thread. */
    private final class Panel {
        private final int[] sources = new int[PANEL];
        private final double[] weights = new double[PANEL];

        /** Relaxes some rows, the last first, by the pivots that come after each. */
        void relax(int fromRow, int toRow, int firstPivot) {
            for (int row = toRow - 1; row >= Math.max(1, fromRow); row--) {
                relax(up, down, row, Math.max(firstPivot, row + 1));
                if (directed) {
                    relax(down, up, row, Math.max(firstPivot, row + 1));
                }
            }
        }

        private void relax(LaneRows way, LaneRows back, int row, int firstPivot) {
            int count = 0;
            for (int pivot = firstPivot; pivot < size; pivot++) {
                sources[count] = pivot;
                weights[count] = back.get(pivot, row);
                count += weights[count] < back.far() ? 1 : 0;
            }
            way.relax(row, sources, weights, count, row);
        }
    }

    Front(Topology topology, Metric metric) {
        this.topology = topology;
        this.metric = metric;
        directed = metric.isDirected();
        up = metric.newRows(topology.height());
        down = directed ? metric.newRows(topology.height()) : up;
        rowOfDepth = new int[topology.height()];
        places = new int[topology.height()];
        outerRows = new int[topology.height()];
    }

    /** Starts anew, with a row for each head of a root. */
    void open(int root) {
        long first = topology.firstArc(root);
        headCount = topology.degree(root);
        rootDepth = topology.depth(root);
        for (size = 0; size < headCount; ) {
            addRow(topology.head(first + size));
        }
    }

    private void addRow(int depth) {
        rowOfDepth[depth] = size;
        up.clear(size, size);
        if (directed) {
            down.clear(size, size);
        }
        size++;
    }

    int size() {
        return size;
    }

    /** Extends the path by a vertex, with its edges to ancestors. */
    void push(int place, int vertex, CsrGraph graph, CsrGraph reversed) {
        places[size] = place;
        addRow(rootDepth + size - headCount);
        addEdges(place, vertex, graph, up);
        if (directed) {
            addEdges(place, vertex, reversed, down);
        }
    }

    private void addEdges(int place, int vertex, CsrGraph graph, LaneRows way) {
        for (long arc = graph.firstArc(vertex), end = graph.firstArc(vertex + 1); arc < end; arc += graph.arcBytes()) {
            int head = topology.place(graph.head(arc));
            if (head < place) {
                way.lower(size - 1, rowOfDepth[topology.depth(head)], graph.weight(arc));
            }
        }
    }

    /** Eliminates the path from a depth down, and stores the weights of its arcs. Workers, if given, share large panels. */
    void eliminateFrom(int depth, @Nullable Workers workers) {
        int kept = headCount + Math.max(0, depth - rootDepth);
        while (size > kept) {
            int firstPivot = Math.max(kept, size - PANEL);
            if (workers != null && (long) firstPivot * firstPivot * (size - firstPivot) > 2 * LANES_WORTH_THREADS) {
                relaxInParallel(firstPivot, workers);
            } else {
                panel.relax(0, size - 1, firstPivot);
            }
            for (; size > firstPivot; size--) {
                store(size - 1, up, metric.up());
                if (directed) {
                    store(size - 1, down, metric.down());
                }
            }
        }
    }

    private void relaxInParallel(int firstPivot, Workers workers) {
        panel.relax(firstPivot, size - 1, firstPivot);
        workers.forRanges(firstPivot, ROWS_PER_TASK, () -> {
            Panel own = new Panel();
            return (from, to) -> own.relax(firstPivot - to, firstPivot - from, firstPivot);
        });
    }

    private void store(int row, LaneRows way, LengthArray weights) {
        for (long arc = topology.firstArc(places[row]), end = topology.firstArc(places[row] + 1); arc < end; arc++) {
            weights.set(arc, way.get(row, rowOfDepth[topology.head(arc)]));
        }
    }

    /** Hands the ways through the whole subtree of a root on to the front that holds its parent. */
    void handTo(Front outer, int root) {
        topology.heads(topology.firstArc(root), headCount, outerRows);
        for (int row = 0; row < headCount; row++) {
            outerRows[row] = outer.rowOfDepth[outerRows[row]];
            outer.up.scatter(outerRows[row], outerRows, up, row, row);
            if (directed) {
                outer.down.scatter(outerRows[row], outerRows, down, row, row);
            }
        }
    }

    /** Returns a copy of the rows of the heads. */
    Metric putAside(MemoryScope scope) {
        Metric copy = Metric.unfilled(lanesBefore(headCount), metric.laneBytes(), directed, scope);
        for (int row = 1; row < headCount; row++) {
            up.save(row, copy.up(), lanesBefore(row), row);
            down.save(row, copy.down(), lanesBefore(row), row);
        }
        return copy;
    }

    void takeUp(Metric copy) {
        for (int row = 1; row < headCount; row++) {
            up.load(row, copy.up(), lanesBefore(row), row);
            down.load(row, copy.down(), lanesBefore(row), row);
        }
    }

    static long lanesBefore(int row) {
        return row * (row - 1L) / 2;
    }
}
