package org.npairs.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.npairs.DistanceOracle;
import org.npairs.Graph;
import org.npairs.IndexInfo;
import org.npairs.algorithms.OracleBuilder;
import org.npairs.cli.options.AlgorithmOptions;
import org.npairs.cli.options.GraphOptions;
import org.npairs.cli.options.HierarchyOptions;
import org.npairs.cli.options.IndexOptions;
import org.npairs.cli.options.OptionConverters;
import org.npairs.cli.options.Subcommand;
import org.npairs.cli.options.SweepOption;
import org.npairs.cli.report.Figures;
import org.npairs.cli.streams.Progress;
import org.npairs.io.GraphFile;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "build",
        description = {
            "Build an index and save it.",
            "The one file holds the graph, its names and all that 'query' needs."
        },
        footer = {
            "  npairs build roads.gr.gz -o roads.npairs",
            "  npairs build scan.csv -o scan.npairs --index-size 200m",
            "  npairs build friends.txt -o friends.npairs -k 4 --max-memory 8g"
        })
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public final class BuildCommand extends Subcommand {
    @Parameters(paramLabel = "GRAPH", description = "A graph file, compressed or not, or '-'.")
    private Path graphFile;

    @Mixin
    private IndexOutput output;

    @Option(
            names = "--index-size",
            paramLabel = "SIZE",
            converter = OptionConverters.Size.class,
            description = "Build the quickest exact index whose file is at most this large, such as 200m.")
    private Optional<Long> indexSize = Optional.empty();

    @Mixin
    private SweepOption sweeping;

    @ArgGroup(validate = false, heading = HierarchyOptions.HEADING)
    private AlgorithmOptions building = new AlgorithmOptions();

    @ArgGroup(validate = false, heading = GraphOptions.HEADING)
    private GraphOptions reading = new GraphOptions();

    @Override
    public void run() throws IOException {
        building.check(this);
        output.check(this, graphFile);
        try (GraphFile file = reading.read(graphFile, this);
                DistanceOracle oracle = build(file.graph())) {
            output.save(oracle, this);
            console()
                    .summarize(
                            "guarantee",
                            Double.isFinite(oracle.guarantee().stretch())
                                    ? oracle.guarantee() + ", for the true distance d"
                                    : "'query' searches, exactly or to a --tolerance; the estimates alone have no proved stretch");
        }
    }

    private DistanceOracle build(Graph graph) throws IOException {
        OracleBuilder builder = building.builder(graph, reading, sweeping, this);
        indexSize.ifPresent(builder::indexSize);
        long start = System.nanoTime();
        DistanceOracle oracle;
        try (Progress bar = console().building()) {
            oracle = builder.exactIfAsGood().progress(bar).build();
        }
        console().summarize("index", IndexOptions.describe(oracle.info()), start);
        oracle.info().exact().map(IndexInfo.Exact::queryNanos).ifPresent(nanos -> nanos.ifPresent(this::sayQueryTime));
        return oracle;
    }

    private void sayQueryTime(double nanos) {
        console()
                .summarize(
                        "query",
                        "about " + Figures.duration(nanos) + ", by its counts; --index-size trades size for speed");
    }
}
