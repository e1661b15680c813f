package org.npairs.algorithms.query;

import org.jspecify.annotations.Nullable;
import org.npairs.Sweep;
import org.npairs.algorithms.index.Layer;
import org.npairs.memory.graph.Components;
import org.npairs.memory.region.IntArray;
import org.npairs.memory.simd.Bounds;
import org.npairs.memory.simd.RowKernel;
import org.npairs.memory.store.BunchStore;
import org.npairs.memory.store.HubBearings;
import org.npairs.memory.store.HubTable;
import org.npairs.memory.store.LandmarkRows;

/**
 * The estimate of one layer. For one thread; it allocates nothing.
 *
 * <p>One pass over two landmark rows gives a walk and a lower bound. The bunches are read only if the two differ and
 * the ends are near enough for a walk over hubs to be as long as the lower bound, which every real walk is.
 */
public final class LayerQuery {

    private final @Nullable HubBearings bearings;
    private final Components components;
    private final LandmarkRows rows;
    private final RowKernel kernel;
    private final BunchStore bunches;
    private final @Nullable IntArray pivotColumns;
    private final @Nullable TableSweep sweep;
    private final double slack;
    private final double goodEnough;
    private final Bounds bounds = new Bounds();
    private final Bunch near;
    private final Bunch far;
    private long scannedPair = -1;
    private long membersLoaded;

    @SuppressWarnings("UnusedVariable") // Keeps the early loads from being optimised away.
    private int touched;

    public LayerQuery(Layer layer, Sweep kind) {
        bearings = layer.bearings();
        components = layer.components();
        rows = layer.rows();
        kernel = rows.newKernel();
        bunches = layer.bunches();
        pivotColumns = layer.pivotColumns();
        HubTable table = layer.table();
        sweep = table == null ? null : new TableSweep(table, kind, layer.shape().largestBunch());
        goodEnough = goodEnough(kind);
        slack = layer.shape().roundingSlack();
        near = new Bunch(layer.shape().largestBunch());
        far = new Bunch(layer.shape().largestBunch());
    }

    /** Returns the factor over the lower bound within which a sweep takes the walk over a landmark as it is. */
    public static double goodEnough(Sweep sweep) {
        return sweep == Sweep.ADAPTIVE ? 1.15 : 1;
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
        if (landmarksSettle(u, v)) {
            return bounds.upper;
        }
        double lower = bounds.lower - slack;
        touched = touchBunch(u) + touchBunch(v);
        loadBunches(u, v);
        double best = near.meet(far, false, bounds.upper);
        if (sweep == null || best <= lower) {
            return best;
        }

        if (bearings != null) {
            takeBearings(u, v, bearings, lower);
        }
        return sweep.improve(near, far, lower, best);
    }

    /** The landmark that gave the lower bound lies behind one end, so distances to it rise towards the other. */
    private void takeBearings(int u, int v, HubBearings of, double lower) {
        int column = rows.widestColumn(u, v, bounds.lower);
        double unit = rows.unit() > 0 ? rows.unit() : 1;
        double atU = rows.get(u, column) / unit;
        double atV = rows.get(v, column) / unit;
        double step = Math.copySign(unit, atV - atU);
        near.takeBearings(of, column, atU, step, lower);
        far.takeBearings(of, column, atV, -step, lower);
    }

    /** Returns the estimate if the landmarks settle it, and otherwise their walk negated. */
    double overLandmarks(int u, int v) {
        if (u == v || !components.connect(u, v)) {
            return u == v ? 0 : Double.POSITIVE_INFINITY;
        }
        return landmarksSettle(u, v) ? bounds.upper : -bounds.upper;
    }

    /** Returns what the landmark rows say of a pair. They are scanned once for its estimate, its bound and its search. */
    Bounds landmarkBounds(int u, int v) {
        long pair = ((long) u << 32) | v;
        if (pair != scannedPair) {
            kernel.scan(u, v, bounds);
            scannedPair = pair;
        }
        return bounds;
    }

    /** Returns whether the estimate is the walk over a landmark, though the bunches might have a shorter one. */
    boolean takesLandmarkOnTrust(int u, int v) {
        return landmarkBounds(u, v).upper <= (bounds.lower - slack) * goodEnough;
    }

    private boolean landmarksSettle(int u, int v) {
        double longestWalk = Math.max(bunches.reach(u) + bunches.radius(v), bunches.reach(v) + bunches.radius(u));
        double lower = landmarkBounds(u, v).lower - slack;
        return bounds.upper == 0 || takesLandmarkOnTrust(u, v) || longestWalk < lower;
    }

    private double overPivots(int u, int v, IntArray columns) {
        double overLandmark = Math.min(overColumn(u, v, columns.get(u)), overColumn(u, v, columns.get(v)));
        loadBunches(u, v);
        return near.meet(far, true, overLandmark);
    }

    private void loadBunches(int u, int v) {
        near.load(bunches, u);
        far.load(bunches, v);
        membersLoaded += near.size + far.size;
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

    long steps() {
        return membersLoaded + (sweep == null ? 0 : sweep.pairsLookedAt());
    }
}
