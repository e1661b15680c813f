package org.npairs.cli.options;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.npairs.cli.streams.Destination;
import org.npairs.io.OutputFormat;
import picocli.CommandLine.Option;

/** Where rows go. */
public final class OutputOption {
    /** Extensions that promise a format which is not written. Any other, such as .txt or .out, promises none. */
    private static final String FOREIGN = "(?i).*(\\.(?:npz|mat|h5|hdf5?|omx|nc|zarr|pkl|pickle|rds|rda|rdata|dta|sav"
            + "|xlsx?|ods|dbf|json|jsonl|ndjson|geojson|ya?ml|xml|html?|pdf|feather|arrow|ipc|orc|avro|db|sqlite3?|duckdb"
            + "|gpkg|shp|zip|tar|tgz|7z|lz4|npairs|gr|p2p|mtx|metis|tntp|graphml|gml|gexf|dot|net))(?:\\.(?:gz|bz2|xz|zst))?";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write here instead of to standard output: CSV, or what .tsv, .parquet or .npy stands for."
                    + " An old file stays until the new one is whole.")
    public @Nullable Path file;

    OutputFormat format() {
        return OutputFormat.ofName(String.valueOf(file));
    }

    /** Opens the file, or standard output. Call it after {@link Subcommand#willRead}. */
    public Destination open(Subcommand command) throws IOException {
        Matcher foreign = Pattern.compile(FOREIGN).matcher(String.valueOf(file));
        if (foreign.matches()) {
            throw command.badUsage("npairs does not write " + foreign.group(1)
                    + " files. Name the output .csv, .tsv, .parquet or, for answers, .npy");
        }
        return command.open(file);
    }
}
