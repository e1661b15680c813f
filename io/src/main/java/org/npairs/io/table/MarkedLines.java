package org.npairs.io.table;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.npairs.io.meaning.ColumnNames;
import org.npairs.io.meaning.Ends;
import org.npairs.io.meaning.FirstRows;
import org.npairs.io.meaning.TableLayout;
import org.npairs.io.meaning.Vocabulary;
import org.npairs.io.spi.Refusal;
import org.npairs.io.spi.Remedy.Setting;
import org.npairs.io.text.CurrentRow;
import org.npairs.io.text.FirstLines;
import org.npairs.io.text.InputFile;
import org.npairs.io.text.LineReader;
import org.npairs.io.text.Numerals;
import org.npairs.io.text.ReadOptions;
import org.npairs.io.text.Readings;
import org.npairs.io.text.SampledRow;

/**
 * Tells comments from rows whose first name starts with {@code #}, {@code %} or {@code //}, such as a hashtag. A line is
 * in doubt if a name follows the mark directly and it has the cells of a row. Such lines are rows if the file has marked
 * names elsewhere, and otherwise comments; either way a warning counts them.
 */
final class MarkedLines {
    private final InputFile input;
    private final char delimiter;
    private final @Nullable Predicate<String> isVertex;
    private final boolean areRows;
    private int width;
    private boolean numericEnds;
    private long doubtful;
    private long firstDoubtfulLine;

    MarkedLines(FirstLines head, char delimiter, @Nullable Predicate<String> isVertex) {
        input = head.input;
        this.delimiter = delimiter;
        this.isVertex = isVertex;
        Boolean comments = input.options.comments;
        areRows = comments != null ? !comments : isVertex == null && showsMarkedNames(head);
    }

    private boolean showsMarkedNames(FirstLines head) {
        List<SampledRow> rows = head.rows(delimiter);
        if (rows.isEmpty() || !(head.hasUnquoted('#') || head.hasUnquoted('%'))) {
            return false;
        }
        Ends ends = ColumnNames.ends(rows.get(0).cells());
        int second = ends == null ? 1 : Math.max(ends.source(), ends.target());
        for (SampledRow row : rows) {
            if (startsWithMark(row.get(second)) && !Numerals.isFormulaError(row.get(second))) {
                return true;
            }
        }
        // Below a header there would be nothing else.
        return rows.size() == 1
                && ends != null
                && rows.get(0).line() == 1
                && ends.source() == 0
                && isWordy(rows.get(0));
    }

    private static boolean isWordy(SampledRow row) {
        return row.get(0).length() > 1 && !Headers.hasNumber(row);
    }

    private static boolean startsWithMark(String cell) {
        int length = cell.startsWith("//") ? 2 : cell.startsWith("#") || cell.startsWith("%") ? 1 : 0;
        return length > 0 && cell.length() > length && " \t#%/!".indexOf(cell.charAt(length)) < 0;
    }

    /** Returns the first rows, with the marked ones if those are rows. */
    List<SampledRow> firstRows(FirstLines head) {
        List<SampledRow> rows = head.rows(delimiter);
        if (!areRows) {
            return rows;
        }
        width = rows.isEmpty() ? 0 : new FirstRows(rows).width();
        return head.rows(delimiter, lines -> hasShape(cellsOf(lines.ascii())));
    }

    void expect(TableLayout layout) {
        width = layout.width();
        numericEnds = layout.sample().isNumeric(0) && layout.sample().isNumeric(1);
    }

    /** Splits roughly, since a comment need not be valid CSV. */
    private String[] cellsOf(String line) {
        String plain = line.strip().replaceAll("\"[^\"]*+\"|\\{'.*", "0");
        return plain.split(delimiter == CurrentRow.BLANKS ? "\\s+" : " *\\Q" + delimiter + "\\E *", -1);
    }

    private boolean hasShape(String[] cells) {
        return startsWithMark(cells[0])
                && (width == 0 ? cells.length > 1 : cells.length == width)
                && !(numericEnds && !Numerals.isNumber(cells[1]))
                && (!Character.isLetter(cells[0].charAt(1)) || !namesEnds(cells));
    }

    private boolean namesEnds(String[] cells) {
        Ends ends = ColumnNames.ends(List.of(cells));
        return ends != null
                && (!areRows || Vocabulary.normal(cells[ends.source()]).matches(".*(?:source|from|src).*"));
    }

    /** Returns whether the current line, which starts like a comment, is a row. */
    boolean isRow(LineReader lines) throws Refusal {
        if (!startsWithMark(lines.ascii().strip())) {
            return false;
        }
        String[] cells = cellsOf(isVertex == null ? lines.ascii() : lines.text());
        if (Numerals.isFormulaError(cells[0]) || (isVertex != null && cells.length > 1 && isVertex.test(cells[0]))) {
            return true;
        }
        boolean shaped = hasShape(cells);
        if (shaped && doubtful++ == 0) {
            firstDoubtfulLine = lines.number();
        }
        return shaped && areRows;
    }

    void finish() throws Refusal {
        ReadOptions options = input.options;
        if (doubtful > 0 && options.comments == null) {
            String doubt = areRows ? "starts like a comment" : "is skipped as a comment";
            new Readings<Boolean>(input)
                    .customary(
                            false,
                            "such lines as comments",
                            options.use(Setting.COMMENTS, "yes", "put a blank after the mark"))
                    .rival(
                            true,
                            areRows,
                            "such lines as rows",
                            options.use(Setting.COMMENTS, "no", "put the name in quotes"))
                    .choose(
                            firstDoubtfulLine,
                            "This line " + doubt + ", but has the shape of a row (" + doubtful + " in all).");
        }
    }
}
