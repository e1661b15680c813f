package org.npairs.algorithms.query;

import org.jspecify.annotations.Nullable;
import org.npairs.Sweep;
import org.npairs.algorithms.index.Layer;
import org.npairs.memory.Bounds;
import org.npairs.memory.BunchStore;
import org.npairs.memory.Components;
import org.npairs.memory.HubTable;
import org.npairs.memory.IntArray;
import org.npairs.memory.LandmarkRows;
import org.npairs.memory.RowKernel;

/**
 * The estimate of one layer. For one thread; it allocates nothing.
 *
 * <p>One pass over two landmark rows gives a walk and a lower bound. The bunches are read only if the two differ and
 * the ends are near enough for a walk over hubs to be as long as the lower bound, which every real walk is.
 */
public final class LayerQuery {
    private final Components components;
    private final LandmarkRows rows;
    private final RowKernel kernel;
    private final BunchStore bunches;
    private final @Nullable IntArray pivotColumns;
    private final @Nullable TableSweep sweep;
    private final double slack;
    private final Bounds bounds = new Bounds();
    private final Bunch near;
    private final Bunch far;

    @SuppressWarnings("UnusedVariable") // Keeps the early loads from being optimised away.
    private int touched;

    public LayerQuery(Layer layer, Sweep kind) {
        components = layer.components();
        rows = layer.rows();
        kernel = RowKernel.fastest(rows);
        bunches = layer.bunches();
        pivotColumns = layer.pivotColumns();
        HubTable table = layer.table();
        sweep = table == null ? null : new TableSweep(table, kind, layer.shape().largestBunch());
        slack = layer.shape().roundingSlack();
        near = new Bunch(layer.shape().largestBunch());
        far = new Bunch(layer.shape().largestBunch());
    }

    /** Returns the estimate for two different vertices. */
    public double estimate(int u, int v) {
        if (!components.connect(u, v)) {
            return Double.POSITIVE_INFINITY;
        }
        if (pivotColumns != null) {
            return overPivots(u, v, pivotColumns);
        }
        touched = touchHead(u) + touchHead(v);
        double longestWalk = Math.max(bunches.reach(u) + bunches.radius(v), bunches.reach(v) + bunches.radius(u));
        kernel.scan(u, v, bounds);
        double lower = bounds.lower - slack;
        if (bounds.upper <= lower || longestWalk < lower) {
            return bounds.upper;
        }
        touched = touchBunch(u) + touchBunch(v);
        near.load(bunches, u);
        far.load(bunches, v);
        double best = near.meet(far, false, bounds.upper);
        return sweep == null ? best : sweep.improve(near, far, lower, best);
    }

    private double overPivots(int u, int v, IntArray columns) {
        double overLandmark = Math.min(overColumn(u, v, columns.get(u)), overColumn(u, v, columns.get(v)));
        near.load(bunches, u);
        far.load(bunches, v);
        return near.meet(far, true, overLandmark);
    }

    private double overColumn(int u, int v, int column) {
        return rows.get(u, column) + rows.get(v, column);
    }

    /** Starts loading what any query of this vertex reads first. The caller must keep the result alive. */
    int touchHead(int vertex) {
        return (pivotColumns == null ? rows.touch(vertex) : 0) + (int) bunches.first(vertex);
    }

    /** Starts loading what a query of this vertex may read second. */
    int touchBunch(int vertex) {
        return bunches.touch(vertex);
    }
}
