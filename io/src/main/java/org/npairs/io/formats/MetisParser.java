package org.npairs.io.formats;

import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import org.npairs.Graph;
import org.npairs.io.draft.GraphDraft;
import org.npairs.io.ids.Numbering;
import org.npairs.io.spi.Refusal;
import org.npairs.io.spi.Remedy.Setting;
import org.npairs.io.text.CurrentRow;
import org.npairs.io.text.DeclaredCount;
import org.npairs.io.text.FirstLines;
import org.npairs.io.text.Numerals;
import org.npairs.io.text.PeekedLines;

/**
 * Reads METIS graphs: a line {@code N M [FMT [NCON]]}, then one line of neighbours for each vertex, blank if it has
 * none. The digits of FMT announce a vertex size, NCON vertex weights, and a weight after each neighbour.
 */
public final class MetisParser extends Parser {

    private static final Set<String> EXTENSIONS = Set.of("graph", "metis", "mgraph");
    private static final int MAX_SAMPLED_ENTRIES = 100_000;

    /** Which cells of a line are neighbours, how many neighbours the file has in all, and whether loops are allowed. */
    private record Layout(int skipped, int step, long entries, boolean loops) {}

    public MetisParser(PeekedLines lines, GraphDraft draft) {
        super(lines, draft, CurrentRow.BLANKS);
    }

    public static Fit fit(FirstLines head) throws Refusal {
        CurrentRow row = new CurrentRow(head.lines(), CurrentRow.BLANKS);
        boolean describedAsList = head.input.options.header != null || head.input.options.delimiter != 0;
        return !describedAsList && row.next() && isHeader(row) && fits(head) ? Fit.CERTAIN : Fit.NO;
    }

    @Override
    public Graph read() throws IOException {
        FirstLines head = lines.head();
        if (!row.next() || !isHeader(row)) {
            throw row.malformed("the METIS header 'VERTICES EDGES [FMT [NCON]]', with FMT up to three binary digits");
        }
        long headerLine = row.line();
        int vertexCount = draft.declareVertices(row.plain(0), headerLine);
        Layout layout = layoutOf(row, head);
        long entries = 0;
        int u = 0;
        while (lines.next()) {
            if (lines.isComment() || (row.split() == 0 && u == vertexCount)) {
                continue;
            }
            if (u == vertexCount) {
                throw row.error(
                        "The file has more lines than its " + vertexCount + " vertices; a blank line counts as one.",
                        "Remove stray lines or correct the count. For an edge list, use {}.",
                        Setting.FORMAT.to("edges"));
            }
            entries += readNeighbours(u++, vertexCount, layout);
        }
        DeclaredCount vertices = new DeclaredCount(vertexCount, "vertices", headerLine);
        if (entries < layout.entries()) {
            vertices.enforce(u, input);
        } else if (u < vertexCount) {
            input.warn(headerLine, "The last " + (vertexCount - u) + " vertices have no line and no edges.", "");
        }
        new DeclaredCount(layout.entries(), "ends of edges", headerLine).check(entries, lines);
        return draft.finish(Numbering.fromOne(vertexCount));
    }

    private int readNeighbours(int u, int vertexCount, Layout layout) throws Refusal {
        if (!isComplete(row, layout)) {
            throw row.malformed((layout.skipped() > 0 ? layout.skipped() + " numbers about the vertex, then " : "")
                    + (layout.step() == 2 ? "a weight after each neighbour" : "its neighbours"));
        }
        int entries = 0;
        for (int cell = layout.skipped(); cell < row.size(); cell += layout.step(), entries++) {
            draft.arc(u, row.vertex(cell, vertexCount), layout.step() == 2 ? weights.of(row, cell + 1) : 1);
        }
        return entries;
    }

    private static boolean isComplete(CurrentRow row, Layout layout) {
        return row.size() == 0
                || (row.size() >= layout.skipped() && (row.size() - layout.skipped()) % layout.step() == 0);
    }

