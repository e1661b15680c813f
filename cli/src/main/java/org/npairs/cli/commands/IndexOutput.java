package org.npairs.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.npairs.DistanceOracle;
import org.npairs.cli.options.Subcommand;
import org.npairs.cli.streams.Destination;
import org.npairs.cli.streams.Inputs;
import org.npairs.cli.streams.Progress;
import picocli.CommandLine.Option;

/** Where a command saves its index. */
@SuppressWarnings("NullAway.Init") // Picocli fills the field.
final class IndexOutput {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "INDEX",
            required = true,
            description = "The file to write. An old one stays until the new one is whole.")
    private Path file;

    /** Fails before the long work if the file could not be written after it. */
    void check(Subcommand command, @Nullable Path... inputs) throws IOException {
        if (Inputs.isStandard(file) || file.equals(Destination.STANDARD_OUTPUT)) {
            throw command.badUsage("An index cannot go to standard output. Give -o the name of a file");
        }
        command.willRead(inputs);
        command.willWrite(file);
        Destination.tryFile(file);
    }

    @SuppressWarnings("try") // The bar only has to be open.
    void save(DistanceOracle oracle, Subcommand command) throws IOException {
        long start = System.nanoTime();
        try (Progress bar = command.console().progress("Saving")) {
            oracle.save(file);
        } catch (IOException e) {
            throw Destination.cannotWrite(file, e);
        }
        command.console().summarize("saved", file.toString(), start);
    }
}
