package org.npairs.io;

import java.io.IOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.npairs.io.formats.GraphSyntax;
import org.npairs.io.text.CurrentRow;
import org.npairs.io.text.InputFile;
import org.npairs.io.text.LineReader;
import org.npairs.io.text.Numerals;
import org.npairs.io.text.ReadOptions;
import org.npairs.io.text.Readings;

/** Asks each format whether a graph file is its own, and holds the user's options against the answer. */
final class FormatSniffer {
    private static final int PEEK_BYTES = 1 << 13;

    private FormatSniffer() {}

    static GraphFormat formatOf(LineReader lines, ReadOptions options) throws IOException {
        InputFile input = lines.input;
        GraphFormat format = options.format;
        if (input.isParquet() || !input.parts().isEmpty()) {
            if (format != null && !format.syntax.has(GraphSyntax.Feature.TABLE)) {
                throw input.error(0, "Parquet and folders are read as edge lists.", "Leave out --format.");
            }
            format = GraphFormat.EDGE_LIST;
        } else if (format == GraphFormat.PARQUET) {
            throw input.error(0, "The file does not start like Parquet.", "Fetch it again, or leave out --format.");
        } else if (format == null) {
            format = recognise(lines, options);
        }
        String idle = idleOption(format, options);
        if (idle != null) {
            throw input.error(
                    0,
                    "The format is " + format + ", which has no use for " + idle + ".",
                    "Leave that out, or name another format with --format.");
        }
        return format;
    }

    private static GraphFormat recognise(LineReader lines, ReadOptions options) throws IOException {
        InputFile input = lines.input;
        String start = lines.peek(PEEK_BYTES).strip().toLowerCase(Locale.ROOT);
        if (start.isEmpty() && lines.head().rows(CurrentRow.BLANKS).isEmpty()) {
            throw input.error(0, "The file is empty.", "Check the path and the program that wrote it.");
        }
        refuseForeign(start, input);
        for (GraphFormat format : GraphFormat.values()) {
            if (format.syntax.isMarked(start)) {
                return format;
            }
        }
        Readings<GraphFormat> readings = new Readings<>(input);
        readings.customary(GraphFormat.EDGE_LIST, "one edge on each line", "use --format edges");
        for (GraphFormat format : GraphFormat.values()) {
            if (format.syntax.has(GraphSyntax.Feature.LOOKS_LIKE_EDGES) && describesEdgeList(format, options)) {
                continue;
            }
            GraphSyntax.Fit fit = format.syntax.fit(lines.head());
            if (fit == GraphSyntax.Fit.CERTAIN) {
                return format;
            }
            if (fit != GraphSyntax.Fit.NO) {
                readings.rival(format, fit == GraphSyntax.Fit.LIKELY, "the format " + format, "use --format " + format);
            }
        }
        return readings.choose(0, "The file fits several formats.");
    }

    /** Whoever speaks of columns has an edge list in mind, whatever else it resembles. */
    private static boolean describesEdgeList(GraphFormat rival, ReadOptions options) {
        boolean weightByNumber = options.weightColumn != null && Numerals.isNumber(options.weightColumn);
        return idleOption(rival, options) != null
                || weightByNumber
                || options.header != null
                || options.transposed != null;
    }

    /** Returns an option that the format would ignore, since the user expects other distances from it; or null. */
    private static @Nullable String idleOption(GraphFormat format, ReadOptions options) {
        GraphSyntax syntax = format.syntax;
        if (!syntax.has(GraphSyntax.Feature.TABLE)) {
            if (options.namesAnEnd()) {
                return "--source-column and --target-column";
            }
            if (Boolean.TRUE.equals(options.transposed)) {
                return "--transposed";
            }
            boolean skips = Boolean.TRUE.equals(options.skipZeros) || Boolean.TRUE.equals(options.skipMissing);
            if (skips && !syntax.has(GraphSyntax.Feature.GAPS)) {
                return "--zeros skip and --missing skip";
            }
        }
        if (!syntax.has(GraphSyntax.Feature.NAMED_WEIGHTS) && options.weightColumn != null) {
            return "--weight-column";
        }
        return !syntax.has(GraphSyntax.Feature.LABELS) && Boolean.TRUE.equals(options.labels)
                ? "--vertex-names label"
                : null;
    }

    private static void refuseForeign(String start, InputFile input) throws InputException {
        String kind = null;
        if (start.startsWith("version https://git-lfs")) {
            throw input.error(0, "This is a Git LFS pointer, not the file itself.", "Run git lfs pull.");
        } else if (start.startsWith("<!doctype html") || start.startsWith("<html")) {
            kind = "a web page";
        } else if ((start.startsWith("{") || start.startsWith("[")) && start.matches("(?s).\\s*[\"\\[{].*")) {
            kind = "JSON";
        } else if (start.contains("{") && start.matches("(?s)(strict )?(di)?graph\\b[^\\n]*\\s*\\{\\s.*")) {
            kind = "Graphviz DOT";
        }
        if (kind != null) {
            throw input.error(0, "This is " + kind + ", which is not read.", "Export the graph as a CSV edge list.");
        }
    }
}
