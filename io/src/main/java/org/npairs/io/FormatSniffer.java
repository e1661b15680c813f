package org.npairs.io;

import java.io.IOException;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.npairs.Graph;
import org.npairs.io.draft.GraphDraft;
import org.npairs.io.formats.AdjacencyListParser;
import org.npairs.io.formats.AdjacencyMatrixParser;
import org.npairs.io.formats.DimacsParser;
import org.npairs.io.formats.GmlParser;
import org.npairs.io.formats.GraphmlParser;
import org.npairs.io.formats.LglParser;
import org.npairs.io.formats.MatrixMarketParser;
import org.npairs.io.formats.MetisParser;
import org.npairs.io.formats.PajekParser;
import org.npairs.io.formats.Parser;
import org.npairs.io.formats.SifParser;
import org.npairs.io.formats.TntpParser;
import org.npairs.io.lists.EdgeRows;
import org.npairs.io.spi.Refusal;
import org.npairs.io.spi.Remedy;
import org.npairs.io.spi.Remedy.Setting;
import org.npairs.io.table.Tables;
import org.npairs.io.text.CurrentRow;
import org.npairs.io.text.FirstLines;
import org.npairs.io.text.ForeignFormats;
import org.npairs.io.text.InputFile;
import org.npairs.io.text.Numerals;
import org.npairs.io.text.PeekedLines;
import org.npairs.io.text.ReadOptions;
import org.npairs.io.text.Readings;

/** Asks each format whether a graph file is its own, holds the user's options against the answer, and reads the file. */
final class FormatSniffer {
    private static final int PEEK_BYTES = 1 << 13;
    private static final Set<GraphFormat> TABLES =
            EnumSet.of(GraphFormat.EDGE_LIST, GraphFormat.PGROUTING, GraphFormat.PARQUET);
    private static final Set<GraphFormat> LABELLED =
            EnumSet.of(GraphFormat.GRAPHML, GraphFormat.GML, GraphFormat.PAJEK);
    private static final Set<GraphFormat> NAMED_WEIGHTS =
            EnumSet.of(GraphFormat.TNTP, GraphFormat.GRAPHML, GraphFormat.GML, GraphFormat.ADJACENCY_LIST);
    private static final Set<GraphFormat> LIKE_EDGES = EnumSet.range(GraphFormat.ADJACENCY_LIST, GraphFormat.LGL);

    private FormatSniffer() {}

    static Graph read(GraphFormat format, PeekedLines lines, GraphDraft draft) throws IOException {
        return switch (format) {
            case EDGE_LIST, PGROUTING, PARQUET -> EdgeRows.read(lines, draft);
            case DIMACS -> new DimacsParser(lines, draft).read();
            case METIS -> new MetisParser(lines, draft).read();
            case MATRIX_MARKET -> new MatrixMarketParser(lines, draft).read();
            case TNTP -> new TntpParser(lines, draft).read();
            case GRAPHML -> new GraphmlParser(lines, draft).read();
            case GML -> new GmlParser(lines, draft).read();
            case PAJEK -> new PajekParser(lines, draft).read();
            case ADJACENCY_LIST -> new AdjacencyListParser(lines, draft).read();
            case ADJACENCY_MATRIX -> new AdjacencyMatrixParser(lines, draft).read();
            case SIF -> new SifParser(lines, draft).read();
            case LGL -> new LglParser(lines, draft).read();
        };
    }

    /** Returns whether the first few kilobytes, stripped and in lower case, bear a mark of a format. */
    private static boolean isMarked(GraphFormat format, String start) {
        return switch (format) {
            case MATRIX_MARKET -> start.startsWith("%") && start.contains("%matrixmarket");
            case TNTP -> start.contains("<number of ") && !start.startsWith("<?xml");
            case GRAPHML -> start.startsWith("<?xml") || start.startsWith("<graphml") || start.startsWith("<!");
            case GML -> start.contains("[") && GmlParser.isMarked(start);
            case PAJEK -> start.contains("*") && PajekParser.isMarked(start);
            default -> false;
        };
    }

    private static Parser.Fit fit(GraphFormat format, FirstLines head) throws Refusal {
        return switch (format) {
            case DIMACS -> DimacsParser.fit(head);
            case METIS -> MetisParser.fit(head);
            case MATRIX_MARKET -> MatrixMarketParser.fit(head);
            case PAJEK -> PajekParser.fit(head);
            case ADJACENCY_LIST -> AdjacencyListParser.fit(head);
            case ADJACENCY_MATRIX -> AdjacencyMatrixParser.fit(head);
            case SIF -> SifParser.fit(head);
            case LGL -> LglParser.fit(head);
            default -> Parser.Fit.NO;
        };
    }

