package org.npairs.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Some consecutive rows of a {@link PairFile}. It shares nothing with the file, so it may go to another thread. */
public final class PairBatch {
    record UnknownRow(int row, String source, String target) {}

    private static final int OVERHEAD_BYTES = 128;
    private static final int STRING_OVERHEAD_BYTES = 48;

    private final List<UnknownRow> unknownRows = new ArrayList<>();
    private final List<String> keptCells = new ArrayList<>();
    private int[] sources;
    private int[] targets;
    private int pairCount;
    private int rowCount;
    private long textBytes;

    PairBatch(int capacity) {
        sources = new int[capacity];
        targets = new int[capacity];
    }

    /** Returns a batch of copies of pairs that come from no file, for {@link PairFiles#answers}. */
    public static PairBatch of(int[] sources, int[] targets) {
        if (sources.length != targets.length) {
            throw new IllegalArgumentException(
                    "There are " + sources.length + " sources but " + targets.length + " targets");
        }
        PairBatch batch = new PairBatch(sources.length);
        for (int pair = 0; pair < sources.length; pair++) {
            batch.add(sources[pair], targets[pair]);
        }
        return batch;
    }

    /** Returns the source of each row whose two vertices are known. The array is the batch's own, not a copy. */
    public int[] sources() {
        return sources;
    }

    /** Returns the targets of the same rows. */
    public int[] targets() {
        return targets;
    }

    /** Returns the number of rows, with those that have an unknown vertex. */
    public int rowCount() {
        return rowCount;
    }

    /** Returns about how much of the heap the batch takes. */
    public long sizeInBytes() {
        return OVERHEAD_BYTES + 2L * Integer.BYTES * sources.length + textBytes;
    }

    void add(int source, int target) {
        if (pairCount == sources.length) {
            resize(2 * pairCount);
        }
        sources[pairCount] = source;
        targets[pairCount++] = target;
        rowCount++;
    }

    void addUnknown(String source, String target) {
        unknownRows.add(new UnknownRow(rowCount++, source, target));
        textBytes += 2 * STRING_OVERHEAD_BYTES + source.length() + target.length();
    }

    void keep(String cell) {
        keptCells.add(cell);
        textBytes += STRING_OVERHEAD_BYTES + cell.length();
    }

    long textBytes() {
        return textBytes;
    }

    PairBatch trimmed() {
        if (pairCount < sources.length) {
            resize(pairCount);
        }
        return this;
    }

    private void resize(int capacity) {
        sources = Arrays.copyOf(sources, capacity);
        targets = Arrays.copyOf(targets, capacity);
    }

    List<UnknownRow> unknownRows() {
        return unknownRows;
    }

    /** Returns the kept cells of all rows, a row at a time. */
    List<String> keptCells() {
        return keptCells;
    }
}
