package org.npairs.memory.store;

import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.npairs.memory.region.MemoryScope;
import org.npairs.memory.region.Region;

/**
 * Fills a {@link HubTable} a row at a time, from any number of threads. Write each row once through a {@link
 * RowWriter}; then call {@link #layOut}, and {@link #moveRows} over all rows.
 */
public final class HubTableBuilder {
    /** One spare slot in this many keeps probes short in long rows. */
    private static final int ENTRIES_PER_SPARE_SLOT = 8;

    private final EntryFormat format;
    private final EntryLists rows;
    private final Region directory;
    private final Queue<RowWriter> writers = new ConcurrentLinkedQueue<>();
    private Region slots;

    /** The table will live in {@code scope}; {@code temporary} may close once the rows are moved. */
    public HubTableBuilder(int hubCount, double longest, boolean whole, MemoryScope scope, MemoryScope temporary) {
        format = EntryFormat.of(hubCount, longest, whole);
        rows = new EntryLists(hubCount, format, temporary);
        directory = scope.allocate((hubCount + 1L) * HubTable.DIRECTORY_BYTES);
        slots = temporary.allocate(0);
    }

    /** Returns a writer for one thread. */
    public RowWriter newRowWriter() {
        RowWriter writer = new RowWriter();
        writers.add(writer);
        return writer;
    }

    /** Returns the bytes of the slots written so far. */
    public long slotBytes() {
        return rows.entryBytes();
    }

    /** Gives each row its place. The table is complete once {@link #moveRows} has covered every row. */
    public HubTable layOut(MemoryScope scope) {
        long firstSlot = 0;
        for (int row = 0; row <= rows.count(); row++) {
            long at = (long) row * HubTable.DIRECTORY_BYTES;
            directory.putLong(at, directory.getLong(at) | firstSlot);
            firstSlot += row < rows.count() ? rows.size(row) : 0;
        }
        slots = scope.allocateUnfilled(firstSlot * format.bytes());
        long entryCount =
                writers.stream().mapToLong(writer -> writer.entryCount).sum();
        double shortest =
                writers.stream().mapToDouble(writer -> writer.shortest).min().orElse(Double.POSITIVE_INFINITY);
        return new HubTable(format, entryCount, shortest, directory, slots);
    }

    /** Copies rows to their places, in as few pieces as their slabs allow. */
    public void moveRows(int fromRow, int toRow) {
        long firstSlot = directory.getLong((long) fromRow * HubTable.DIRECTORY_BYTES) & HubTable.SLOT_MASK;
        long to = firstSlot * format.bytes();
        for (int row = fromRow; row < toRow; ) {
            Region slab = rows.slab(row);
            long start = rows.start(row);
            long end = rows.end(row++);
            while (row < toRow && rows.slab(row) == slab && rows.start(row) == end) {
                end = rows.end(row++);
            }
            if (end > start) {
                slab.copyTo(start, slots, to, end - start);
                to += end - start;
            }
        }
    }

    /** Freezes rows for one thread. */
    public final class RowWriter {
        private final EntryLists.Writer writer = rows.newWriter();
        private final int keyBits = format.keyBits();
        private final int multiplier = HubTable.multiplier(keyBits);

        /** Scrambled key above, column below. */
        private long[] sorted = new long[0];

        private int[] homeEnds = new int[0];
        private long entryCount;
        private double shortest = Double.POSITIVE_INFINITY;

        private RowWriter() {}

        /** Writes a row of {@code count} distinct columns below it; column c has the length {@code lengths[c]}. */
        public void write(int row, int[] columns, int count, double[] lengths) {
            if (count == 0) {
                return;
            }
            int size = count + count / ENTRIES_PER_SPARE_SLOT;
            sortByKey(columns, count, size);
            writer.begin(row, size);
            long filter = 0;
            double longest = 0;

            for (int i = 0, slot = 0; i < count; i++) {
                int key = (int) (sorted[i] >>> 32);
                int column = (int) sorted[i];
                double length = lengths[column];
                // An entry repeats up to its home slot, if that leaves room for those after it.
                int lastSlot =
                        i == count - 1 ? size - 1 : Math.min(HubTable.home(key, size, keyBits), size - count + i);
                do {
                    writer.add(key, length);
                } while (slot++ < lastSlot);
                filter |= HubTable.filterBit(column);
                longest = Math.max(longest, length);
                if (length < shortest) {
                    shortest = length;
                }
            }
            long roundedUp =
                    (Double.doubleToRawLongBits(longest) + (1L << HubTable.DROPPED_BITS) - 1) >>> HubTable.DROPPED_BITS;
            directory.putLong((long) row * HubTable.DIRECTORY_BYTES, roundedUp << HubTable.SLOT_BITS);
            directory.putLong((long) row * HubTable.DIRECTORY_BYTES + Long.BYTES, filter);
            entryCount += count;
        }

        /** Counting sort by home slot, then insertion sort of the few keys that share one. */
        private void sortByKey(int[] columns, int count, int size) {
            if (size >= homeEnds.length) {
                homeEnds = new int[size + size / 2 + 1];
                sorted = new long[homeEnds.length];
            }
            Arrays.fill(homeEnds, 0, size + 1, 0);
            for (int i = 0; i < count; i++) {
                homeEnds[HubTable.home(HubTable.scramble(columns[i], multiplier, keyBits), size, keyBits) + 1]++;
            }
            for (int home = 1; home < size; home++) {
                homeEnds[home] += homeEnds[home - 1];
            }
            for (int i = 0; i < count; i++) {
                int key = HubTable.scramble(columns[i], multiplier, keyBits);
                sorted[homeEnds[HubTable.home(key, size, keyBits)]++] = ((long) key << 32) | columns[i];
            }
            for (int i = 1; i < count; i++) {
                long entry = sorted[i];
                int j = i;
                for (; j > 0 && sorted[j - 1] > entry; j--) {
                    sorted[j] = sorted[j - 1];
                }
                sorted[j] = entry;
            }
        }
    }
}
