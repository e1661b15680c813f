package org.npairs.io.meaning;

import java.util.List;
import java.util.function.Predicate;
import org.npairs.io.spi.Refusal;
import org.npairs.io.spi.Remedy;
import org.npairs.io.spi.Remedy.Setting;
import org.npairs.io.text.ReadOptions;
import org.npairs.io.text.Readings;

/** Finds the column of the vertices in a list of single vertices or of levels, among the plausible {@link Readings}. */
public final class VertexColumn {
    private VertexColumn() {}

    /** Chooses among all columns but the taken one, which may be {@link TableLayout#NONE}. */
    public static int of(TableLayout table, Predicate<String> isVertex, int taken) throws Refusal {
        ReadOptions options = table.input().options;
        if (options.sourceColumn != null) {
            return table.given(options.sourceColumn);
        }
        FirstRows sample = table.sample();
        int usual = ColumnNames.vertexColumn(table.header(), taken == 0 ? 1 : 0);
        double share = sample.share(usual, isVertex);
        boolean named = ColumnNames.vertexColumn(List.of(table.title(usual)), -1) == 0;
        boolean unnamed = !table.header().isEmpty()
                && !named
                && (ColumnNames.isBookkeeping(table.title(usual)) || Vocabulary.isRowId(table.title(usual)));
        boolean numbered = sample.holdsRowNumbers(usual) && !ColumnNames.isNode(table.title(usual));
        boolean anyId = !ColumnNames.isNode(table.title(usual));
        Readings<Integer> readings = new Readings<>(table.input());
        for (int column = 0; column < table.width(); column++) {
            String name = table.title(column);
            boolean alsoNamed = ColumnNames.vertexColumn(List.of(name), -1) == 0 || ColumnNames.isNode(name);
            if (column != usual
                    && column != taken
                    && (alsoNamed
                            || (anyId
                                    && table.normal(column).matches(".+id|osm.*")
                                    && !Vocabulary.isRowId(name)
                                    && !ColumnNames.isBookkeeping(name.replace("osm", "node")))
                            || ((unnamed || numbered || share == 0) && !Vocabulary.isQuantity(name)))
                    && sample.share(column, isVertex) >= EndColumns.MOSTLY
                    && !sample.isSame(column, usual)) {
                add(readings, table, column, alsoNamed && !named ? 1 : 0, false);
            }
        }
        if (readings.size() == 0) {
            Coordinates.refuseIn(table, List.of(usual), isVertex);
            return usual;
        }
        boolean rowNumbers =
                (unnamed && (sample.rises(usual, 1) || sample.rows().size() == 1)) || (numbered && share < 1);
        if (share > 0 || sample.isWhole(usual) || table.header().isEmpty()) {
            boolean unlike =
                    share == 0 && (!sample.isWhole(usual) || !table.header().isEmpty());
            add(readings, table, usual, rowNumbers || unlike ? -Readings.CLEAR : 0, share == 1);
        }
        String doubt = numbered || rowNumbers
                ? "The values in " + table.quoted(usual) + " count up like row numbers."
                : "Several columns could hold the vertices.";
        return readings.choose(0, doubt, table.unclear());
    }

    private static void add(Readings<Integer> readings, TableLayout table, int column, int points, boolean customary) {
        Remedy how =
                table.input().options.use(Setting.COLUMN, table.option(column), "keep only that column and the levels");
        readings.add(column, points, customary, "the vertices in " + table.quoted(column), how);
    }
}
