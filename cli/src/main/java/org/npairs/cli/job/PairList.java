package org.npairs.cli.job;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.List;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.npairs.Request;
import org.npairs.io.PairBatch;
import org.npairs.io.PairFile;

/**
 * A list of pairs of any length, in bounded memory. An index takes it a batch at a time. A method without one shares work
 * within a request, such as one search for each source, so it gets as much of the list as a share of the heap holds.
 */
public final class PairList implements Questions {
    private static final int BATCH_ROWS = 1 << 16;

    /** The plan is made from this many rows, or four for each vertex. More would not change it. */
    private static final long PREVIEW_ROWS = 1 << 23;

    /** Besides its batch, a pair has a place in the request, its answers and a method's scratch. */
    private static final int WORKING_BYTES_PER_PAIR = 32;

    private final PairFile file;
    private final long previewRows;
    private final long mostBytes;
    private final Queue<PairBatch> ahead = new ArrayDeque<>();
    private long rowsAhead;
    private long bytesAhead;
    private long rowsTaken;
    private boolean ended;

    public PairList(PairFile file, int vertexCount) {
        this(
                file,
                Math.max(PREVIEW_ROWS, 4L * vertexCount),
                Runtime.getRuntime().maxMemory() / 3);
    }

    PairList(PairFile file, long previewRows, long mostBytes) {
        this.file = file;
        this.previewRows = previewRows;
        this.mostBytes = mostBytes;
    }

    @Override
    public Request preview() throws IOException {
        readAhead(previewRows);
        return ended ? joined(ahead) : joined(ahead).followedByMore();
    }

    @Override
    public void checkStart() throws IOException {
        readAhead(0);
    }

    @Override
    public @Nullable Request next(boolean large, Consumer<PairBatch> rows) throws IOException {
        readAhead(large ? Integer.MAX_VALUE / 2 : 0);
        if (ahead.isEmpty()) {
            return null;
        }
        List<PairBatch> taken = large ? List.copyOf(ahead) : List.of(ahead.element());
        for (PairBatch batch : taken) {
            ahead.remove();
            rowsAhead -= batch.rowCount();
            bytesAhead -= bytesOf(batch);
            rowsTaken += batch.rowCount();
            rows.accept(batch);
        }
        return joined(taken);
    }

    @Override
    public long rowCount() {
        return rowsTaken;
    }

    /** Reads until more than this many rows are held, or as many as may be. */
    private void readAhead(long mostRows) throws IOException {
        while (!ended && rowsAhead <= mostRows && bytesAhead < mostBytes) {
            PairBatch batch = file.next(BATCH_ROWS);
            if (batch == null) {
                ended = true;
            } else {
                ahead.add(batch);
                rowsAhead += batch.rowCount();
                bytesAhead += bytesOf(batch);
            }
        }
    }

    private static long bytesOf(PairBatch batch) {
        return batch.sizeInBytes() + (long) WORKING_BYTES_PER_PAIR * batch.sources().length;
    }

    private static Request joined(Collection<PairBatch> batches) {
        return Request.pairs(joined(batches, PairBatch::sources), joined(batches, PairBatch::targets));
    }

    private static int[] joined(Collection<PairBatch> batches, Function<PairBatch, int[]> column) {
        int length = 0;
        for (PairBatch batch : batches) {
            length += column.apply(batch).length;
        }
        int[] all = new int[length];
        int at = 0;
        for (PairBatch batch : batches) {
            int[] part = column.apply(batch);
            System.arraycopy(part, 0, all, at, part.length);
            at += part.length;
        }
        return all;
    }
}
