package org.npairs.memory;

import java.io.IOException;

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

    private LandmarkRows(int laneBytes, long rowBytes, Region cells) {
        this.laneBytes = laneBytes;
        this.rowBytes = rowBytes;
        this.cells = cells;
        lanes = new Lanes(laneBytes);
        lengths = new LengthArray(cells, laneBytes);
        columns = (int) (rowBytes / laneBytes);
    }

    /** Allocates rows that the caller must fill. */
    public static LandmarkRows allocate(int vertexCount, int landmarks, int laneBytes, MemoryScope scope) {
        long rowBytes = rowBytes(landmarks, laneBytes);
        return new LandmarkRows(laneBytes, rowBytes, scope.allocateUnfilled(vertexCount * rowBytes));
    }

    public static long rowBytes(int landmarks, int laneBytes) {
        return ((long) Math.max(1, landmarks) * laneBytes + ROW_ALIGNMENT - 1) & -ROW_ALIGNMENT;
    }

    public LengthArray lengths() {
        return lengths;
    }

    public int columns() {
        return columns;
    }

    public double get(int vertex, int column) {
        return lengths.get((long) vertex * columns + column);
    }

    /** Sets one lane. A distance too long for it is stored as {@link #clear} would leave it. */
    public void set(int vertex, int column, double distance) {
        lengths.set((long) vertex * columns + column, distance);
    }

    /** Sets the lane {@code firstColumn + i} for each set bit i of {@code columns}; firstColumn is a multiple of 8. */
    public void setEach(int vertex, int firstColumn, long columns, int distance) {
        if (laneBytes > 1) {
            for (long rest = columns; rest != 0; rest &= rest - 1) {
                set(vertex, firstColumn + Long.numberOfTrailingZeros(rest), distance);
            }
            return;
        }
        long at = vertex * rowBytes + firstColumn;
        long distances = lanes.repeat(distance);
        for (long rest = columns; rest != 0; rest >>>= Byte.SIZE, at += Long.BYTES) {
            long chosen = Lanes.bytesOf((int) rest & 0xFF);
            cells.putLong(at, (cells.getLong(at) & ~chosen) | (distances & chosen));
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

    /** Lowers each lane of a vertex to the same lane of its neighbour plus the weight between them. */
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

    /** Starts loading a row, as {@link Region#touch} does. */
    public int touch(int vertex) {
        int sink = 0;
        for (long at = vertex * rowBytes, end = at + rowBytes; at < end; at += Region.CACHE_LINE) {
            sink += cells.getByte(at);
        }
        return sink;
    }

    public void writeTo(Manifest manifest) {
        manifest.add(laneBytes).add(rowBytes).add(cells);
    }

    public static LandmarkRows readFrom(Manifest.Cursor cursor) throws IOException {
        return new LandmarkRows(cursor.nextInt(1, Double.BYTES), cursor.nextLong(), cursor.nextRegion());
    }
}
