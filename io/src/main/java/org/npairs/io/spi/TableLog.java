package org.npairs.io.spi;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The logs that say which files of a folder belong to its table. Without its log, such a folder gives wrong rows. */
@SuppressWarnings("exports") // The null marks are not needed to compile against this type.
public enum TableLog {
    DELTA("a Delta table"),
    HUDI("a Hudi table"),
    ICEBERG("an Iceberg table"),
    STREAM("the sink of a Spark stream, with a _spark_metadata");

    private final String description;

    TableLog(String description) {
        this.description = description;
    }

    /** Returns the log of a folder, or of the table whose partition or data folder it is; null if there is none. */
    public static @Nullable TableLog of(Source folder) throws IOException {
        String at = ".";
        for (String path = folder.name().replace('\\', '/').replaceFirst("/+$", ""); ; at += "/..") {
            List<String> names = folder.list(at);
            if (names.contains("_delta_log") || names.contains(".hoodie") || names.contains("_spark_metadata")) {
                return names.contains("_delta_log") ? DELTA : names.contains(".hoodie") ? HUDI : STREAM;
            }
            if (names.contains("data")
                    && folder.list(at + "/metadata").stream().anyMatch(name -> name.contains(".metadata.json"))) {
                return ICEBERG;
            }
            int slash = path.lastIndexOf('/');
            if (!path.substring(slash + 1).matches("data|.+=.*")) {
                return null;
            }
            path = path.substring(0, Math.max(0, slash));
        }
    }

    /** Refuses a folder that a log governs, or that is still being written. */
    public static void requirePlain(Source folder) throws IOException {
        TableLog log = of(folder);
        if (log != null) {
            String problem = "This folder belongs to " + log.description
                    + ", and may hold rows that were deleted or never committed.";
            throw new Refusal(
                    folder.name(),
                    0,
                    problem,
                    Remedy.of("Read the table with its own library, and write it as plain Parquet."));
        }
        List<String> names = folder.list(".");
        for (String name : names) {
            if ((name.equals("_temporary") && !names.contains("_SUCCESS"))
                    || name.matches("\\.spark-staging-.*|.*\\._COPYING_|\\..*\\.inprogress.*")) {
                String problem = "The folder has a " + name + ", so the job that writes it has not finished.";
                throw new Refusal(folder.name(), 0, problem, Remedy.of("Wait for the job, or run it again."));
            }
        }
    }
}
