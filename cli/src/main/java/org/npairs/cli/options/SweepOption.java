package org.npairs.cli.options;

import java.util.Optional;
import org.npairs.Sweep;
import picocli.CommandLine.Option;

/** The one option that applies both when an index is built and when it is opened. */
public final class SweepOption {
    @Option(
            names = "--sweep",
            paramLabel = "full|adaptive|pivots",
            description =
                    "adaptive and pivots probe less, for slightly longer answers. Default: as suits the graph, or as saved.")
    public Optional<Sweep> sweep = Optional.empty();
}
