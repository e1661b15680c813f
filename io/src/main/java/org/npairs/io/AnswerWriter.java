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
import org.npairs.Answers;
import org.npairs.Route;
import org.npairs.io.output.ListedVertices;
import org.npairs.io.output.MatrixCells;
import org.npairs.io.output.WaitingRows;
import org.npairs.io.spi.CellType;
import org.npairs.io.spi.RowOutput;

/**
 * Writes answers as rows: {@code source,target,distance}, then {@code lower} and {@code path} if asked for, then
 * the kept columns. Choose the columns before the first batch.
 */
public final class AnswerWriter {
    private final RowOutput rows;
    private final List<RowOutput.OutputColumn> keptColumns;
    private final boolean idsAsText;
    private WaitingRows waiting;
    private boolean lowerBounds;
    private boolean paths;
    private boolean yesOrNo;
    private boolean started;

    AnswerWriter(RowOutput rows, List<RowOutput.OutputColumn> keptColumns, boolean idsAsText) {
        this.rows = rows;
        this.idsAsText = idsAsText;
        this.keptColumns = keptColumns;
        waiting = new BatchRows(keptColumns.size());
    }

    static AnswerWriter ofMatrix(RowOutput rows, ListedVertices sources, ListedVertices targets) {
        List<RowOutput.OutputColumn> kept = new ArrayList<>(sources.keptColumns("source_"));
        kept.addAll(targets.keptColumns("target_"));
        AnswerWriter writer = new AnswerWriter(rows, kept, sources.hasUnknownText() || targets.hasUnknownText());
        writer.waiting = new MatrixCells(sources, targets);
        return writer;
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
     * Lines up the rows of a batch for {@link #write(Answers)}. Those that need no answer, and wait for none, are written.
     *
     * @throws IllegalStateException for the writer of a matrix, which has all its rows
     */
    public void expect(PairBatch batch) throws IOException {
        if (!(waiting instanceof BatchRows batches)) {
            throw new IllegalStateException("The writer of a matrix takes no batches; call write(Answers)");
        }
        start();
        batches.add(batch);
        if (writeBlanks()) {
            rows.flush();
        }
    }

    /** Writes the next rows that are waiting, as far as these answers reach, and flushes. */
    public void write(Answers answers) throws IOException {
        if (yesOrNo) {
            writeRows(answers.count(), truths(answers.within()));
        } else {
            writeRows(
                    answers.count(),
                    lengths(
                            answers.distances(),
                            lowerBounds ? answers.lowerBounds() : null,
                            paths ? answers.routes() : null));
        }
    }

    /**
     * Writes the rows of a batch and flushes. The arrays are indexed like {@link PairBatch#sources()}; the last two are
     * read only if their columns were asked for.
     */
    @SuppressWarnings("exports") // The annotation is not needed to compile against this class.
    public void write(PairBatch batch, double[] distances, double @Nullable [] lower, Route @Nullable [] routes)
            throws IOException {
        IntConsumer cells = lengths(distances, lower, routes);
        requireKind(false);
        expect(batch);
        writeRows(batch.sources().length, cells);
    }

    /** Writes the rows of a batch after {@link #asWithin()}, and flushes. */
    public void writeWithin(PairBatch batch, boolean[] within) throws IOException {
        requireKind(true);
        expect(batch);
        writeRows(batch.sources().length, truths(within));
    }

    private IntConsumer lengths(double[] distances, double @Nullable [] lower, Route @Nullable [] routes) {
        double[] bounds = lowerBounds ? Objects.requireNonNull(lower, "lower") : null;
        Route[] ways = paths ? Objects.requireNonNull(routes, "routes") : null;
        return pair -> {
            rows.real(distances[pair]);
            if (bounds != null) {
                rows.real(bounds[pair]);
            }
            if (ways != null) {
                rows.path(rows.zones.shown(ways[pair].vertices()));
            }
        };
    }

    private IntConsumer truths(boolean[] within) {
        return pair -> rows.truth(within[pair]);
    }

    private void requireKind(boolean within) {
        if (within != yesOrNo) {
            throw new IllegalStateException("Call writeWithin after asWithin, and write otherwise");
        }
    }

    private void writeRows(int count, IntConsumer answerCells) throws IOException {
        start();
        writeBlanks();
        for (int pair = 0; pair < count; pair++) {
            if (waiting.isEmpty()) {
                throw new IllegalStateException("There are more answers than rows; call expect for each batch first");
            }
            waiting.begin(rows);
            answerCells.accept(pair);
            endRow();
            writeBlanks();
        }
        rows.flush();
    }

    /** Writes the rows up to the next that needs an answer, and returns whether there were any. */
    private boolean writeBlanks() throws IOException {
        boolean any = false;
        while (!waiting.isEmpty() && !waiting.isKnown()) {
            waiting.begin(rows);
            for (int column = answerColumns().size(); column > 0; column--) {
                rows.text("");
            }
            endRow();
            any = true;
        }
        return any;
    }

    private void endRow() throws IOException {
        waiting.end(rows);
        rows.endRow();
        rows.drainIfFull();
    }

    /** Writes the header if no batch came, ends the table and flushes. The stream stays open. */
    public void finish() throws IOException {
        start();
        writeBlanks();
        if (!waiting.isEmpty()) {
            throw new IllegalStateException("Some rows still wait for their answers");
        }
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
