package org.npairs.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.npairs.DistanceOracle;
import org.npairs.Graph;
import org.npairs.Request;
import org.npairs.cli.job.AnswerJob;
import org.npairs.cli.job.Questions;
import org.npairs.cli.options.AnsweringCommand;
import org.npairs.cli.options.GraphOptions;
import org.npairs.cli.options.HierarchyOptions;
import org.npairs.cli.options.IndexOptions;
import org.npairs.cli.options.ListOptions;
import org.npairs.cli.options.MatrixOptions;
import org.npairs.cli.options.PairOptions;
import org.npairs.cli.options.SolveOptions;
import org.npairs.cli.report.Figures;
import org.npairs.cli.streams.Destination;
import org.npairs.io.GraphFile;
import org.npairs.io.PairReader;
import org.npairs.io.VertexList;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "matrix",
        description = {"Answer every source against every target.", "Writes the same rows as 'solve', source by source."
        },
        footer = {
            "  npairs matrix roads.npairs depots.txt customers.txt -o matrix.csv",
            "  npairs matrix examples/metro.csv examples/stations.csv --exact"
        })
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public final class MatrixCommand extends AnsweringCommand {
    @Parameters(index = "0", paramLabel = "FILE", description = "A graph or a saved index.")
    private Path file;

    @Parameters(index = "1", arity = "0..1", paramLabel = "SOURCES", description = ListOptions.LIST)
    private @Nullable Path sourceFile;

    @Parameters(
            index = "2",
            arity = "0..1",
            paramLabel = "TARGETS",
            description = "A file, '-' or 'all'. Default: the sources.")
    private @Nullable Path targetFile;

    @ArgGroup(validate = false, heading = MatrixOptions.HEADING)
    private MatrixOptions lists = new MatrixOptions();

    @ArgGroup(validate = false, heading = IndexOptions.HEADING)
    private IndexOptions opening = new IndexOptions();

    @ArgGroup(validate = false, heading = HierarchyOptions.HEADING)
    private SolveOptions building = new SolveOptions();

    @ArgGroup(validate = false, heading = GraphOptions.HEADING)
    private GraphOptions reading = new GraphOptions();

    @Override
    public void run() throws IOException {
        lists.check(this);
        checkAnswers();
        building.check(this);
        willRead(file, ListOptions.fileOf(sourceFile), ListOptions.fileOf(targetFile));
        try (Destination out = output.open(this)) {
            if (isIndex(file)) {
                try (DistanceOracle oracle = opening.open(file, sweeping, this)) {
                    job(oracle.graph(), PairOptions.readerFor(oracle.graph(), console()), out)
                            .answerFrom(oracle);
                }
            } else {
                try (GraphFile read = reading.read(file, this)) {
                    job(read.graph(), PairOptions.readerFor(read, reading, console()), out)
                            .solve(building.builder(read.graph(), reading, sweeping, this), building.allowsSearch());
                }
            }
        }
    }

    private AnswerJob job(Graph graph, PairReader reader, Destination out) throws IOException {
        rows.applyTo(reader);
        VertexList sources = lists.sources(sourceFile, graph, reader, console());
        VertexList targets = targetFile == null ? sources : lists.targets(targetFile, graph, reader, console());
        Request matrix = Request.matrix(sources.vertices(), targets.targets(graph.names()));
        long cells = (long) sources.rowCount() * targets.rowCount();
        console()
                .summarize(
                        "matrix",
                        Figures.count(sources.rowCount()) + " x " + Figures.count(targets.rowCount()) + " = "
                                + Figures.count(cells, "cell", "cells") + ", "
                                + lists.describeSize(graph.names(), sources, targets, this) + describeRepeats(matrix));
        return new AnswerJob(
                this, Questions.of(matrix, cells), lists.writer(graph.names(), sources, targets, out), out);
    }

    private static String describeRepeats(Request matrix) {
        int sources = repeatsIn(matrix.sources());
        int targets = repeatsIn(matrix.targets());
        return sources + targets == 0
                ? ", no repeats"
                : "; " + Figures.count(sources, "source", "sources") + " and "
                        + Figures.count(targets, "target", "targets") + " repeat an earlier one, and are computed once";
    }

    private static int repeatsIn(int[] vertices) {
        BitSet seen = new BitSet();
        for (int vertex : vertices) {
            seen.set(vertex);
        }
        return vertices.length - seen.cardinality();
    }
}
