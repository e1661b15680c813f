package org.npairs.io;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.npairs.Route;
import org.npairs.io.output.RowOutput;
import org.npairs.io.text.CellType;

/**
 * Writes answers as rows: {@code source,target,distance}, then {@code lower} and {@code path} if asked for, then
 * the kept columns. Choose the columns before the first batch.
 */
public final class AnswerWriter {
    private final RowOutput rows;
    private final List<RowOutput.OutputColumn> keptColumns;
    private final boolean idsAsText;
    private boolean lowerBounds;
    private boolean paths;
    private boolean yesOrNo;
    private boolean started;

    AnswerWriter(RowOutput rows, List<RowOutput.OutputColumn> keptColumns, boolean idsAsText) {
        this.rows = rows;
        this.idsAsText = idsAsText;
        this.keptColumns = keptColumns;
    }

    /** Adds the column {@code lower}. */
    public AnswerWriter withLowerBounds() {
        requireUnstarted();
        lowerBounds = true;
        return this;
    }

    /** Adds the column {@code path}: ids between spaces, in double quotes where one holds a blank or a quote. */
    public AnswerWriter withPaths() {
        requireUnstarted();
        paths = true;
        return this;
    }

    /** Replaces the distance, lower bound and path by the column {@code within}, which is true or false. */
    public AnswerWriter asWithin() {
        requireUnstarted();
        yesOrNo = true;
        return this;
    }

    /** Leaves out the apostrophe that keeps a spreadsheet from running a name such as {@code =A1} as a formula. */
    public AnswerWriter raw() {
        requireUnstarted();
        rows.raw();
        return this;
    }

    private void requireUnstarted() {
        if (started) {
            throw new IllegalStateException("The header is written; set the options before the first batch");
        }
    }

    /**
     * Writes the rows of a batch and flushes. The arrays are indexed like {@link PairBatch#sources()}; the last two are
     * read only if their columns were asked for.
     */
    @SuppressWarnings("exports") // The annotation is not needed to compile against this class.
    public void write(PairBatch batch, double[] distances, double @Nullable [] lower, Route @Nullable [] routes)
            throws IOException {
        double[] bounds = lowerBounds ? Objects.requireNonNull(lower, "lower") : null;
        Route[] ways = paths ? Objects.requireNonNull(routes, "routes") : null;
        requireKind(false);
        writeRows(batch, pair -> {
            rows.real(distances[pair]);
            if (bounds != null) {
                rows.real(bounds[pair]);
            }
            if (ways != null) {
                rows.path(ways[pair].vertices());
            }
        });
    }

    /** Writes the rows of a batch after {@link #asWithin()}, and flushes. */
    public void writeWithin(PairBatch batch, boolean[] within) throws IOException {
        requireKind(true);
        writeRows(batch, pair -> rows.truth(within[pair]));
    }

    private void requireKind(boolean within) {
        if (within != yesOrNo) {
            throw new IllegalStateException("Call writeWithin after asWithin, and write otherwise");
        }
    }

    private void writeRows(PairBatch batch, IntConsumer answerCells) throws IOException {
        start();
        List<PairBatch.UnknownRow> unknownRows = batch.unknownRows();
        int unknown = 0;
        int kept = 0;
        for (int row = 0; row < batch.rowCount(); row++) {
            if (unknown < unknownRows.size() && unknownRows.get(unknown).row() == row) {
                writeBlank(unknownRows.get(unknown++));
            } else {
                int pair = row - unknown;
                rows.vertex(batch.sources()[pair]);
                rows.vertex(batch.targets()[pair]);
                answerCells.accept(pair);
            }
            for (int column = 0; column < keptColumns.size(); column++) {
                rows.text(batch.keptCells().get(kept++));
            }
            rows.endRow();
            rows.drainIfFull();
        }
        rows.flush();
    }

    private void writeBlank(PairBatch.UnknownRow row) {
        rows.text(row.source());
        rows.text(row.target());
        for (int column = answerColumns().size(); column > 0; column--) {
            rows.text("");
        }
    }

    /** Writes the header if no batch came, ends the table and flushes. The stream stays open. */
    public void finish() throws IOException {
        start();
        rows.finish();
    }

    private List<RowOutput.OutputColumn> answerColumns() {
        List<RowOutput.OutputColumn> columns = new ArrayList<>();
        columns.add(
                new RowOutput.OutputColumn(yesOrNo ? "within" : "distance", yesOrNo ? CellType.TRUTH : CellType.REAL));
        if (lowerBounds && !yesOrNo) {
            columns.add(new RowOutput.OutputColumn("lower", CellType.REAL));
        }
        if (paths && !yesOrNo) {
            columns.add(new RowOutput.OutputColumn("path", CellType.TEXT));
        }
        return columns;
    }

    private void start() {
        if (started) {
            return;
        }
        started = true;
        List<RowOutput.OutputColumn> columns = rows.ends(idsAsText);
        columns.addAll(answerColumns());
        Set<String> taken = new HashSet<>();
        for (RowOutput.OutputColumn column : columns) {
            taken.add(column.name());
        }
        for (RowOutput.OutputColumn column : keptColumns) {
            String unique = column.name();
            while (!taken.add(unique.toLowerCase(Locale.ROOT))) {
                unique = "input_" + unique;
            }
            columns.add(new RowOutput.OutputColumn(unique, column.type()));
        }
        rows.start(columns);
    }
}
