package org.npairs.algorithms.query;

import java.util.stream.IntStream;
import org.npairs.Sweep;
import org.npairs.memory.store.HubTable;
import org.npairs.memory.store.ProbeBatch;

/**
 * Finds the least d(u, w) + H(w, z) + d(z, v) over two bunches, with far fewer probes than pairs.
 *
 * <p>A probe is skipped if its row's filter rules it out, if the least that its entry can be would not beat the best
 * walk, or if that is more than the row's longest. The least comes from how far the two hubs advance along the lower bound.
 * None of these changes the answer.
 *
 * <p>What is left waits on memory. So the sweep reads all row headers, lists its probes without a branch, loads their
 * slots, and only then probes: each step waits once, however many reads it has.
 */
final class TableSweep {
    private static final int PROBES_AT_ONCE = 64;

    private final HubTable table;
    private final boolean full;
    private final ProbeBatch probes;
    private final int[] everyPlace;
    private double best;
    private long pairsLookedAt;

    @SuppressWarnings("UnusedVariable") // Keeps the early loads from being optimised away.
    private int touched;

    TableSweep(HubTable table, Sweep kind, int largestBunch) {
        this.table = table;
        everyPlace = IntStream.rangeClosed(0, largestBunch).toArray();
        full = kind != Sweep.PIVOTS;
        probes = new ProbeBatch(table, PROBES_AT_ONCE + largestBunch);
    }

    /** Returns the least of {@code bound} and the walks over H, of which none is below {@code lower}. */
    double improve(Bunch near, Bunch far, double lower, double bound) {
        near.keepUseful(bound);
        far.keepUseful(bound);
        if (!full) {
            near.findPivots();
            far.findPivots();
        }
        touchRows(near);
        touchRows(far);
        best = bound;

        // High levels first: their rows are in cache, and what they find prunes the rest.
        for (int i = 0; i < Math.max(near.size, far.size) && best > lower; i++) {
            if (i < near.size) {
                list(near, i, far, lower);
            }
            if (i < far.size) {
                list(far, i, near, lower);
            }
        }
        return probes.shortest(best);
    }

    private void touchRows(Bunch bunch) {
        int sink = 0;
        for (int i = 0; i < bunch.size; i++) {
            sink += (int) table.filter(bunch.hubs[i]);
        }
        touched = sink;
    }

    /** Lists the probes of one hub's row for the smaller hubs of the other bunch, or only for its pivots. */
    private void list(Bunch rows, int i, Bunch columns, double lower) {
        int row = rows.hubs[i];
        double firstLeg = rows.distances[i];
        double longest = table.longest(row);
        double gapLeft = lower - rows.advances[i];
        if (columns.radius + longest < gapLeft) {
            return;
        }
        double shortest = table.shortest();

        int[] places = full || rows.pivots[i] == 1 ? everyPlace : columns.pivotPlaces;
        probes.beginRow(row);
        int j = 0;
        for (int place = places[0]; columns.hubs[place] < row; place = places[++j]) {
            int column = columns.hubs[place];
            double legs = firstLeg + columns.distances[place];
            double gap = gapLeft - columns.advances[place];
            probes.add(
                    column,
                    legs,
                    isNegative(legs + shortest - best) & isNegative(legs + gap - best) & ~isNegative(longest - gap));
        }
        pairsLookedAt += j;
        if (probes.size() >= PROBES_AT_ONCE) {
            best = probes.shortest(best);
        }
    }

    /** Returns the work of all sweeps so far, without a clock. */
    long pairsLookedAt() {
        return pairsLookedAt;
    }

    /** Returns 1 or 0, with no branch. */
    static int isNegative(double value) {
        return (int) (Double.doubleToRawLongBits(value) >>> 63);
    }
}
