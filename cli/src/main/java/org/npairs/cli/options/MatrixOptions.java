package org.npairs.cli.options;

import java.io.IOException;
import org.npairs.VertexNames;
import org.npairs.cli.report.Figures;
import org.npairs.cli.streams.Destination;
import org.npairs.io.AnswerWriter;
import org.npairs.io.OutputFormat;
import org.npairs.io.PairFiles;
import org.npairs.io.VertexList;
import picocli.CommandLine.Option;

/** How the two lists of a matrix are read, and how it is laid out. */
public final class MatrixOptions extends ListOptions {
    public static final String HEADING = "%nLists and layout:%n";

    private static final int USUAL_ANSWER_BYTES = 8;

    @Option(
            names = "--square",
            description = "Write a row for each source and a column for each target, as -o FILE.npy does.")
    private boolean square;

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
}
