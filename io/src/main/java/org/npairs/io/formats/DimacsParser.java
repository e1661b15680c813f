package org.npairs.io.formats;

import org.npairs.Graph;
import org.npairs.io.draft.GraphDraft;
import org.npairs.io.ids.Numbering;
import org.npairs.io.spi.Cells;
import org.npairs.io.spi.Refusal;
import org.npairs.io.spi.Remedy.Setting;
import org.npairs.io.text.CurrentRow;
import org.npairs.io.text.DeclaredCount;
import org.npairs.io.text.FirstLines;
import org.npairs.io.text.NumberRows;
import org.npairs.io.text.PeekedLines;

/**
 * Reads DIMACS graphs: a line {@code p sp N M}, then arcs {@code a U V WEIGHT}. The undirected {@code e U V} of the
 * colouring challenge and the bare {@code U V} of PACE's {@code .gr} files are read too.
 */
public final class DimacsParser extends Parser {

    private static final String PROBLEM_LINE = "the problem line 'p sp VERTICES ARCS'";

    public DimacsParser(PeekedLines lines, GraphDraft draft) {
        super(lines, draft, CurrentRow.BLANKS);
    }

    public static Fit fit(FirstLines head) throws Refusal {
        CurrentRow row = new CurrentRow(head.lines(), CurrentRow.BLANKS);
        boolean any = row.next();
        while (any && isComment(row)) {
            any = row.next();
        }
        boolean problemLine = any && row.is(0, 'p') && row.size() >= 4 && row.plain(1) == Cells.NOT_PLAIN;
        boolean arcLine = any && row.is(0, 'a') && row.size() == 4;
        return problemLine || (head.input.extension().equals("gr") && (!any || arcLine)) ? Fit.CERTAIN : Fit.NO;
    }

    private static boolean isComment(CurrentRow row) {
        return row.lines.first() == 'c';
    }

    @Override
    public Graph read() throws Refusal {
        String problem = readProblem();
        int vertexCount = draft.declareVertices(row.whole(2, "the number of vertices"), row.line());
        DeclaredCount declared = new DeclaredCount(row.whole(3, "the number of arcs"), "arcs", row.line());
        boolean shortestPaths = problem.equals("sp");
        long found = 0;
        NumberRows arcs =
                new NumberRows(CurrentRow.BLANKS, 3, 0, 1, options.unweighted ? -1 : 2).tagged('a', vertexCount);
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
            for (int count; (count = arcs.read(row.lines, weights.hasDecimalPoints())) > 0; found += count) {
                add(arcs, count);
            }
        }
        declared.enforce(found, input);
        return draft.finish(Numbering.fromOne(vertexCount));
    }

    private void add(NumberRows arcs, int count) {
        for (int i = 0; i < count; i++) {
            draft.arc((int) arcs.sources[i] - 1, (int) arcs.targets[i] - 1, arcs.weights[i]);
        }
    }

    private String readProblem() throws Refusal {
        do {
            if (!row.next()) {
                throw input.error(0, "The file lacks " + PROBLEM_LINE + ".", "Check that it is whole.");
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
                    "The arcs of a flow problem have capacities, not lengths.",
                    "Count hops with {}.",
                    Setting.UNWEIGHTED);
        }
        return problem;
    }
}
