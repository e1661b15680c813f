package org.npairs.algorithms.index;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.npairs.Graph;
import org.npairs.Guarantee;
import org.npairs.memory.file.Manifest;
import org.npairs.memory.graph.Components;
import org.npairs.memory.region.IntArray;
import org.npairs.memory.store.BunchStore;
import org.npairs.memory.store.HubBearings;
import org.npairs.memory.store.HubTable;
import org.npairs.memory.store.LandmarkRows;

/**
 * An oracle on one graph: the user's, or a stand-in for it in which no distance is shorter.
 *
 * @param table H, for the algorithms that have one
 * @param pivotColumns the column of each vertex's top pivot, for the algorithms that look up pivots only
 * @param bearings where landmarks give a sense of direction, and there is a table to spare probes of
 */
public record Layer(
        Shape shape,
        Components components,
        LandmarkRows rows,
        BunchStore bunches,
        @Nullable HubTable table,
        @Nullable IntArray pivotColumns,
        @Nullable HubBearings bearings) {

    /**
     * The sizes that a reader plans by.
     *
     * @param levelEnds for each level, the number of hubs at that level or above
     * @param roundingSlack how far rounding can move the difference of two distances; 0 if they are exact
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never written after the build.
    public record Shape(int landmarks, int largestBunch, int[] levelEnds, double roundingSlack) {}

    void writeTo(Manifest manifest, Components ofGraph) {
        manifest.add(shape.landmarks()).add(shape.largestBunch()).add(shape.levelEnds().length);
        for (int end : shape.levelEnds()) {
            manifest.add(end);
        }
        manifest.add(shape.roundingSlack());
        manifest.add(!components.equals(ofGraph));
        if (!components.equals(ofGraph)) {
            components.writeTo(manifest);
        }
        rows.writeTo(manifest);
        bunches.writeTo(manifest);
        manifest.add(table != null);
        if (table != null) {
            table.writeTo(manifest);
        }
        manifest.add(pivotColumns != null);
        if (pivotColumns != null) {
            manifest.add(pivotColumns.bytes());
        }
        if (manifest.version() >= 2) {
            manifest.add(bearings != null);
        }
        if (bearings != null) {
            bearings.writeTo(manifest);
        }
    }

    static Layer readFrom(Manifest.Cursor cursor, Components ofGraph) throws IOException {
        int landmarks = cursor.nextInt(0, Graph.MAX_VERTICES);
        int largestBunch = cursor.nextInt(0, Graph.MAX_VERTICES);
        int[] levelEnds = new int[cursor.nextInt(1, Guarantee.MAX_K)];
        for (int level = 0; level < levelEnds.length; level++) {
            levelEnds[level] = cursor.nextInt(0, Graph.MAX_VERTICES);
        }
        Layer layer = new Layer(
                new Shape(landmarks, largestBunch, levelEnds, cursor.nextDouble()),
                cursor.nextFlag() ? Components.readFrom(cursor) : ofGraph,
                LandmarkRows.readFrom(cursor),
                BunchStore.readFrom(cursor),
                cursor.nextFlag() ? HubTable.readFrom(cursor) : null,
                cursor.nextFlag() ? new IntArray(cursor.nextRegion()) : null,
                cursor.version() >= 2 && cursor.nextFlag() ? HubBearings.readFrom(cursor) : null);
        cursor.require(largestBunch <= layer.bunches.memberCount(), "one bunch is larger than all together");
        return layer;
    }
}
