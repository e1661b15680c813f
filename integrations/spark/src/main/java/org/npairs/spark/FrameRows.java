package org.npairs.spark;

import static org.apache.spark.sql.functions.lit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.npairs.io.spi.CellType;
import org.npairs.io.spi.RowOutput;
import org.npairs.io.spi.Source;
import org.npairs.io.spi.TypedRows;

/** The rows of a table that has its own reader, such as Delta's, brought to the driver a partition at a time. */
final class FrameRows implements Source, TypedRows {
    private final String name;
    private final Dataset<Row> table;
    private final List<Field> fields = new ArrayList<>();
    private final List<Column> columns = new ArrayList<>();
    private final List<String> nested = new ArrayList<>();
    private final List<Row> head;
    private Iterable<Row> chosen = List.of();
    private Iterator<Row> rows = Collections.emptyIterator();
    private Row row = RowFactory.create();
    private long line;

    FrameRows(String name, Dataset<Row> table) {
        this.name = name;
        this.table = table;
        int number = 0;
        for (StructField field : table.schema().fields()) {
            add(field.name(), table.col(JobTable.quoted(field.name())), field.dataType(), ++number);
        }
        head = table.select(columns.toArray(Column[]::new)).takeAsList(SAMPLED_ROWS);
    }

    private void add(String path, Column column, DataType type, int number) {
        if (type instanceof StructType struct) {
            for (StructField field : struct.fields()) {
                add(path + "." + field.name(), column.getField(field.name()), field.dataType(), number);
            }
        } else if (type instanceof ArrayType || type instanceof MapType) {
            nested.add(path);
        } else {
            int bits = type.equals(DataTypes.FloatType) ? 24 : type.equals(DataTypes.DoubleType) ? 53 : Long.SIZE;
            CellType cells = Ids.isInteger(type) ? CellType.WHOLE : bits < Long.SIZE ? CellType.REAL : CellType.TEXT;
            fields.add(new Field(path, cells, number, bits, ""));
            columns.add(column.cast(cells == CellType.WHOLE ? "bigint" : cells == CellType.REAL ? "double" : "string"));
        }
    }

    @Override
    public String name() {
        return name;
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
        return nested;
    }

    @Override
    public void rewindForSample(int field) {
        chosen = head;
        line = 0;
    }

    @Override
    public void rewind(Set<Integer> wanted) {
        Column[] read = IntStream.range(0, columns.size())
                .mapToObj(i -> wanted.contains(i) ? columns.get(i) : lit(null))
                .toArray(Column[]::new);
        chosen = () -> table.select(read).toLocalIterator();
        line = 0;
    }

    @Override
    public boolean next() {
        rows = line++ == 0 ? chosen.iterator() : rows;
        boolean more = rows.hasNext();
        row = more ? rows.next() : row;
        return more;
    }

    @Override
    public long line() {
        return line;
    }

    @Override
    public long plain(int cell) {
        return row.get(cell) instanceof Long whole && whole >= 0 ? whole : NOT_PLAIN;
    }

    @Override
    public double decimal(int cell) {
        return row.get(cell) instanceof Double real && Double.isFinite(real) ? real : Double.NaN;
    }

    @Override
    public String text(int cell) {
        Object value = row.get(cell);
        return value == null
                ? ""
                : value instanceof Double real && !real.isNaN() ? RowOutput.spell(real) : value.toString();
    }

    @Override
    public void close() {}
}
