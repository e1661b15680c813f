package org.npairs.cli.job;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.npairs.io.PairBatch;

/** Batches of pairs in their order, of which a bounded number can be read ahead. */
public final class PairQueue {
    @FunctionalInterface
    public interface Source {
        /** Returns null at the end. */
        @Nullable
        PairBatch next(int mostRows) throws IOException;
    }

    private final Source source;
    private final int batchRows;
    private final Queue<PairBatch> ahead = new ArrayDeque<>();
    private boolean ended;

    PairQueue(Source source, int batchRows) {
        this.source = source;
        this.batchRows = batchRows;
    }

    /** Reads until more than this many rows are held, and returns whether the list ended first. */
    boolean readAhead(long mostRows) throws IOException {
        for (long rows = 0; rows <= mostRows; ) {
            PairBatch batch = read();
            if (batch == null) {
                return true;
            }
            ahead.add(batch);
            rows += batch.rowCount();
        }
        return false;
    }

    List<PairBatch> held() {
        return List.copyOf(ahead);
    }

    /** Returns up to this many of the next batches; none at the end. */
    List<PairBatch> take(int count) throws IOException {
        if (ahead.isEmpty()) {
            readAhead(0);
        }
        List<PairBatch> taken = new ArrayList<>();
        while (taken.size() < count && !ahead.isEmpty()) {
            taken.add(ahead.remove());
        }
        return taken;
    }

    private @Nullable PairBatch read() throws IOException {
        PairBatch batch = ended ? null : source.next(batchRows);
        ended = batch == null;
        return batch;
    }
}
