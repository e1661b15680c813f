package org.npairs.io.meaning;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.npairs.io.spi.Refusal;
import org.npairs.io.spi.Remedy.Setting;
import org.npairs.io.text.Numerals;
import org.npairs.io.text.ReadOptions;
import org.npairs.io.text.Readings;

/**
 * The columns of an edge list; {@link TableLayout#NONE} for one that it lacks.
 *
 * @param cost in a table with a cost each way, the column that is negative where the edge does not exist forwards
 * @param reverseCost the same backwards
 * @param pgRouting whether the costs alone say which ways exist, and none may be empty
 */
public record EdgeColumns(int source, int target, int weight, int cost, int reverseCost, boolean pgRouting) {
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
        String unit = weight == NONE || weight >= table.fields().size()
                ? ""
                : table.fields().get(weight).unit();
        if (!unit.isEmpty() && !unit.equals("seconds")) {
            table.input()
                    .warn(
                            0,
                            table.quoted(weight) + " is a duration, so distances are in " + unit + ".",
                            "For seconds, store it as a number of them.");
        }
        return withCosts(table, ends, weight, reverseOf(table, weight) != NONE ? weight : cost);
    }

    private static EdgeColumns withCosts(TableLayout table, Ends ends, int weight, int cost) throws Refusal {
        ReadOptions options = table.input().options;
        int twin = backOf(table, weight);
        if (options.reverseColumn == null && cost != NONE && (cost == weight || twin == NONE)) {
            return new EdgeColumns(ends.source(), ends.target(), weight, cost, reverseOf(table, cost), true);
        }
        int back = options.reverseColumn != null ? table.given(options.reverseColumn) : options.directed ? twin : NONE;
        int forth = weight;
        for (int column = 0; back != NONE && column < table.width(); column++) {
            forth = backOf(table, column) == back ? column : forth;
        }
        if (back != NONE && forth == NONE) {
            throw table.input().error(0, "A cost back needs one forwards.", "Name it with {}.", Setting.WEIGHT_COLUMN);
        }
        forth = back != NONE ? forth : options.reverseColumn == null || options.pgRouting ? cost : NONE;
        boolean pgRouting = back == NONE && forth != NONE;
        back = pgRouting && options.reverseColumn == null ? reverseOf(table, cost) : back;
        return new EdgeColumns(ends.source(), ends.target(), weight, forth, back, pgRouting);
    }

    /** For a list whose third cell holds named attributes. */
    public static EdgeColumns withoutWeights(TableLayout table) throws Refusal {
        Ends ends = EndColumns.ofEdges(table, NONE, true);
        return new EdgeColumns(ends.source(), ends.target(), NONE, NONE, NONE, false);
    }

    public List<Integer> all() {
        return List.of(source, target, weight, cost, reverseCost);
    }

    private static int reverseOf(TableLayout table, int column) {
        boolean named = column != NONE && !table.title(column).isEmpty();
        return named ? ColumnNames.indexOf(table.header(), "reverse_" + table.title(column)) : NONE;
    }

    /** Returns the column that is named like the same quantity from target to source, or NONE. */
    private static int backOf(TableLayout table, int column) {
        String name = column == NONE ? "" : table.normal(column);
        for (int other = 0; !name.isEmpty() && other < table.header().size(); other++) {
            if (Vocabulary.isWayBack(name, table.normal(other))) {
                return other;
            }
        }
        return NONE;
    }

    /** Names a cost back that is not read, if it could change a distance. The flag says whether a column gives directions. */
    public void reportUnused(TableLayout table, boolean hasDirections) throws Refusal {
        ReadOptions options = table.input().options;
        FirstRows sample = table.sample();
        boolean hasMore = table.width() > (weight == NONE ? 2 : 3);
        for (int column = 0;
                hasMore
                        && reverseCost == NONE
                        && options.reverseColumn == null
                        && column < table.header().size();
                column++) {
            String name = table.normal(column);
            int back = !Vocabulary.isCost(name)
                    ? NONE
                    : name.matches("(?:reverse|backward).+|.+(?:reverse|backward)") ? column : backOf(table, column);
            if (back != NONE && sample.isNumeric(back)) {
                boolean oneWay = sample.values(back).size() < sample.rows().size()
                        || sample.share(back, cost -> cost.startsWith("-")) > 0;
                if ((column == weight && !sample.isSame(column, back))
                        || (!hasDirections && (options.directed || oneWay))) {
                    new Readings<Boolean>(table.input())
                            .customary(false, "no such costs", Setting.REVERSE_COLUMN.to("none"))
                            .rival(true, false, "those costs", Setting.REVERSE_COLUMN.to(table.option(back)))
                            .choose(0, table.quoted(back) + " may hold the costs from target to source.");
                    return;
                }
            }
        }
    }
}
