package org.npairs.io.table;

import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.npairs.io.meaning.ColumnNames;
import org.npairs.io.meaning.Ends;
import org.npairs.io.meaning.FirstRows;
import org.npairs.io.meaning.Vocabulary;
import org.npairs.io.spi.Refusal;
import org.npairs.io.spi.Remedy.Setting;
import org.npairs.io.text.CurrentRow;
import org.npairs.io.text.Numerals;
import org.npairs.io.text.Origin;
import org.npairs.io.text.ReadOptions;
import org.npairs.io.text.Readings;
import org.npairs.io.text.SampledRow;

/**
 * Finds where the data of a list starts and which row, if any, names its columns. A row is a header if it has known
 * column names, or if it has text where the rows below have numbers. A row whose cells are vertices is data, even if
 * they are called u and v.
 */
final class Headers {
    static final int MAX_TITLE_ROWS = 30;

    /** The header, or -1, and the first row of data, as indexes into the sample. */
    record Found(int header, int data) {}

    private final List<SampledRow> rows;
    private final ReadOptions options;
    private final char delimiter;
    private final @Nullable Predicate<String> isVertex;
    private final Origin input;

    /** Without a test for vertices, which a graph file cannot have yet, a name is one if another row uses it too. */
    Headers(List<SampledRow> rows, char delimiter, @Nullable Predicate<String> isVertex, Origin input) {
        this.rows = rows;
        this.delimiter = delimiter;
        options = input.options;
        this.isVertex = isVertex;
        this.input = input;
    }

    Found find() throws Refusal {
        if (Boolean.FALSE.equals(options.header)) {
            return new Found(-1, 0);
        }
        if (!rows.isEmpty() && ColumnNames.areNumerals(rows.get(0).cells()) && numeralsAreHeader()) {
            return new Found(0, 1);
        }
        if (options.kind == ReadOptions.Kind.VERTICES && !rows.isEmpty() && isVertex != null) {
            boolean header =
                    options.header != null || rows.get(0).cells().stream().noneMatch(isVertex.or(Numerals::isNumber));
            return header ? new Found(0, 1) : new Found(-1, 0);
        }
        int most = Math.min(rows.size(), MAX_TITLE_ROWS);
        for (int i = 0; i < most && !isData(rows.get(i)); i++) {
            if (namesColumns(i)) {
                return new Found(i, i + 1);
            }
        }
        int data = 0;
        while (data < most - 1 && isTitleOrHeader(rows.get(data))) {
            data++;
        }
        if (data > 0 && rows.get(data - 1).size() >= Math.max(2, rows.get(data).size())) {
            return new Found(data - 1, data);
        }
        return options.header != null && data < rows.size() ? new Found(data, data + 1) : new Found(-1, data);
    }

    /** A frame without names has the header 0,1,2 in pandas, which is also a likely first edge. */
    private boolean numeralsAreHeader() throws Refusal {
        SampledRow first = rows.get(0);
        if (options.header != null || !first.get(0).equals("0")) {
            return true;
        }
        if (delimiter == CurrentRow.BLANKS || rows.size() < 2 || rows.get(1).width() != first.width()) {
            return false;
        }
        FirstRows below = new FirstRows(rows.subList(1, rows.size()));
        boolean likelier = isVertex == null
                ? below.share(0, Numerals::isNumber) + below.share(1, Numerals::isNumber) == 0
                : !isVertex.test("0") && below.share(0, isVertex) == 1;
        // A list in order goes on from one of its first two vertices.
        boolean goesOn = !Collections.disjoint(List.of("0", "1"), rows.get(1).cells());
        boolean repeated = rows.get(1).get(0).equals("0") && rows.get(1).get(1).equals("1");
        if (!likelier && !repeated && first.size() == 2 && goesOn) {
            return false;
        }
        return isHeader(
                first,
                likelier,
                "The first line counts from 0, like the header of a frame without names."
                        + (likelier && isVertex != null && isVertex.test("1")
                                ? " Or the list counts from 0 and the graph from 1, and each id is off by one."
                                : ""));
    }

    private static boolean isData(SampledRow row) {
        return row.size() > 1 && Numerals.isNumber(row.get(0)) && Numerals.isNumber(row.get(1));
    }

