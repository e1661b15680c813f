package org.npairs.io.lists;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.npairs.io.draft.GraphDraft;
import org.npairs.io.meaning.ColumnNames;
import org.npairs.io.meaning.TableLayout;
import org.npairs.io.spi.Cells;
import org.npairs.io.spi.Refusal;
import org.npairs.io.text.Numerals;
import org.npairs.io.text.Origin;

/** All that an edge list says about the direction of its rows, other than by a pgRouting table's costs. */
final class RowDirection {
    // The values of Gephi's Type column, and of a oneway or directed column in OpenStreetMap's and others' spellings.
    private static final Set<String> FORWARDS = Set.of("directed", "true", "t", "yes", "y", "1", "1.0", "ft");
    private static final Set<String> BACKWARDS = Set.of("-1", "-1.0", "reverse", "reversed", "tf");
    private static final Set<String> BOTH_WAYS = Set.of(
            "undirected",
            "mutual",
            "false",
            "f",
            "no",
            "n",
            "0",
            "0.0",
            "2",
            "both",
            "unknown",
            "reversible",
            "alternating",
            "");

    /** The column that gives each row's direction, or NONE. */
    final int column;

    private final Origin input;
    private final boolean follows;
    private final boolean marksStreets;
    private final boolean directed;
    private final boolean undirected;

    RowDirection(TableLayout table, ListBanner banner) {
        List<String> header = table.header();
        input = table.input();
        follows = table.input().options.directed;
        // OSMnx writes a two-way street as two rows, each of them an arc. Only following directions tests that.
        boolean osmnx = !follows && header.containsAll(List.of("u", "v", "oneway"));
        directed = banner.isDirected() || osmnx;
        int type = ColumnNames.indexOf(header, "type");
        List<String> types =
                type == TableLayout.NONE ? List.of() : table.sample().values(type);
        boolean startsUndirected = !types.isEmpty() && types.get(0).equalsIgnoreCase("undirected");
        boolean saysUndirected = types.stream().anyMatch("undirected"::equalsIgnoreCase);
        undirected = banner.isUndirected() || startsUndirected;
        if (osmnx) {
            column = TableLayout.NONE;
        } else if ((follows && saysUndirected) || types.stream().anyMatch("directed"::equalsIgnoreCase)) {
            column = type;
        } else {
            column = Math.max(ColumnNames.indexOf(header, "oneway"), ColumnNames.indexOf(header, "directed"));
        }
        marksStreets = follows && column == ColumnNames.indexOf(header, "oneway");
    }

    void add(GraphDraft draft, Cells row, int u, int v, double weight) throws Refusal {
        if (column != TableLayout.NONE) {
            addAsMarked(draft, row, u, v, weight);
        } else if (directed) {
            draft.arc(u, v, weight);
        } else if (undirected) {
            draft.edge(u, v, weight);
        } else {
            draft.unstated(u, v, weight);
        }
    }

    private void addAsMarked(GraphDraft draft, Cells row, int u, int v, double weight) throws Refusal {
        String mark = row.text(column).toLowerCase(Locale.ROOT);
        if (FORWARDS.contains(mark)) {
            draft.arc(u, v, weight);
        } else if (BACKWARDS.contains(mark)) {
            draft.arc(v, u, weight);
        } else if (follows && !BOTH_WAYS.contains(mark) && !Numerals.isMissingMark(row.text(column))) {
            throw input.error(
                    row.line(),
                    "The direction " + Refusal.quote(row.text(column)) + " is not a known one.",
                    "Write yes for source to target only, -1 for the other way only, and no for both ways.");
        } else if (marksStreets) {
            draft.twoWayStreet(u, v, weight);
        } else {
            draft.link(u, v, weight, false);
        }
    }
}
