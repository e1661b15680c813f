package org.npairs.algorithms.index;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.npairs.memory.file.Manifest;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.graph.VertexSet;
import org.npairs.memory.store.LandmarkRows;

/**
 * What steers an exact search. An index has one if its only layer lies on the user's own graph, so that the landmark
 * rows and heights are true distances.
 *
 * @param smallWorld whether the graph has so few hops that landmarks give no sense of direction
 * @param contracted the contracted graph, where its core is small; in a small world, with the lightest arcs first
 * @param rim the rows of landmarks on the rim, which give better lower bounds than the layer's
 */
public record SearchAids(
        boolean smallWorld,
        VertexSet landmarks,
        @Nullable Contracted contracted,
        @Nullable LandmarkRows rim) {
    /** The arcs and the core of a {@link org.npairs.algorithms.contraction.Contraction}. */
    public record Contracted(CsrGraph upward, VertexSet core) {}

    /** Returns whether a file needs format 3 for these. */
    boolean needsParts() {
        return rim != null || (smallWorld && contracted != null);
    }

    void writeTo(Manifest manifest) {
        manifest.add(smallWorld).add(landmarks.bits()).add(contracted != null);
        if (contracted != null) {
            contracted.upward().writeTo(manifest);
            manifest.add(contracted.core().bits());
        }
        if (manifest.version() >= Manifest.FIRST_VERSION_WITH_PARTS) {
            manifest.add(rim != null);
        }
        if (rim != null) {
            rim.writeTo(manifest);
        }
    }

    static SearchAids readFrom(Manifest.Cursor cursor) throws IOException {
        return new SearchAids(
                cursor.nextFlag(),
                new VertexSet(cursor.nextRegion()),
                cursor.nextFlag()
                        ? new Contracted(CsrGraph.readFrom(cursor), new VertexSet(cursor.nextRegion()))
                        : null,
                cursor.version() >= Manifest.FIRST_VERSION_WITH_PARTS && cursor.nextFlag()
                        ? LandmarkRows.readFrom(cursor)
                        : null);
    }
}
