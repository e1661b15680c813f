package org.npairs.io.formats;

import java.io.IOException;
import java.util.Locale;
import java.util.regex.Pattern;
import org.npairs.io.GraphFormat;
import org.npairs.io.InputException;
import org.npairs.io.text.CurrentRow;
import org.npairs.io.text.FirstLines;
import org.npairs.io.text.InputFile;
import org.npairs.io.text.LineReader;
import org.npairs.io.text.ReadOptions;

/** Recognises the format of a graph file by its content, and by its name where the content leaves a doubt. */
public final class FormatSniffer {
    private static final int PEEK_BYTES = 1 << 13;

    /** Comments and simple keys such as Creator, and then the graph. */
    private static final String GML_START =
            "(?i)(?:\\s*+(?:#[^\\r\\n]*+|(?!graph\\b)[a-z]\\w*+\\s++(?:\"[^\"]*+\"|\\S++)))*+\\s*+graph\\s*+\\[";

    private FormatSniffer() {}

    public static GraphFormat formatOf(LineReader lines, ReadOptions options) throws IOException {
        InputFile input = lines.input;
        String start = lines.peek(PEEK_BYTES).strip();
        String lower = start.toLowerCase(Locale.ROOT);
        if (start.isEmpty() && lines.head().rows(CurrentRow.BLANKS).isEmpty()) {
            throw input.error(0, "The file is empty.", "Check the path and the program that wrote it.");
        }
        refuseForeign(lower, input);
        if (lower.startsWith("<?xml") || lower.startsWith("<graphml") || lower.startsWith("<!")) {
            return GraphFormat.GRAPHML;
        }
        if (lower.contains("<number of ")) {
            return GraphFormat.TNTP;
        }
        if (lower.startsWith("%") && lower.contains("%matrixmarket")) {
            return GraphFormat.MATRIX_MARKET;
        }
        if (lower.contains("[") && Pattern.compile(GML_START).matcher(start).lookingAt()) {
            return GraphFormat.GML;
        }
        GraphFormat format = byFirstRow(lines.head());
        boolean describedAsList = options.header != null || options.delimiter != 0;
        return format == GraphFormat.METIS && describedAsList ? GraphFormat.EDGE_LIST : format;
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

    private static GraphFormat byFirstRow(FirstLines head) throws InputException {
        String extension = head.input.extension();
        CurrentRow row = new CurrentRow(head.lines(), CurrentRow.BLANKS);
        boolean any = row.next();
        if (any && row.lines.ascii().strip().toLowerCase(Locale.ROOT).matches("\\*(vertices|network)\\b.*")) {
            return GraphFormat.PAJEK;
        }
        if (any && MetisParser.isHeader(row) && MetisParser.fits(head)) {
            return GraphFormat.METIS;
        }
        if (any && extension.equals("mtx") && row.size() == 3 && row.plain(0) > 0 && row.plain(0) == row.plain(1)) {
            return GraphFormat.MATRIX_MARKET;
        }
        while (any && DimacsParser.isComment(row)) {
            any = row.next();
        }
        boolean problemLine = any && row.is(0, 'p') && row.size() >= 4 && row.plain(1) == CurrentRow.NOT_PLAIN;
        boolean arcLine = any && row.is(0, 'a') && row.size() == 4;
        if (problemLine || (extension.equals("gr") && (!any || arcLine))) {
            return GraphFormat.DIMACS;
        }
        return GraphFormat.EDGE_LIST;
    }
}
