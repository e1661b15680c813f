package org.npairs.algorithms.elimination;

import static org.npairs.memory.store.Topology.NONE;

import org.agrona.collections.IntArrayList;
import org.npairs.memory.simd.LaneRows;
import org.npairs.memory.store.LabelStore;
import org.npairs.memory.store.TreeStore;

/**
 * One exact distance at a time from an elimination hierarchy, for one thread and without allocation.
 *
 * <p>A shortest path climbs to one common ancestor of its ends, and descends again. So each end makes a {@link Climb},
 * and the distance is the least sum over the common ancestors. An end is a vertex, or two neighbours with a length to
 * each, as for a point on an edge.
 */
public final class TreeQuery {
    private static final int PREFIX_WORTH_BOUNDS = 160;
    private static final int LABELS_WORTH_BOUNDS = 24;
    private static final int GAP_WORTH_SKIPPING = 32;

    private final LabelStore labels;
    private final LaneRows rows;
    private final Climb up;
    private final Climb down;
    private int prefix;
    private int sharedEnd;

    public TreeQuery(TreeStore tree) {
        labels = tree.labels().store();
        rows = tree.metric().newRows(2 * Climb.ROWS);
        up = new Climb(tree.topology(), tree.metric().up(), tree.labels(), labels, rows, 0);
        down = new Climb(tree.topology(), tree.metric().down(), tree.labels(), labels.reversed(), rows, Climb.ROWS);
    }

    static IllegalStateException damaged() {
        return new IllegalStateException("The index promises a path that its graph lacks; it is damaged");
    }

    public double distance(int source, int target) {
        up.touch(source);
        down.touch(target);
        return from(source, 0, NONE, 0).to(target, 0, NONE, 0);
    }

    /** Sets the start: a vertex and, unless it is {@code NONE}, a neighbour, with the length up to each. */
    public TreeQuery from(int vertex, double length, int neighbour, double neighbourLength) {
        up.from(vertex, length, neighbour, neighbourLength);
        return this;
    }

    /** Returns the distance from the start to an end that is given likewise, with the length on from each vertex. */
    public double to(int vertex, double length, int neighbour, double neighbourLength) {
        down.from(vertex, length, neighbour, neighbourLength);
        return meet(true);
    }

    private double meet(boolean maySkip) {
        sharedEnd = up.endOfSharedPath(down);
        double least = rows.leastSum(up.lengthRow, down.lengthRow, up.topDepth() + 1, sharedEnd);
        if (up.topKey() == NONE || down.topKey() == NONE) {
            prefix = 0;
        } else {
            prefix = up.topKey() == down.topKey()
                    ? up.topDepth() + 1
                    : labels.commonAncestors(up.topKey(), down.topKey());
            up.locate();
            down.locate();
            boolean skips = maySkip
                    && prefix >= PREFIX_WORTH_BOUNDS
                    && up.boundarySize() + down.boundarySize() >= LABELS_WORTH_BOUNDS;
            least = skips ? joinPromising(least) : Math.min(least, join(0, prefix));
        }
        return least < rows.far() ? least : Double.POSITIVE_INFINITY;
    }

    private double join(int from, int to) {
        up.touchLabels(from);
        down.touchLabels(from);
        up.join(from, to);
        down.join(from, to);
        return rows.leastSum(up.labelRow, down.labelRow, 0, to - from);
    }

    /** The first label above each end bounds its own, and so shows which common ancestors lie too far off the way. */
    private double joinPromising(double known) {
        double excess = up.loadTop(prefix) + down.loadTop(prefix);
        int best = 0;
        double shortest = topSum(0);
        for (int depth = 1; depth < prefix; depth++) {
            if (topSum(depth) < shortest) {
                shortest = topSum(depth);
                best = depth;
            }
        }
        double least = Math.min(known, join(best, best + 1));
        for (int from = 0; from < prefix; from++) {
            int last = from - 1;
            for (int depth = from;
                    depth < prefix && depth <= (last < from ? from : last + GAP_WORTH_SKIPPING);
                    depth++) {
                // Written so that a bound which is no number rules nothing out.
                last = topSum(depth) + excess >= least ? last : depth;
            }
            if (last >= from) {
                least = Math.min(least, join(from, last + 1));
                from = last;
            }
        }
        return least;
    }

    private double topSum(int depth) {
        return rows.get(up.topRow, depth) + rows.get(down.topRow, depth);
    }

    /** Returns the places of a shortest way between two vertices, of which each is joined to the next by an arc. */
    IntArrayList arcsBetween(int source, int target) {
        up.from(source, 0, NONE, 0);
        down.from(target, 0, NONE, 0);
        double distance = meet(false);
        // The lowest summit leaves out any cycle of length zero above it.
        for (int depth = Math.max(prefix, sharedEnd) - 1; depth >= 0; depth--) {
            if (sumAt(depth) == distance && distance < rows.far()) {
                IntArrayList backwards = new IntArrayList();
                up.trace(depth, backwards);
                IntArrayList places = new IntArrayList();
                for (int i = backwards.size() - 1; i > 0; i--) {
                    places.addInt(backwards.getInt(i));
                }
                down.trace(depth, places);
                return places;
            }
        }
        throw damaged();
    }

    private double sumAt(int depth) {
        if (depth > up.topDepth()) {
            return rows.get(up.lengthRow, depth) + rows.get(down.lengthRow, depth);
        }
        return depth < prefix ? rows.get(up.labelRow, depth) + rows.get(down.labelRow, depth) : Double.NaN;
    }
}
