package org.npairs.memory.simd;

import java.util.Arrays;

/** Rows of any lengths. */
final class DoubleRows extends LaneRows {
    private static final double[] NO_ROOM = {};

    private final double[][] rows;

    DoubleRows(int rowCount) {
        rows = new double[rowCount][];
        Arrays.fill(rows, NO_ROOM);
    }

    @Override
    public double far() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public void clear(int row, int lanes) {
        if (rows[row].length < lanes) {
            rows[row] = new double[room(lanes, Double.BYTES)];
        }
        Arrays.fill(rows[row], 0, lanes, Double.POSITIVE_INFINITY);
    }

    @Override
    public double get(int row, int lane) {
        return rows[row][lane];
    }

    @Override
    public void set(int row, int lane, double length) {
        rows[row][lane] = length;
    }

    @Override
    public void lower(int row, int lane, double length) {
        rows[row][lane] = Math.min(rows[row][lane], length);
    }

    @Override
    public void relax(int row, int source, double weight, int lanes) {
        double[] least = rows[row];
        double[] a = rows[source];
        for (int i = 0; i < lanes; i++) {
            least[i] = Math.min(least[i], a[i] + weight);
        }
    }

    @Override
    void relax(int row, int first, double firstWeight, int second, double secondWeight, int lanes) {
        double[] least = rows[row];
        double[] a = rows[first];
        double[] b = rows[second];
        for (int i = 0; i < lanes; i++) {
            least[i] = Math.min(least[i], Math.min(a[i] + firstWeight, b[i] + secondWeight));
        }
    }

    @Override
    public double leastSum(int first, int second, int fromLane, int toLane) {
        double[] a = rows[first];
        double[] b = rows[second];
        // Lengths order as their bits do, and the least of two longs waits far less for the one before.
        long least = Double.doubleToRawLongBits(Double.POSITIVE_INFINITY);
        for (int i = fromLane; i < toLane; i++) {
            least = Math.min(least, Double.doubleToRawLongBits(a[i] + b[i]));
        }
        return Double.longBitsToDouble(least);
    }

    @Override
    public void load(int row, LengthArray lengths, long index, int lanes) {
        lengths.bytes().transfer(index * Double.BYTES, rows[row], lanes, false);
    }

    @Override
    public void save(int row, LengthArray lengths, long index, int lanes) {
        lengths.bytes().transfer(index * Double.BYTES, rows[row], lanes, true);
    }

    @Override
    public void scatter(int row, int[] places, LaneRows other, int otherRow, int count) {
        double[] least = rows[row];
        double[] lengths = ((DoubleRows) other).rows[otherRow];
        for (int j = 0; j < count; j++) {
            least[places[j]] = Math.min(least[places[j]], lengths[j]);
        }
    }

    @Override
    public void spread(int row, int fromLane, int[] places, LengthArray lengths, long index, int count) {
        double[] least = rows[row];
        double start = least[fromLane];
        for (int j = 0; j < count; j++) {
            least[places[j]] = Math.min(least[places[j]], start + lengths.get(index + j));
        }
    }
}
