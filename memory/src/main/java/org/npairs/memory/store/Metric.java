package org.npairs.memory.store;

import java.io.IOException;
import org.npairs.memory.file.Manifest;
import org.npairs.memory.region.MemoryScope;
import org.npairs.memory.simd.LaneRows;
import org.npairs.memory.simd.LengthArray;

/**
 * The weights of the arcs of a {@link Topology}: the shortest way between the two ends through vertices below both,
 * or {@link #far()} if none is as short as the longest distance.
 *
 * @param up the way from a vertex to its ancestor
 * @param down the way back; in an undirected graph, the same array
 */
public record Metric(LengthArray up, LengthArray down) {
    /** Allocates a metric that the caller must fill. */
    public static Metric unfilled(long arcCount, int laneBytes, boolean directed, MemoryScope scope) {
        LengthArray up = LengthArray.unfilled(arcCount, laneBytes, scope);
        return new Metric(up, directed ? LengthArray.unfilled(arcCount, laneBytes, scope) : up);
    }

    public Metric copy(MemoryScope scope) {
        LengthArray newUp = up.copy(scope);
        return new Metric(newUp, isDirected() ? down.copy(scope) : newUp);
    }

    public boolean isDirected() {
        return !up.bytes().equals(down.bytes());
    }

    /** Returns the metric of the reversed graph. */
    public Metric reversed() {
        return new Metric(down, up);
    }

    public int laneBytes() {
        return up.laneBytes();
    }

    /** Returns the least length that stands for no path. */
    public double far() {
        return LengthArray.far(laneBytes());
    }

    public LaneRows newRows(int rowCount) {
        return LaneRows.of(laneBytes(), rowCount);
    }

    public void writeTo(Manifest manifest) {
        up.writeTo(manifest);
        if (isDirected()) {
            manifest.add(down.bytes());
        }
    }

    public static Metric readFrom(Manifest.Cursor cursor, boolean directed) throws IOException {
        LengthArray up = LengthArray.readFrom(cursor);
        cursor.require(Integer.bitCount(up.laneBytes()) == 1, "its lengths have an impossible size");
        return new Metric(up, directed ? new LengthArray(cursor.nextRegion(), up.laneBytes()) : up);
    }
}
