package org.npairs.io.formats;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.npairs.VertexNames;
import org.npairs.io.InputException;
import org.npairs.io.ids.VertexLookup;
import org.npairs.io.table.ColumnNames;
import org.npairs.io.table.Delimiters;
import org.npairs.io.text.CurrentRow;
import org.npairs.io.text.LineReader;
import org.npairs.io.text.Numerals;
import org.npairs.io.text.ReadOptions;

/** Reads one vertex to a row. A line that is a vertex as it stands needs no quotes, whatever it holds. */
public final class VertexListParser {
    private final LineReader lines;
    private final List<VertexLookup> lookups;
    private final ReadOptions options;
    private final CurrentRow row;
    private final boolean blanks;
    private int column;

    public VertexListParser(LineReader lines, List<VertexLookup> lookups, ReadOptions options) throws IOException {
        this.lines = lines;
        this.lookups = lookups;
        this.options = options;
        char delimiter = Delimiters.of(lines.head(), options);
        blanks = delimiter == CurrentRow.BLANKS;
        row = new CurrentRow(lines, delimiter);
    }

    public int[] read() throws InputException {
        IntStream.Builder vertices = IntStream.builder();
        boolean first = true;
        boolean moreCells = false;
        while (lines.next()) {
            String name = Numerals.strip(lines.text());
            boolean whole = find(name) != VertexNames.NOT_FOUND;
            if (!whole && ((lines.isComment() && !Numerals.isFormulaError(name)) || row.split() == 0)) {
                continue;
            }
            // After a word, a blank may be part of a misspelled name, whose first word must not pass for the vertex.
            if (!whole && (!blanks || row.size() == 1 || Numerals.isNumber(row.text(0)))) {
                name = row.text(column);
                moreCells |= row.size() > 1;
            }
            int vertex = find(name);
            if (first && isHeader(name, vertex, whole)) {
                column = whole || blanks
                        ? 0
                        : ColumnNames.vertexColumn(row.cells().cells(), 0);
            } else if (vertex == VertexNames.NOT_FOUND) {
                throw lines.error(
                        lookups.get(0).explain(name),
                        first ? options.remedy("Correct it", "header yes if it is a header") : "Correct it.");
            } else {
                vertices.add(vertex);
            }
            first = false;
        }
        if (moreCells) {
            lines.input.note(0, "Each row gives one vertex, in column " + (column + 1) + "; other cells are ignored.");
        }
        return vertices.build().toArray();
    }

    private int find(String name) {
        int vertex = VertexNames.NOT_FOUND;
        for (int i = 0; vertex == VertexNames.NOT_FOUND && i < lookups.size(); i++) {
            vertex = lookups.get(i).find(name);
        }
        return vertex;
    }

    private boolean isHeader(String name, int vertex, boolean whole) throws InputException {
        if (options.header != null) {
            return options.header;
        }
        if (whole || vertex != VertexNames.NOT_FOUND || Numerals.isNumber(name)) {
            return false;
        }
        boolean onlyNumbers = lookups.size() == 1 && lookups.get(0).names.isNumeric();
        return onlyNumbers
                || ColumnNames.vertexColumn(blanks ? List.of(name) : row.cells().cells(), -1) >= 0;
    }
}
