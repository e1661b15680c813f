package org.npairs.cli.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.npairs.DistanceOracle;
import org.npairs.Graph;
import org.npairs.algorithms.Oracles;
import org.npairs.algorithms.Reweigher;
import org.npairs.cli.options.GraphOptions;
import org.npairs.cli.options.IndexOptions;
import org.npairs.cli.options.Subcommand;
import org.npairs.cli.options.SweepOption;
import org.npairs.cli.report.Figures;
import org.npairs.cli.streams.Inputs;
import org.npairs.cli.streams.Progress;
import org.npairs.io.GraphFile;
import org.npairs.io.GraphFormat;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "reweigh",
        description = {
            "Give a saved index new weights or closed edges, and save the result as another.",
            "An exact index keeps its hierarchy, which is most of a build. Any other is built again."
        },
        footer = {
            "  npairs reweigh roads.npairs rush-hour.csv -o rush.npairs",
            "  npairs reweigh roads.npairs --changes closures.csv -o closed.npairs"
        })
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public final class ReweighCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "INDEX", description = "A saved index, which is left as it is.")
    private Path indexFile;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "GRAPH",
            description = "The graph as it is now. An edge that it lacks is closed.")
    private @Nullable Path graphFile;

    @Option(
            names = "--changes",
            paramLabel = "FILE",
            description = "Only the edges that differ, as rows of source,target,weight. The weight inf closes one.")
    private @Nullable Path changesFile;

    @Mixin
    private IndexOutput output;

    @ArgGroup(validate = false, heading = IndexOptions.HEADING)
    private IndexOptions opening = new IndexOptions();

    @ArgGroup(validate = false, heading = GraphOptions.HEADING)
    private GraphOptions reading = new GraphOptions();

    @Override
    public void run() throws IOException {
        if ((graphFile == null) == (changesFile == null)) {
            throw badUsage("Give either the whole graph or --changes");
        }
        if (changesFile != null && Inputs.isStandard(changesFile)) {
            throw badUsage("--changes needs a file, not '-'");
        }
        output.check(this, indexFile, graphFile, changesFile);
        try (DistanceOracle old = opening.open(indexFile, new SweepOption(), this)) {
            Reweigher reweigher = Oracles.reweigh(old);
            reading.maxMemory.ifPresent(reweigher::maxMemory);
            if (old.graph().isDirected()) {
                reading.followDirections();
            }
            if (graphFile != null) {
                withGraph(reweigher, graphFile, old.graph());
            } else if (changesFile != null) {
                withChanges(reweigher, changesFile, old.graph());
            }
        }
    }

    private void withGraph(Reweigher reweigher, Path path, Graph known) throws IOException {
        try (GraphFile file = reading.read(path, this)) {
            try {
                save(reweigher.graph(file.graph()));
            } catch (IllegalArgumentException mismatch) {
                // A graph forgets its lines, so a table is read again for the one that names an unknown vertex.
                if (file.weightColumn().isPresent()
                        && file.format() == GraphFormat.EDGE_LIST
                        && Files.isRegularFile(path)) {
                    reading.reader(this).onNotice(notice -> {}).readChanges(path, known, (u, v, weight) -> {});
                }
                throw new IOException(Inputs.name(path) + ": " + mismatch.getMessage(), mismatch);
            }
        }
    }

    private void withChanges(Reweigher reweigher, Path path, Graph known) throws IOException {
        long[] closed = {0};
        long[] absent = {0};
        long rows = reading.reader(this).readChanges(path, known, (u, v, weight) -> {
            closed[0] += Double.isInfinite(weight) ? 1 : 0;
            absent[0] += Double.isInfinite(weight) && Double.isInfinite(known.weight(u, v)) ? 1 : 0;
            reweigher.edge(u, v, weight);
        });
        console()
                .summarize("changes", Figures.count(rows, "row", "rows") + ", " + Figures.count(closed[0]) + " closed");
        if (absent[0] > 0) {
            console()
                    .warn(Figures.count(absent[0], "row closes", "rows close")
                            + " an edge that is closed already or was never there"
                            + (known.isDirected() ? " in that direction." : "."));
        }
        save(reweigher);
    }

    private void save(Reweigher reweigher) throws IOException {
        long start = System.nanoTime();
        DistanceOracle oracle;
        try (Progress bar = console().building()) {
            oracle = reweigher.progress(bar).build();
        }
        try (oracle) {
            console().summarize("new index", IndexOptions.describe(oracle.info()), start);
            output.save(oracle, this);
        }
    }
}
