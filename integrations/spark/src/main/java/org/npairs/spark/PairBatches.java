package org.npairs.spark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.Stream;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.CatalystTypeConverters;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.expressions.JoinedRow;
import org.apache.spark.sql.catalyst.expressions.UnsafeRow;
import org.apache.spark.sql.classic.SparkSession;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.npairs.DistanceOracle;
import org.npairs.Request;
import org.npairs.VertexNames;
import org.npairs.io.PairFiles;
import org.npairs.io.spi.Zones;
import scala.Function1;

/**
 * Answers the rows of a partition by requests, within which pairs share their waits for memory and their searches.
 * Spark cannot prune columns or stop early through it, so a table that the user goes on to query gets a function of
 * each row instead. Rows stay in Spark's own form, which leaves their other columns untouched.
 */
final class PairBatches implements Iterator<InternalRow> {
    private static final int BATCH_ROWS = 1 << 14;
    private static final int BATCH_BYTES = 1 << 22;

    private record IdColumn(int place, DataType type, Function1<Object, Object> toJava) {
        static IdColumn of(StructType schema, String name) {
            DataType type = schema.apply(name).dataType();
            return new IdColumn(schema.fieldIndex(name), type, CatalystTypeConverters.createToScalaConverter(type));
        }
    }

    private final Iterator<InternalRow> unread;
    private final Question question;
    private final Wanted wanted;
    private final DistanceOracle oracle;
    private final Zones zones;
    private final IdColumn source;
    private final IdColumn target;
    private Iterator<InternalRow> answered = Collections.emptyIterator();

    private PairBatches(Iterator<InternalRow> unread, StructType schema, Question question, Wanted wanted) {
        this.wanted = wanted;
        this.unread = unread;
        this.question = question;
        oracle = question.index().mapped().oracle();
        zones = Zones.of(oracle.graph().names());
        source = IdColumn.of(schema, "source");
        target = IdColumn.of(schema, "target");
    }

    static Dataset<Row> withAnswers(Dataset<Row> pairs, Question question, Wanted wanted) {
        StructType schema = pairs.schema();
        JavaRDD<InternalRow> rows = pairs.queryExecution()
                .toRdd()
                .toJavaRDD()
                .mapPartitions(partition -> new PairBatches(partition, schema, question, wanted));
        return ((SparkSession) pairs.sparkSession())
                .internalCreateDataFrame(
                        rows.rdd(),
                        new StructType(Stream.concat(
                                        Stream.of(schema.fields()),
                                        Stream.of(wanted.columns().fields()))
                                .toArray(StructField[]::new)),
                        false);
    }

    @Override
    public boolean hasNext() {
        return answered.hasNext() || unread.hasNext();
    }

    @Override
    public InternalRow next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        if (!answered.hasNext()) {
            answered = answerBatch().iterator();
        }
        return answered.next();
    }

    private List<InternalRow> answerBatch() {
        List<InternalRow> rows = new ArrayList<>();
        List<InternalRow> blanks = new ArrayList<>();
        int width = wanted.columns().size();
        int[] sources = new int[BATCH_ROWS];
        int[] targets = new int[BATCH_ROWS];
        for (long bytes = 0; unread.hasNext() && rows.size() < BATCH_ROWS && bytes < BATCH_BYTES; ) {
            InternalRow row = unread.next().copy();
            bytes += row instanceof UnsafeRow packed ? packed.getSizeInBytes() : 0;
            InternalRow distance = new GenericInternalRow(width);
            rows.add(new JoinedRow(row, distance));
            int pair = blanks.size();
            sources[pair] = vertexIn(row, source);
            targets[pair] = vertexIn(row, target);
            if (sources[pair] != VertexNames.NOT_FOUND && targets[pair] != VertexNames.NOT_FOUND) {
                targets[pair] = zones.arrival(targets[pair]);
                blanks.add(distance);
            }
        }
        Request request = question.about(Arrays.copyOf(sources, blanks.size()), Arrays.copyOf(targets, blanks.size()));
        oracle.answer(wanted.of(request).cancelWhen(TaskContext.get()::isInterrupted), block -> {
            for (int i = 0; i < block.count(); i++) {
                wanted.fill(blanks.get((int) block.first() + i), block, i, zones);
            }
        });
        return rows;
    }

    private int vertexIn(InternalRow row, IdColumn column) {
        Object id = row.isNullAt(column.place) ? null : column.toJava.apply(row.get(column.place, column.type));
        int spelled = id instanceof String text ? PairFiles.vertexOf(zones.names(), text) : VertexNames.NOT_FOUND;
        return spelled != VertexNames.NOT_FOUND ? spelled : question.vertexOf(id, zones.names());
    }
}
