package org.npairs.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.npairs.DistanceOracle;
import org.npairs.Graph;
import org.npairs.VertexNames;
import org.npairs.algorithms.TargetSet;
import org.npairs.algorithms.TargetSetBuilder;
import org.npairs.cli.job.NearestJob;
import org.npairs.cli.options.GraphOptions;
import org.npairs.cli.options.IndexOptions;
import org.npairs.cli.options.ListOptions;
import org.npairs.cli.options.NearestOptions;
import org.npairs.cli.options.OutputOption;
import org.npairs.cli.options.PairOptions;
import org.npairs.cli.options.RowOptions;
import org.npairs.cli.options.Subcommand;
import org.npairs.cli.options.SweepOption;
import org.npairs.cli.report.Figures;
import org.npairs.cli.streams.Destination;
import org.npairs.io.GraphFile;
import org.npairs.io.NearestWriter;
import org.npairs.io.PairReader;
import org.npairs.io.VertexList;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "nearest",
        description = {
            "Find the targets nearest to each source, or within its reach.",
            "Rows come source by source, the nearest first. Every answer is exact."
        },
        footer = {
            "  npairs nearest roads.npairs customers.csv depots.csv --count 3",
            "  npairs nearest links.csv all depots.csv --directed --reverse --radius 600",
            "  npairs nearest roads.gr homes.csv firms.csv --radius 900,1800 --total jobs"
        })
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public final class NearestCommand extends Subcommand implements Subcommand.Answering {
    @Parameters(index = "0", paramLabel = "FILE", description = "A graph or a saved index.")
    private Path file;

    @Parameters(index = "1", arity = "0..1", paramLabel = "SOURCES", description = ListOptions.LIST)
    private @Nullable Path sourceFile;

    @Parameters(index = "2", arity = "0..1", paramLabel = "TARGETS", description = "Likewise. Its columns are kept.")
    private @Nullable Path targetFile;

    @Mixin
    private OutputOption output = new OutputOption();

    @ArgGroup(validate = false, heading = NearestOptions.HEADING)
    private NearestOptions finding = new NearestOptions();

    @ArgGroup(validate = false, heading = RowOptions.HEADING)
    private RowOptions rows = new RowOptions();

    @ArgGroup(validate = false, heading = "%nLists:%n")
    private ListOptions lists = new ListOptions();

    @ArgGroup(validate = false, heading = IndexOptions.HEADING)
    private IndexOptions opening = new IndexOptions();

    @ArgGroup(validate = false, heading = GraphOptions.HEADING)
    private GraphOptions reading = new GraphOptions();

    @Override
    public void run() throws IOException {
        finding.check(this, output, ListOptions.fileOf(targetFile) != null);
        willRead(file, ListOptions.fileOf(sourceFile), ListOptions.fileOf(targetFile));
        try (Destination out = output.open(this)) {
            if (isIndex(file)) {
                try (DistanceOracle oracle = opening.open(file, new SweepOption(), this)) {
                    PairReader reader = PairOptions.readerFor(oracle.graph(), console());
                    answer(oracle.graph(), reader, targets -> TargetSet.builder(oracle, targets), out);
                }
            } else {
                try (GraphFile read = reading.read(file, this)) {
                    PairReader reader = PairOptions.readerFor(read, reading, console());
                    answer(read.graph(), reader, targets -> TargetSet.builder(read.graph(), targets), out);
                }
            }
        }
    }

    private void answer(Graph graph, PairReader reader, Function<int[], TargetSetBuilder> start, Destination out)
            throws IOException {
        VertexNames names = graph.names();
        VertexList sources = lists.sources(sourceFile, graph, rows.applyTo(reader), console());
        VertexList targets = lists.targets(targetFile, graph, finding.ofTargets(reader), console());
        int[] starts = finding.reverse ? sources.targets(names) : sources.vertices();
        int[] ends = finding.reverse ? targets.vertices() : targets.targets(names);
        console().summarize("targets", Figures.count(ends.length));
        TargetSetBuilder builder = start.apply(ends);
        finding.valueColumn().ifPresent(column -> builder.values(targets.values()));
        reading.maxMemory.ifPresent(builder::maxMemory);
        new NearestJob(this, finding, new NearestWriter(names, sources, targets, out, out.format()), out)
                .run(builder, starts);
        if (starts.length < sources.rowCount()) {
            console()
                    .warn(Figures.count(sources.rowCount() - starts.length, "source is", "sources are")
                            + " not in the graph; the answer is left empty.");
        }
    }
}
