package org.npairs.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import org.npairs.Algorithm;
import org.npairs.Graph;
import org.npairs.cli.options.GraphOptions;
import org.npairs.cli.options.HierarchyOptions;
import org.npairs.cli.options.LevelOptions;
import org.npairs.cli.options.OutputOption;
import org.npairs.cli.options.Subcommand;
import org.npairs.cli.report.Figures;
import org.npairs.cli.streams.Destination;
import org.npairs.cli.streams.Progress;
import org.npairs.io.GraphFile;
import org.npairs.io.GraphFiles;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "emulator",
        description = {
            "Write a sparse stand-in for a dense graph.",
            "It is a CSV edge list on the same vertices, and no distance in it is shorter than in the graph."
        },
        footer = "  npairs emulator dense.csv -k 3 -o sparse.csv")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public final class EmulatorCommand extends Subcommand {
    @Parameters(paramLabel = "GRAPH", description = "A graph file, compressed or not, or '-'.")
    private Path graphFile;

    @Mixin
    private OutputOption output;

    @ArgGroup(validate = false, heading = HierarchyOptions.HEADING)
    private LevelOptions building = new LevelOptions();

    @ArgGroup(validate = false, heading = GraphOptions.HEADING)
    private GraphOptions reading = new GraphOptions();

    @Override
    public void run() throws IOException {
        building.check(this);
        willRead(graphFile);
        try (Destination out = output.open(this);
                GraphFile file = reading.read(graphFile, this)) {
            long start = System.nanoTime();
            try (Graph emulator = build(file.graph())) {
                GraphFiles.write(emulator, out, out.format());
                out.commit();
                console().summarize("emulator", Figures.shape(emulator), start);
            }
        }
    }

    private Graph build(Graph graph) throws IOException {
        try (Progress bar = console().progress("Building")) {
            return building.builder(graph, reading, this)
                    .algorithm(Algorithm.EMULATOR)
                    .progress(bar)
                    .buildEmulator();
        }
    }
}
