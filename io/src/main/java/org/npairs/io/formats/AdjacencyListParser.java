package org.npairs.io.formats;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.npairs.Graph;
import org.npairs.io.draft.GraphDraft;
import org.npairs.io.draft.WeightAttribute;
import org.npairs.io.lists.PythonDictionary;
import org.npairs.io.meaning.ColumnNames;
import org.npairs.io.spi.Cells;
import org.npairs.io.spi.Refusal;
import org.npairs.io.spi.Remedy.Setting;
import org.npairs.io.table.Delimiters;
import org.npairs.io.text.CurrentRow;
import org.npairs.io.text.DeclaredCount;
import org.npairs.io.text.FirstLines;
import org.npairs.io.text.Numerals;
import org.npairs.io.text.PeekedLines;
import org.npairs.io.text.SampledRow;

/**
 * Reads adjacency lists: a vertex, perhaps with a colon, and its neighbours on each line. In networkx's multiline form
 * a line {@code VERTEX DEGREE} is followed by a line {@code NEIGHBOUR {attributes}} for each edge.
 */
public final class AdjacencyListParser extends Parser {

    private static final int TELLING_ROWS = 4;

    private final boolean multiline;

    public AdjacencyListParser(PeekedLines lines, GraphDraft draft) throws IOException {
        super(
                lines,
                draft,
                isMultiline(lines.head()) || (lines.input.options.delimiter == 0 && hasColons(lines.head()))
                        ? CurrentRow.BLANKS
                        : delimiterOf(lines.head()));
        multiline = isMultiline(lines.head());
    }

    /** Most lines may hold a lone vertex, which would hide the delimiter from the test that tables use. */
    private static char delimiterOf(FirstLines head) throws Refusal {
        char usual = Delimiters.of(head);
        return usual == CurrentRow.BLANKS
                        && head.input.options.delimiter == 0
                        && head.rows(usual).stream().allMatch(row -> row.size() == 1)
                        && head.hasUnquoted(',')
                ? ','
                : usual;
    }

    public static Fit fit(FirstLines head) throws Refusal {
        if (isMultiline(head) || hasColons(head)) {
            return Fit.CERTAIN;
        }
        boolean named = head.input.extension().equals("adjlist");
        List<SampledRow> rows = head.rows(delimiterOf(head));
        Map<String, List<String>> lists = new HashMap<>();
        Set<Integer> sizes = new HashSet<>();
        for (SampledRow row : rows) {
            if (lists.put(row.get(0), row.cells()) != null) {
                return named ? Fit.POSSIBLE : Fit.NO;
            }
            sizes.add(row.size());
        }
        if (named || (head.leadingComments().stream().anyMatch(line -> line.startsWith("# GMT ")) && !rows.isEmpty())) {
            return Fit.CERTAIN;
        }
        if (rows.size() < 3 || sizes.equals(Set.of(2)) || !holdsOnlyIds(rows)) {
            return Fit.NO;
        }
        // Whoever asks to ignore weights takes the further cells for attributes.
        Fit likely = head.input.options.unweighted ? Fit.POSSIBLE : Fit.LIKELY;
        if (sizes.size() >= 3) {
            return likely;
        }
        boolean edgesMayHaveWeights =
                sizes.equals(Set.of(3)) && Numerals.isNumber(rows.get(0).get(2));
        return rows.size() < TELLING_ROWS || !isMutual(lists) ? Fit.NO : edgesMayHaveWeights ? Fit.POSSIBLE : likely;
    }

    /** Returns whether the cells are all whole numbers or all words, and no row repeats one. */
    private static boolean holdsOnlyIds(List<SampledRow> rows) {
        boolean numbers = Numerals.isNumber(rows.get(0).get(0));
        for (SampledRow row : rows) {
            for (String cell : row.cells()) {
                if (cell.isEmpty() || (numbers ? Numerals.canonicalId(cell).isEmpty() : Numerals.isNumber(cell))) {
                    return false;
                }
            }
        }
        return numbers
                || ColumnNames.ends(rows.get(0).cells()) == null
                || rows.get(0).get(0).length() == 1;
    }

