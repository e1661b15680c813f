package org.npairs.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.npairs.VertexNames;
import org.npairs.io.ids.VertexLookup;
import org.npairs.io.lists.DimacsQueries;
import org.npairs.io.meaning.Ends;
import org.npairs.io.meaning.TableLayout;
import org.npairs.io.output.CsvOutput;
import org.npairs.io.spi.Cells;
import org.npairs.io.spi.Refusal;
import org.npairs.io.spi.Remedy;
import org.npairs.io.spi.Remedy.Setting;
import org.npairs.io.spi.RowOutput;
import org.npairs.io.spi.Zones;
import org.npairs.io.table.InputTable;
import org.npairs.io.text.InputFile;
import org.npairs.io.text.Numerals;
import org.npairs.io.text.Origin;
import org.npairs.io.text.Tally;

/** An open list of pairs, read a batch at a time in constant memory. */
public final class PairFile implements Closeable {
    private static final int FIRST_CAPACITY = 1 << 10;

    /** Ends a batch early when its kept columns and unknown names grow large. */
    private static final int MAX_BATCH_TEXT_BYTES = 1 << 23;

    private final InputFile input;
    private final Messages messages;
    private final InputTable rows;
    private final Cells row;
    private final int sourceColumn;
    private final int targetColumn;
    private final VertexLookup lookup;
    private final Zones zones;
    private final Tally rounded = new Tally();
    private final boolean blankUnknown;
    private final List<Integer> keptIndexes = new ArrayList<>();
    private final List<RowOutput.OutputColumn> keptColumns = new ArrayList<>();
    private final String description;
    private boolean showsTextIds;
    private long rowCount;
    private long unknownCount;
    private long emptyCount;
    private long firstEmptyLine;
    private long rowsAboveEmpty;
    private boolean ended;

    PairFile(InputFile input, InputTable rows, Ends ends, VertexLookup lookup, Messages messages) {
        this.messages = messages;
        this.input = input;
        this.rows = rows;
        row = rows.row();
        sourceColumn = ends.source();
        targetColumn = ends.target();
        this.lookup = lookup;
        zones = Zones.of(lookup.names);
        blankUnknown = input.options.blankUnknown;
        TableLayout layout = rows.layout();
        description = rows instanceof DimacsQueries
                ? "DIMACS queries"
                : "source = " + layout.nameOf(sourceColumn) + ", target = " + layout.nameOf(targetColumn);
        for (int column = 0; input.options.keepColumns && column < layout.width(); column++) {
            if (column != sourceColumn && column != targetColumn) {
                keptIndexes.add(column);
                keptColumns.add(new RowOutput.OutputColumn(layout.nameOf(column), layout.typeOf(column)));
            }
        }
        Set<Integer> used = new HashSet<>(keptIndexes);
        used.addAll(List.of(sourceColumn, targetColumn));
        rows.select(used);
        showsTextIds = blankUnknown
                && !(layout.sample().isWhole(sourceColumn) && layout.sample().isWhole(targetColumn));
    }

    /**
     * Returns the next rows, or null at the end. It waits for one row, and returns fewer than asked for when a pipe
     * pauses, so that an interactive producer gets its answers.
     *
     * @throws InputException for a malformed row, or an unknown vertex unless those are left blank
     */
    @SuppressWarnings("exports") // The annotation is not needed to compile against this class.
    public @Nullable PairBatch next(int maxRows) throws IOException {
        if (maxRows < 1) {
            throw new IllegalArgumentException("A batch needs room for a row, but maxRows is " + maxRows);
        }
        PairBatch batch = new PairBatch(Math.min(maxRows, FIRST_CAPACITY));
        try {
            fill(batch, maxRows);
        } catch (Refusal e) {
            throw messages.word(e);
        }
        rowCount += batch.rowCount();
        return batch.rowCount() == 0 ? null : batch.trimmed();
    }

    private void fill(PairBatch batch, int maxRows) throws IOException {

        while (!ended && batch.rowCount() < maxRows && batch.textBytes() < MAX_BATCH_TEXT_BYTES) {
            if (batch.rowCount() > 0 && rows.isPaused()) {
                break;
            }
            InputTable.Step step = rows.advance();
            if (step == InputTable.Step.ROW || (step == InputTable.Step.EMPTY_ROW && blankUnknown)) {
                add(batch);
            } else if (step == InputTable.Step.EMPTY_ROW && emptyCount++ == 0) {
                firstEmptyLine = row.line();
                rowsAboveEmpty = rowCount + batch.rowCount();
            } else if (step == InputTable.Step.END) {
                ended = true;
                reportGaps(rowCount + batch.rowCount());
            }
        }
    }

