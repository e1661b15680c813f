package org.npairs.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.npairs.EdgeVisitor;
import org.npairs.Graph;
import org.npairs.io.lists.LevelsParser;
import org.npairs.io.spi.CellType;
import org.npairs.io.spi.Refusal;
import org.npairs.io.spi.RowOutput;
import org.npairs.io.text.InputFile;
import org.npairs.io.text.LocalFile;
import org.npairs.io.text.PeekedLines;
import org.npairs.io.text.ReadOptions;

/**
 * Reads and writes graph files.
 *
 * <pre>{@code
 * try (GraphFile file = GraphFiles.reader().onNotice(System.err::println).read(Path.of("roads.csv.gz"))) {
 *     Graph graph = file.graph();
 * }
 * }</pre>
 */
public final class GraphFiles {
    private GraphFiles() {}

    /** Returns a reader that recognises the format, compression, encoding and columns unless it is told them. */
    public static GraphReader reader() {
        return new GraphReader();
    }

    /**
     * Writes a graph as a CSV edge list that reads back with the same ids, edges and weights. An isolated vertex is
     * written as a loop, and a directed graph needs {@link GraphReader#directed()} to read back. The stream is flushed and stays open.
     */
    public static void write(Graph graph, OutputStream out) throws IOException {
        write(graph, out, OutputFormat.CSV);
    }

    /** Writes the same rows as CSV or Parquet. */
    public static void write(Graph graph, OutputStream out, OutputFormat format) throws IOException {
        RowOutput rows = format.rows(out, graph.names());
        rows.raw();
        rows.quoteMarks();
        boolean weighted = graph.isWeighted();
        List<RowOutput.OutputColumn> columns = rows.ends(false);
        if (weighted) {
            columns.add(new RowOutput.OutputColumn("weight", CellType.REAL));
        }
        rows.start(columns);
        EdgeVisitor row = (u, v, weight) -> {
            if (u <= v || graph.isDirected()) {
                rows.vertex(u);
                rows.vertex(v);
                if (weighted) {
                    rows.real(weight);
                }
                rows.endRow();
            }
        };
        for (int v = 0; v < graph.vertexCount(); v++) {
            if (graph.degree(v) == 0) {
                row.visit(v, v, 0);
            }
            graph.forEachEdgeOf(v, row);
            rows.drainIfFull();
        }
        rows.finish();
    }

    /**
     * Reads rows of {@code vertex,level} and returns the level of each vertex of the graph, 0 where none is listed.
     *
     * @throws InputException for an unknown vertex, a level that is not from 0 to 31, or two levels for one vertex
     */
    public static int[] readLevels(Path file, Graph graph, Consumer<Notice> notices) throws IOException {
        ReadOptions options = new ReadOptions(ReadOptions.Kind.LEVELS);
        Messages messages = new Messages(Messages.OF_GRAPH.wording(), notices);
        options.listener = messages;
        try (InputFile input = InputFile.open(new LocalFile(file), options)) {
            return LevelsParser.read(new PeekedLines(input), graph);
        } catch (Refusal e) {
            throw messages.word(e);
        }
    }
}
