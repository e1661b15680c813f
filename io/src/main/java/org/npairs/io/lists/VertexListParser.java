package org.npairs.io.lists;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.npairs.VertexNames;
import org.npairs.io.ids.VertexLookup;
import org.npairs.io.meaning.ColumnNames;
import org.npairs.io.meaning.FirstRows;
import org.npairs.io.meaning.TableLayout;
import org.npairs.io.meaning.VertexColumn;
import org.npairs.io.output.ListedVertices;
import org.npairs.io.spi.Refusal;
import org.npairs.io.spi.Remedy;
import org.npairs.io.spi.Remedy.Setting;
import org.npairs.io.table.Delimiters;
import org.npairs.io.table.InputTable;
import org.npairs.io.table.Tables;
import org.npairs.io.text.CurrentRow;
import org.npairs.io.text.FirstLines;
import org.npairs.io.text.InputFile;
import org.npairs.io.text.LineReader;
import org.npairs.io.text.Numerals;
import org.npairs.io.text.PeekedLines;
import org.npairs.io.text.ReadOptions;
import org.npairs.io.text.Readings;
import org.npairs.io.text.SampledRow;

/** Reads one vertex to a row. A line that is a vertex as it stands needs no quotes, whatever it holds. */
public final class VertexListParser {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(?:\\d+(?:\\.\\d*)?|\\.\\d+)(?:[eE][+-]?\\d+)?");

    private final PeekedLines lines;
    private final InputFile input;
    private final List<VertexLookup> lookups;
    private final ReadOptions options;
    private final ListedVertices vertices = new ListedVertices();
    private final List<Integer> keptColumns = new ArrayList<>();
    private int valueColumn = TableLayout.NONE;
    private long doubtfulLine;

    public VertexListParser(PeekedLines lines, List<VertexLookup> lookups) {
        this.lines = lines;
        this.lookups = lookups;
        input = lines.input;
        options = input.options;
    }

    public ListedVertices read() throws IOException {
        FirstLines head = lines.head();
        if (Tables.isOnlyTable(input)) {
            readTable(head);
        } else {
            readText(head, Delimiters.of(head));
        }
        if (vertices.size() == 0) {
            input.warn(0, "The list has no vertices.", "");
        }
        return vertices;
    }

    private void readTable(FirstLines head) throws IOException {
        try (InputTable table = Tables.open(lines, head, this::isVertex)) {
            valueColumn = table.layout().given(options.valueColumn);
            int column = VertexColumn.of(table.layout(), this::isVertex, valueColumn);
            chooseKeptColumns(table.layout(), column);
            Set<Integer> used = new HashSet<>(keptColumns);
            used.add(column);
            used.add(valueColumn == TableLayout.NONE ? column : valueColumn);
            table.select(used);
            while (table.next()) {
                add(table.row().text(column), table.row().line(), false);
                if (valueColumn != TableLayout.NONE) {
                    setValue(table.row().text(valueColumn), table.row().line());
                }
                for (int kept : keptColumns) {
                    vertices.keep(table.row().text(kept));
                }
            }
        }
    }

    private void chooseKeptColumns(TableLayout table, int vertexColumn) {
        for (int column = 0; options.keepColumns && column < table.width(); column++) {
            if (column != vertexColumn) {
                keptColumns.add(column);
                vertices.keepColumn(table.nameOf(column), table.typeOf(column));
            }
        }
    }

    private void setValue(String cell, long line) throws Refusal {
        String text = Numerals.strip(cell);
        double value = NUMBER.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
        if (!Double.isFinite(value)) {
            throw input.error(
                    line,
                    "The column " + Refusal.quote(String.valueOf(options.valueColumn)) + " is added up, but "
                            + (text.isEmpty() ? "this cell is empty." : Refusal.quote(text) + " is not a number."),
                    "Write one such as 1200.5, or 0 to leave the row out of the totals.");
        }
        vertices.setValue(value);
    }

