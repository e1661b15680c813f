package org.npairs.cli.options;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.npairs.Graph;
import org.npairs.cli.streams.Console;
import org.npairs.cli.streams.Inputs;
import org.npairs.io.PairReader;
import org.npairs.io.VertexList;
import picocli.CommandLine.Option;

/** How a list of sources and one of targets are read. */
public class ListOptions {
    public static final String LIST = "A file with one vertex on each row, '-', or 'all', which is the default.";

    @Option(names = "--sources-column", paramLabel = "COL", description = "A column's name, or its number from 1.")
    private Optional<String> sourceColumn = Optional.empty();

    @Option(names = "--targets-column", paramLabel = "COL", description = "Likewise.")
    private Optional<String> targetColumn = Optional.empty();

    @Option(names = "--sources-header", paramLabel = "yes|no", description = "Whether the first row is a header.")
    private Optional<GraphOptions.YesOrNo> sourceHeader = Optional.empty();

    @Option(names = "--targets-header", paramLabel = "yes|no", description = "Likewise.")
    private Optional<GraphOptions.YesOrNo> targetHeader = Optional.empty();

    @Option(names = "--sources-transposed", paramLabel = "yes|no", description = "Whether every cell is a vertex.")
    private Optional<GraphOptions.YesOrNo> sourcesAcross = Optional.empty();

    @Option(names = "--targets-transposed", paramLabel = "yes|no", description = "Likewise.")
    private Optional<GraphOptions.YesOrNo> targetsAcross = Optional.empty();

    /** Returns the file of a list, or null if all vertices are meant. A file that is called 'all' goes first. */
    public static @Nullable Path fileOf(@Nullable Path list) {
        return list == null || (list.toString().equals("all") && !Files.exists(list)) ? null : list;
    }

    public final VertexList sources(@Nullable Path list, Graph graph, PairReader reader, Console console)
            throws IOException {
        return read(
                fileOf(list),
                graph,
                reader.withOptionPrefix("--sources-"),
                sourceColumn,
                sourceHeader,
                sourcesAcross,
                console);
    }

    public final VertexList targets(@Nullable Path list, Graph graph, PairReader reader, Console console)
            throws IOException {
        return read(
                fileOf(list),
                graph,
                reader.withOptionPrefix("--targets-"),
                targetColumn,
                targetHeader,
                targetsAcross,
                console);
    }

    private static VertexList read(
            @Nullable Path list,
            Graph graph,
            PairReader reader,
            Optional<String> column,
            Optional<GraphOptions.YesOrNo> header,
            Optional<GraphOptions.YesOrNo> across,
            Console console)
            throws IOException {
        if (list == null) {
            return VertexList.all(graph);
        }
        column.ifPresent(reader::sourceColumn);
        header.ifPresent(choice -> reader.header(choice == GraphOptions.YesOrNo.yes));
        across.ifPresent(choice -> reader.transposed(choice == GraphOptions.YesOrNo.yes));
        return Inputs.isStandard(list) ? reader.readList(console.in(), Inputs.name(list)) : reader.readList(list);
    }
}
