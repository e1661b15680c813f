package org.npairs.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.npairs.io.InputException;
import org.npairs.io.text.CurrentRow;
import org.npairs.io.text.FirstLines;
import org.npairs.io.text.InputFile;
import org.npairs.io.text.LineReader;
import org.npairs.io.text.Numerals;
import org.npairs.io.text.ReadOptions;
import org.npairs.io.text.SampledRow;

/** A list of rows with its delimiter and header worked out from the first lines. */
public final class TextTable implements RowSource {
    public final InputFile input;
    public final char delimiter;

    /** The names of the columns; empty if there is no header. */
    public final List<String> header;

    /** The first rows of data. */
    public final FirstRows sample;

    public final int width;

    private final LineReader lines;
    private final CurrentRow row;
    private final ReadOptions options;
    private final @Nullable Predicate<String> isVertex;
    private final long lastHeadingLine;
    private final boolean headerMayRecur;
    private long doubtfulComments;
    private long firstDoubtfulLine;

    public TextTable(LineReader lines, FirstLines head, ReadOptions options, @Nullable Predicate<String> isVertex)
            throws InputException {
        this.lines = lines;
        this.options = options;
        this.isVertex = isVertex;
        input = lines.input;
        delimiter = Delimiters.of(head, options);
        row = new CurrentRow(lines, delimiter);
        List<SampledRow> rows = head.rows(delimiter);
        rows.removeIf(TextTable::isDecoration);
        Headers.Found found = new Headers(rows, options, isVertex, input).find();
        lastHeadingLine = found.data() == 0 ? 0 : rows.get(found.data() - 1).line();
        List<SampledRow> data = new ArrayList<>(rows.subList(found.data(), rows.size()));
        List<String> names =
                found.header() < 0 ? List.of() : rows.get(found.header()).cells();
        headerMayRecur = !names.isEmpty()
                && !Numerals.isNumber(names.get(0))
                && (isVertex == null || !isVertex.test(names.get(0)));
        if (headerMayRecur) {
            data.removeIf(other -> other.cells().equals(names));
        }
        sample = new FirstRows(data);
        header = names.isEmpty() ? headerInComment(head) : withRowNames(names);
        width = header.isEmpty() ? sample.width() : header.size();
        if (found.data() > (names.isEmpty() ? 0 : 1)) {
            String first = InputFile.quote(String.join(" ", rows.get(0).cells()));
            input.note(rows.get(0).line(), "Skipped " + first + " as a title.");
        }
    }

    /** Excel's hint at the delimiter, a Markdown fence, and the rule and the row count that SQL shells print. */
    private static boolean isDecoration(SampledRow row) {
        String first = row.get(0);
        if (first.startsWith("---")) {
            return row.cells().stream().allMatch(cell -> cell.matches("---[-+]*"));
        }
        if (first.startsWith("(")) {
            return String.join(" ", row.cells()).matches("\\(\\d+ rows?\\)");
        }
        return row.size() == 1 && ((first.startsWith("sep=") && first.length() <= 5) || first.startsWith("```"));
    }

    /** R leaves the column of row numbers out of the header. */
    private List<String> withRowNames(List<String> names) {
        if (sample.width() != names.size() + 1 || !sample.countsUp(0) || sample.first(0) != 1 || sample.countsUp(1)) {
            return names;
        }
        List<String> shifted = new ArrayList<>(names);
        shifted.add(0, "");
        input.note(0, "The rows have one cell more than the header; the first is taken for a row number.");
        return shifted;
    }

    /** SNAP, NumPy and others put the names of the columns in the last comment above the data. */
    private List<String> headerInComment(FirstLines head) throws InputException {
        List<String> comments = head.leadingComments();
        comments.removeIf(String::isEmpty);
        if (comments.isEmpty() || options.header != null) {
            return List.of();
        }
        String last = comments.get(comments.size() - 1).replaceFirst("^[#%/]+ *", "");
        for (String separator : List.of(Pattern.quote(String.valueOf(delimiter)), "\t", ",", "\\s+")) {
            List<String> names = new ArrayList<>(List.of(last.split(separator, -1)));
            names.replaceAll(String::strip);
            if (names.size() == sample.width() && ColumnNames.ends(names) != null) {
                return names;
            }
        }
        return List.of();
    }

    /** Returns the header of a column, or its number. */
    public String nameOf(int column) {
        return column < header.size() && !header.get(column).isEmpty() ? header.get(column) : "column " + (column + 1);
    }

    @Override
    public CurrentRow row() {
        return row;
    }

    /** Moves to the next row of data, or finishes and returns false. */
    public boolean next() throws InputException {
        while (lines.next()) {
            if (accept()) {
                return true;
            }
        }
        finish();
        return false;
    }

    @Override
    public boolean accept() throws InputException {
        if (lines.isComment() && !isMarkedName()) {
            return false;
        }
        if (row.split() == 0 || row.line() <= lastHeadingLine || (row.plain(0) == CurrentRow.NOT_PLAIN && isNoise())) {
            return false;
        }
        if (row.size() > width || (row.width() < width && (row.width() < 2 || mayHaveShifted()))) {
            throw row.error(
                    "The row has " + row.size() + (row.size() == 1 ? " cell" : " cells") + ", but "
                            + (header.isEmpty() ? width + " are expected." : "the header has " + width + "."),
                    options.remedy("Correct the row and put quotes around names that hold the delimiter", "delimiter")
                            + (options.kind == ReadOptions.Kind.GRAPH
                                            && header.isEmpty()
                                            && delimiter == CurrentRow.BLANKS
                                    ? " If the file is not an edge list, use --format."
                                    : ""));
        }
        return true;
    }

    /** Between blanks there are no empty cells, so in a short row any column may be the missing one. */
    private boolean mayHaveShifted() {
        return delimiter == CurrentRow.BLANKS && width > 3 && !header.isEmpty();
    }

    private boolean isNoise() throws InputException {
        String first = row.text(0);
        if (headerMayRecur && first.equals(header.get(0))) {
            return row.cells().cells().equals(header);
        }
        return !first.isEmpty() && "s`-(".indexOf(first.charAt(0)) >= 0 && isDecoration(row.cells());
    }

    /** Returns whether what looks like a comment starts with a vertex such as a hashtag, or with a failed formula. */
    private boolean isMarkedName() throws InputException {
        String line = lines.ascii().strip();
        if (lines.number() <= lastHeadingLine || line.length() < 2 || !Character.isLetter(line.charAt(1))) {
            return false;
        }
        String[] cells =
                lines.text().strip().split(delimiter == CurrentRow.BLANKS ? "\\s+" : "\\Q" + delimiter + "\\E", -1);
        String first = cells[0].strip();
        if (Numerals.isFormulaError(first) || (isVertex != null && cells.length > 1 && isVertex.test(first))) {
            return true;
        }
        if (cells.length == width && ColumnNames.ends(List.of(cells)) == null && doubtfulComments++ == 0) {
            firstDoubtfulLine = lines.number();
        }
        return false;
    }

    @Override
    public void finish() {
        if (doubtfulComments > 0) {
            input.warn(
                    firstDoubtfulLine,
                    "This line is skipped as a comment, but has the shape of a row (" + doubtfulComments + " in all)."
                            + " If a name starts with # or %, put it in quotes.");
        }
    }
}