    private void keep(SampledRow cells, int width) throws Refusal {
        if (valueColumn != TableLayout.NONE) {
            setValue(cells.size() > width ? String.join(",", cells.cells()) : cells.get(valueColumn), cells.line());
        }
        if (options.keepColumns && cells.size() > width) {
            throw input.error(
                    cells.line(),
                    "The row has " + cells.size() + " cells, but the first rows have " + width + ".",
                    "Correct it, or give the list a header that names every column.");
        }
        keptColumns.forEach(column -> vertices.keep(cells.get(column)));
    }

    private void readText(FirstLines head, char delimiter) throws Refusal {
        List<SampledRow> rows = new ArrayList<>();
        CurrentRow row = new CurrentRow(head.lines(), delimiter);
        try {
            for (SampledRow cells = next(row, delimiter); cells != null; cells = next(row, delimiter)) {
                rows.add(cells);
            }
        } catch (Refusal reportedWhenTheRowIsRead) {
            // The sample ends here.
        }
        boolean across = isAcross(rows, delimiter);
        boolean header = !rows.isEmpty() && !across && isHeader(rows);
        TableLayout table = layoutOf(rows, header, delimiter);
        valueColumn = rows.isEmpty() ? TableLayout.NONE : table.given(options.valueColumn);
        int column = across || rows.isEmpty() ? 0 : VertexColumn.of(table, this::isVertex, valueColumn);
        if (!across) {
            chooseKeptColumns(table, column);
        }
        row = new CurrentRow(lines, delimiter);
        doubtfulLine = 0;
        boolean first = true;
        for (SampledRow cells = next(row, delimiter); cells != null; cells = next(row, delimiter), first = false) {
            if (across) {
                for (String name : (cells.size() == 1 && !isVertex(cells.get(0)) && row.split() > 0
                                ? row.cells()
                                : cells)
                        .cells()) {
                    add(name, cells.line(), false);
                }
            } else if (!first || !header) {
                add(cells.get(column), cells.line(), first);
                keep(cells, table.width());
            }
        }
        if (!across
                && !options.keepColumns
                && options.valueColumn == null
                && table.header().size()
                                + table.sample().rows().stream()
                                        .mapToInt(SampledRow::size)
                                        .max()
                                        .orElse(0)
                        > (header ? 2 : 1)) {
            input.note(0, "Each row gives one vertex, in column " + (column + 1) + "; other cells are ignored.", "");
        }
        if (doubtfulLine > 0) {
            input.warn(
                    doubtfulLine,
                    "This line is skipped, since it is empty or starts like a comment.",
                    "If it is meant as a vertex, correct it.");
        }
    }

    /** Returns the cells of the next row, or null at the end. */
    private @Nullable SampledRow next(CurrentRow row, char delimiter) throws Refusal {
        LineReader source = row.lines;
        while (source.next()) {
            String line = Numerals.strip(source.text());
            SampledRow whole = new SampledRow(source.number(), List.of(line), 1);
            if (isVertex(line)) {
                return whole;
            }
            if (source.number() == 1 && line.matches("sep=.")) {
                continue;
            }
            String first = source.isComment() ? line.split("[,;\\t|]", 2)[0] : "";
            boolean marked = source.isComment() && !Numerals.isFormulaError(first) && !isVertex(first);
            if (marked || row.split() == 0) {
                boolean doubtful = marked ? source.number() > 1 && line.matches(".\\w\\S*") : line.equals("\"\"");
                doubtfulLine = doubtful && doubtfulLine == 0 ? source.number() : doubtfulLine;
                continue;
            }
            // After a word, a blank may be part of a misspelled name, whose first word must not pass for the vertex.
            boolean split = delimiter != CurrentRow.BLANKS
                    || row.size() == 1
                    || row.isQuoted(0)
                    || Numerals.isNumber(row.text(0));
            return split ? row.cells() : whole;
        }
        return null;
    }

