package org.npairs.algorithms.index;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.npairs.memory.file.Manifest;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.graph.VertexSet;

/**
 * What steers an exact search. An index has one if its only layer lies on the user's own graph, so that the landmark
 * rows and heights are true distances.
 *
 * @param smallWorld whether the graph has so few hops that landmarks give no sense of direction
 * @param shortcuts the contracted graph, where its core is small
 */
public record SearchAids(
        boolean smallWorld, VertexSet landmarks, @Nullable Shortcuts shortcuts) {
    /** The arcs and the core of a {@link org.npairs.algorithms.contraction.Contraction}. */
    public record Shortcuts(CsrGraph upward, VertexSet core) {}

    void writeTo(Manifest manifest) {
        manifest.add(smallWorld).add(landmarks.bits()).add(shortcuts != null);
        if (shortcuts != null) {
            shortcuts.upward().writeTo(manifest);
            manifest.add(shortcuts.core().bits());
        }
    }

    static SearchAids readFrom(Manifest.Cursor cursor) throws IOException {
        return new SearchAids(
                cursor.nextFlag(),
                new VertexSet(cursor.nextRegion()),
                cursor.nextFlag()
                        ? new Shortcuts(CsrGraph.readFrom(cursor), new VertexSet(cursor.nextRegion()))
                        : null);
    }
}
