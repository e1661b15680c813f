package org.npairs.io.formats;

import java.util.Locale;
import java.util.regex.Pattern;
import org.npairs.Graph;
import org.npairs.io.draft.GraphDraft;
import org.npairs.io.draft.VertexLabels;
import org.npairs.io.ids.Numbering;
import org.npairs.io.spi.Cells;
import org.npairs.io.spi.Refusal;
import org.npairs.io.text.CurrentRow;
import org.npairs.io.text.DeclaredCount;
import org.npairs.io.text.FirstLines;
import org.npairs.io.text.Numerals;
import org.npairs.io.text.PeekedLines;

/** Reads Pajek networks: {@code *Vertices N} with optional labels, then edges, arcs, lists of either, or a matrix. */
public final class PajekParser extends Parser {

    /** The drawing options that may stand where the weight would. */
    private static final Pattern DRAWING_OPTION =
            Pattern.compile("(?i)[wcpsal]|ap|l[prac]|lphi|fos|font|[hak][12]|\\[.*");

    private enum Section {
        NONE,
        VERTICES,
        PAIRS,
        LISTS,
        MATRIX
    }

    private final VertexLabels labels;
    private Section section = Section.NONE;
    private boolean directed;
    private int vertexCount = -1;
    private int firstModeCount;
    private long matrixValues;
    private long sectionLine;

    public PajekParser(PeekedLines lines, GraphDraft draft) {
        super(lines, draft, CurrentRow.BLANKS);
        labels = new VertexLabels(input, true);
    }

    public static boolean isMarked(String start) {
        return Pattern.compile("^\\s*+\\*network\\b|(?m:^[ \\t]*+\\*vertices[ \\t]++\\d)")
                .matcher(start)
                .find();
    }

    public static Fit fit(FirstLines head) throws Refusal {
        CurrentRow row = new CurrentRow(head.lines(), CurrentRow.BLANKS);
        return row.next() && row.lines.first() == '*' && row.text(0).matches("(?i)\\*(?:vertices|network)")
                ? Fit.CERTAIN
                : Fit.NO;
    }

    @Override
    public Graph read() throws Refusal {
        boolean inNetwork = true;
        boolean more = row.next();
        if (more && row.lines.first() != '*') {
            input.note(row.line(), "The text above the network is skipped.", "");
        }
        while (more && row.lines.first() != '*') {
            more = row.next();
        }
        if (!more) {
            throw lacks("*Vertices N");
        }
        for (; more; more = row.next()) {
            if (inNetwork && row.lines.first() == '*') {
                endSection();
                inNetwork = startSection(row.text(0).toLowerCase(Locale.ROOT));
            } else if (inNetwork) {
                readRow();
            }
        }
        endSection();
        if (section == Section.NONE || section == Section.VERTICES) {
            throw row.lines.error(
                    "The network ends without an *Edges, *Arcs or *Matrix section, so it may be cut short.",
                    "Fetch it again or, if it has no edges, add the line *Edges.");
        }
        return labels.finish(draft, Numbering.fromOne(vertexCount));
    }

    /** Returns false where a project file goes on to something other than its first network. */
    private boolean startSection(String name) throws Refusal {
        if (name.equals("*network") && vertexCount < 0) {
            return true;
        }
        if (name.equals("*vertices") && vertexCount < 0) {
            vertexCount = draft.declareVertices(row.whole(1, "the number of vertices"), row.line());
            firstModeCount = row.plain(2) > 0 ? row.vertex(2, vertexCount) + 1 : 0;
            section = Section.VERTICES;
            return true;
        }
        if (vertexCount < 0) {
            throw row.malformed("'*Vertices N'");
        }
        switch (name) {
            case "*edges", "*arcs" -> section = Section.PAIRS;
            case "*edgeslist", "*arcslist" -> section = Section.LISTS;
            case "*matrix" -> section = Section.MATRIX;
            case "*network", "*partition", "*vector", "*permutation", "*cluster", "*hierarchy" -> {
                input.warn(row.line(), "Only the first network is read; the rest of the file is skipped.", "");
                return false;
            }
            default -> throw row.malformed("*Edges, *Arcs, *Edgeslist, *Arcslist or *Matrix");
        }
        directed = section == Section.MATRIX ? firstModeCount == 0 : name.startsWith("*arcs");
        matrixValues = 0;
        sectionLine = row.line();
        return true;
    }

    private void endSection() throws Refusal {
        if (section == Section.MATRIX) {
            new DeclaredCount(matrixSize(), "matrix values", sectionLine).enforce(matrixValues, input);
        }
    }

    private void readRow() throws Refusal {
        switch (section) {
            case NONE -> throw row.malformed("'*Vertices N'");
            case VERTICES -> labels.put(row.vertex(0, vertexCount), row.text(0), row.text(1));
            case PAIRS -> {
                boolean weighted = row.plain(2) != CurrentRow.NOT_PLAIN
                        || (row.size() > 2
                                && !DRAWING_OPTION.matcher(row.text(2)).matches());
                int u = row.vertex(0, vertexCount);
                draft.link(u, row.vertex(1, vertexCount), weighted ? weights.of(row, 2) : 1, directed);
            }
            case LISTS -> {
                int u = listed(0);
                for (int cell = 1; cell < row.size(); cell++) {
                    draft.link(u, listed(cell), 1, directed);
                }
            }
            case MATRIX -> readMatrixValues();
        }
    }

    /** Pajek ignores the sign of a vertex in a list. */
    private int listed(int cell) throws Refusal {
        boolean signed = row.plain(cell) == Cells.NOT_PLAIN && row.text(cell).startsWith("-");
        long id = signed ? Numerals.count(row.text(cell).substring(1)) : 0;
        return id >= 1 && id <= vertexCount ? (int) id - 1 : row.vertex(cell, vertexCount);
    }

    /** A two-mode matrix has a row for each vertex of the first mode and a column for each of the second. */
    private long matrixSize() {
        return (long) (firstModeCount > 0 ? firstModeCount : vertexCount) * (vertexCount - firstModeCount);
    }

    private void readMatrixValues() throws Refusal {
        int columns = vertexCount - firstModeCount;
        for (int cell = 0; cell < row.size(); cell++, matrixValues++) {
            if (matrixValues == matrixSize()) {
                throw row.malformed("the end of the matrix after " + matrixValues + " values");
            }
            if (row.plain(cell) != 0 && weights.signed(row, cell) != 0) {
                int v = firstModeCount + (int) (matrixValues % columns);
                draft.link((int) (matrixValues / columns), v, weights.of(row, cell), directed);
            }
        }
    }
}
