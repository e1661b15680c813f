package org.npairs.memory.store;

import java.io.IOException;
import java.util.function.IntToDoubleFunction;
import org.npairs.memory.file.Manifest;
import org.npairs.memory.region.MemoryScope;
import org.npairs.memory.region.Region;
import org.npairs.memory.simd.Lanes;
import org.npairs.memory.simd.LengthArray;
import org.npairs.memory.simd.RowKernel;

/**
 * The distance from each vertex to each landmark of its component: a dense matrix with one row per vertex.
 *
 * <p>Components share the columns. One with fewer landmarks than columns repeats them, so every lane of every row
 * holds a real distance and no kernel needs a special case.
 *
 * <pre>row: | distance | for each column, as in a {@link LengthArray}</pre>
 */
public final class LandmarkRows {
    /** Rows are a whole number of 256-bit vectors. */
    private static final int ROW_ALIGNMENT = 32;

    private final Region cells;
    private final int laneBytes;
    private final long rowBytes;
    private final Lanes lanes;
    private final LengthArray lengths;
    private final int columns;
    private final double unit;

    private LandmarkRows(int laneBytes, long rowBytes, Region cells, double unit) {
        this.unit = unit;
        this.laneBytes = laneBytes;
        this.rowBytes = rowBytes;
        this.cells = cells;
        lanes = new Lanes(laneBytes);
        lengths = new LengthArray(cells, laneBytes);
        columns = (int) (rowBytes / laneBytes);
    }

    /** Allocates rows that the caller must fill. With a unit other than 0, lengths are rounded up to its multiples. */
    public static LandmarkRows allocate(int vertexCount, int landmarks, int laneBytes, double unit, MemoryScope scope) {
        long rowBytes = rowBytes(landmarks, laneBytes);
        return new LandmarkRows(laneBytes, rowBytes, scope.allocateUnfilled(vertexCount * rowBytes), unit);
    }

    public static long rowBytes(int landmarks, int laneBytes) {
        return ((long) Math.max(1, landmarks) * laneBytes + ROW_ALIGNMENT - 1) & -ROW_ALIGNMENT;
    }

    public LengthArray lengths() {
        return lengths;
    }

    /** Returns the fastest kernel for these rows, for one thread. */
    public RowKernel newKernel() {
        return RowKernel.fastest(lengths, columns, unit);
    }

    public int columns() {
        return columns;
    }

    /** Returns the length that lanes count in, or 0 if they are lossless. */
    public double unit() {
        return unit;
    }

    public double get(int vertex, int column) {
        return lengths.get((long) vertex * columns + column) * (unit > 0 ? unit : 1);
    }

    /** Sets one lane. A distance too long for it is stored as {@link #clear} would leave it. */
    public void set(int vertex, int column, double distance) {
        lengths.set((long) vertex * columns + column, unit > 0 ? Math.ceil(distance / unit) : distance);
    }

    public void setColumn(int column, IntToDoubleFunction distanceOf) {
        for (int vertex = 0, count = (int) (cells.size() / rowBytes); vertex < count; vertex++) {
            set(vertex, column, distanceOf.applyAsDouble(vertex));
        }
    }

    /** Sets a range of a vertex's columns, which is whole words, to the first ones of a row of narrower rows. */
    public void copyColumns(int vertex, int fromColumn, int toColumn, LandmarkRows strip, int row) {
        long to = vertex * rowBytes + (long) fromColumn * laneBytes;
        long from = row * strip.rowBytes;
        for (int i = 0, bytes = (toColumn - fromColumn) * laneBytes; i < bytes; i += Long.BYTES) {
            cells.putLong(to + i, strip.cells.getLong(from + i));
        }
    }

    /** Repeats the first lanes of a row up to a column, and from there on the last of them. */
    public void repeat(int vertex, int period, int toColumn) {
        long first = (long) vertex * columns;
        for (int column = period; column < columns; column++) {
            lengths.set(first + column, lengths.get(first + column - (column < toColumn ? period : 1)));
        }
    }

