package org.npairs.io.formats;

import java.io.IOException;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.npairs.Graph;
import org.npairs.io.draft.GraphDraft;
import org.npairs.io.meaning.ColumnNames;
import org.npairs.io.spi.Refusal;
import org.npairs.io.table.Delimiters;
import org.npairs.io.text.CurrentRow;
import org.npairs.io.text.FirstLines;
import org.npairs.io.text.Numerals;
import org.npairs.io.text.PeekedLines;
import org.npairs.io.text.SampledRow;

/**
 * Reads Cytoscape's simple interaction format: a vertex, a type of relation, and any number of other vertices; or a
 * vertex alone. Tabs separate the names if the file has any, and otherwise blanks do.
 */
public final class SifParser extends Parser {

    public SifParser(PeekedLines lines, GraphDraft draft) throws IOException {
        super(
                lines,
                draft,
                lines.input.options.delimiter != 0 ? lines.input.options.delimiter : delimiterOf(lines.head()));
    }

    private static char delimiterOf(FirstLines head) {
        return head.hasUnquoted('\t') ? '\t' : CurrentRow.BLANKS;
    }

    /** Without the extension, three cells to a row are left to the edge list, which knows such triples too. */
    public static Fit fit(FirstLines head) throws Refusal {
        char delimiter = Delimiters.of(head);
        if (delimiter != '\t' && delimiter != CurrentRow.BLANKS) {
            return Fit.NO;
        }
        boolean named = head.input.extension().equals("sif");
        Set<String> types = new HashSet<>();
        Set<String> vertices = new HashSet<>();
        int size = 0;
        boolean ragged = false;
        boolean weighted = true;
        List<SampledRow> rows = head.rows(delimiterOf(head));
        for (SampledRow row : rows) {
            if (row.size() == 2 || (!named && Numerals.isNumber(row.get(1)))) {
                return named ? Fit.POSSIBLE : Fit.NO;
            }
            for (int cell = 0; cell < row.size(); cell++) {
                (cell == 1 ? types : vertices).add(row.get(cell));
            }
            // A lone word above the first edge may be a title.
            ragged |= size > 0 && row.size() != size;
            size = size == 0 && row.size() > 1 ? row.size() : size;
            weighted &= row.size() == 3 && Numerals.isNumber(row.get(2)) && !Numerals.isNumber(row.get(0));
        }
        if (types.isEmpty()
                || (rows.get(0).get(0).length() > 1
                        && ColumnNames.ends(rows.get(0).cells()) != null
                        && !rows.get(0).get(0).matches(".*[12]"))) {
            return Fit.NO;
        }
        if (named) {
            return weighted ? Fit.POSSIBLE : Fit.CERTAIN;
        }
        long edgeRows = rows.stream().filter(row -> row.size() > 1).count();
        return ragged
                        && !head.input.options.unweighted
                        && 2L * types.size() < edgeRows
                        && Collections.disjoint(types, vertices)
                        && vertices.stream().noneMatch(Numerals::isNumber)
                ? Fit.LIKELY
                : Fit.NO;
    }

    @Override
    public Graph read() throws Refusal {
        while (lines.next()) {
            // The format has no comments, so a name may start with a mark.
            if ((lines.isComment() && !lines.ascii().matches("\\s*.\\w.*")) || row.split() == 0) {
                continue;
            }
            if (row.size() == 2) {
                throw row.malformed("a vertex alone, or a vertex, a type and further vertices");
            }
            int u = ids.of(row, 0);
            for (int cell = 2; cell < row.size(); cell++) {
                draft.unstated(u, ids.of(row, cell), 1);
            }
        }
        return finishByIds();
    }
}
