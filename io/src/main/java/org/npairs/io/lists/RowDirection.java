package org.npairs.io.lists;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.npairs.io.InputException;
import org.npairs.io.draft.GraphDraft;
import org.npairs.io.table.ColumnNames;
import org.npairs.io.table.TableLayout;
import org.npairs.io.text.RowCells;

/** All that an edge list says about the direction of its rows, other than by a pgRouting table's costs. */
final class RowDirection {
    /** The values of Gephi's Type column and of a oneway or directed column that make a row an arc. */
    private static final Set<String> ONE_WAY = Set.of("directed", "true", "t", "yes", "y", "1", "-1");

    /** The column that gives each row's direction, or NONE. */
    final int column;

    private final boolean directed;
    private final boolean undirected;

    RowDirection(TableLayout table, ListBanner banner) {
        List<String> header = table.header();
        // OSMnx writes a two-way street as two rows, each of them an arc.
        boolean osmnx = header.containsAll(List.of("u", "v", "oneway"));
        directed = banner.isDirected() || osmnx;
        int type = ColumnNames.indexOf(header, "type");
        List<String> types =
                type == TableLayout.NONE ? List.of() : table.sample().values(type);
        undirected = banner.isUndirected() || (!types.isEmpty() && types.get(0).equalsIgnoreCase("undirected"));
        if (osmnx) {
            column = TableLayout.NONE;
        } else if (!types.isEmpty() && types.stream().anyMatch("directed"::equalsIgnoreCase)) {
            column = type;
        } else {
            column = Math.max(ColumnNames.indexOf(header, "oneway"), ColumnNames.indexOf(header, "directed"));
        }
    }

    void add(GraphDraft draft, RowCells row, int u, int v, double weight) throws InputException {
        if (column != TableLayout.NONE) {
            draft.link(u, v, weight, ONE_WAY.contains(row.text(column).toLowerCase(Locale.ROOT)));
        } else if (directed) {
            draft.arc(u, v, weight);
        } else if (undirected) {
            draft.edge(u, v, weight);
        } else {
            draft.unstated(u, v, weight);
        }
    }
}
