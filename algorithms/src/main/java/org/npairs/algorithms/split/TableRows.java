package org.npairs.algorithms.split;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Iterator;

/**
 * Writes and reads rows of H, and parts of them, each on its own. Entries have one width, for a binary search.
 *
 * <pre>row: | bytes of a column: 1 | bytes of a length: 1 | column, length | for each entry, by rising column
 * A length of 8 bytes is a double, and any other a whole number.</pre>
 */
public final class TableRows {
    private static final int HEADER_BYTES = 2;

    private final Packer out = new Packer();
    /** Column above, place in {@link #lengths} below. */
    private long[] entries = new long[16];

    private double[] lengths = new double[entries.length];
    private int count;

    TableRows() {}

    /** Returns the row that has, for each column of one or more parts, the least of their lengths. */
    public static byte[] merge(Iterator<byte[]> parts) {
        byte[] first = parts.next();
        if (!parts.hasNext()) {
            return first;
        }
        TableRows merged = new TableRows();
        merged.addAll(first);
        while (parts.hasNext()) {
            merged.addAll(parts.next());
        }
        return merged.finish();
    }

    public static DoubleSummaryStatistics lengthsOf(byte[] row) {
        DoubleSummaryStatistics lengths = new DoubleSummaryStatistics();
        for (int i = 0, size = size(row); i < size; i++) {
            lengths.accept(length(row, i));
        }
        return lengths;
    }

    /** Returns the length for a column, or infinity. */
    static double get(byte[] row, int column) {
        for (int low = 0, high = size(row) - 1; low <= high; ) {
            int middle = (low + high) >>> 1;
            int found = column(row, middle);
            if (found == column) {
                return length(row, middle);
            } else if (found < column) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    private static int size(byte[] row) {
        return (row.length - HEADER_BYTES) / (row[0] + row[1]);
    }

    private static int column(byte[] row, int index) {
        return (int) Unpacker.fixedAt(row, HEADER_BYTES + index * (row[0] + row[1]), row[0]);
    }

    private static double length(byte[] row, int index) {
        long stored = Unpacker.fixedAt(row, HEADER_BYTES + index * (row[0] + row[1]) + row[0], row[1]);
        return row[1] == Double.BYTES ? Double.longBitsToDouble(stored) : (double) stored;
    }

    private void addAll(byte[] row) {
        for (int i = 0, size = size(row); i < size; i++) {
            add(column(row, i), length(row, i));
        }
    }

    void add(int column, double length) {
        if (count == entries.length) {
            entries = Arrays.copyOf(entries, 2 * count);
            lengths = Arrays.copyOf(lengths, 2 * count);
        }
        entries[count] = (long) column << Integer.SIZE | count;
        lengths[count++] = length;
    }

    /** Returns the row of what was added, at least one entry, and starts another. */
    byte[] finish() {
        keepLeastOfEachColumn();
        int columnBytes = bytesOf(entries[count - 1] >>> Integer.SIZE);
        int lengthBytes = 1;
        for (int i = 0; i < count; i++) {
            double length = lengths[(int) entries[i]];
            lengthBytes = Math.max(lengthBytes, Packer.isWhole(length) ? bytesOf((long) length) : Double.BYTES);
        }
        out.fixed(columnBytes, 1).fixed(lengthBytes, 1);
        for (int i = 0; i < count; i++) {
            double length = lengths[(int) entries[i]];
            out.fixed(entries[i] >>> Integer.SIZE, columnBytes);
            out.fixed(lengthBytes == Double.BYTES ? Double.doubleToLongBits(length) : (long) length, lengthBytes);
        }
        count = 0;
        return out.finish();
    }

    private void keepLeastOfEachColumn() {
        Arrays.sort(entries, 0, count);
        int last = 0;
        for (int i = 1; i < count; i++) {
            if (entries[i] >>> Integer.SIZE != entries[last] >>> Integer.SIZE) {
                entries[++last] = entries[i];
            } else if (lengths[(int) entries[i]] < lengths[(int) entries[last]]) {
                entries[last] = entries[i];
            }
        }
        count = last + 1;
    }

    private static int bytesOf(long value) {
        return Long.BYTES - Long.numberOfLeadingZeros(value | 1) / Byte.SIZE;
    }
}
