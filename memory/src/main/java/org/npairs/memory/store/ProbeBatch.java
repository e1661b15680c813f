package org.npairs.memory.store;

/**
 * Probes of a {@link HubTable} that are made together, for one thread. Each step runs over all of them with no branch
 * on what it loads, so they wait for memory once and not one by one.
 */
public final class ProbeBatch {
    private final HubTable table;
    private final int[] keys;
    private final long[] firstSlots;
    private final int[] rowSizes;
    private final double[] legs;
    private final long[] slots;
    private int size;

    private long filter;
    private long firstSlotOfRow;
    private int sizeOfRow;

    @SuppressWarnings("UnusedVariable") // Keeps the early loads from being optimised away.
    private int touched;

    public ProbeBatch(HubTable table, int capacity) {
        this.table = table;
        keys = new int[capacity];
        firstSlots = new long[capacity];
        rowSizes = new int[capacity];
        legs = new double[capacity];
        slots = new long[capacity];
    }

    public int size() {
        return size;
    }

    public void beginRow(int row) {
        filter = table.filter(row);
        firstSlotOfRow = table.firstSlot(row);
        sizeOfRow = (int) (table.firstSlot(row + 1) - firstSlotOfRow);
    }

    /** Lists a column of the row if {@code wanted} is 1 and not 0, and the row's filter passes it. */
    public void add(int column, double outerLegs, int wanted) {
        int at = size;
        keys[at] = column;
        firstSlots[at] = firstSlotOfRow;
        rowSizes[at] = sizeOfRow;
        legs[at] = outerLegs;
        size = at + (wanted & HubTable.passes(filter, column));
    }

    /** Returns the least of a bound and each probe's legs plus entry, and empties the batch. */
    public double shortest(double bound) {
        int count = size;
        size = 0;
        for (int i = 0; i < count; i++) {
            keys[i] = table.keyOf(keys[i]);
            slots[i] = table.homeSlot(keys[i], firstSlots[i], rowSizes[i]);
        }
        int sink = 0;
        for (int i = 0; i < count; i++) {
            sink += table.touch(slots[i]);
        }
        touched = sink;

        // Lengths order as their bits do.
        long best = Double.doubleToRawLongBits(bound);
        for (int i = 0; i < count; i++) {
            double length = legs[i] + table.probe(keys[i], slots[i], firstSlots[i], rowSizes[i]);
            best = Math.min(best, Double.doubleToRawLongBits(length));
        }
        return Double.longBitsToDouble(best);
    }
}
