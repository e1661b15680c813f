package org.npairs.io.formats;

import java.io.IOException;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.npairs.Graph;
import org.npairs.io.draft.GraphDraft;
import org.npairs.io.draft.WeightReader;
import org.npairs.io.meaning.ColumnNames;
import org.npairs.io.meaning.Ends;
import org.npairs.io.spi.Cells;
import org.npairs.io.spi.Refusal;
import org.npairs.io.spi.Remedy.Setting;
import org.npairs.io.table.Delimiters;
import org.npairs.io.text.DeclaredCount;
import org.npairs.io.text.FirstLines;
import org.npairs.io.text.Numerals;
import org.npairs.io.text.PeekedLines;
import org.npairs.io.text.Readings;
import org.npairs.io.text.SampledRow;

/**
 * Reads a square table of weights, in which 0, an empty cell, NA and inf mean no edge. The names of the vertices may
 * stand above the columns, before the rows, or both; without any, the vertices are numbered from 0.
 */
public final class AdjacencyMatrixParser extends Parser {

    private static final int LONGEST_HEADER = 100;

    /** Where the names stand, and how many vertices there are. */
    private record Frame(boolean above, boolean before, int size) {}

    private final List<SampledRow> firstRows;
    private boolean hasZero;
    private boolean hasGap;

    public AdjacencyMatrixParser(PeekedLines lines, GraphDraft draft) throws IOException {
        super(lines, draft, Delimiters.of(lines.head()));
        firstRows = rowsOf(lines.head(), Delimiters.of(lines.head()));
    }

    /** Returns the first rows without any titles, and without a delimiter that ends each of them. */
    private static List<SampledRow> rowsOf(FirstLines head, char delimiter) {
        List<SampledRow> rows = head.rows(delimiter);
        int first = 0;
        while (first + 2 < rows.size()
                && rows.get(first).size() == 1
                && !isValue(rows.get(first).get(0))) {
            first++;
        }
        rows = rows.subList(first, rows.size());
        boolean trailing = !rows.isEmpty()
                && rows.get(0).size() == rows.get(0).width() - 1
                && !isValue(rows.get(0).get(1));
        return !trailing
                ? rows
                : rows.stream()
                        .map(row -> new SampledRow(row.line(), row.cells(), Math.max(row.size(), row.width() - 1)))
                        .toList();
    }

    private static Frame frameOf(List<SampledRow> rows, boolean whole) {
        SampledRow first = rows.get(0);
        SampledRow last = rows.get(rows.size() - 1);
        int width = last.width();
        boolean corner = first.get(0).isEmpty() && first.size() == width && !isValue(first.get(1));
        boolean before = !isValue(last.get(0)) || first.width() == width - 1 || corner || namesRecur(rows);
        int size = width - (before ? 1 : 0);
        boolean above = !isValue(first.get(first.width() - 1))
                || first.width() < width
                || (whole
                        ? rows.size() == size + 1
                        : before ? namesRecur(rows) : ColumnNames.areNumerals(first.cells()));
        return new Frame(above, before, size);
    }

    private static boolean isNoEdge(String cell) {
        return cell.matches("0*(?:[.,]0*(?:e\\+0+)?)?") || WeightReader.isAbsent(cell);
    }

    private static boolean isValue(String cell) {
        return Numerals.isNumber(cell) || WeightReader.isAbsent(cell);
    }

    /** Returns whether the rows start with distinct names from the first, which has no number in its corner. */
    private static boolean namesRecur(List<SampledRow> rows) {
        SampledRow first = rows.get(0);
        boolean hasCorner = first.width() == rows.get(rows.size() - 1).width();
        Set<String> names = new HashSet<>(first.cells().subList(hasCorner ? 1 : 0, first.size()));
        for (SampledRow row : rows.subList(1, rows.size())) {
            // R puts an X before a name of a column that starts with a digit, and calls an unnamed one V1.
            if (!names.remove(row.get(0)) && !names.remove("X" + row.get(0)) && !names.remove("V" + row.get(0))) {
                return false;
            }
        }
        return rows.size() > 1 && !(hasCorner && Numerals.isNumber(first.get(0)));
    }

    public static Fit fit(FirstLines head) throws Refusal {
        List<SampledRow> rows = rowsOf(head, Delimiters.of(head));
        if (rows.size() < 2
                || rows.get(1).width() < 3
                || rows.size() > rows.get(1).width() + 1) {
            return Fit.NO;
        }
        Frame frame = frameOf(rows, head.isWhole());
        List<SampledRow> body = rows.subList(frame.above() ? 1 : 0, rows.size());
        int skip = frame.before() ? 1 : 0;
        if (head.isWhole() && body.size() != frame.size()) {
            return Fit.NO;
        }
        boolean labelled = frame.above() && frame.before() && namesRecur(rows);
        Ends ends = labelled || rows.get(0).size() > LONGEST_HEADER
                ? null
                : ColumnNames.ends(rows.get(0).cells());
        if (ends != null && rows.get(0).get(ends.source()).matches("\\D{3,}")) {
            return Fit.NO;
        }
        boolean hollow = true;
        boolean symmetric = true;
        for (int i = 0; i < body.size(); i++) {
            SampledRow row = body.get(i);
            if (row.width() != frame.size() + skip
                    || row.cells().stream()
                                    .skip(skip)
                                    .filter(cell -> !isValue(cell))
                                    .count()
                            > (labelled && frame.size() > 2 ? 1 : 0)) {
                return Fit.NO;
            }
            hollow &= isNoEdge(row.get(skip + i));
            for (int j = 0; j < i; j++) {
                symmetric &= row.get(skip + j).equals(body.get(j).get(skip + i));
            }
        }
        if (labelled) {
            boolean frameOfEdges = ColumnNames.areNumerals(rows.get(0).cells()) && frame.size() <= 3 && !hollow;
            return frameOfEdges ? Fit.POSSIBLE : Fit.CERTAIN;
        }
        if (!hollow && !symmetric) {
            return Fit.NO;
        }
        boolean named = frame.above() || frame.before();
        if (frame.size() <= 3) {
            return !hollow || !symmetric ? Fit.NO : named ? Fit.LIKELY : Fit.POSSIBLE;
        }
        // Without zeros it is more likely a table of distances than a graph.
        boolean sparse = body.stream()
                .anyMatch(row ->
                        row.cells().stream().filter(cell -> isNoEdge(cell)).count() > 1);
        return named || (hollow && sparse) ? Fit.LIKELY : Fit.POSSIBLE;
    }

