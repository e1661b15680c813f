package org.npairs.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.inline;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.min;
import static org.apache.spark.sql.functions.raise_error;
import static org.apache.spark.sql.functions.udf;
import static org.apache.spark.sql.functions.when;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.api.java.UDF3;
import org.apache.spark.sql.api.java.UDF4;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;
import org.npairs.Sweep;
import org.npairs.algorithms.split.JoinQuery;

/**
 * The query of a partitioned index, as plain equi-joins, so that Spark spills them and splits their skewed keys.
 *
 * <ol>
 *   <li>Each distinct pair is joined with the records of its two ends, which give a bound and the probes left open.
 *   <li>The probes are joined with their rows of H, and the least walk of each pair is its answer.
 *   <li>The answers are joined back onto the caller's rows, whose columns pass through no function.
 * </ol>
 */
record PairJoins(Sweep sweep, boolean unknownIsNull) implements Serializable {
    private static final DataType PROBES = DataType.fromDDL("array<struct<hub int, probes binary, bound double>>");

    Dataset<Row> addAnswers(
            Dataset<?> pairs, Column source, Column target, String name, Dataset<Row> vertices, Dataset<Row> hubs) {
        // Longer than the name of any other column, so that these clash with none.
        String own = "_"
                .repeat(1
                        + Stream.concat(Stream.of(name), Stream.of(pairs.columns()))
                                .mapToInt(String::length)
                                .max()
                                .orElse(0));
        Dataset<Row> keyed =
                pairs.withColumn(own + "s", plain(pairs, source)).withColumn(own + "t", plain(pairs, target));
        Dataset<Row> asked =
                keyed.select(col(own + "s").as("s"), col(own + "t").as("t")).distinct();
        Dataset<Row> answers = answer(asked, vertices, hubs)
                .select(
                        col("s").as(own + "u"),
                        col("t").as(own + "v"),
                        col("least").as(own + "least"),
                        lit(true).as(own + "found"));
        Column changed = raise_error(
                lit("The pairs changed between two reads. Call localCheckpoint() on them, or save them first."));
        return keyed.join(
                        answers,
                        col(own + "s")
                                .eqNullSafe(col(own + "u"))
                                .and(col(own + "t").eqNullSafe(col(own + "v"))),
                        "left")
                .withColumn(name, when(col(own + "found"), col(own + "least")).otherwise(changed))
                .drop(own + "s", own + "t", own + "u", own + "v", own + "least", own + "found");
    }

    /** Makes ids compare as they do in a graph: by value or by their bytes, whatever their collation. */
    private static Column plain(Dataset<?> pairs, Column id) {
        return id.cast(Ids.isInteger(Ids.typeOf(pairs, id)) ? "bigint" : "string collate UTF8_BINARY");
    }

    private Dataset<Row> answer(Dataset<Row> asked, Dataset<Row> vertices, Dataset<Row> hubs) {
        Column ask = udf((UDF4<Object, Object, byte[], byte[], List<Row>>) this::ask, PROBES)
                .apply(col("s"), col("t"), col("s_record"), col("t_record"));
        Column probe = udf((UDF3<Double, byte[], byte[], Double>) PairJoins::probe, DataTypes.DoubleType)
                .apply(col("bound"), col("probes"), col("row"));
        return withRecord(withRecord(asked, "s", vertices), "t", vertices)
                .select(col("s"), col("t"), inline(ask))
                .join(hubs.select("hub", "row"), new String[] {"hub"}, "left")
                .groupBy("s", "t")
                .agg(min(probe).as("least"));
    }

    private static Dataset<Row> withRecord(Dataset<Row> asked, String end, Dataset<Row> vertices) {
        DataType idType = vertices.schema().apply("id").dataType();
        Column id = Ids.isInteger(idType) && !Ids.isInteger(Ids.typeOf(asked, col(end)))
                ? udf((UDF1<String, Long>) PairJoins::number, idType).apply(col(end))
                : col(end).cast(idType);
        return asked.withColumn("key", id)
                .join(vertices.toDF("id", end + "_record"), col("key").equalTo(col("id")), "left")
                .drop("key", "id");
    }

    /** Reads text as a graph with numeric ids does. A cast would also take blanks and fractions. */
    private static @Nullable Long number(@Nullable String id) {
        try {
            return id == null ? null : Long.valueOf(id);
        } catch (NumberFormatException notANumber) {
            return null;
        }
    }

    private List<Row> ask(
            @Nullable Object sourceId, @Nullable Object targetId, byte @Nullable [] source, byte @Nullable [] target) {
        requireKnown(sourceId, source);
        requireKnown(targetId, target);
        JoinQuery.Doubt doubt = source == null || target == null ? null : JoinQuery.ask(source, target, sweep);
        if (doubt == null || doubt.probes().isEmpty()) {
            // No hub is negative. One key for all settled pairs would send them all to one task.
            int noHub = Objects.hash(sourceId, targetId) | Integer.MIN_VALUE;
            return List.of(RowFactory.create(noHub, null, doubt == null ? null : doubt.bound()));
        }
        return doubt.probes().stream()
                .map(probes -> RowFactory.create(probes.key(), probes.bytes(), doubt.bound()))
                .toList();
    }

    private void requireKnown(@Nullable Object id, byte @Nullable [] record) {
        if (id != null && record == null && !unknownIsNull) {
            throw Ids.unknown(id);
        }
    }

    private static @Nullable Double probe(@Nullable Double bound, byte @Nullable [] probes, byte @Nullable [] row) {
        if (bound == null || probes == null) {
            return bound;
        }
        if (row == null) {
            throw new IllegalStateException("The index lacks a row of its table hubs. Copy or build it again.");
        }
        return Math.min(bound, JoinQuery.probe(probes, row));
    }
}
