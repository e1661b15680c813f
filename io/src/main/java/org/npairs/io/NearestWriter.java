package org.npairs.io;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.npairs.Nearest;
import org.npairs.VertexNames;
import org.npairs.io.output.ListedVertices;
import org.npairs.io.spi.CellType;
import org.npairs.io.spi.RowOutput;
import org.npairs.io.spi.RowOutput.OutputColumn;

/**
 * Writes the targets that were found for the {@link VertexList#vertices()} of two lists: {@code source,target,distance},
 * then the kept columns as {@code source_NAME} and {@code target_NAME}. A source that the graph lacks gets one row with
 * blank cells. Set the options before the first block.
 */
public final class NearestWriter {
    private final RowOutput rows;
    private final ListedVertices sources;
    private final ListedVertices targets;
    private final int[] rowOfTarget;
    private final int targetColumns;
    private List<String> totalNames = List.of();
    private boolean keepEmpty;
    private boolean started;
    private int source;

    /**
     * Makes a writer that leaves the stream open.
     *
     * @throws IllegalArgumentException for {@link OutputFormat#NPY}
     */
    public NearestWriter(
            VertexNames names, VertexList sources, VertexList targets, OutputStream out, OutputFormat format)
            throws IOException {
        rows = format.rows(out, names);
        this.sources = sources.rows;
        this.targets = targets.rows;
        rowOfTarget = IntStream.range(0, targets.rowCount())
                .filter(row -> targets.rows.vertex(row) != VertexNames.NOT_FOUND)
                .toArray();
        targetColumns = targets.rows.keptColumns("").size();
    }

    /** Gives a source with nothing in reach one row with blank cells, and not none. */
    public NearestWriter keepEmpty() {
        requireUnstarted();
        keepEmpty = true;
        return this;
    }

    /** Writes one row for each source, with totals under these names in place of the target and its distance. */
    public NearestWriter asTotals(List<String> columns) {
        requireUnstarted();
        totalNames = List.copyOf(columns);
        return this;
    }

    /** As {@link AnswerWriter#raw()}. */
    public NearestWriter raw() {
        requireUnstarted();
        rows.raw();
        return this;
    }

    private void requireUnstarted() {
        if (started) {
            throw new IllegalStateException("The header is written; set the options before the first block");
        }
    }

    /** Writes the rows of the next sources. */
    public void write(Nearest block) throws IOException {
        requireKind(false);
        int[] starts = block.starts();
        for (int row = 0; row < block.count(); row++, source++) {
            moveToKnownSource();
            if (starts[row] == starts[row + 1] && keepEmpty) {
                writeBlank();
            }
            for (int entry = starts[row]; entry < starts[row + 1]; entry++) {
                int target = rowOfTarget[block.targets()[entry]];
                sources.writeVertex(source, rows);
                targets.writeVertex(target, rows);
                rows.real(block.distances()[entry]);
                sources.writeKept(source, rows);
                targets.writeKept(target, rows);
                endRow();
            }
        }
    }

    /** Writes the totals of the next sources, after {@link #asTotals}: for each source, one for each column. */
    public void writeTotals(double[] totals) throws IOException {
        requireKind(true);
        for (int first = 0; first < totals.length; first += totalNames.size(), source++) {
            moveToKnownSource();
            sources.writeVertex(source, rows);
            for (int column = 0; column < totalNames.size(); column++) {
                rows.real(totals[first + column]);
            }
            sources.writeKept(source, rows);
            endRow();
        }
    }

    private void requireKind(boolean totals) {
        if (totals == totalNames.isEmpty()) {
            throw new IllegalStateException("Call writeTotals after asTotals, and write otherwise");
        }
    }

    /** Ends the table and flushes. */
    public void finish() throws IOException {
        writeUnknownSources();
        if (source < sources.size()) {
            throw new IllegalStateException("Some sources still wait for their answers");
        }
        rows.finish();
    }

    private void moveToKnownSource() throws IOException {
        writeUnknownSources();
        if (source == sources.size()) {
            throw new IllegalStateException("There are more answers than sources");
        }
    }

    private void writeUnknownSources() throws IOException {
        if (!started) {
            started = true;
            rows.start(columns());
        }
        for (; source < sources.size() && sources.vertex(source) == VertexNames.NOT_FOUND; source++) {
            writeBlank();
        }
    }

    private void writeBlank() throws IOException {
        sources.writeVertex(source, rows);
        blanks(totalNames.isEmpty() ? 2 : totalNames.size());
        sources.writeKept(source, rows);
        blanks(totalNames.isEmpty() ? targetColumns : 0);
        endRow();
    }

    private void blanks(int count) {
        for (int cell = 0; cell < count; cell++) {
            rows.text("");
        }
    }

    private void endRow() throws IOException {
        rows.endRow();
        rows.drainIfFull();
    }

    private List<OutputColumn> columns() {
        List<OutputColumn> wanted = rows.ends(sources.hasUnknownText());
        if (totalNames.isEmpty()) {
            wanted.add(new OutputColumn("distance", CellType.REAL));
        } else {
            wanted.remove(1);
            totalNames.forEach(name -> wanted.add(new OutputColumn(name, CellType.REAL)));
        }
        wanted.addAll(sources.keptColumns("source_"));
        wanted.addAll(totalNames.isEmpty() ? targets.keptColumns("target_") : List.of());
        List<OutputColumn> columns = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (OutputColumn column : wanted) {
            String unique = column.name();
            while (!taken.add(unique.toLowerCase(Locale.ROOT))) {
                unique = "input_" + unique;
            }
            columns.add(new OutputColumn(unique, column.type()));
        }
        return columns;
    }
}
