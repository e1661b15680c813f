package org.npairs.algorithms.aids;

import org.npairs.algorithms.search.Guide;
import org.npairs.memory.region.Region;
import org.npairs.memory.simd.Lanes;
import org.npairs.memory.store.LandmarkRows;

/**
 * Lower bounds from landmark rows, by the triangle inequality. For one thread; it allocates nothing.
 *
 * <p>Each lane is first turned so that it rises from the source to the target. A bound is then the largest rise, which
 * takes half the work of the largest difference and prunes as well. In a directed graph the first half of a row has
 * the distances from its landmarks, which rise along a path, and the second those to them, which fall.
 */
public final class RowGuide implements Guide {
    private final LandmarkRows rows;
    private final Region cells;
    private final boolean directed;
    private final boolean ofDoubles;
    private final Lanes lanes;
    private final long largest;
    private final long laneMask;

    /** In each lane, the raised value whose bound is 0. */
    private final long floor;

    private final long rowBytes;
    private final double unit;
    private final double slack;

    // For each word of a row: the bits that turn it, and the two ends, turned and raised so that no lane is negative.
    private final long[] turns;
    private final long[] fromSource;
    private final long[] toTarget;

    private final int[] end = new int[1];
    private final double[] behind = new double[1];
    private final double[] ahead = new double[1];

    @SuppressWarnings("UnusedVariable") // Keeps the early loads from being optimised away.
    private int touched;

    /**
     * Guides by some rows.
     *
     * @param slack how far rounding can move the difference of two lanes
     * @param deflation what a bound in the graph of the rows is multiplied by to hold in the one that is searched
     */
    public RowGuide(LandmarkRows rows, boolean directed, double slack, double deflation) {
        this.rows = rows;
        this.directed = directed;
        this.slack = slack * deflation;
        int laneBytes = rows.lengths().laneBytes();
        cells = rows.lengths().bytes();
        ofDoubles = laneBytes == Double.BYTES;
        lanes = new Lanes(laneBytes);
        largest = Lanes.largest(laneBytes);
        rowBytes = (long) rows.columns() * laneBytes;
        unit = (rows.unit() > 0 ? rows.unit() : 1) * deflation;
        laneMask = 2 * largest + 1;
        floor = lanes.repeat(largest + Math.max(0, Math.min(largest, (long) Math.ceil(this.slack / unit))));
        turns = new long[(int) (rowBytes / Long.BYTES)];
        fromSource = new long[turns.length];
        toTarget = new long[turns.length];
    }

    @Override
    public double aim(int source, int target) {
        long raise = ofDoubles ? 0 : lanes.repeat(largest);
        for (int word = 0; word < turns.length; word++) {
            long first = cells.getLong(source * rowBytes + (long) word * Long.BYTES);
            long last = cells.getLong(target * rowBytes + (long) word * Long.BYTES);
            if (ofDoubles) {
                turns[word] = first > last ? Long.MIN_VALUE : 0;
            } else if (directed) {
                turns[word] = 2 * word < turns.length ? 0 : raise;
            } else {
                turns[word] = lanes.whereNotBelow(first, last);
            }
            fromSource[word] = ofDoubles ? first ^ turns[word] : raise - (first ^ turns[word]);
            toTarget[word] = raise + (last ^ turns[word]);
        }
        end[0] = source;
        bound(end, 1, behind, ahead);
        return ahead[0];
    }

    @Override
    public void bound(int[] vertices, int count, double[] sinceSource, double[] untilTarget) {
        int sink = 0;
        for (int i = 0; i < count; i++) {
            sink += rows.touch(vertices[i]);
        }
        touched = sink;
        for (int i = 0; i < count; i++) {
            if (ofDoubles) {
                boundByDoubles(vertices[i] * rowBytes, i, sinceSource, untilTarget);
            } else {
                boundByWords(vertices[i] * rowBytes, i, sinceSource, untilTarget);
            }
        }
    }

    private void boundByWords(long row, int place, double[] sinceSource, double[] untilTarget) {
        long since = floor;
        long until = floor;
        for (int word = 0; word < turns.length; word++) {
            long here = cells.getLong(row + (long) word * Long.BYTES) ^ turns[word];
            since = lanes.max(since, here + fromSource[word]);
            until = lanes.max(until, toTarget[word] - here);
        }
        long both = lanes.largestLanes(since, until) - floor;
        sinceSource[place] = (int) (both & laneMask) * unit;
        untilTarget[place] = (int) ((both >>> Integer.SIZE) & laneMask) * unit;
    }

    private void boundByDoubles(long row, int place, double[] sinceSource, double[] untilTarget) {
        double since = 0;
        double until = 0;
        for (int word = 0; word < turns.length; word++) {
            double here = Double.longBitsToDouble(cells.getLong(row + (long) word * Long.BYTES) ^ turns[word]);
            double risen = here - Double.longBitsToDouble(fromSource[word]);
            double left = Double.longBitsToDouble(toTarget[word]) - here;
            since = risen > since ? risen : since;
            until = left > until ? left : until;
        }
        sinceSource[place] = Math.max(0, since * unit - slack);
        untilTarget[place] = Math.max(0, until * unit - slack);
    }

    @Override
    public double slack() {
        return slack;
    }
}