    static GraphFormat formatOf(PeekedLines lines, @Nullable GraphFormat given) throws IOException {
        InputFile input = lines.input;
        boolean table = Tables.isOnlyTable(input);
        if (table && given != null && !TABLES.contains(given)) {
            throw input.error(0, "Parquet and folders are read as edge lists.", "Leave out {}.", Setting.FORMAT);
        }
        if (!table && given == GraphFormat.PARQUET) {
            throw input.error(
                    0, "The file does not start like Parquet.", "Fetch it again, or leave out {}.", Setting.FORMAT);
        }
        GraphFormat format = table ? GraphFormat.EDGE_LIST : given != null ? given : recognise(lines);
        Remedy idle = idleSetting(format, input.options);
        if (idle != null) {
            throw input.error(
                    0,
                    "The format is " + format + ".",
                    "It has no use for {}. Leave that out, or name another format with {}.",
                    idle,
                    Setting.FORMAT);
        }
        return format;
    }

    private static GraphFormat recognise(PeekedLines lines) throws IOException {
        InputFile input = lines.input;
        String first = lines.peek(PEEK_BYTES);
        String start = first.strip().toLowerCase(Locale.ROOT);
        if (start.isEmpty() && lines.head().rows(CurrentRow.BLANKS).isEmpty()) {
            throw input.error(0, "The file is empty.", "Check the path and the program that wrote it.");
        }
        ForeignFormats.refuse(first, input);
        for (GraphFormat format : GraphFormat.values()) {
            if (isMarked(format, start)) {
                return format;
            }
        }
        Readings<GraphFormat> readings = new Readings<>(input);
        readings.customary(GraphFormat.EDGE_LIST, "one edge on each line", Setting.FORMAT.to("edges"));
        for (GraphFormat format : GraphFormat.values()) {
            Parser.Fit fit = LIKE_EDGES.contains(format) && describesEdgeList(format, input.options)
                    ? Parser.Fit.NO
                    : fit(format, lines.head());
            if (fit == Parser.Fit.CERTAIN) {
                return format;
            }
            if (fit != Parser.Fit.NO) {
                readings.rival(format, fit == Parser.Fit.LIKELY, "the format " + format, Setting.FORMAT.to(format));
            }
        }
        return readings.choose(0, "The file fits several formats.");
    }

    /** Whoever speaks of columns has an edge list in mind, whatever else it resembles. */
    private static boolean describesEdgeList(GraphFormat rival, ReadOptions options) {
        boolean weightByNumber = options.weightColumn != null && Numerals.isNumber(options.weightColumn);
        return idleSetting(rival, options) != null
                || weightByNumber
                || options.header != null
                || options.transposed != null;
    }

    /** Returns a setting that the format would ignore, since the user expects other distances from it; or null. */
    private static @Nullable Remedy idleSetting(GraphFormat format, ReadOptions options) {
        if (!LABELLED.contains(format) && Boolean.TRUE.equals(options.labels)) {
            return Setting.VERTEX_NAMES.to("label");
        }
        if (TABLES.contains(format)) {
            return null;
        }
        if (options.namesAnEnd()) {
            return Remedy.of("{} and {}", Setting.SOURCE_COLUMN, Setting.TARGET_COLUMN);
        }
        if (options.directionColumn != null || options.reverseColumn != null || !options.directionCodes.isEmpty()) {
            return Remedy.of(
                    "{}, {} and {}", Setting.DIRECTION_COLUMN, Setting.DIRECTION_CODES, Setting.REVERSE_COLUMN);
        }
        if (Boolean.TRUE.equals(options.transposed)) {
            return Setting.TRANSPOSED;
        }
        boolean skips = Boolean.TRUE.equals(options.skipZeros) || Boolean.TRUE.equals(options.skipMissing);
        if (skips && format != GraphFormat.ADJACENCY_MATRIX) {
            return Remedy.of("{} and {}", Setting.ZEROS.to("skip"), Setting.MISSING.to("skip"));
        }
        return !NAMED_WEIGHTS.contains(format) && options.weightColumn != null ? Setting.WEIGHT_COLUMN : null;
    }
}