    private boolean namesColumns(int index) throws Refusal {
        SampledRow row = rows.get(index);
        if (row.size() < 2) {
            return false;
        }
        if (hasColumn(row, options.sourceColumn)
                || hasColumn(row, options.targetColumn)
                || hasColumn(row, options.weightColumn)) {
            return true;
        }
        if (options.kind == ReadOptions.Kind.LEVELS && ColumnNames.indexOf(row.cells(), "level") >= 0) {
            return true;
        }
        Ends ends = ColumnNames.ends(row.cells());
        boolean faint = ends == null && index == 0 && !hasNumber(row);
        ends = faint ? ColumnNames.endsOfHeader(row.cells()) : ends;
        if (ends != null && hasNumber(row)) {
            return isNumericBelow(ends.source()) && isNumericBelow(ends.target());
        }
        if (ends == null || options.header != null || contrasts(row)) {
            return ends != null;
        }
        String source = row.get(ends.source());
        String target = row.get(ends.target());
        String doubt = Refusal.quote(source) + " and " + Refusal.quote(target) + " may be vertices or column names.";
        if (isVertex == null ? !recur(row, source, target) : !(isVertex.test(source) && isVertex.test(target))) {
            if (faint && isVertex == null && Vocabulary.areRoles(source, target)) {
                return isHeader(row, true, doubt);
            }
            // Further down among rows of its own shape, a weak pair of names is an edge like the others.
            return index == 0 || rows.get(index - 1).size() != row.size() || isStandard(source, target);
        }
        return index == 0 && isHeader(row, isStandard(source, target), doubt);
    }

    private boolean isHeader(SampledRow row, boolean likelier, String doubt) throws Refusal {
        return new Readings<Boolean>(input)
                .customary(false, "that line as data", options.use(Setting.HEADER, "no", "add a header"))
                .rival(true, likelier, "that line as a header", options.use(Setting.HEADER, "yes", "remove it"))
                .choose(row.line(), doubt);
    }

    private static boolean hasColumn(SampledRow row, @Nullable String name) {
        return name != null && !Numerals.isNumber(name) && ColumnNames.indexOf(row.cells(), name) >= 0;
    }

    private static boolean isStandard(String source, String target) {
        return source.equalsIgnoreCase("source") && target.equalsIgnoreCase("target");
    }

    private boolean isTitleOrHeader(SampledRow row) {
        if (row.size() < 2) {
            return rows.get(rows.size() - 1).size() >= 2;
        }
        boolean hasVertex = isVertex == null
                ? recur(row, row.get(0), row.get(1))
                : isVertex.test(row.get(0)) || isVertex.test(row.get(1));
        if (hasVertex || !contrasts(row)) {
            return false;
        }
        boolean aboveNumbers = isNumericBelow(0) && isNumericBelow(1) && !Numerals.isNumber(row.get(0));
        return !hasNumber(row)
                || (aboveNumbers && row.size() != rows.get(rows.size() - 1).size());
    }

    /** Returns whether the row has text in a column of numbers. */
    private boolean contrasts(SampledRow row) {
        for (int column = 0; column < row.size(); column++) {
            if (!Numerals.isNumber(row.get(column)) && isNumericBelow(column)) {
                return true;
            }
        }
        return false;
    }

    private boolean isNumericBelow(int column) {
        int considered = Math.max(1, rows.size() / 2);
        int numbers = 0;
        for (SampledRow row : rows.subList(rows.size() - considered, rows.size())) {
            numbers += Numerals.isNumber(row.get(column)) ? 1 : 0;
        }
        return numbers >= 0.9 * considered;
    }

    /** Returns whether another row uses either name. */
    private boolean recur(SampledRow row, String source, String target) {
        // Names such as node1 and node2 are vertices in a file that also has node7.
        String stem = source.substring(0, Math.max(0, source.length() - 1));
        boolean numbered = !stem.isEmpty() && target.length() == source.length() && target.startsWith(stem);
        for (SampledRow other : rows) {
            boolean repeated = other.cells().equals(row.cells());
            for (int column = 0; !repeated && column < other.size(); column++) {
                String cell = other.get(column);
                if (!cell.isEmpty()
                        && (cell.equals(source) || cell.equals(target) || (numbered && cell.startsWith(stem)))) {
                    return true;
                }
            }
        }
        return false;
    }

    static boolean hasNumber(SampledRow row) {
        for (String cell : row.cells()) {
            if (Numerals.isNumber(cell)) {
                return true;
            }
        }
        return false;
    }
}
