package org.npairs.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.npairs.io.meaning.ColumnNames;
import org.npairs.io.meaning.FirstRows;
import org.npairs.io.meaning.TableLayout;
import org.npairs.io.spi.Cells;
import org.npairs.io.spi.Refusal;
import org.npairs.io.spi.Remedy.Setting;
import org.npairs.io.text.CurrentRow;
import org.npairs.io.text.FirstLines;
import org.npairs.io.text.InputFile;
import org.npairs.io.text.LineReader;
import org.npairs.io.text.NumberRows;
import org.npairs.io.text.Numerals;
import org.npairs.io.text.ReadOptions;
import org.npairs.io.text.SampledRow;

/** A table of delimited text, with its header worked out from the first lines. */
final class TextTable implements InputTable {
    /** The first byte of the mark, which files that were joined have before each header. */
    private static final byte BYTE_ORDER_MARK = (byte) 0xEF;

    private final LineReader lines;
    private final CurrentRow row;
    private final ReadOptions options;
    private final MarkedLines marked;
    private final TableLayout layout;
    private final List<String> header;
    private final byte[] firstName;
    private final int width;
    final long lastHeadingLine;
    private final boolean headerMayRecur;

    TextTable(LineReader lines, FirstLines head, char delimiter, @Nullable Predicate<String> isVertex) throws Refusal {
        this.lines = lines;
        InputFile input = lines.input;
        options = input.options;
        row = new CurrentRow(lines, delimiter);
        marked = new MarkedLines(head, delimiter, isVertex);
        List<SampledRow> rows = new ArrayList<>(marked.firstRows(head));
        rows.removeIf(TextTable::isDecoration);
        Headers.Found found = new Headers(rows, delimiter, isVertex, input).find();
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
        FirstRows sample = new FirstRows(data);
        header = names.isEmpty() ? headerInComment(head, delimiter, sample) : withRowNames(names, sample);
        boolean single =
                options.kind == ReadOptions.Kind.VERTICES && rows.stream().allMatch(other -> other.size() == 1);
        width = !header.isEmpty() ? header.size() : single ? 1 : sample.width();
        layout = new TableLayout(input, header, sample, width, delimiter, List.of());
        firstName = layout.title(0).getBytes(UTF_8);
        marked.expect(layout);
        if (found.data() > (names.isEmpty() ? 0 : 1)) {
            String first = Refusal.quote(String.join(" ", rows.get(0).cells()));
            input.note(rows.get(0).line(), "Skipped " + first + " as a title.", "");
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
    private List<String> withRowNames(List<String> names, FirstRows sample) {
        if (sample.width() != names.size() + 1 || !sample.countsUp(0) || sample.first(0) != 1 || sample.countsUp(1)) {
            return names;
        }
        List<String> shifted = new ArrayList<>(names);
        shifted.add(0, "");
        lines.input.note(0, "The rows have one cell more than the header; the first is taken for a row number.", "");
        return shifted;
    }

    /** SNAP, NumPy and others put the names of the columns in the last comment above the data. */
    private List<String> headerInComment(FirstLines head, char delimiter, FirstRows sample) throws Refusal {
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

    @Override
    public TableLayout layout() {
        return layout;
    }

    @Override
    public CurrentRow row() {
        return row;
    }

    @Override
    public boolean isPaused() throws IOException {
        return lines.isPaused();
    }

    @Override
    public Step advance() throws Refusal {
        if (!lines.next()) {
            marked.finish();
            return Step.END;
        }
        if (lines.isComment() && (lines.number() <= lastHeadingLine || !marked.isRow(lines))) {
            return Step.NO_DATA;
        }
        int size = row.split();
        if (row.line() <= lastHeadingLine) {
            return Step.NO_DATA;
        }
        if (size == 0) {
            return row.width() > 1 ? Step.EMPTY_ROW : Step.NO_DATA;
        }
        if (row.plain(0) == Cells.NOT_PLAIN && isNoise()) {
            return Step.NO_DATA;
        }
        if (size > width || (row.width() < width && (row.width() < 2 || mayHaveShifted()))) {
            throw misshapen();
        }
        return Step.ROW;
    }

    @Override
    public int readNumbers(NumberRows rows, boolean decimalPoints) {
        return lines.number() < lastHeadingLine ? 0 : rows.read(lines, decimalPoints);
    }

    private Refusal misshapen() {
        return row.error(
                "The row has " + row.size() + (row.size() == 1 ? " cell" : " cells") + ", but "
                        + (header.isEmpty() ? width + " are expected." : "the header has " + width + "."),
                "Correct the row and put quotes around names that hold the delimiter{}."
                        + (options.kind == ReadOptions.Kind.GRAPH && header.isEmpty()
                                ? " For a vertex and its neighbours on each line, use {}."
                                : ""),
                options.orUse(Setting.DELIMITER),
                Setting.FORMAT.to("adjacency-list"));
    }

    /** Between blanks there are no empty cells, so in a short row any column may be the missing one. */
    private boolean mayHaveShifted() {
        return layout.delimiter() == CurrentRow.BLANKS && width > 3 && !header.isEmpty();
    }

    /** Most rows are cleared by their first cell's bytes, without the making of a string. */
    private boolean isNoise() throws Refusal {
        byte[] bytes = Objects.requireNonNull(row.bytes(0));
        int start = row.start(0);
        int first = start == row.end(0) ? 0 : bytes[start];
        boolean mayRepeat = headerMayRecur
                && (Arrays.equals(bytes, start, row.end(0), firstName, 0, firstName.length)
                        || ((first == BYTE_ORDER_MARK
                                        || firstName.length > header.get(0).length())
                                && row.text(0).equals(header.get(0))));
        if (mayRepeat) {
            return row.cells().cells().equals(header);
        }
        return (row.size() == 1 || first == '-' || first == '(') && isDecoration(row.cells());
    }
}
