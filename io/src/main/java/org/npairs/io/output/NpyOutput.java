package org.npairs.io.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.npairs.VertexNames;
import org.npairs.io.spi.CellType;
import org.npairs.io.spi.RowOutput;

/**
 * Writes the values of a table as a NumPy array, format 1.0: 64-bit floats or booleans, row after row. It has no place for
 * the vertices that start a row, and an empty cell is NaN.
 *
 * <p>The header holds the number of rows. A list does not know that until its end, so its values wait in a temporary file.
 */
public final class NpyOutput extends RowOutput {
    private static final String MAGIC = "\u0093NUMPY\1\0";
    private static final int ALIGNMENT = 64;
    private static final int FULL_BYTES = 1 << 16;
    private static final int ROOM_FOR_A_ROW = 64;

    private final OutputStream out;
    private final boolean isList;
    private final int vertexColumns;
    private final ByteBuffer buffer =
            ByteBuffer.allocate(FULL_BYTES + ROOM_FOR_A_ROW).order(ByteOrder.LITTLE_ENDIAN);
    private @Nullable FileChannel waiting;
    private long rows;
    private int valueColumns;
    private boolean truths;
    private int verticesTaken;

    private NpyOutput(OutputStream out, VertexNames names, boolean isList, long rows) {
        super(names);
        this.out = out;
        this.isList = isList;
        this.rows = rows;
        vertexColumns = isList ? 2 : 1;
    }

    /** Takes so many rows of a source and a value for each target. */
    public static NpyOutput ofTable(OutputStream out, VertexNames names, int rows) {
        return new NpyOutput(out, names, false, rows);
    }

    /** Takes any number of rows of a source, a target and values. With one value, the array has one dimension. */
    public static NpyOutput ofList(OutputStream out, VertexNames names) {
        return new NpyOutput(out, names, true, 0);
    }

    @Override
    public void start(List<OutputColumn> columns) {
        List<OutputColumn> values = columns.subList(vertexColumns, columns.size());
        valueColumns = values.size();
        truths = valueColumns > 0 && values.get(0).type() == CellType.TRUTH;
        if (values.stream().anyMatch(column -> column.type() != (truths ? CellType.TRUTH : CellType.REAL))) {
            throw new IllegalStateException("An array of numbers has no place for paths or kept columns");
        }
        if (!isList) {
            buffer.put(header());
        }
    }

    private byte[] header() {
        String shape = isList && valueColumns == 1 ? rows + "," : rows + ", " + valueColumns;
        String text =
                "{'descr': '" + (truths ? "|b1" : "<f8") + "', 'fortran_order': False, 'shape': (" + shape + "), }";
        text += " ".repeat(Math.floorMod(-(MAGIC.length() + Short.BYTES + text.length() + 1), ALIGNMENT)) + "\n";
        return (MAGIC + (char) text.length() + '\0' + text).getBytes(ISO_8859_1);
    }

    @Override
    public void vertex(int vertex) {
        verticesTaken++;
    }

    @Override
    public void whole(long value) {
        real((double) value);
    }

    @Override
    public void real(double value) {
        buffer.putDouble(value);
    }

    @Override
    public void truth(boolean value) {
        buffer.put((byte) (value ? 1 : 0));
    }

    @Override
    public void text(String text) {
        if (verticesTaken < vertexColumns) {
            verticesTaken++;
        } else if (truths) {
            throw new IllegalArgumentException(
                    "An array of true and false has no place for an unknown vertex. Write CSV or Parquet.");
        } else {
            real(text.isEmpty() ? Double.NaN : Double.parseDouble(text));
        }
    }

    @Override
    public void endRow() {
        verticesTaken = 0;
        rows += isList ? 1 : 0;
    }

    @Override
    public void drainIfFull() throws IOException {
        if (buffer.position() < FULL_BYTES) {
            return;
        }
        if (!isList) {
            drainTo(out);
            return;
        }
        if (waiting == null) {
            waiting = FileChannel.open(Files.createTempFile("npairs-", ".tmp"), READ, WRITE, DELETE_ON_CLOSE);
        }
        drainTo(Channels.newOutputStream(waiting));
    }

    private void drainTo(OutputStream stream) throws IOException {
        stream.write(buffer.array(), 0, buffer.position());
        buffer.clear();
    }

    @Override
    public void flush() throws IOException {
        if (!isList) {
            drainTo(out);
            out.flush();
        }
    }

    @Override
    public void finish() throws IOException {
        try (FileChannel values = waiting) {
            if (isList) {
                out.write(header());
            }
            if (values != null) {
                Channels.newInputStream(values.position(0)).transferTo(out);
            }
        }
        drainTo(out);
        out.flush();
    }
}
