package org.npairs.python;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.npairs.io.spi.CellType;
import org.npairs.io.spi.RowOutput;
import org.npairs.io.spi.Source;
import org.npairs.io.spi.TypedRows;

/**
 * A data frame as a table for the usual reading rules. They look at the first rows of every column and then read a few,
 * so a column is fetched from Python only as far as it is read.
 */
public final class Frame implements Source, TypedRows {
    private static final int FIRST_ROWS = 1 << 10;

    /** Fetches the first rows of a field. */
    public interface Loader {
        Column load(int field, long rows);
    }

    /** Doubles for a real field, or else whole numbers: the values themselves, or places among the words. */
    public static final class Column {
        private final SharedArray values;
        private final String @Nullable [] words;
        private final byte[][] wordBytes;

        public Column(SharedArray values, String @Nullable [] words) {
            this.values = values;
            this.words = words;
            wordBytes = words == null
                    ? new byte[0][]
                    : Arrays.stream(words).map(word -> word.getBytes(UTF_8)).toArray(byte[][]::new);
        }
    }

    private final List<Field> fields;
    private final long rowCount;
    private final Loader loader;
    private final BooleanSupplier cancelled;
    private final Column[] columns;
    private final long[] loadedRows;
    private long row = -1;

    public Frame(Field[] fields, long rowCount, Loader loader, BooleanSupplier cancelled) {
        this.fields = List.of(fields);
        this.rowCount = rowCount;
        this.loader = loader;
        this.cancelled = cancelled;
        columns = new Column[fields.length];
        loadedRows = new long[fields.length];
    }

    private Column column(int cell) {
        if (row >= loadedRows[cell]) {
            loadedRows[cell] = row < FIRST_ROWS ? Math.min(FIRST_ROWS, rowCount) : rowCount;
            columns[cell] = loader.load(cell, loadedRows[cell]);
        }
        return columns[cell];
    }

    private boolean isOf(int cell, CellType type) {
        return fields.get(cell).type() == type;
    }

    @Override
    public String name() {
        return "data frame";
    }

    @Override
    public TypedRows rows() {
        return this;
    }

    @Override
    public List<Field> fields() {
        return fields;
    }

    @Override
    public List<String> nested() {
        return List.of();
    }

    @Override
    public void rewind(Set<Integer> wanted) {
        row = -1;
    }

    @Override
    public boolean next() {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException("The reading was cancelled");
        }
        return ++row < rowCount;
    }

    @Override
    public long line() {
        return row + 1;
    }

    @Override
    public long plain(int cell) {
        Column column = column(cell);
        if (column.words != null) {
            return NOT_PLAIN;
        } else if (!isOf(cell, CellType.REAL)) {
            return Math.max(NOT_PLAIN, column.values.getLong(row));
        }
        double value = column.values.getDouble(row);
        boolean held = value >= 0 && value < (double) (1L << fields.get(cell).exactBits());
        return held && value == Math.rint(value) ? (long) value : NOT_PLAIN;
    }

    @Override
    public double decimal(int cell) {
        double value = isOf(cell, CellType.REAL) ? column(cell).values.getDouble(row) : Double.NaN;
        return Double.isFinite(value) ? value : Double.NaN;
    }

    @Override
    public String text(int cell) {
        Column column = column(cell);
        if (column.words != null) {
            return column.words[(int) column.values.getLong(row)];
        } else if (!isOf(cell, CellType.REAL)) {
            return Long.toString(column.values.getLong(row));
        }
        double value = column.values.getDouble(row);
        return Double.isNaN(value) ? "" : RowOutput.spell(value);
    }

    @Override
    public boolean isQuoted(int cell) {
        return isOf(cell, CellType.TEXT) && end(cell) > 0;
    }

    @Override
    public byte @Nullable [] bytes(int cell) {
        Column column = column(cell);
        return column.words == null ? null : column.wordBytes[(int) column.values.getLong(row)];
    }

    @Override
    public int end(int cell) {
        byte[] bytes = bytes(cell);
        return bytes == null ? 0 : bytes.length;
    }

    @Override
    public void close() {}
}
