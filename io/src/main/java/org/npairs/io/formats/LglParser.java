package org.npairs.io.formats;

import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import org.npairs.Graph;
import org.npairs.io.draft.GraphDraft;
import org.npairs.io.spi.Refusal;
import org.npairs.io.text.CurrentRow;
import org.npairs.io.text.FirstLines;
import org.npairs.io.text.PeekedLines;

/** Reads the Large Graph Layout format: a line {@code # VERTEX}, then a line {@code NEIGHBOUR [WEIGHT]} for each edge. */
public final class LglParser extends Parser {

    public LglParser(PeekedLines lines, GraphDraft draft) {
        super(lines, draft, CurrentRow.BLANKS);
    }

    /** It looks like an edge list with comments, unless the comments name what the other lines name. */
    public static Fit fit(FirstLines head) throws Refusal {
        Set<String> owners = new HashSet<>();
        Set<String> neighbours = new HashSet<>();
        boolean edgesPossible = true;
        CurrentRow row = new CurrentRow(head.lines(), CurrentRow.BLANKS);
        while (row.lines.next()) {
            int size = row.split();
            if (size > 2 || (size > 0 && owners.isEmpty() && !row.is(0, '#'))) {
                return Fit.NO;
            }
            if (size > 0) {
                (row.is(0, '#') ? owners : neighbours).add(row.text(row.is(0, '#') ? 1 : 0));
                edgesPossible &= size == 2;
            }
        }
        if (head.input.extension().equals("lgl") && !owners.isEmpty()) {
            return Fit.CERTAIN;
        }
        if (owners.size() < 2 || Collections.disjoint(owners, neighbours)) {
            return Fit.NO;
        }
        return edgesPossible ? Fit.POSSIBLE : Fit.LIKELY;
    }

    @Override
    public Graph read() throws Refusal {
        int u = -1;
        while (lines.next()) {
            int size = row.split();
            if (size == 2 && row.is(0, '#')) {
                u = ids.of(row, 1);
            } else if (size > 2 || (size > 0 && (u < 0 || row.is(0, '#')))) {
                throw row.malformed("'# VERTEX', or below it a neighbour and perhaps a weight");
            } else if (size > 0) {
                draft.edge(u, ids.of(row, 0), size == 2 ? weights.of(row, 1) : 1);
            }
        }
        if (u < 0) {
            throw lacks("# VERTEX");
        }
        return draft.finish(ids.numbering());
    }
}