    /** Sets up to 64 whole, lossless lanes from the start of a word. Bit i of {@code digits[d]} is bit d of the i-th. */
    public void setDigits(int vertex, int fromColumn, long[] digits) {
        long at = vertex * rowBytes + (long) fromColumn * laneBytes;
        int lanesInWord = Long.BYTES / laneBytes;
        for (int lane = 0, end = Math.min(Long.SIZE, columns - fromColumn); lane < end; lane += lanesInWord) {
            long word = 0;
            for (int digit = digits.length - 1; digit >= 0; digit--) {
                word = (word << 1) | lanes.spread(digits[digit] >>> lane);
            }
            cells.putLong(at + (long) lane * laneBytes, word);
        }
    }

    /** Fills rows with a value that no distance exceeds. */
    public void clear(int fromVertex, int toVertex) {
        long far = laneBytes == Double.BYTES
                ? Double.doubleToRawLongBits(Double.POSITIVE_INFINITY)
                : lanes.repeat(Lanes.largest(laneBytes));
        for (long at = fromVertex * rowBytes, end = toVertex * rowBytes; at < end; at += Long.BYTES) {
            cells.putLong(at, far);
        }
    }

    /** In lossless rows, lowers each lane of a vertex to the same lane of its neighbour plus the weight between them. */
    public void relax(int vertex, int neighbour, double weight) {
        long to = vertex * rowBytes;
        long from = neighbour * rowBytes;
        if (laneBytes == Double.BYTES) {
            for (long i = 0; i < rowBytes; i += Double.BYTES) {
                cells.putDouble(to + i, Math.min(cells.getDouble(to + i), cells.getDouble(from + i) + weight));
            }
        } else {
            long step = lanes.repeat(lengths.saturated(weight));
            for (long i = 0; i < rowBytes; i += Long.BYTES) {
                cells.putLong(to + i, lanes.min(cells.getLong(to + i), cells.getLong(from + i) + step));
            }
        }
    }

    /** Returns the first column in which two rows differ by their largest difference, which is given. */
    public int widestColumn(int u, int v, double difference) {
        if (laneBytes == Double.BYTES) {
            int column = 0;
            while (column < columns - 1 && Math.abs(get(u, column) - get(v, column)) != difference) {
                column++;
            }
            return column;
        }
        long wanted = lanes.repeat((long) (unit > 0 ? difference / unit : difference));
        for (long i = 0; i < rowBytes; i += Long.BYTES) {
            long found = lanes.equalLanes(
                    lanes.absoluteDifference(cells.getLong(u * rowBytes + i), cells.getLong(v * rowBytes + i)), wanted);
            if (found != 0) {
                return (int) (i + Long.numberOfTrailingZeros(found) / Byte.SIZE) / laneBytes;
            }
        }
        return 0;
    }

    /** Starts loading a row, as {@link Region#touch} does. */
    public int touch(int vertex) {
        int sink = 0;
        for (long at = vertex * rowBytes, end = at + rowBytes; at < end; at += Region.CACHE_LINE) {
            sink += cells.getByte(at);
        }
        return sink;
    }

    public void writeTo(Manifest manifest) {
        manifest.add(laneBytes).add(rowBytes).add(cells).addSince(2, unit);
    }

    public static LandmarkRows readFrom(Manifest.Cursor cursor) throws IOException {
        int laneBytes = cursor.nextInt(1, Double.BYTES);
        int rowBytes = cursor.nextInt(ROW_ALIGNMENT, Integer.MAX_VALUE);
        Region cells = cursor.nextRegion();
        cursor.require(rowBytes <= Math.max(ROW_ALIGNMENT, cells.size()), "one row is longer than all together");
        return new LandmarkRows(laneBytes, rowBytes, cells, cursor.nextDoubleSince(2, 0));
    }
}