    /** Returns whether the vertices stand side by side on a single line. */
    private boolean isAcross(List<SampledRow> rows, char delimiter) throws Refusal {
        if (options.valueColumn != null && Boolean.TRUE.equals(options.transposed)) {
            throw input.error(0, "A list in which every cell is a vertex has no column to add up.", "Give it rows.");
        }
        if (options.transposed != null) {
            return options.transposed;
        }
        if (rows.size() != 1
                || options.sourceColumn != null
                || options.valueColumn != null
                || options.header != null
                || isVertex(String.join(" ", rows.get(0).cells()))) {
            return false;
        }
        List<String> cells = rows.get(0).size() == 1 && delimiter == CurrentRow.BLANKS
                ? List.of(rows.get(0).get(0).split("\\s+", -1))
                : rows.get(0).cells();
        return cells.size() > 1
                && cells.stream().allMatch(this::isVertex)
                && new Readings<Boolean>(input)
                        .customary(false, "only the first as a vertex", Setting.TRANSPOSED.to("no"))
                        .rival(
                                true,
                                cells.size() > 2 || !Numerals.isNumber(cells.get(1)),
                                "each as a vertex",
                                Setting.TRANSPOSED.to("yes"))
                        .choose(0, "The file is one line of " + cells.size() + " cells.");
    }

    private boolean isHeader(List<SampledRow> rows) throws Refusal {
        SampledRow first = rows.get(0);
        if (options.header != null) {
            return options.header;
        }
        if (first.get(0).isEmpty() && ColumnNames.areNumerals(first.cells())) {
            return true;
        }
        if (first.cells().equals(List.of("0")) && !isVertex("0") && rows.size() > 1) {
            return new Readings<Boolean>(input)
                    .customary(false, "it as a vertex", Remedy.of("correct it"))
                    .rival(true, true, "it as a header", Setting.HEADER.to("yes"))
                    .choose(
                            first.line(),
                            "0 is no vertex, and is what pandas calls a column without a name."
                                    + (isVertex("1")
                                            ? " Or the list counts from 0 and the graph from 1, and each id is off by one."
                                            : ""));
        }
        if (isVertex(first.get(0)) || Numerals.isNumber(first.get(0))) {
            return false;
        }
        boolean onlyNumbers = lookups.size() == 1 && lookups.get(0).names.isNumeric();
        boolean noVertex = first.cells().stream().noneMatch(this::isVertex);
        return (onlyNumbers && (noVertex || first.size() == 1))
                || ColumnNames.vertexColumn(first.cells(), -1) >= 0
                || (noVertex
                        && (first.get(0).isEmpty()
                                || first.get(0).equals("x")
                                || (first.size() > 1
                                        && rows.size() > 1
                                        && rows.get(1).cells().stream().anyMatch(this::isVertex)
                                        && !isVertex(rows.get(1).get(0)))));
    }

    private TableLayout layoutOf(List<SampledRow> rows, boolean header, char delimiter) {
        List<SampledRow> data = rows.subList(header ? 1 : 0, rows.size());
        int width = data.stream().mapToInt(SampledRow::size).max().orElse(1);
        List<String> names = new ArrayList<>(header ? rows.get(0).cells() : List.of());
        // R leaves the column of row names out of the header.
        if (header
                && width == names.size() + 1
                && data.get(0).get(0).equals("1")
                && names.get(0).equals("x")) {
            names.add(0, "");
        }
        return new TableLayout(input, names, new FirstRows(data), Math.max(width, names.size()), delimiter, List.of());
    }

    private void add(String name, long line, boolean mayBeHeader) throws Refusal {
        int vertex = find(name);
        if (vertex != VertexNames.NOT_FOUND) {
            vertices.add(vertex);
        } else if (options.blankUnknown) {
            if (vertices.unknownCount() == 0) {
                input.warn(
                        line,
                        lookups.get(0).explain(name),
                        mayBeHeader ? "If it is a header, use {}." : "",
                        Setting.HEADER.to("yes"));
            }
            vertices.addUnknown(name);
        } else {
            throw input.error(
                    line,
                    lookups.get(0).explain(name),
                    mayBeHeader
                            ? "Correct it or, if it is a header, use {}."
                            : "Correct it, or keep such rows without distances with {}.",
                    mayBeHeader ? Setting.HEADER.to("yes") : Setting.ON_UNKNOWN.to("blank"));
        }
    }

    private boolean isVertex(String name) {
        return find(name) != VertexNames.NOT_FOUND;
    }

    private int find(String name) {
        int vertex = VertexNames.NOT_FOUND;
        for (int i = 0; vertex == VertexNames.NOT_FOUND && i < lookups.size(); i++) {
            vertex = lookups.get(i).find(name);
        }
        return vertex;
    }
}
