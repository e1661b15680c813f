package org.npairs.io.meaning;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.npairs.io.spi.Refusal;
import org.npairs.io.text.Numerals;
import org.npairs.io.text.ReadOptions;

/**
 * The columns of an edge list; {@link TableLayout#NONE} for one that it lacks.
 *
 * @param cost in a pgRouting table, the column that is negative where the edge does not exist forwards
 * @param reverseCost the same backwards
 */
public record EdgeColumns(int source, int target, int weight, int cost, int reverseCost) {
    private static final int NONE = TableLayout.NONE;

    /** The prescribed column is that which the kind of list has for weights, if it says; NONE for no weights. */
    public static EdgeColumns of(TableLayout table, @Nullable Integer prescribed) throws Refusal {
        ReadOptions options = table.input().options;
        int cost = ColumnNames.indexOf(table.header(), "cost");
        if (options.pgRouting) {
            cost = table.given("cost");
        } else if (reverseOf(table, cost) == NONE) {
            cost = NONE;
        }
        boolean open = !options.unweighted && options.weightColumn == null;
        int weight = options.unweighted ? NONE : table.given(options.weightColumn);
        if (open) {
            weight = cost != NONE
                    ? WeightColumns.amongNamed(table, cost, List.of())
                    : prescribed != null ? prescribed : WeightColumns.byName(table);
        } else if (weight != NONE && !Numerals.isNumber(String.valueOf(options.weightColumn))) {
            WeightColumns.requireUnique(table, weight);
        }
        Ends ends = EndColumns.ofEdges(table, weight, cost != NONE || prescribed != null);
        if (weight == ends.source() || weight == ends.target()) {
            throw table.input().error(0, "The weight column is also a vertex column.", "Name three different columns.");
        }
        if (open && weight == NONE && prescribed == null) {
            weight = WeightColumns.byPosition(table, ends);
        }
        cost = reverseOf(table, weight) != NONE ? weight : cost;
        return new EdgeColumns(ends.source(), ends.target(), weight, cost, reverseOf(table, cost));
    }

    /** For a list whose third cell holds named attributes. */
    public static EdgeColumns withoutWeights(TableLayout table) throws Refusal {
        Ends ends = EndColumns.ofEdges(table, NONE, true);
        return new EdgeColumns(ends.source(), ends.target(), NONE, NONE, NONE);
    }

    private static int reverseOf(TableLayout table, int column) {
        boolean named = column != NONE && !table.title(column).isEmpty();
        return named ? ColumnNames.indexOf(table.header(), "reverse_" + table.title(column)) : NONE;
    }
}
