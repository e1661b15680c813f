package org.npairs.algorithms.index;

import java.io.IOException;
import org.npairs.memory.file.Manifest;
import org.npairs.memory.graph.GraphStore;
import org.npairs.memory.store.LabelStore;

/** Labels without their hierarchy, as files of format 2 have them. They are opened and saved, but no longer built. */
public record LabelIndex(GraphStore graph, Settings settings, LabelStore labels, double scale) implements ExactIndex {
    private static final int FIRST_VERSION = 2;

    /** Without directions, these labels may use a lane's largest value for a distance. */
    @Override
    public double unreachable() {
        return graph.isDirected() ? ExactIndex.super.unreachable() : Double.POSITIVE_INFINITY;
    }

    @Override
    public Manifest manifest() {
        Manifest manifest = new Manifest().needsVersion(FIRST_VERSION);
        settings.writeTo(manifest);
        graph.writeTo(manifest);
        graph.writeDirectionTo(manifest);
        labels.writeTo(manifest);
        return manifest.add(scale);
    }

    static LabelIndex readFrom(Manifest.Cursor cursor, GraphStore graph, Settings settings) throws IOException {
        GraphStore whole = graph.withDirectionFrom(cursor);
        return new LabelIndex(whole, settings, LabelStore.readFrom(cursor, whole.isDirected()), cursor.nextScale());
    }
}