    @Override
    public Graph read() throws IOException {
        if (firstRows.isEmpty()) {
            throw input.error(
                    0,
                    "The file has no row of 1 to " + FirstLines.MAX_COLUMNS + " cells.",
                    "Export a larger graph as an edge list.");
        }
        Frame frame = frameOf(firstRows, lines.head().isWhole());
        int skip = frame.before() ? 1 : 0;
        for (SampledRow sampled : firstRows.subList(frame.above() ? 1 : 0, firstRows.size())) {
            sampled.cells().stream().skip(skip).forEach(weights::preview);
        }
        while (lines.number() < firstRows.get(0).line() - 1) {
            lines.next();
        }
        if (frame.above()) {
            readNames(frame);
        }
        int count = 0;
        BitSet seen = new BitSet();
        for (; nextRow(!frame.before() && count < frame.size()); count++) {
            if (count == frame.size() || row.size() > frame.size() + skip || row.width() < frame.size() + skip) {
                throw row.malformed(frame.size() + " rows of " + frame.size() + " values");
            }
            int u = frame.before() ? ids.of(row, 0) : frame.above() ? count : ids.of(count);
            if (seen.get(u) || u >= frame.size()) {
                throw row.error(
                        "The row " + Refusal.quote(row.text(0)) + " is there twice, or has no column.",
                        "Give rows and columns the same names; export a bipartite graph as an edge list.");
            }
            seen.set(u);
            readValues(u, frame.size(), skip);
        }
        new DeclaredCount(
                        frame.size(),
                        "columns, and so as many rows,",
                        firstRows.get(0).line())
                .enforce(count, input);
        if (!frame.above() && !frame.before()) {
            input.note(0, "The matrix has no names, so its vertices are numbered from 0.", "");
        }
        if (hasZero && hasGap && options.skipZeros == null) {
            new Readings<Boolean>(input)
                    .customary(true, "0 as no edge", Setting.ZEROS.to("skip"))
                    .rival(false, false, "edges of weight 0", Setting.ZEROS.to("keep"))
                    .choose(0, "The matrix has zeros as well as cells without a value.");
        }
        return draft.finish(ids.numbering());
    }

    /** Unlike in a list, a row of empty cells counts, and so does one whose name starts like a comment. */
    private boolean nextRow(boolean wantsRows) throws Refusal {
        while (lines.next()) {
            if ((!lines.isComment() || lines.ascii().matches("\\s*.\\w.*[,;\\t].*"))
                    && (row.split() > 0 || (row.width() > 1 && wantsRows))) {
                return true;
            }
        }
        return false;
    }

    /** Column c becomes the provisional vertex c. */
    private void readNames(Frame frame) throws Refusal {
        row.next();
        int first = firstRows.get(0).width() - frame.size();
        String mangled = frame.before() && firstRows.size() > 1 ? prefixOfColumns(first) : "";
        for (int column = 0; column < frame.size(); column++) {
            String name = first < 0 ? "" : row.text(first + column);
            int vertex = ids.of(name.matches(mangled + "\\d.*") ? name.substring(mangled.length()) : name, row.line());
            if (vertex != column) {
                throw row.error("Two columns are called " + Refusal.quote(name) + ".", "Give each vertex one column.");
            }
        }
    }

    private String prefixOfColumns(int first) {
        String name = firstRows.get(1).get(0);
        List<String> names = firstRows.get(0).cells();
        return names.lastIndexOf(name) >= first
                ? ""
                : names.contains("X" + name) ? "X" : names.contains("V" + name) ? "V" : "";
    }

    private void readValues(int u, int size, int skip) throws Refusal {
        boolean keepsZeros = Boolean.FALSE.equals(options.skipZeros);
        for (int column = 0; column < size; column++) {
            int cell = skip + column;
            if (column == u) {
                continue;
            }
            long plain = row.plain(cell);
            if (plain == Cells.NOT_PLAIN && Double.isNaN(row.decimal(cell)) && WeightReader.isAbsent(row.text(cell))) {
                hasGap = true;
            } else if (keepsZeros || (plain != 0 && (plain > 0 || weights.signed(row, cell) != 0))) {
                draft.arc(u, column, weights.of(row, cell));
            } else {
                hasZero = true;
            }
        }
    }
}
