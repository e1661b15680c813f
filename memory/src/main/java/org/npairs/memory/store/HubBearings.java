package org.npairs.memory.store;

import java.io.IOException;
import org.npairs.Graph;
import org.npairs.memory.file.Manifest;
import org.npairs.memory.region.MemoryScope;
import org.npairs.memory.simd.LengthArray;

/**
 * The landmark rows of the higher hubs once more, by landmark and then by hub. A query reads one landmark's distance to
 * all members of a bunch, and hubs that are near in the graph have near numbers, so those lie in a few cache lines.
 *
 * <pre>bearings: | distance | for each hub, for each column, in the lanes of the {@link LandmarkRows}</pre>
 */
public record HubBearings(int hubCount, LengthArray lanes) {
    /** Allocates the bearings of the first hubs, which the caller must set. */
    public static HubBearings allocate(int hubCount, LandmarkRows rows, MemoryScope scope) {
        return new HubBearings(
                hubCount,
                LengthArray.unfilled(
                        (long) hubCount * rows.columns(), rows.lengths().laneBytes(), scope));
    }

    public void set(int hub, LandmarkRows rows, int vertex) {
        for (int column = 0; column < rows.columns(); column++) {
            lanes.set((long) column * hubCount + hub, rows.lengths().get((long) vertex * rows.columns() + column));
        }
    }

    /** Returns a lane, which counts in the {@link LandmarkRows#unit() unit} of the rows if they have one. */
    public double get(int column, int hub) {
        return lanes.get((long) column * hubCount + hub);
    }

    public void writeTo(Manifest manifest) {
        lanes.writeTo(manifest.add(hubCount));
    }

    public static HubBearings readFrom(Manifest.Cursor cursor) throws IOException {
        return new HubBearings(cursor.nextInt(0, Graph.MAX_VERTICES), LengthArray.readFrom(cursor));
    }
}
