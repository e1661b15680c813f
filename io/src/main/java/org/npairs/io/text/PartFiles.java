package org.npairs.io.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Lists the parts of a folder as Spark, DuckDB and Dask leave it, also below subfolders such as {@code year=2024}. */
final class PartFiles {
    private static final int MAX_DEPTH = 16;

    private PartFiles() {}

    static List<Path> in(Path folder, InputFile input) throws IOException {
        if (Files.exists(folder.resolve("_delta_log")) || Files.exists(folder.resolve(".hoodie"))) {
            throw input.error(
                    0,
                    "This is a Delta or Hudi table, whose folder also holds rows that were deleted.",
                    "Export it as plain Parquet or CSV.");
        }
        if (Files.exists(folder.resolve("_temporary")) && !Files.exists(folder.resolve("_SUCCESS"))) {
            throw input.error(
                    0,
                    "The folder has a _temporary and no _SUCCESS, so the job that writes it has not finished.",
                    "Wait for the job, or run it again.");
        }
        List<Path> parts = new ArrayList<>();
        collect(folder, 0, parts, input);
        if (parts.isEmpty()) {
            throw input.error(0, "This is a folder without part files.", "Name a file.");
        }
        for (Path part : parts) {
            if (!stem(part).equals(stem(parts.get(0)))) {
                throw input.error(
                        0,
                        "This is a folder, and " + InputFile.quote(name(parts.get(0))) + " and "
                                + InputFile.quote(name(part)) + " are not named like parts of one table.",
                        "Name a file in it, or keep only files such as part-0.csv and part-1.csv there.");
            }
        }
        return parts;
    }

    private static void collect(Path folder, int depth, List<Path> parts, InputFile input) throws IOException {
        List<Path> entries;
        try (Stream<Path> listed = Files.list(folder)) {
            entries = listed.sorted(Comparator.comparing(PartFiles::sortKey)).toList();
        }
        for (Path entry : entries) {
            String name = name(entry);
            boolean partition = name.indexOf('=') > 0 && Files.isDirectory(entry);
            if (partition && depth < MAX_DEPTH) {
                collect(entry, depth + 1, parts, input);
            } else if (!name.startsWith("_") && !name.startsWith(".")) {
                if (Files.isDirectory(entry)) {
                    throw input.error(
                            0,
                            "This is a folder, and " + InputFile.quote(name) + " in it is not a part file.",
                            "Name a file, or the folder that holds the parts.");
                }
                parts.add(entry);
            }
        }
    }

    /** Puts part 2 before part 10, since pairs are answered in order. */
    private static String sortKey(Path entry) {
        return name(entry).replaceAll("\\d+", "0000000000$0").replaceAll("0*(\\d{10,})", "$1");
    }

    /** Returns a name without its numbers, random ids and extensions. */
    private static String stem(Path part) {
        return name(part).replaceAll("\\..*|\\p{XDigit}{4,}|[\\d_-]", "");
    }

    private static String name(Path entry) {
        return String.valueOf(entry.getFileName());
    }
}
