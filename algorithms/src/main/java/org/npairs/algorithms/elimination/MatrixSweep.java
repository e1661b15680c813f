package org.npairs.algorithms.elimination;

import org.npairs.algorithms.parallel.Workers;
import org.npairs.memory.region.MemoryBudget;
import org.npairs.memory.region.MemoryScope;
import org.npairs.memory.simd.LaneRows;
import org.npairs.memory.simd.LengthArray;
import org.npairs.memory.store.Metric;
import org.npairs.memory.store.Topology;
import org.npairs.memory.store.TreeStore;

/**
 * Answers a matrix by one climb and one {@link Descent} for a whole group of its shorter side, each in a lane of its
 * own. The descent covers only the ancestors of the other side. This is RPHAST, by Delling, Goldberg and Werneck.
 */
public final class MatrixSweep {
    static final int WIDEST = 128;

    /** This many vertices of the longer side are turned into columns at once, so that both sides stay in cache. */
    private static final int TILE = 16;

    /** The matrix, seen with its shorter side as the lanes. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Cells(double[] results, int laneStride, int otherStride, double scale) {}

    private final Topology topology;
    private final Metric metric;
    private final int[] ends;
    private final Ancestry others;
    private final Cells cells;
    private final int width;
    private final Descent descent;
    private final LaneRows rows;

    /** The climb of each lane, by depth. */
    private final LaneRows climbs;

    /** The finished row of each vertex of the longer side, in the order of its list. */
    private final LengthArray finished;

    private final LaneRows tile;

    private MatrixSweep(Topology topology, Metric metric, Ancestry others, Cells cells, int width, MemoryScope scope) {
        this.topology = topology;
        this.metric = metric;
        this.others = others;
        this.cells = cells;
        this.width = width;
        ends = topology.subtrees().ends();
        descent = new Descent(topology, metric.down());
        rows = descent.rows;
        climbs = metric.newRows(width);
        finished = LengthArray.unfilled(
                (long) others.members.length * width, LaneRows.bytesPerLane(metric.laneBytes()), scope);
        tile = metric.newRows(TILE);
    }

    /** Returns the lanes of a group: as many as fit, and such that each thread gets as many groups. */
    static int width(int laneCount, int otherCount, int laneBytes, long scratchBytes, int threads) {
        long fitting = Math.min(scratchBytes, TreeCost.USUAL_SCRATCH_BYTES)
                / threads
                / Math.max(1, otherCount)
                / LaneRows.bytesPerLane(laneBytes);
        long perRound = threads * Math.max(1, Math.min(WIDEST, fitting));
        long groups = (laneCount + perRound - 1) / perRound * threads;
        return (int) ((laneCount + groups - 1) / Math.max(1, groups));
    }

    /** Finds the distances, row by row and divided by a scale. The scratch takes about {@code scratchBytes} at most. */
    public static void distances(
            TreeStore tree,
            int[] sources,
            int[] targets,
            double[] results,
            double scale,
            long scratchBytes,
            Workers workers) {
        Topology topology = tree.topology();
        Metric metric = tree.metric();
        boolean turned = targets.length < sources.length;
        long[] lanes = Ancestry.sort(topology, turned ? targets : sources);
        long[] sorted = Ancestry.sort(topology, turned ? sources : targets);
        Ancestry others = new Ancestry(topology, sorted, 0, sorted.length);
        Cells cells = new Cells(results, turned ? 1 : targets.length, turned ? targets.length : 1, scale);
        int width = width(lanes.length, sorted.length, metric.laneBytes(), scratchBytes, workers.count());
        try (MemoryScope scope = new MemoryScope(new MemoryBudget(Long.MAX_VALUE))) {
            workers.forRanges(lanes.length, width, () -> {
                MatrixSweep sweep =
                        new MatrixSweep(topology, turned ? metric.reversed() : metric, others, cells, width, scope);
                return (from, to) -> {
                    Ancestry group = new Ancestry(topology, lanes, from, to);
                    sweep.climb(group);
                    sweep.descend(group);
                    sweep.write(group);
                    workers.took((long) group.places.length + others.places.length);
                };
            });
        }
    }

    private void climb(Ancestry group) {
        int lanes = group.members.length;
        int height = 0;
        for (int lane = 0; lane < lanes; lane++) {
            int depth = topology.depth(group.members[lane]);
            climbs.clear(lane, depth + 1);
            for (; height <= depth; height++) {
                rows.clear(Descent.row(height, 0), lanes);
            }
        }
        for (int i = group.places.length - 1, first = lanes; i >= 0; i--) {
            int place = group.places[i];
            int depth = topology.depth(place);
            while (first > 0 && group.members[first - 1] == place) {
                rows.set(Descent.row(depth, 0), --first, 0);
            }
            for (int lane = first; lane < lanes && group.members[lane] < ends[place]; lane++) {
                climbs.set(lane, depth, rows.get(Descent.row(depth, 0), lane));
            }
            push(place, Descent.row(depth, 0), lanes);
        }
    }

    private void push(int place, int row, int lanes) {
        for (long arc = topology.firstArc(place), end = topology.firstArc(place + 1); arc < end; arc++) {
            rows.relax(Descent.row(topology.head(arc), 0), row, metric.up().get(arc), lanes);
        }
        rows.clear(row, lanes);
    }

    private void descend(Ancestry group) {
        int first = 0;
        int next = 0;
        for (int place : others.places) {
            while (first < group.members.length && group.members[first] < place) {
                first++;
            }
            int row = visit(place, group, first);
            for (; next < others.members.length && others.members[next] == place; next++) {
                rows.save(row, finished, (long) others.positions[next] * width, group.members.length);
            }
        }
    }

    private int visit(int place, Ancestry group, int firstBelow) {
        int lanes = group.members.length;
        int depth = topology.depth(place);
        int row = Descent.row(depth, 0);
        rows.clear(row, lanes);
        for (int lane = firstBelow; lane < lanes && group.members[lane] < ends[place]; lane++) {
            rows.set(row, lane, climbs.get(lane, depth));
        }
        descent.pull(place, row, 0, lanes);
        return row;
    }

    private void write(Ancestry group) {
        int lanes = group.members.length;
        for (int row = 0; row < TILE; row++) {
            tile.clear(row, lanes);
        }
        for (int from = 0; from < others.members.length; from += TILE) {
            int count = Math.min(TILE, others.members.length - from);
            for (int row = 0; row < count; row++) {
                tile.load(row, finished, (long) (from + row) * width, lanes);
            }
            for (int lane = 0; lane < lanes; lane++) {
                write(lane, group.positions[lane] * cells.laneStride + from * cells.otherStride, count);
            }
        }
    }

    private void write(int lane, int firstCell, int count) {
        double far = tile.far();
        for (int row = 0; row < count; row++) {
            double length = tile.get(row, lane);
            cells.results[firstCell + row * cells.otherStride] =
                    length < far ? length / cells.scale : Double.POSITIVE_INFINITY;
        }
    }
}
