package org.npairs.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.npairs.DistanceOracle;
import org.npairs.Graph;
import org.npairs.cli.options.GraphOptions;
import org.npairs.cli.options.IndexOptions;
import org.npairs.cli.options.OptionConverters;
import org.npairs.cli.options.OutputOption;
import org.npairs.cli.options.Subcommand;
import org.npairs.cli.options.SweepOption;
import org.npairs.cli.report.Figures;
import org.npairs.cli.streams.Destination;
import org.npairs.cli.streams.Inputs;
import org.npairs.io.GraphFile;
import org.npairs.io.PairFiles;
import org.npairs.io.PairWriter;
import org.npairs.verify.PairSample;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "pairs",
        description = "Random pairs of a graph's vertices, under their own ids.",
        footer = {
            "  npairs generate pairs roads.gr.gz -o pairs.csv",
            "  npairs generate pairs roads.npairs --count 10000 --near"
        })
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class GeneratePairs extends Subcommand {
    private static final int NEAR_TARGETS_PER_SOURCE = 100;
    private static final int NEAR_SOURCES_AT_ONCE = 256;

    @Parameters(paramLabel = "FILE", description = "A graph, a saved index, or '-'.")
    private Path file;

    @Option(
            names = {"-n", "--count"},
            paramLabel = "N",
            converter = OptionConverters.Count.class,
            description = "The number of pairs. Default: one for each vertex.")
    private @Nullable Long count;

    @Option(
            names = "--near",
            description = "Take each target from the 4,096 vertices closest to its source, 100 to a source.")
    private boolean near;

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same pairs. Default: 1.")
    private long seed = 1;

    @Mixin
    private OutputOption output;

    @ArgGroup(validate = false, heading = IndexOptions.HEADING)
    private IndexOptions opening = new IndexOptions();

    @ArgGroup(validate = false, heading = GraphOptions.HEADING)
    private GraphOptions reading = new GraphOptions();

    @Override
    public void run() throws IOException {
        willRead(file);
        try (Destination out = output.open(this)) {
            if (isIndex(file)) {
                try (DistanceOracle oracle = opening.open(file, new SweepOption(), this)) {
                    write(oracle.graph(), out);
                }
            } else {
                try (GraphFile read = reading.read(file, this)) {
                    write(read.graph(), out);
                }
            }
        }
    }

    private void write(Graph graph, Destination out) throws IOException {
        long start = System.nanoTime();
        long total = count != null ? count : graph.vertexCount();
        if (total > 0 && graph.vertexCount() == 0) {
            throw new IOException(Inputs.name(file) + ": The graph has no vertices to draw pairs from.");
        }
        PairWriter writer = PairFiles.writer(graph.names(), out, out.format());
        SplittableRandom random = new SplittableRandom(seed);
        if (near) {
            writeNear(graph, total, random, writer);
        } else {
            for (long i = 0; i < total; i++) {
                writer.write(random.nextInt(graph.vertexCount()), random.nextInt(graph.vertexCount()));
            }
        }
        writer.finish();
        out.commit();
        console().summarize("pairs", Figures.count(total), start);
    }

    private void writeNear(Graph graph, long total, SplittableRandom random, PairWriter writer) throws IOException {
        for (long left = total; left > 0; ) {
            int runs = (int) Math.min(NEAR_SOURCES_AT_ONCE, 1 + left / NEAR_TARGETS_PER_SOURCE);
            long sampleSeed = random.nextLong();
            PairSample sample = pool().submit(() -> PairSample.near(graph, runs, NEAR_TARGETS_PER_SOURCE, sampleSeed))
                    .join();
            if (sample.size() == 0) {
                throw new IOException(
                        Inputs.name(file) + ": Found no near pair at a positive distance. Leave out --near.");
            }
            int[] sources = sample.sources();
            int[] targets = sample.targets();
            for (int i = 0; i < sources.length && left > 0; i++, left--) {
                writer.write(sources[i], targets[i]);
            }
        }
    }
}
