package org.npairs.io.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.npairs.VertexNames;
import org.npairs.io.text.CellType;

/** Writes the values of a square table as a NumPy array, format 1.0: 64-bit floats or booleans, row after row. */
public final class NpyOutput extends RowOutput {
    private static final String MAGIC = "\u0093NUMPY\1\0";
    private static final int ALIGNMENT = 64;
    private static final int FULL_BYTES = 1 << 16;

    private final OutputStream out;
    private final int rows;
    private final ByteBuffer buffer =
            ByteBuffer.allocate(FULL_BYTES + Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);

    public NpyOutput(OutputStream out, VertexNames names, int rows) {
        super(names);
        this.out = out;
        this.rows = rows;
    }

    /** The first column has the names of the rows, for which an array has no place. */
    @Override
    public void start(List<OutputColumn> columns) {
        String type = columns.get(columns.size() - 1).type() == CellType.TRUTH ? "|b1" : "<f8";
        String header = "{'descr': '" + type + "', 'fortran_order': False, 'shape': (" + rows + ", "
                + (columns.size() - 1) + "), }";
        header += " ".repeat(Math.floorMod(-(MAGIC.length() + Short.BYTES + header.length() + 1), ALIGNMENT)) + "\n";
        buffer.put(MAGIC.getBytes(ISO_8859_1)).putShort((short) header.length()).put(header.getBytes(ISO_8859_1));
    }

    @Override
    public void vertex(int vertex) {}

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
        throw new IllegalStateException("An array of numbers has no place for text");
    }

    @Override
    public void endRow() {}

    @Override
    public void drainIfFull() throws IOException {
        if (buffer.position() >= FULL_BYTES) {
            flush();
        }
    }

    @Override
    public void flush() throws IOException {
        out.write(buffer.array(), 0, buffer.position());
        buffer.clear();
        out.flush();
    }
}
