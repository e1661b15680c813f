package org.npairs.cli.options;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.npairs.Algorithm;
import org.npairs.DistanceOracle;
import org.npairs.IndexInfo;
import org.npairs.algorithms.OracleOpener;
import org.npairs.algorithms.Oracles;
import org.npairs.cli.report.Figures;
import org.npairs.cli.streams.Inputs;
import org.npairs.cli.streams.Progress;
import picocli.CommandLine.Option;

/** How a saved index is opened. */
public class IndexOptions {
    public static final String HEADING = "%nOpening an index:%n";

    @Option(names = "--quick-check", description = "Check only header and length, not every checksum.")
    public boolean quickCheck;

    @Option(names = "--preload", description = "Read it all into memory before the first query.")
    private boolean preload;

    public static String describe(IndexInfo info) {
        if (info.algorithm() == Algorithm.EXACT_LABELS || info.algorithm() == Algorithm.LANDMARKS) {
            return info.algorithm() + ", " + Figures.bytes(info.sizeInBytes());
        }
        return info.algorithm() + ", k = " + info.k() + ", " + info.hierarchy() + " hierarchy, " + info.sweep()
                + " sweep, " + Figures.bytes(info.sizeInBytes());
    }

    /** Opens an index and adds it to the summary. */
    public final DistanceOracle open(Path file, SweepOption sweeping, Subcommand command) throws IOException {
        long start = System.nanoTime();
        DistanceOracle oracle = openSilently(file, sweeping, command);
        command.console().summarize("graph", Figures.shape(oracle.graph()));
        command.console().summarize("index", describe(oracle.info()), start);
        return oracle;
    }

    @SuppressWarnings("try") // The bar only has to be open.
    public final DistanceOracle openSilently(Path file, SweepOption sweeping, Subcommand command) throws IOException {
        if (Inputs.isStandard(file) || !Files.isRegularFile(file)) {
            throw command.badUsage("An index is mapped into memory, so it must be a file and not a pipe");
        }
        OracleOpener opener = Oracles.opener(file).pool(command.pool());
        sweeping.sweep.ifPresent(opener::sweep);
        if (quickCheck) {
            opener.quickCheck();
        }
        if (preload) {
            opener.preload();
        }
        try (Progress bar = command.console().progress("Opening")) {
            return opener.open();
        }
    }
}
