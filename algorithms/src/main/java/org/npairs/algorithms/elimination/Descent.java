package org.npairs.algorithms.elimination;

import org.npairs.memory.simd.LaneRows;
import org.npairs.memory.simd.LengthArray;
import org.npairs.memory.store.Topology;

/**
 * A walk down the tree that keeps a row of lengths for each vertex on its path, for one thread. A vertex's row is the
 * least, over its arcs, of the weight plus the head's row. Lanes never mix, so any block of them is a walk of its own.
 */
final class Descent {
    /** Row 0 is spare, and the others count from the depth at which the walk starts. */
    static final int SPARE = 0;

    final LaneRows rows;
    private final Topology topology;
    private final LengthArray weights;
    private final double far;
    private final int[] sources;
    private final double[] lengths;

    Descent(Topology topology, LengthArray weights) {
        this.topology = topology;
        this.weights = weights;
        rows = LaneRows.of(weights.laneBytes(), topology.height() + 1);
        far = rows.far();
        sources = new int[topology.height()];
        lengths = new double[topology.height()];
    }

    static int row(int depth, int startDepth) {
        return depth - startDepth + 1;
    }

    /** Lowers the first lanes of a row by a vertex's arcs to the heads from the walk's start on. */
    void pull(int place, int row, int startDepth, int lanes) {
        int count = 0;
        for (long arc = topology.firstArc(place + 1) - 1, first = topology.firstArc(place); arc >= first; arc--) {
            int head = topology.head(arc);
            if (head < startDepth) {
                break;
            }
            sources[count] = row(head, startDepth);
            lengths[count] = weights.get(arc);
            count += lengths[count] < far ? 1 : 0;
        }
        rows.relax(row, sources, lengths, count, lanes);
    }

    /**
     * Finds some entries of a vertex's label, those for the depths from the walk's start on, and returns their row. Each
     * head must have been given at least as many lanes.
     */
    int label(int place, int depth, int startDepth, int lanes) {
        int row = row(depth, startDepth);
        int own = depth - startDepth;
        rows.clear(row, lanes);
        pull(place, row, startDepth, Math.min(own, lanes));
        if (own < lanes) {
            rows.set(row, own, 0);
        }
        return row;
    }
}
