package org.npairs.cli.options;

import java.io.IOException;
import java.util.Optional;
import org.npairs.Algorithm;
import org.npairs.Graph;
import org.npairs.algorithms.OracleBuilder;
import picocli.CommandLine.Option;

/** How one index is built. */
public class AlgorithmOptions extends LevelOptions {
    @Option(
            names = "--algorithm",
            paramLabel = "NAME",
            description =
                    "${COMPLETION-CANDIDATES}. Default: auto; for 'build', only if exact is at most 1.5 times as large.")
    private Optional<Algorithm> algorithm = Optional.empty();

    @Override
    public final boolean choosesIndex() {
        return algorithm.isPresent() || super.choosesIndex();
    }

    /** Returns a builder with all the options that the user gave. */
    public final OracleBuilder builder(Graph graph, GraphOptions reading, SweepOption sweeping, Subcommand command)
            throws IOException {
        if (algorithm.equals(Optional.of(Algorithm.EXACT_LABELS)) && super.choosesIndex()) {
            command.console().warn("Exact labels have no levels, so -k, --hierarchy and --levels do nothing.");
        }
        OracleBuilder builder = builder(graph, reading, command);
        algorithm.ifPresent(builder::algorithm);
        sweeping.sweep.ifPresent(builder::sweep);
        return builder;
    }
}
