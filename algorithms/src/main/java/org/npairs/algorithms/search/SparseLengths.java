package org.npairs.algorithms.search;

import java.util.Arrays;

/** A length for each of some items, infinite at first. Clearing costs only as much as was labelled. For one thread. */
public final class SparseLengths {
    private final double[] lengths;
    private final int[] labelled;
    private int count;

    public SparseLengths(int itemCount) {
        lengths = new double[itemCount];
        labelled = new int[itemCount + 1];
        Arrays.fill(lengths, Double.POSITIVE_INFINITY);
    }

    public double get(int item) {
        return lengths[item];
    }

    /** Labels an item that has no label, without waiting to read the old one. */
    public void add(int item, double length) {
        lengths[item] = length;
        labelled[count++] = item;
    }

    /** Lowers a label if the length is below it, and returns whether it was. */
    public boolean lower(int item, double length) {
        double old = lengths[item];
        if (!(length < old)) {
            return false;
        }
        lengths[item] = length;
        if (old == Double.POSITIVE_INFINITY) {
            labelled[count++] = item;
        }
        return true;
    }

    /** Like {@link #lower} for a finite length, but with no branch to mispredict. */
    public void keepLeast(int item, double length) {
        long old = Double.doubleToRawLongBits(lengths[item]);
        long excess = old - Double.doubleToRawLongBits(length);
        lengths[item] = Double.longBitsToDouble(old - (excess & ~(excess >> 63)));
        labelled[count] = item;
        // Only infinity carries into the sign bit.
        count += (int) ((old + (1L << 52)) >>> 63);
    }

    /** Removes the labels above a length, and keeps the others in order. */
    public void dropAbove(double longest) {
        int kept = 0;
        for (int i = 0; i < count; i++) {
            int item = labelled[i];
            if (lengths[item] <= longest) {
                labelled[kept++] = item;
            } else {
                lengths[item] = Double.POSITIVE_INFINITY;
            }
        }
        count = kept;
    }

    public int count() {
        return count;
    }

    /** Returns the item that was labelled {@code index}-th. */
    public int item(int index) {
        return labelled[index];
    }

    /** Returns the labelled items themselves, in the first {@link #count()} places. */
    public int[] items() {
        return labelled;
    }

    /** Returns the labels themselves, by item. */
    public double[] lengths() {
        return lengths;
    }

    public void clear() {
        for (int i = 0; i < count; i++) {
            lengths[labelled[i]] = Double.POSITIVE_INFINITY;
        }
        count = 0;
    }
}
