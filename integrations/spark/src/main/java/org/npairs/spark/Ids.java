package org.npairs.spark;

import java.math.BigDecimal;
import java.util.Arrays;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.types.ByteType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.IntegerType;
import org.apache.spark.sql.types.LongType;
import org.apache.spark.sql.types.ShortType;
import org.apache.spark.sql.types.StringType;
import org.npairs.VertexNames;

/** Which of Spark's values can name a vertex. Floating-point ones cannot: they round large ids onto their neighbours. */
final class Ids {
    private static final String REMEDY = ", but vertex ids are whole numbers or text. Cast it to bigint or string.";

    private Ids() {}

    /** Returns a column of ids, or refuses it before any job starts. */
    static Column column(Dataset<?> rows, String name) {
        Column column = rows.col(name);
        DataType type = typeOf(rows, column);
        if (!canName(type)) {
            throw new IllegalArgumentException("The column " + name + " is of type " + type.simpleString() + REMEDY);
        }
        return column;
    }

    static boolean canName(DataType type) {
        return isInteger(type)
                || type instanceof StringType
                || (type instanceof DecimalType decimal && decimal.scale() == 0);
    }

    static void requireNewColumn(Dataset<?> pairs, String name) {
        if (Arrays.stream(pairs.columns()).anyMatch(name::equalsIgnoreCase)) {
            throw new IllegalArgumentException(
                    "The pairs already have a column " + name + ". Drop it, or name another.");
        }
    }

    static IllegalArgumentException unknown(Object id) {
        return new IllegalArgumentException("The graph has no vertex '" + id
                + "'. To give such pairs a null distance, use unknownIdsAsNull(), or the job's --on-unknown blank.");
    }

    static DataType typeOf(Dataset<?> rows, Column column) {
        return rows.select(column).schema().apply(0).dataType();
    }

    static boolean isInteger(DataType type) {
        return type instanceof LongType
                || type instanceof IntegerType
                || type instanceof ShortType
                || type instanceof ByteType;
    }

    /** Returns the vertex of an id, or {@link VertexNames#NOT_FOUND}. */
    static int vertexOf(Object id, VertexNames names) {
        if (id instanceof Long || id instanceof Integer || id instanceof Short || id instanceof Byte) {
            return names.vertexOf(((Number) id).longValue());
        }
        if (id instanceof String || (id instanceof BigDecimal decimal && decimal.scale() == 0)) {
            return names.vertexOf(id.toString());
        }
        throw new IllegalArgumentException(
                "The id " + id + " is a " + id.getClass().getSimpleName() + REMEDY);
    }
}
