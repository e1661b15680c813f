package org.npairs.cli.options;

import picocli.CommandLine.Option;

/** How an index is built for one job, and whether at all. */
public final class SolveOptions extends AlgorithmOptions {
    enum Mode {
        auto,
        always
    }

    @Option(
            names = "--index",
            paramLabel = "auto|always",
            description =
                    "auto (the default) answers by exact search where that is about as quick as an index, unless -k,"
                            + " --algorithm, --hierarchy or --levels asks for one.")
    private Mode mode = Mode.auto;

    public boolean allowsSearch() {
        return mode == Mode.auto;
    }
}
