package org.npairs.cli.options;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where rows go. */
public final class OutputOption {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description =
                    "Write here instead of to standard output, as Parquet if named so. An old file stays until the new one is whole.")
    public @Nullable Path file;
}
