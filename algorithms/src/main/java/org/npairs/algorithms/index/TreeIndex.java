package org.npairs.algorithms.index;

import java.io.IOException;
import org.npairs.memory.file.Manifest;
import org.npairs.memory.graph.GraphStore;
import org.npairs.memory.store.LabelStore;
import org.npairs.memory.store.TreeStore;

/**
 * An elimination hierarchy on a graph.
 *
 * @param grade from which vertices have labels; see {@code Census}
 * @param queryNanos what a query between random vertices is expected to take
 */
public record TreeIndex(GraphStore graph, Settings settings, TreeStore tree, double scale, int grade, double queryNanos)
        implements ExactIndex {
    /** The file's header, and the padding of its sections, are no larger than this. */
    public static final int FILE_OVERHEAD_BYTES = 2048;

    private static final String PART = "exact";

    @Override
    public LabelStore labels() {
        return tree.labels().store();
    }

    @Override
    public Manifest manifest() {
        Manifest manifest = new Manifest().needsVersion(Manifest.FIRST_VERSION_WITH_PARTS);
        settings.writeTo(manifest.part("settings"));
        graph.writeTo(manifest.part("graph"));
        graph.writeDirectionTo(manifest.part("arcs"));
        manifest.part(PART).add(scale).add(grade).add(queryNanos);
        tree.writeTo(manifest);
        return manifest;
    }

    static ExactIndex readFrom(Manifest.Cursor cursor, GraphStore graph, Settings settings) throws IOException {
        if (!cursor.has(PART)) {
            return LabelIndex.readFrom(cursor, graph, settings);
        }
        GraphStore whole = graph.withDirectionFrom(cursor.enter("arcs"));
        TreeStore tree = TreeStore.readFrom(cursor, whole.csr().vertexCount(), whole.isDirected());
        TreeIndex index = new TreeIndex(
                whole, settings, tree, cursor.enter(PART).nextScale(), cursor.nextInt(0, 1 << 10), cursor.nextDouble());
        cursor.require(index.queryNanos >= 0 && Double.isFinite(index.queryNanos), "its cost of a query is impossible");
        return index;
    }
}
