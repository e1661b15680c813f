package org.npairs.io.lists;

import java.io.IOException;
import org.npairs.EdgeVisitor;
import org.npairs.VertexNames;
import org.npairs.io.draft.WeightReader;
import org.npairs.io.ids.VertexLookup;
import org.npairs.io.meaning.EdgeColumns;
import org.npairs.io.meaning.TableLayout;
import org.npairs.io.spi.Cells;
import org.npairs.io.spi.Refusal;
import org.npairs.io.spi.Remedy.Setting;
import org.npairs.io.table.InputTable;
import org.npairs.io.table.Tables;
import org.npairs.io.text.PeekedLines;

/** Reads a table of new weights for edges between known vertices. Each row is one edge, in the direction that it names. */
public final class ChangeRows {
    private ChangeRows() {}

    /** Returns the number of rows. */
    public static long read(PeekedLines lines, VertexNames names, EdgeVisitor visitor) throws IOException {
        VertexLookup lookup = new VertexLookup(names);
        try (InputTable table = Tables.open(lines, lines.head(), lookup)) {
            TableLayout layout = table.layout();
            EdgeColumns columns = EdgeColumns.of(layout, null);
            if (columns.weight() == TableLayout.NONE || layout.input().options.unweighted) {
                throw layout.input()
                        .error(
                                0,
                                "No column is read as the new weight.",
                                "Write rows of source,target,weight, with inf for a closed edge, or name the column with {}.",
                                Setting.WEIGHT_COLUMN);
            }
            if (columns.reverseCost() != TableLayout.NONE) {
                throw layout.input()
                        .error(
                                0,
                                layout.quoted(columns.reverseCost())
                                        + " speaks of the way back, but a change has one direction.",
                                "Give each direction a row of its own.");
            }
            WeightReader weights = new WeightReader(layout.input(), layout.delimiter(), false);
            layout.sample().rows().forEach(row -> weights.preview(row.get(columns.weight())));
            long rows = 0;
            for (Cells row = table.row(); table.next(); rows++) {
                visitor.visit(
                        vertex(row, columns.source(), lookup, layout),
                        vertex(row, columns.target(), lookup, layout),
                        weights.of(row, columns.weight()));
            }
            return rows;
        }
    }

    private static int vertex(Cells row, int column, VertexLookup lookup, TableLayout layout) throws Refusal {
        int vertex = lookup.find(row, column);
        if (vertex == VertexNames.NOT_FOUND) {
            throw layout.input()
                    .error(
                            row.line(),
                            lookup.explain(row.text(column)),
                            "Correct or remove the row; a new vertex needs a new index.");
        }
        return vertex;
    }
}
