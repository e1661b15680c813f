package org.npairs.io.lists;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.npairs.Graph;
import org.npairs.VertexNames;
import org.npairs.io.ids.VertexLookup;
import org.npairs.io.meaning.ColumnNames;
import org.npairs.io.meaning.TableLayout;
import org.npairs.io.meaning.VertexColumn;
import org.npairs.io.spi.Cells;
import org.npairs.io.spi.Refusal;
import org.npairs.io.spi.Remedy;
import org.npairs.io.table.InputTable;
import org.npairs.io.table.Tables;
import org.npairs.io.text.Numerals;
import org.npairs.io.text.PeekedLines;
import org.npairs.io.text.Readings;
import org.npairs.io.text.SampledRow;

/** Reads rows of {@code vertex,level}. */
public final class LevelsParser {
    private static final int MAX_LEVEL = 31;
    private static final int UNLISTED = -1;

    private LevelsParser() {}

    public static int[] read(PeekedLines lines, Graph graph) throws IOException {
        VertexLookup lookup = new VertexLookup(graph.names());
        try (InputTable table = Tables.open(lines, lines.head(), lookup)) {
            return read(table, lookup, graph.vertexCount());
        }
    }

    private static int[] read(InputTable rows, VertexLookup lookup, int vertexCount) throws IOException {
        TableLayout table = rows.layout();
        int namedLevel = ColumnNames.indexOf(table.header(), "level");
        if (table.sample().rows().isEmpty() || (table.width() != 2 && namedLevel < 0)) {
            throw table.input()
                    .error(
                            0,
                            table.width() == 2 ? "The file gives no level." : "None of the columns is called level.",
                            "Write rows of vertex,level.");
        }
        int levelColumn = namedLevel < 0 ? byPosition(table, lookup) : namedLevel;
        int vertexColumn = VertexColumn.of(table, lookup, levelColumn);
        int[] levels = new int[vertexCount];
        Arrays.fill(levels, UNLISTED);
        for (Cells row = rows.row(); rows.next(); ) {
            String name = row.text(vertexColumn);
            int vertex = lookup.find(name);
            if (vertex == VertexNames.NOT_FOUND) {
                throw table.input().error(row.line(), lookup.explain(name), "Correct or remove the row.");
            }
            long level = Numerals.count(row.text(levelColumn));
            if (level < 0 || level > MAX_LEVEL) {
                throw table.input()
                        .error(
                                row.line(),
                                "The level " + Refusal.quote(row.text(levelColumn))
                                        + " is not a whole number from 0 to " + MAX_LEVEL + ".",
                                "Correct it.");
            }
            if (levels[vertex] != UNLISTED && levels[vertex] != level) {
                throw table.input()
                        .error(
                                row.line(),
                                "Vertex " + Refusal.quote(name) + " already has the level " + levels[vertex] + ".",
                                "Keep one of its rows.");
            }
            levels[vertex] = (int) level;
        }
        Arrays.setAll(levels, vertex -> Math.max(0, levels[vertex]));
        return levels;
    }

    /** The second column, unless only the first can hold levels. */
    private static int byPosition(TableLayout table, VertexLookup lookup) throws Refusal {
        if (fits(table, 1, lookup) || !fits(table, 0, lookup)) {
            return 1;
        }
        return new Readings<Integer>(table.input())
                .customary(1, "the levels second", Remedy.of("correct the rows"))
                .rival(0, true, "the levels first", Remedy.of("add the header level,vertex"))
                .choose(0, "The columns seem to be the other way round.");
    }

    private static boolean fits(TableLayout table, int levelColumn, VertexLookup lookup) {
        List<SampledRow> rows = table.sample().rows();
        long fitting = rows.stream()
                .filter(row -> lookup.test(row.get(1 - levelColumn)))
                .mapToLong(row -> Numerals.count(row.get(levelColumn)))
                .filter(level -> level >= 0 && level <= MAX_LEVEL)
                .count();
        return levelColumn == 1 ? 2 * fitting > rows.size() : fitting == rows.size() && fitting > 2;
    }
}
