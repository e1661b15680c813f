package org.npairs.memory.simd;

import java.util.Arrays;

/** Rows of whole lengths below 2^30, so that neither a sum nor a difference of two overflows. */
final class IntRows extends LaneRows {
    /** Before Java 21 the JIT vectorises no loop with {@link Math#min} of ints, but it does plain arithmetic. */
    private static final boolean HAS_VECTOR_MIN = Runtime.version().feature() >= 21;

    private static final int[] NO_ROOM = {};

    private final int far;
    private final int[][] rows;

    IntRows(int laneBytes, int rowCount) {
        far = (int) LengthArray.longest(laneBytes);
        rows = new int[rowCount][];
        Arrays.fill(rows, NO_ROOM);
    }

    private static int min(int a, int b) {
        return HAS_VECTOR_MIN ? Math.min(a, b) : a + ((b - a) & ((b - a) >> 31));
    }

    @Override
    public double far() {
        return far;
    }

    @Override
    public void clear(int row, int lanes) {
        if (rows[row].length < lanes) {
            rows[row] = new int[room(lanes, Integer.BYTES)];
        }
        Arrays.fill(rows[row], 0, lanes, far);
    }

    @Override
    public double get(int row, int lane) {
        return rows[row][lane];
    }

    @Override
    public void set(int row, int lane, double length) {
        rows[row][lane] = (int) Math.min(far, (long) length);
    }

    @Override
    public void lower(int row, int lane, double length) {
        rows[row][lane] = Math.min(rows[row][lane], (int) length);
    }

    @Override
    public void relax(int row, int source, double weight, int lanes) {
        int[] least = rows[row];
        int[] a = rows[source];
        int toA = (int) weight;
        for (int i = 0; i < lanes; i++) {
            least[i] = min(least[i], a[i] + toA);
        }
    }

    @Override
    void relax(int row, int first, double firstWeight, int second, double secondWeight, int lanes) {
        int[] least = rows[row];
        int[] a = rows[first];
        int[] b = rows[second];
        int toA = (int) firstWeight;
        int toB = (int) secondWeight;
        for (int i = 0; i < lanes; i++) {
            least[i] = min(least[i], min(a[i] + toA, b[i] + toB));
        }
    }

    @Override
    public double leastSum(int first, int second, int fromLane, int toLane) {
        int[] a = rows[first];
        int[] b = rows[second];
        int least = far;
        for (int i = fromLane; i < toLane; i++) {
            least = Math.min(least, a[i] + b[i]);
        }
        return least;
    }

    @Override
    public void load(int row, LengthArray lengths, long index, int lanes) {
        lengths.getAll(index, rows[row], lanes);
    }

    @Override
    public void save(int row, LengthArray lengths, long index, int lanes) {
        lengths.setAll(index, rows[row], lanes);
    }

    @Override
    public void scatter(int row, int[] places, LaneRows other, int otherRow, int count) {
        int[] least = rows[row];
        int[] lengths = ((IntRows) other).rows[otherRow];
        for (int j = 0; j < count; j++) {
            least[places[j]] = Math.min(least[places[j]], lengths[j]);
        }
    }

    @Override
    public void spread(int row, int fromLane, int[] places, LengthArray lengths, long index, int count) {
        int[] least = rows[row];
        int start = least[fromLane];
        for (int j = 0; j < count; j++) {
            least[places[j]] = Math.min(least[places[j]], start + lengths.getWhole(index + j));
        }
    }
}
