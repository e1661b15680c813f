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
 * @param contracted the contracted graph, where its core is small
 */
public record SearchAids(
        boolean smallWorld, VertexSet landmarks, @Nullable Contracted contracted) {
    /** The arcs and the core of a {@link org.npairs.algorithms.contraction.Contraction}. */
    public record Contracted(CsrGraph upward, VertexSet core) {}

    void writeTo(Manifest manifest) {
        manifest.add(smallWorld).add(landmarks.bits()).add(contracted != null);
        if (contracted != null) {
            contracted.upward().writeTo(manifest);
            manifest.add(contracted.core().bits());
        }
    }

    static SearchAids readFrom(Manifest.Cursor cursor) throws IOException {
        return new SearchAids(
                cursor.nextFlag(),
                new VertexSet(cursor.nextRegion()),
                cursor.nextFlag()
                        ? new Contracted(CsrGraph.readFrom(cursor), new VertexSet(cursor.nextRegion()))
                        : null);
    }
}
