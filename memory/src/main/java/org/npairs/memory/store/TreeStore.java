package org.npairs.memory.store;

import java.io.IOException;
import org.npairs.memory.file.Manifest;

/** The three layers of an elimination hierarchy. Each depends only on those before it, and is a part of the file. */
public record TreeStore(Topology topology, Metric metric, TopLabels labels) {
    public void writeTo(Manifest manifest) {
        topology.writeTo(manifest.part("topology"));
        metric.writeTo(manifest.part("metric"));
        labels.writeTo(manifest.part("labels"));
    }

    public static TreeStore readFrom(Manifest.Cursor cursor, int vertexCount, boolean directed) throws IOException {
        TreeStore store = new TreeStore(
                Topology.readFrom(cursor.enter("topology"), vertexCount),
                Metric.readFrom(cursor.enter("metric"), directed),
                TopLabels.readFrom(cursor.enter("labels"), directed));
        cursor.require(
                store.labels.store().entries().laneBytes() == store.metric.laneBytes(),
                "its labels do not fit its shortcuts");
        return store;
    }
}
