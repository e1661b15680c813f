package org.npairs.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.npairs.io.meaning.ColumnNames;
import org.npairs.io.spi.Refusal;
import org.npairs.io.spi.Remedy.Setting;
import org.npairs.io.text.CurrentRow;
import org.npairs.io.text.FirstLines;
import org.npairs.io.text.LineReader;
import org.npairs.io.text.Numerals;
import org.npairs.io.text.PeekedLines;
import org.npairs.io.text.ReadOptions;
import org.npairs.io.text.Readings;
import org.npairs.io.text.SampledRow;

/** Turns a table that has a line for each column, such as PyTorch's {@code edge_index}, the usual way round. */
final class Transposed {
    private static final int MAX_LINES = 8;

    /** With fewer cells than this, two or three lines of a graph are more likely edges. */
    private static final int TELLING_WIDTH = 5;

    private Transposed() {}

    /** Consumes the lines and returns them turned, as CSV; or returns null if they are the right way round. */
    static @Nullable PeekedLines linesOrNull(LineReader lines, FirstLines head, @Nullable Predicate<String> isVertex)
            throws Refusal {
        ReadOptions options = lines.input.options;
        char delimiter = Delimiters.of(head);
        boolean turn = options.transposed != null
                ? options.transposed
                : options.has(Setting.TRANSPOSED)
                        && !options.namesAnEnd()
                        && options.header == null
                        && options.weightColumn == null
                        && isLikelier(head, delimiter, isVertex);
        if (!turn) {
            return null;
        }
        List<List<String>> columns = withoutNumerals(read(lines, delimiter));
        StringBuilder text = new StringBuilder();
        for (int cell = 0; !columns.isEmpty() && cell < columns.get(0).size(); cell++) {
            for (List<String> column : columns) {
                if (column.size() != columns.get(0).size()) {
                    throw lines.input.error(0, "The lines of this transposed table differ in length.", "Correct them.");
                }
                text.append('"').append(column.get(cell).replace("\"", "\"\"")).append("\",");
            }
            text.setCharAt(text.length() - 1, '\n');
        }
        return new PeekedLines(lines.input, text.toString().getBytes(UTF_8));
    }

    private static List<List<String>> read(LineReader lines, char delimiter) throws Refusal {
        List<List<String>> rows = new ArrayList<>();
        for (CurrentRow row = new CurrentRow(lines, delimiter); row.next(); ) {
            if (rows.size() == MAX_LINES) {
                throw row.error(
                        "A transposed table has a line for each column, and at most " + MAX_LINES + ".",
                        "Correct the file, or use {}.",
                        Setting.TRANSPOSED.to("no"));
            }
            rows.add(row.cells().cells());
        }
        return rows;
    }

    /** Drops the numbers that pandas gives to columns, and to rows that have no names. */
    private static List<List<String>> withoutNumerals(List<List<String>> rows) {
        if (rows.size() < 3
                || !ColumnNames.areNumerals(rows.get(0))
                || rows.get(0).size() < TELLING_WIDTH - 1) {
            return rows;
        }
        int indexCells =
                rows.get(0).get(0).isEmpty() && Numerals.isNumber(rows.get(1).get(0)) ? 1 : 0;
        return rows.stream()
                .skip(1)
                .map(row -> row.subList(indexCells, row.size()))
                .toList();
    }

    private static boolean isLikelier(FirstLines head, char delimiter, @Nullable Predicate<String> isVertex)
            throws Refusal {
        List<SampledRow> narrow = head.rows(delimiter);
        if (narrow.size() > 4 || (!head.isWhole() && !narrow.isEmpty())) {
            return false;
        }
        List<List<String>> rows;
        try {
            rows = withoutNumerals(read(head.lines(), delimiter));
        } catch (Refusal reportedWhenTheRowIsRead) {
            return false;
        }
        int width = rows.isEmpty() ? 0 : rows.get(0).size();
        if (rows.size() < 2 || width < 3 || rows.stream().anyMatch(row -> row.size() != width)) {
            return false;
        }
        ReadOptions options = head.input.options;
        Predicate<String> isId =
                isVertex != null ? isVertex : cell -> Numerals.id(cell).isPresent();
        List<String> titles = rows.stream().map(row -> row.get(0)).toList();
        boolean titled = ColumnNames.ends(titles) != null
                && titles.stream().noneMatch(isId)
                && ColumnNames.ends(rows.get(0)) == null;
        for (List<String> row : rows.subList(0, 2)) {
            if (10 * row.stream().skip(titled ? 1 : 0).filter(isId).count() < 9L * (titled ? width - 1 : width)) {
                return false;
            }
        }
        if (!titled && (isVertex == null ? rows.size() > 3 || width < TELLING_WIDTH : rows.size() > 2)) {
            return false;
        }
        boolean likelier = titled || (isVertex == null ? !options.unweighted : width > 3);
        String thing = isVertex == null ? "an edge" : "a pair";
        return new Readings<Boolean>(head.input)
                .customary(false, thing + " on each line", Setting.TRANSPOSED.to("no"))
                .rival(true, likelier, thing + " in each column", Setting.TRANSPOSED.to("yes"))
                .choose(0, "The file has " + rows.size() + " lines of " + width + " cells, so it may be transposed.");
    }
}
