package org.npairs.io.formats;

import org.npairs.io.GraphFormat;
import org.npairs.io.InputException;
import org.npairs.io.draft.GraphDraft;
import org.npairs.io.draft.ParsedGraph;
import org.npairs.io.draft.WeightReader;
import org.npairs.io.ids.Numbering;
import org.npairs.io.text.CurrentRow;
import org.npairs.io.text.DeclaredCount;
import org.npairs.io.text.LineReader;
import org.npairs.io.text.ReadOptions;

/**
 * Reads DIMACS graphs: a line {@code p sp N M}, then arcs {@code a U V WEIGHT}. The undirected {@code e U V} of the
 * colouring challenge and the bare {@code U V} of PACE's {@code .gr} files are read too.
 */
public final class DimacsParser {
    private static final String PROBLEM_LINE = "the problem line 'p sp VERTICES ARCS'";

    private final CurrentRow row;
    private final GraphDraft draft;
    private final ReadOptions options;
    private final WeightReader weights;

    public DimacsParser(LineReader lines, GraphDraft draft, ReadOptions options) {
        row = new CurrentRow(lines, CurrentRow.BLANKS);
        this.draft = draft;
        this.options = options;
        weights = new WeightReader(lines.input, options);
    }

    public static boolean isComment(CurrentRow row) {
        return row.lines.first() == 'c';
    }

    public ParsedGraph read() throws InputException {
        String problem = readProblem();
        int vertexCount = draft.declareVertices(row.whole(2, "the number of vertices"), row.line());
        DeclaredCount declared = new DeclaredCount(row.whole(3, "the number of arcs"), "arcs", row.line());
        boolean shortestPaths = problem.equals("sp");
        long found = 0;
        while (row.next()) {
            if (row.is(0, 'a') && row.size() == 4) {
                draft.arc(row.vertex(1, vertexCount), row.vertex(2, vertexCount), weights.of(row, 3));
            } else if (row.is(0, 'e') && (row.size() == 3 || row.size() == 4)) {
                double weight = row.size() == 4 ? weights.of(row, 3) : 1;
                draft.link(row.vertex(1, vertexCount), row.vertex(2, vertexCount), weight, false);
            } else if (!shortestPaths && row.size() == 2 && row.plain(0) != CurrentRow.NOT_PLAIN) {
                draft.edge(row.vertex(0, vertexCount), row.vertex(1, vertexCount), 1);
            } else if (isComment(row) || row.is(0, 'n')) {
                continue;
            } else {
                throw row.malformed("an arc 'a SOURCE TARGET WEIGHT'");
            }
            found++;
        }
        declared.enforce(found, row.lines.input);
        return draft.finish(GraphFormat.DIMACS, Numbering.fromOne(vertexCount));
    }

    private String readProblem() throws InputException {
        do {
            if (!row.next()) {
                throw row.lines.input.error(0, "The file lacks " + PROBLEM_LINE + ".", "Check that it is whole.");
            }
        } while (isComment(row));
        if (!row.is(0, 'p')) {
            throw row.malformed(PROBLEM_LINE);
        }
        String problem = row.text(1);
        if (problem.equals("aux")) {
            throw row.error("This DIMACS file holds queries or coordinates, not a graph.", "Name the .gr file.");
        }
        if (problem.equals("max") && !options.unweighted) {
            throw row.error(
                    "The arcs of a flow problem have capacities, not lengths.", "Count hops with --unweighted.");
        }
        return problem;
    }
}
