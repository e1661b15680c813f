package org.npairs.memory.simd;

import org.npairs.memory.region.Region;

/**
 * Rows of lengths on the heap, and the min-plus steps between them. A row is an array of its own and every step runs
 * over equal indexes, since only such loops does the JIT turn into SIMD instructions.
 *
 * <p>No lane exceeds {@link #far()}, which stands for no path. Threads may write different rows at once.
 */
public abstract sealed class LaneRows permits IntRows, DoubleRows {
    private static final int ARRAY_HEADER_BYTES = 16;

    LaneRows() {}

    /** Makes rows without room, for the lengths that a {@link LengthArray} holds in lanes of this size. */
    public static LaneRows of(int laneBytes, int rowCount) {
        return laneBytes == Double.BYTES ? new DoubleRows(rowCount) : new IntRows(laneBytes, rowCount);
    }

    /** Returns the size of a lane on the heap. */
    public static int bytesPerLane(int laneBytes) {
        return Math.max(Integer.BYTES, laneBytes);
    }

    /** Rounds a row up to whole cache lines, so that rows which are made together are aligned alike. */
    static int room(int lanes, int bytesPerLane) {
        long bytes = ((long) lanes * bytesPerLane + ARRAY_HEADER_BYTES + Region.CACHE_LINE - 1) & -Region.CACHE_LINE;
        return (int) ((bytes - ARRAY_HEADER_BYTES) / bytesPerLane);
    }

    public abstract double far();

    /** Makes room for some lanes of a row, and sets them to {@link #far()}. */
    public abstract void clear(int row, int lanes);

    public abstract double get(int row, int lane);

    public abstract void set(int row, int lane, double length);

    public abstract void lower(int row, int lane, double length);

    /** Lowers each lane to the least sum of a source's same lane and its weight, which is at most {@link #far()}. */
    public final void relax(int row, int[] sources, double[] weights, int count, int lanes) {
        for (int i = 1; i < count; i += 2) {
            relax(row, sources[i - 1], weights[i - 1], sources[i], weights[i], lanes);
        }
        if (count % 2 == 1) {
            relax(row, sources[count - 1], weights[count - 1], lanes);
        }
    }

    public abstract void relax(int row, int source, double weight, int lanes);

    /** Relaxes by two rows in one pass, which halves the stores and the cost of starting the loop. */
    abstract void relax(int row, int first, double firstWeight, int second, double secondWeight, int lanes);

    /** Lowers lane {@code places[j]} of a row to lane j of another's row. */
    public abstract void scatter(int row, int[] places, LaneRows other, int otherRow, int count);

    /** Lowers lane {@code places[j]} of a row to another of its lanes plus length j of a run. */
    public abstract void spread(int row, int fromLane, int[] places, LengthArray lengths, long index, int count);

    public abstract double leastSum(int first, int second, int fromLane, int toLane);

    /** Copies lengths into a row that has room for them. */
    public abstract void load(int row, LengthArray lengths, long index, int lanes);

    public abstract void save(int row, LengthArray lengths, long index, int lanes);
}
