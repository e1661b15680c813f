package org.npairs.cli.options;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.npairs.VertexNames;
import org.npairs.cli.report.Figures;
import org.npairs.cli.streams.Console;
import org.npairs.cli.streams.Destination;
import org.npairs.cli.streams.Inputs;
import org.npairs.io.AnswerWriter;
import org.npairs.io.OutputFormat;
import org.npairs.io.PairFiles;
import org.npairs.io.PairReader;
import org.npairs.io.VertexList;
import picocli.CommandLine.Option;

/** How the two lists of a matrix are read, and how it is laid out. */
public final class MatrixOptions {
    public static final String HEADING = "%nLists and layout:%n";

    private static final int USUAL_ANSWER_BYTES = 8;

    @Option(
            names = "--square",
            description = "Write a row for each source and a column for each target, as -o FILE.npy does.")
    private boolean square;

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

    public void check(AnsweringCommand command) {
        OutputFormat format = command.output.format();
        square |= format == OutputFormat.NPY;
        if (square && (command.asking.bounds || command.asking.paths || command.rows.keepColumns)) {
            throw command.badUsage(
                    "A square table has one number in a cell. Leave out --bounds and --paths, and keep no columns");
        }
        if (square && format == OutputFormat.PARQUET) {
            throw command.badUsage("A square table is written as CSV or .npy. Leave out --square for Parquet");
        }
    }

    public AnswerWriter writer(VertexNames names, VertexList sources, VertexList targets, Destination out)
            throws IOException {
        return square
                ? PairFiles.squareMatrix(names, sources, targets, out, out.format())
                : PairFiles.matrix(names, sources, targets, out, out.format());
    }

    /** Returns how large the output will be, before any compression. */
    public String describeSize(VertexNames names, VertexList sources, VertexList targets, AnsweringCommand command) {
        AnswerOptions asking = command.asking;
        double cells = (double) sources.rowCount() * targets.rowCount();
        if (command.output.format() == OutputFormat.NPY) {
            return Figures.bytes((long) (cells * (asking.within.isPresent() ? 1 : Double.BYTES)));
        }
        double bytes = cells * USUAL_ANSWER_BYTES * (asking.bounds ? 2 : 1)
                + (double) sources.textBytes(names) * (square ? 1 : targets.rowCount())
                + (double) targets.textBytes(names) * (square ? 1 : sources.rowCount());
        return "about " + Figures.bytes((long) bytes) + " as text" + (asking.paths ? " without the paths" : "");
    }

    public VertexList sources(Path list, PairReader reader, Console console) throws IOException {
        return read(list, reader.withOptionPrefix("--sources-"), sourceColumn, sourceHeader, sourcesAcross, console);
    }

    public VertexList targets(Path list, PairReader reader, Console console) throws IOException {
        return read(list, reader.withOptionPrefix("--targets-"), targetColumn, targetHeader, targetsAcross, console);
    }

    private static VertexList read(
            Path list,
            PairReader reader,
            Optional<String> column,
            Optional<GraphOptions.YesOrNo> header,
            Optional<GraphOptions.YesOrNo> across,
            Console console)
            throws IOException {
        column.ifPresent(reader::sourceColumn);
        header.ifPresent(choice -> reader.header(choice == GraphOptions.YesOrNo.yes));
        across.ifPresent(choice -> reader.transposed(choice == GraphOptions.YesOrNo.yes));
        return Inputs.isStandard(list) ? reader.readList(console.in(), Inputs.name(list)) : reader.readList(list);
    }
}