    private static boolean isHeader(CurrentRow row) throws Refusal {
        return row.size() <= 4
                && row.plain(0) >= 0
                && row.plain(1) >= 0
                && (row.size() < 3 || row.text(2).matches("[01]{1,3}"))
                && (row.size() < 4 || (row.plain(3) >= 0 && row.plain(3) < Short.MAX_VALUE));
    }

    private static Layout layoutOf(CurrentRow header, FirstLines head) throws Refusal {
        long format = Math.max(0, Numerals.count(header.text(2)));
        int vertexWeights = format / 10 % 10 == 1 ? (int) Math.max(1, header.plain(3)) : 0;
        Layout standard =
                new Layout((int) (format / 100) + vertexWeights, format % 10 == 1 ? 2 : 1, 2 * header.plain(1), false);
        // The 10th DIMACS challenge uses 100 for a multigraph without vertex sizes, and counts entries in M.
        Layout multigraph = new Layout(0, 1, header.plain(1), true);
        return format == 100 && twins(head, standard) <= 0 && twins(head, multigraph) > 0 ? multigraph : standard;
    }

    /** Returns whether a file that starts with a possible METIS header is METIS rather than an edge list. */
    private static boolean fits(FirstLines head) throws Refusal {
        CurrentRow row = new CurrentRow(head.lines(), CurrentRow.BLANKS);
        row.next();
        Layout layout = layoutOf(row, head);
        long vertexCount = row.plain(0);
        long twins = twins(head, layout);
        boolean ragged = false;
        int rows = 0;
        int lineCount = 0;
        for (int size = 0; row.lines.next(); lineCount += row.lines.isComment() ? 0 : 1) {
            if (!row.lines.isComment() && row.split() > 0) {
                ragged |= (rows++ > 0 && row.size() != size) || row.size() < 2 || row.size() > 3;
                size = row.size();
            }
        }
        if (EXTENSIONS.contains(head.input.extension())) {
            return twins >= 0 || ragged || rows < 3;
        }
        boolean linesMatch = !head.isWhole() || lineCount >= vertexCount;
        return ragged ? twins > 0 || (twins == 0 && !head.isWhole()) : twins > 0 && linesMatch;
    }

    /**
     * Reads the first lines as adjacency lists and returns how many of their edges are listed from both ends, or -1 if
     * anything speaks against that reading. An edge list passes only by a rare chance.
     */
    private static long twins(FirstLines head, Layout layout) throws Refusal {
        CurrentRow row = new CurrentRow(head.lines(), CurrentRow.BLANKS);
        row.next();
        long vertexCount = row.plain(0);
        Set<Long> arcs = new HashSet<>();
        long entries = 0;
        long u = 0;
        while (row.lines.next()) {
            if (entries + row.lines.end() - row.lines.start() > MAX_SAMPLED_ENTRIES) {
                return countTwins(arcs, u);
            }
            if (row.lines.isComment() || (row.split() == 0 && u == vertexCount)) {
                continue;
            }
            if (++u > vertexCount || !isComplete(row, layout)) {
                return -1;
            }
            for (int cell = layout.skipped(); cell < row.size(); cell += layout.step(), entries++) {
                long v = row.plain(cell);
                if (v < 1 || v > vertexCount || (v == u && !layout.loops())) {
                    return -1;
                }
                if (v != u && v <= Integer.MAX_VALUE) {
                    arcs.add(u << 32 | v);
                }
            }
        }
        return head.isWhole() && entries != layout.entries() ? -1 : countTwins(arcs, u);
    }

    private static long countTwins(Set<Long> arcs, long lastVertex) {
        long ends = 0;
        for (long arc : arcs) {
            if ((int) arc <= lastVertex && !arcs.contains(Long.rotateLeft(arc, 32))) {
                return -1;
            }
            ends += (int) arc <= lastVertex ? 1 : 0;
        }
        return ends / 2;
    }
}
