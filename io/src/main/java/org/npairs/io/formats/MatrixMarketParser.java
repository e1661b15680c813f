package org.npairs.io.formats;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.npairs.Graph;
import org.npairs.io.draft.GraphDraft;
import org.npairs.io.ids.Numbering;
import org.npairs.io.spi.Refusal;
import org.npairs.io.spi.Remedy.Setting;
import org.npairs.io.text.CurrentRow;
import org.npairs.io.text.DeclaredCount;
import org.npairs.io.text.FirstLines;
import org.npairs.io.text.PeekedLines;

/**
 * Reads a square Matrix Market matrix as a graph. Each entry of a coordinate file is an edge, also one of value 0; in
 * an array file, 0 means no edge.
 */
public final class MatrixMarketParser extends Parser {

    private List<String> banner = List.of();
    private boolean general;
    private int vertexCount;

    public MatrixMarketParser(PeekedLines lines, GraphDraft draft) {
        super(lines, draft, CurrentRow.BLANKS);
    }

    public static Fit fit(FirstLines head) throws Refusal {
        CurrentRow row = new CurrentRow(head.lines(), CurrentRow.BLANKS);
        boolean sized = head.input.extension().equals("mtx") && row.next() && row.size() == 3;
        return sized && row.plain(0) > 0 && row.plain(0) == row.plain(1) ? Fit.CERTAIN : Fit.NO;
    }

    @Override
    public Graph read() throws IOException {
        readBanner();
        if (!row.next()) {
            throw lines.error("The file is cut short: it lacks the line 'ROWS COLUMNS ENTRIES'.", "Fetch it again.");
        }
        long rows = row.whole(0, "the number of rows");
        long columns = row.whole(1, "the number of columns");
        if (rows != columns) {
            throw row.error(
                    "The matrix has " + rows + " rows and " + columns + " columns, but that of a graph is square.",
                    "For a bipartite graph, export an edge list in which the two sides have different ids.");
        }
        vertexCount = draft.declareVertices(rows, row.line());
        if (banner.contains("array")) {
            readArray();
        } else {
            readCoordinates();
        }
        // A file without a banner does not say, so it is as directed as the user takes it to be.
        if (!general && !(banner.isEmpty() && options.directed)) {
            draft.forgetDirections();
        }
        return draft.finish(Numbering.fromOne(vertexCount));
    }

    private void readBanner() throws IOException {
        for (String comment : lines.head().leadingComments()) {
            String lower = comment.toLowerCase(Locale.ROOT);
            if (banner.isEmpty() && lower.contains("%matrixmarket")) {
                banner = List.of(lower.split("\\s+"));
            }
        }
        general = banner.contains("general");
        if ((banner.contains("complex") || banner.contains("skew-symmetric")) && !options.unweighted) {
            throw input.error(
                    1,
                    "A complex or skew-symmetric matrix has values that are not lengths.",
                    "Read its pattern with {}.",
                    Setting.UNWEIGHTED);
        }
    }

    private void readCoordinates() throws Refusal {
        DeclaredCount declared = new DeclaredCount(row.whole(2, "the number of entries"), "entries", row.line());
        int size = banner.contains("pattern") ? 2 : banner.contains("complex") ? 4 : 3;
        long found = 0;
        for (; row.next(); found++) {
            if (banner.isEmpty() && found == 0) {
                size = row.size() == 2 ? 2 : 3;
            }
            if (row.size() != size) {
                throw row.malformed(size == 2 ? "an entry 'ROW COLUMN'" : "an entry 'ROW COLUMN VALUE'");
            }
            draft.arc(row.vertex(0, vertexCount), row.vertex(1, vertexCount), size == 2 ? 1 : weights.of(row, 2));
        }
        declared.enforce(found, input);
    }

    /** Values come a column at a time; unless the matrix is general, only those from the diagonal down. */
    private void readArray() throws Refusal {
        int below = banner.contains("skew-symmetric") ? 1 : 0;
        long n = vertexCount;
        DeclaredCount declared = new DeclaredCount(general ? n * n : n * (n + 1) / 2 - below * n, "values", row.line());
        int size = banner.contains("complex") ? 2 : 1;
        long found = 0;
        for (int column = 0; column < vertexCount; column++) {
            for (int u = general ? 0 : column + below; u < vertexCount; u++, found++) {
                if (!row.next()) {
                    declared.enforce(found, input);
                }
                if (row.size() != size) {
                    throw row.malformed("one value");
                }
                if (weights.signed(row, 0) != 0 || weights.signed(row, size - 1) != 0) {
                    draft.arc(u, column, weights.of(row, 0));
                }
            }
        }
        if (row.next()) {
            throw row.malformed("the end of the file after " + found + " values");
        }
    }
}
