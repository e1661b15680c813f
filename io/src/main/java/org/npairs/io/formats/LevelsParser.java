package org.npairs.io.formats;

import java.io.IOException;
import java.util.Arrays;
import org.npairs.Graph;
import org.npairs.VertexNames;
import org.npairs.io.ids.VertexLookup;
import org.npairs.io.table.ColumnNames;
import org.npairs.io.table.TextTable;
import org.npairs.io.text.CurrentRow;
import org.npairs.io.text.InputFile;
import org.npairs.io.text.LineReader;
import org.npairs.io.text.Numerals;
import org.npairs.io.text.ReadOptions;

/** Reads rows of {@code vertex,level}. */
public final class LevelsParser {
    private static final int MAX_LEVEL = 31;
    private static final int UNLISTED = -1;

    private LevelsParser() {}

    public static int[] read(LineReader lines, Graph graph, ReadOptions options) throws IOException {
        VertexLookup lookup = new VertexLookup(graph.names());
        TextTable table = new TextTable(lines, lines.head(), options, lookup);
        int namedLevel = ColumnNames.indexOf(table.header, "level");
        if (table.sample.rows().isEmpty() || (table.width != 2 && namedLevel < 0)) {
            throw lines.input.error(
                    0,
                    table.width == 2 ? "The file gives no level." : "None of the columns is called level.",
                    "Write rows of vertex,level.");
        }
        int levelColumn = namedLevel < 0 ? 1 : namedLevel;
        int vertexColumn = ColumnNames.vertexColumn(table.header, levelColumn == 0 ? 1 : 0);
        int[] levels = new int[graph.vertexCount()];
        Arrays.fill(levels, UNLISTED);
        for (CurrentRow row = table.row(); table.next(); ) {
            String name = row.text(vertexColumn);
            int vertex = lookup.find(name);
            if (vertex == VertexNames.NOT_FOUND) {
                throw row.error(lookup.explain(name), "Correct or remove the row.");
            }
            long level = Numerals.count(row.text(levelColumn));
            if (level < 0 || level > MAX_LEVEL) {
                throw row.error(
                        "The level " + InputFile.quote(row.text(levelColumn)) + " is not a whole number from 0 to "
                                + MAX_LEVEL + ".",
                        "Correct it.");
            }
            if (levels[vertex] != UNLISTED && levels[vertex] != level) {
                throw row.error(
                        "Vertex " + InputFile.quote(name) + " already has the level " + levels[vertex] + ".",
                        "Keep one of its rows.");
            }
            levels[vertex] = (int) level;
        }
        Arrays.setAll(levels, vertex -> Math.max(0, levels[vertex]));
        return levels;
    }
}