    private void reportGaps(long total) {
        String skipped = "Rows of empty cells are skipped (" + emptyCount + " in all).";
        if (total == 0) {
            input.warn(0, "The list has no pairs.", "");
        } else if (emptyCount > 0 && rowsAboveEmpty < total) {
            input.warn(firstEmptyLine, skipped, "To keep them, use {}.", Setting.ON_UNKNOWN.to("blank"));
        } else if (emptyCount > 0) {
            // Those at the end, which spreadsheets leave, shift no answer.
            input.note(firstEmptyLine, skipped, "To keep them, use {}.", Setting.ON_UNKNOWN.to("blank"));
        }
    }

    private void add(PairBatch batch) throws Refusal {
        if (!rows.layout().fields().isEmpty()) {
            rows.layout().checkIds(row, sourceColumn, targetColumn, rounded);
        }
        int source = lookup.find(row, sourceColumn);
        int target = lookup.find(row, targetColumn);
        if (source != VertexNames.NOT_FOUND && target != VertexNames.NOT_FOUND) {
            batch.add(source, zones.arrival(target));
        } else if (blankUnknown) {
            batch.addUnknown(echo(source, sourceColumn), echo(target, targetColumn));
            String name = row.text(source == VertexNames.NOT_FOUND ? sourceColumn : targetColumn);
            if (unknownCount++ == 0 && lookup.nearest(name) != null) {
                input.warn(row.line(), lookup.explain(name), "");
            }
        } else {
            throw unknown(source, target);
        }
        for (int i = 0; i < keptIndexes.size(); i++) {
            batch.keep(row.text(keptIndexes.get(i)));
        }
    }

    private String echo(int vertex, int column) throws Refusal {
        return vertex == VertexNames.NOT_FOUND ? row.text(column) : lookup.names.nameOf(vertex);
    }

    private Refusal unknown(int source, int target) throws Refusal {
        String name = row.text(source == VertexNames.NOT_FOUND ? sourceColumn : targetColumn);
        Remedy remedy =
                Remedy.of("Correct it, or keep such rows without a distance with {}.", Setting.ON_UNKNOWN.to("blank"));
        if (source == target && !Numerals.isNumber(name)) {
            remedy = remedy.then(
                    " If the row is a header, use {}; if it has the labels of a GML, GraphML or Pajek graph, read that with {}.",
                    Setting.HEADER.to("yes"),
                    Setting.VERTEX_NAMES.to("label"));
        }
        return input.error(row.line(), lookup.explain(name), "{}", remedy);
    }

    /** Returns the names of the source, the target and the kept columns. */
    public List<String> columns() {
        return Stream.concat(Stream.of(sourceColumn, targetColumn), keptIndexes.stream())
                .map(rows.layout()::nameOf)
                .toList();
    }

    /**
     * Returns those cells of the next row, or null at the end, for a reader that has only a sample of the graph's names. It
     * reads one part of a folder, and passes over so many lines at its start. Whole numbers are respelled if ids are numbers.
     */
    @SuppressWarnings("exports") // The annotation is not needed to compile against this class.
    public String @Nullable [] nextCells(int part, long skippedLines) throws IOException {
        rows.only(part);
        try {
            while (rows.next()) {
                if (Origin.lineOf(row.line()) > skippedLines) {
                    String[] cells = new String[2 + keptIndexes.size()];
                    for (int i = 0; i < cells.length; i++) {
                        cells[i] = i > 1
                                ? row.text(keptIndexes.get(i - 2))
                                : lookup.respell(row, i == 0 ? sourceColumn : targetColumn);
                    }
                    rows.layout().checkIds(row, sourceColumn, targetColumn, rounded);
                    return cells;
                }
            }
            return null;
        } catch (Refusal e) {
            throw messages.word(e);
        }
    }

    /** Returns a writer of the answers to this file's batches. */
    public AnswerWriter answers(OutputStream out) {
        return new AnswerWriter(new CsvOutput(out, lookup.names), keptColumns, false);
    }

    /** Returns such a writer for any format. */
    public AnswerWriter answers(OutputStream out, OutputFormat format) throws IOException {
        return new AnswerWriter(format.answerRows(out, lookup.names), keptColumns, showsTextIds);
    }

    /** Returns the number of rows read so far. */
    public long rowCount() {
        return rowCount;
    }

    /** Returns how many of them have an unknown vertex. */
    public long unknownCount() {
        return unknownCount;
    }

    /** Returns the columns for people to read, such as {@code source = from, target = to}. */
    public String describe() {
        return description;
    }

    @Override
    public void close() throws IOException {
        ended = true;
        try (input) {
            rows.close();
        }
    }
}
