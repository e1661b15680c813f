package org.npairs.memory.simd;

import org.npairs.memory.region.Region;

/** Scans two rows eight bytes at a time; it needs nothing of the JVM. */
final class WordKernel implements RowKernel {
    private final Region cells;
    private final int laneBytes;
    private final long rowBytes;
    private final Lanes lanes;

    WordKernel(LengthArray lengths, int columns) {
        cells = lengths.bytes();
        laneBytes = lengths.laneBytes();
        rowBytes = (long) columns * laneBytes;
        lanes = new Lanes(laneBytes);
    }

    @Override
    public void scan(int u, int v, Bounds bounds) {
        long first = u * rowBytes;
        long second = v * rowBytes;
        long least = cells.getLong(first) + cells.getLong(second);
        long largest = 0;
        for (long i = 0; i < rowBytes; i += Long.BYTES) {
            long a = cells.getLong(first + i);
            long b = cells.getLong(second + i);
            least = lanes.min(least, a + b);
            largest = lanes.max(largest, lanes.absoluteDifference(a, b));
        }
        bounds.lower = (double) lanes.largestLane(largest);
        bounds.upper = (double) lanes.leastLane(least);
    }

    @Override
    public double leastSum(long first, long second, int count) {
        int bytes = count * laneBytes;
        int lastWord = (bytes - 1) & -Long.BYTES;
        // The last word may run past the end. Whatever is there gives way to the largest sum.
        long wanted = -1L >>> (-bytes * Byte.SIZE);
        long least = ((cells.getLong(first + lastWord) + cells.getLong(second + lastWord)) & wanted)
                | (lanes.repeat(2 * Lanes.largest(laneBytes)) & ~wanted);
        for (int i = 0; i < lastWord; i += Long.BYTES) {
            least = lanes.min(least, cells.getLong(first + i) + cells.getLong(second + i));
        }
        return (double) lanes.leastLane(least);
    }
}
