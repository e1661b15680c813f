package org.npairs.io.draft;

import org.jspecify.annotations.Nullable;
import org.npairs.Graph;
import org.npairs.VertexNames;
import org.npairs.io.GraphFormat;

/** What a parser returns: the graph, and how it was read. */
public record ParsedGraph(
        Graph graph,
        GraphFormat format,
        Columns columns,
        @Nullable VertexNames labels) {
    /** The columns that were used, by their header or as {@code column 3}. */
    public record Columns(
            @Nullable String source,
            @Nullable String target,
            @Nullable String weight) {
        public static final Columns NONE = new Columns(null, null, null);
    }
}
