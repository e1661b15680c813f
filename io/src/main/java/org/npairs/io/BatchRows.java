package org.npairs.io;

import java.util.ArrayDeque;
import java.util.Queue;
import org.npairs.io.output.WaitingRows;
import org.npairs.io.spi.RowOutput;

/** The rows of some batches of pairs. */
final class BatchRows implements WaitingRows {
    private final Queue<PairBatch> later = new ArrayDeque<>();
    private final int keptColumnCount;
    private PairBatch batch = new PairBatch(0);
    private int row;
    private int unknown;

    BatchRows(int keptColumnCount) {
        this.keptColumnCount = keptColumnCount;
    }

    void add(PairBatch next) {
        later.add(next);
    }

    @Override
    public boolean isEmpty() {
        while (row == batch.rowCount() && !later.isEmpty()) {
            batch = later.remove();
            row = 0;
            unknown = 0;
        }
        return row == batch.rowCount();
    }

    @Override
    public boolean isKnown() {
        return unknown == batch.unknownRows().size()
                || batch.unknownRows().get(unknown).row() != row;
    }

    @Override
    public void begin(RowOutput out) {
        if (isKnown()) {
            out.vertex(batch.sources()[row - unknown]);
            out.vertex(batch.targets()[row - unknown]);
        } else {
            PairBatch.UnknownRow ends = batch.unknownRows().get(unknown++);
            out.text(ends.source());
            out.text(ends.target());
        }
    }

    @Override
    public void end(RowOutput out) {
        for (int column = 0; column < keptColumnCount; column++) {
            out.text(batch.keptCells().get(row * keptColumnCount + column));
        }
        row++;
    }
}
