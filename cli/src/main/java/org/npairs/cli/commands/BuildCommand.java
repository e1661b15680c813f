package org.npairs.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import org.npairs.Algorithm;
import org.npairs.DistanceOracle;
import org.npairs.Graph;
import org.npairs.algorithms.OracleBuilder;
import org.npairs.cli.options.AlgorithmOptions;
import org.npairs.cli.options.GraphOptions;
import org.npairs.cli.options.HierarchyOptions;
import org.npairs.cli.options.IndexOptions;
import org.npairs.cli.options.Subcommand;
import org.npairs.cli.options.SweepOption;
import org.npairs.cli.streams.Destination;
import org.npairs.cli.streams.Inputs;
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
            "  npairs build friends.txt -o friends.npairs -k 4 --max-memory 8g"
        })
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public final class BuildCommand extends Subcommand {
    @Parameters(paramLabel = "GRAPH", description = "A graph file, compressed or not, or '-'.")
    private Path graphFile;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "INDEX",
            required = true,
            description = "The file to write. An old one stays until the new one is whole.")
    private Path indexFile;

    @Mixin
    private SweepOption sweeping;

    @ArgGroup(validate = false, heading = HierarchyOptions.HEADING)
    private AlgorithmOptions building = new AlgorithmOptions();

    @ArgGroup(validate = false, heading = GraphOptions.HEADING)
    private GraphOptions reading = new GraphOptions();

    @Override
    public void run() throws IOException {
        if (Inputs.isStandard(indexFile) || indexFile.equals(Destination.STANDARD_OUTPUT)) {
            throw badUsage("An index cannot go to standard output. Give -o the name of a file");
        }
        building.check(this);
        willRead(graphFile);
        willWrite(indexFile);
        Destination.tryFile(indexFile);
        try (GraphFile file = reading.read(graphFile, this);
                DistanceOracle oracle = build(file.graph())) {
            long start = System.nanoTime();
            save(oracle);
            console().summarize("saved", indexFile.toString(), start);
            console().summarize("guarantee", oracle.guarantee() + ", for the true distance d");
        }
    }

    private DistanceOracle build(Graph graph) throws IOException {
        OracleBuilder builder = building.builder(graph, reading, sweeping, this);
        boolean missesLabels = !building.choosesIndex() && builder.autoChoice() == Algorithm.EXACT_LABELS;
        long start = System.nanoTime();
        DistanceOracle oracle;
        try (Progress bar = console().progress("Building")) {
            oracle = builder.progress(bar).build();
        }
        console().summarize("index", IndexOptions.describe(oracle.info()), start);
        if (missesLabels && oracle.guarantee().stretch() > 1) {
            console().summarize("hint", "--algorithm auto would give exact answers on this graph, about as quickly");
        }
        return oracle;
    }

    @SuppressWarnings("try") // The bar only has to be open.
    private void save(DistanceOracle oracle) throws IOException {
        try (Progress bar = console().progress("Saving")) {
            oracle.save(indexFile);
        } catch (IOException e) {
            throw Destination.cannotWrite(indexFile, e);
        }
    }
}
