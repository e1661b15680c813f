package org.npairs.io.formats;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.npairs.io.InputException;
import org.npairs.io.table.ColumnChoice;
import org.npairs.io.text.DeclaredCount;
import org.npairs.io.text.FirstLines;
import org.npairs.io.text.LineReader;

/** What the comments at the top of a SNAP or KONECT list say about it. */
final class ListBanner {
    private static final Pattern KONECT = Pattern.compile("%\\s*(sym|asym|bip)\\s+([a-z]+)\\b.*");
    private static final Pattern KONECT_COUNTS = Pattern.compile("%\\s*(\\d{1,18})(?:\\s+\\d+\\s+\\d+)?");
    private static final Pattern SNAP_COUNTS =
            Pattern.compile("#\\s*nodes:\\s*(\\d{1,18}),?\\s+edges:\\s*(\\d{1,18}).*");

    private boolean directed;
    private boolean bipartite;
    private @Nullable String konectWeights;
    private @Nullable DeclaredCount vertices;
    private @Nullable DeclaredCount edges;

    ListBanner(FirstLines head) throws InputException {
        List<String> comments = head.leadingComments();
        for (int line = 1; line <= comments.size(); line++) {
            String comment = comments.get(line - 1).toLowerCase(Locale.ROOT);
            Matcher konect = KONECT.matcher(comment);
            Matcher konectCounts = KONECT_COUNTS.matcher(comment);
            Matcher snapCounts = SNAP_COUNTS.matcher(comment);
            if (konect.matches()) {
                directed = konect.group(1).equals("asym");
                bipartite = konect.group(1).equals("bip");
                konectWeights = konect.group(2);
            } else if (konectWeights != null && konectCounts.matches()) {
                edges = new DeclaredCount(Long.parseLong(konectCounts.group(1)), "edges", line);
            } else if (snapCounts.matches()) {
                vertices = new DeclaredCount(Long.parseLong(snapCounts.group(1)), "vertices", line);
                edges = new DeclaredCount(Long.parseLong(snapCounts.group(2)), "edges", line);
            }
            directed |= comment.startsWith("# directed");
        }
        if ("dynamic".equals(konectWeights)) {
            throw head.input.error(
                    1,
                    "This KONECT file logs edges as they are added and removed.",
                    "Export the edges that exist at one moment.");
        }
    }

    /** Returns whether the list is of a kind that has no bare counts in its first row. */
    boolean describesTheList() {
        return directed || edges != null || konectWeights != null;
    }

    boolean isDirected() {
        return directed;
    }

    /** Returns whether the two columns number two different sets of vertices, both from 1. */
    boolean isBipartite() {
        return bipartite;
    }

    /** Returns the weight column of a KONECT list, where a third column may also count repeats; null for others. */
    @Nullable
    Integer weightColumn(int width) {
        if (konectWeights == null) {
            return null;
        }
        return width < 3 || konectWeights.equals("unweighted") || konectWeights.equals("positive")
                ? ColumnChoice.NONE
                : 2;
    }

    /** Compares the counts with what was read. A list that gives each edge both ways may count either. */
    void check(int vertexCount, long rows, LineReader lines) throws InputException {
        if (edges != null && 2 * edges.count() != rows) {
            edges.check(rows, lines);
        }
        if (vertices != null) {
            vertices.compare(vertexCount, lines.input);
        }
    }
}
