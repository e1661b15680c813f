package org.npairs.io.lists;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.npairs.io.draft.GraphDraft;
import org.npairs.io.ids.VertexIds;
import org.npairs.io.meaning.TableLayout;
import org.npairs.io.spi.Refusal;
import org.npairs.io.text.DeclaredCount;
import org.npairs.io.text.FirstLines;
import org.npairs.io.text.LineReader;

/** What the comments at the top of a SNAP or KONECT list say about it. */
public final class ListBanner {
    private static final Pattern KONECT = Pattern.compile("%\\s*(sym|asym|bip)\\s+([a-z]+)\\b.*");
    private static final Pattern KONECT_COUNTS = Pattern.compile("%\\s*(\\d{1,18})(?:\\s+(\\d{1,18})\\s+(\\d{1,18}))?");
    private static final Pattern SNAP_COUNTS =
            Pattern.compile("#\\s*nodes:\\s*(\\d{1,18}),?\\s+edges:\\s*(\\d{1,18}).*");

    private boolean directed;
    private boolean undirected;
    private boolean bipartite;
    private long[] sideCounts = {0, 0};
    private long sidesLine;
    private @Nullable String konectWeights;
    private @Nullable DeclaredCount vertices;
    private @Nullable DeclaredCount edges;

    public ListBanner(FirstLines head) throws Refusal {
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
                if (konectCounts.group(2) != null) {
                    sideCounts =
                            new long[] {Long.parseLong(konectCounts.group(2)), Long.parseLong(konectCounts.group(3))};
                    sidesLine = line;
                }
            } else if (snapCounts.matches()) {
                vertices = new DeclaredCount(Long.parseLong(snapCounts.group(1)), "vertices", line);
                edges = new DeclaredCount(Long.parseLong(snapCounts.group(2)), "edges", line);
            }
            directed |= comment.startsWith("# directed");
            undirected |= comment.startsWith("# undirected") || (konectWeights != null && !directed);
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

    boolean isUndirected() {
        return undirected;
    }

    /** Adds the vertices that a KONECT list declares from 1 up, of which some may have no edge. */
    void addDeclared(VertexIds ids, GraphDraft draft) throws Refusal {
        long[] span = bipartite ? null : ids.span();
        if (!bipartite && (span == null || span[0] < 1 || span[1] > sideCounts[0])) {
            return;
        }
        draft.declareVertices(sideCounts[0] + (bipartite ? sideCounts[1] : 0), sidesLine);
        for (long id = 1; !bipartite && id <= sideCounts[0]; id++) {
            ids.of(id);
        }
        for (int side = 0; bipartite && side < 2; side++) {
            for (long id = 1; id <= sideCounts[side]; id++) {
                ids.of((side == 0 ? "L" : "R") + id, sidesLine);
            }
        }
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
                ? TableLayout.NONE
                : 2;
    }

    /** Compares the counts with what was read. A list that gives each edge both ways may count either. */
    void check(int vertexCount, long rows, LineReader lines) throws Refusal {
        if (edges != null && 2 * edges.count() != rows) {
            edges.check(rows, lines);
        }
        if (vertices != null) {
            vertices.compare(vertexCount, lines.input);
        }
    }
}