    /** Returns whether the lists mirror each other, as far as they are there. */
    private static boolean isMutual(Map<String, List<String>> lists) {
        int mirrored = 0;
        for (List<String> list : lists.values()) {
            for (String neighbour : list.subList(1, list.size())) {
                List<String> other = lists.get(neighbour);
                if (other != null && other.lastIndexOf(list.get(0)) < 1) {
                    return false;
                }
                mirrored += other == null ? 0 : 1;
            }
        }
        return mirrored >= lists.size();
    }

    private static boolean hasColons(FirstLines head) throws Refusal {
        CurrentRow row = new CurrentRow(head.lines(), CurrentRow.BLANKS);
        int rows = 0;
        for (; row.next(); rows++) {
            if (row.plain(0) >= 0
                    || !row.text(0).matches("[^,;|{]*[^,;|{:]:")
                    || row.text(1).endsWith(":")) {
                return false;
            }
        }
        return rows > 0;
    }

    private static boolean isMultiline(FirstLines head) throws Refusal {
        CurrentRow row = new CurrentRow(head.lines(), CurrentRow.BLANKS);
        while (row.next() && row.size() == 2 && row.plain(1) >= 0) {
            if (row.plain(1) > 0) {
                return row.next() && row.text(1).startsWith("{");
            }
        }
        return false;
    }

    @Override
    public Graph read() throws IOException {
        if (multiline) {
            readMultiline();
        } else if (options.weightColumn != null) {
            throw input.error(
                    0,
                    "These adjacency lists have no weights.",
                    "Leave out {}, or use {}.",
                    Setting.WEIGHT_COLUMN,
                    Setting.FORMAT.to("edges"));
        } else {
            readLists(hasColons(lines.head()));
        }
        return finishByIds();
    }

    private void readLists(boolean colons) throws Refusal {
        long doubtfulLine = 0;
        while (lines.next()) {
            // Above the data stand networkx's comments, which have no blank after the mark.
            String word = lines.isComment() ? lines.text().strip().split("[\\s,;|]", 2)[0] : "";
            if (!word.isEmpty() && !ids.hasText(word)) {
                doubtfulLine =
                        doubtfulLine == 0 && ids.count() > 0 && word.matches(".\\w.*") ? lines.number() : doubtfulLine;
            } else if (row.split() > 0) {
                int u = colons ? ids.of(withoutLast(row.text(0), ":"), row.line()) : ids.of(row, 0);
                for (int cell = 1; cell < row.size(); cell++) {
                    draft.unstated(u, colons ? neighbour(cell) : ids.of(row, cell), 1);
                }
            }
        }
        if (doubtfulLine > 0) {
            input.warn(
                    doubtfulLine,
                    "This line is skipped as a comment.",
                    "If it starts with a name, put that in quotes.");
        }
    }

    /** After a colon, neighbours may have commas between them too. */
    private int neighbour(int cell) throws Refusal {
        if (row.plain(cell) != Cells.NOT_PLAIN || row.isQuoted(cell)) {
            return ids.of(row, cell);
        }
        String name = withoutLast(row.text(cell), ",");
        if (name.matches(".*[,\\[\\](){}:].*")) {
            throw row.malformed("a vertex, a colon, and its neighbours with blanks between them");
        }
        return ids.of(name, row.line());
    }

    private static String withoutLast(String text, String mark) {
        return text.endsWith(mark) ? text.substring(0, text.length() - 1) : text;
    }

    private void readMultiline() throws Refusal {
        WeightAttribute weight = new WeightAttribute(input);
        while (row.next()) {
            if (row.size() != 2) {
                throw row.malformed("a vertex and the number of its edges");
            }
            int u = ids.of(row, 0);
            DeclaredCount degree = new DeclaredCount(row.whole(1, "the number of edges"), "edges here", row.line());
            for (long edge = 0; edge < degree.count(); edge++) {
                if (!row.next()) {
                    degree.enforce(edge, input);
                }
                String line = lines.text();
                String attributes = row.size() == 1
                        ? ""
                        : line.substring(Math.max(0, line.indexOf('{'))).strip();
                draft.unstated(
                        u,
                        ids.of(row, 0),
                        weight.of(PythonDictionary.parse(attributes, row.line(), input), row.line()));
            }
        }
        weight.finish(draft);
    }
}
