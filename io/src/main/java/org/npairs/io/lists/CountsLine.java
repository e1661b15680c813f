package org.npairs.io.lists;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.npairs.io.draft.GraphDraft;
import org.npairs.io.ids.Numbering;
import org.npairs.io.ids.VertexIds;
import org.npairs.io.meaning.TableLayout;
import org.npairs.io.spi.Refusal;
import org.npairs.io.spi.Remedy.Setting;
import org.npairs.io.text.DeclaredCount;
import org.npairs.io.text.LineReader;
import org.npairs.io.text.Numerals;
import org.npairs.io.text.ReadOptions;
import org.npairs.io.text.SampledRow;

/**
 * A first line of two bare numbers in a list without a header. It is either an edge or the counts {@code n m}, and only
 * the rest of the file can tell, so it is held back until the end.
 */
record CountsLine(long first, long second, long line) {
    /** With this many rows, a first line that gives their number does not do so by chance. */
    private static final int TELLING_ROWS = 10;

    static @Nullable CountsLine of(TableLayout table, ReadOptions options) {
        List<SampledRow> rows = table.sample().rows();
        if (rows.size() < 2 || rows.get(0).width() != 2 || !table.header().isEmpty() || options.header != null) {
            return null;
        }
        long first = Numerals.canonicalId(rows.get(0).get(0)).orElse(-1);
        long second = Numerals.canonicalId(rows.get(0).get(1)).orElse(-1);
        return first < 0 || second < 0
                ? null
                : new CountsLine(first, second, rows.get(0).line());
    }

    /** Returns the vertices of the graph, after adding this line as an edge if that is what it is. */
    Numbering settle(TableLayout table, LineReader lines, long rows, VertexIds ids, GraphDraft draft) throws Refusal {
        long[] span = ids.span();
        long firstId = span != null && span[0] == 0 ? 0 : 1;
        boolean covers = span != null && span[0] >= 0 && span[1] - firstId < first;
        boolean verticesMatch = first == ids.count() || (span != null && covers && span[1] - firstId == first - 1);
        boolean cannotBeEdge = table.width() > 2;
        boolean edgesMatch = second == rows || (2 * second == rows && (cannotBeEdge || rows >= TELLING_ROWS));
        String counts = "'" + first + " " + second + "'";
        if (edgesMatch && (verticesMatch || (first > ids.count() && (cannotBeEdge || rows >= TELLING_ROWS)))) {
            table.input()
                    .note(
                            line,
                            "The first line, " + counts
                                    + ", matches the counts of vertices and edges, so it is a header.",
                            cannotBeEdge ? "" : "If it is an edge, use {}.",
                            Setting.HEADER.to("no"));
            return covers ? ids.range(firstId, draft.declareVertices(first, line)) : ids.numbering();
        }
        if (cannotBeEdge && !verticesMatch && !(edgesMatch && rows >= TELLING_ROWS)) {
            throw table.input()
                    .error(
                            line,
                            "The row " + counts + " lacks a weight, and does not give the counts of " + ids.count()
                                    + " vertices and " + rows + " edges either.",
                            "Fill in the weight or fetch the whole file; to skip the row, use {}.",
                            Setting.HEADER.to("yes"));
        }
        if (cannotBeEdge) {
            new DeclaredCount(second, "edges", line).check(rows, lines);
            new DeclaredCount(first, "vertices", line).compare(verticesMatch ? first : ids.count(), table.input());
            return ids.numbering();
        }
        boolean looksLikeCounts = span != null && covers && second > span[1] && first >= span[1];
        if (rows >= TELLING_ROWS && (second == rows || looksLikeCounts)) {
            table.input()
                    .warn(
                            line,
                            "The first line, " + counts + ", is read as an edge: the rest has " + ids.count()
                                    + " vertices and "
                                    + rows
                                    + " edges.",
                            "If it gives counts, the file may be cut short; skip it with {}.",
                            Setting.HEADER.to("yes"));
        }
        draft.unstated(ids.of(first), ids.of(second), 1);
        return ids.numbering();
    }
}
