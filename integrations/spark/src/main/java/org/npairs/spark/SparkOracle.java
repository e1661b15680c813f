package org.npairs.spark;

import java.io.IOException;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.expressions.UserDefinedFunction;
import org.npairs.DistanceOracle;

/**
 * An index that Spark's executors can answer from. It is immutable, and lasts as long as the Spark application.
 *
 * <p>Pairs are given in the graph's own ids, as whole numbers or text. A null id gives a null distance, and a pair
 * without a path gives positive infinity.
 */
public final class SparkOracle {
    private final SparkSession spark;
    private final Question question;

    private SparkOracle(SparkSession spark, Question question) {
        this.spark = spark;
        this.question = question;
    }

    /**
     * Sends a built or opened index to the executors, unless it is there already. The oracle may be closed afterwards.
     * The result gives plain estimates, and fails a job at an id that the graph lacks.
     *
     * @throws IOException if the index cannot be written to the driver's local folder
     */
    public static SparkOracle ship(SparkSession spark, DistanceOracle oracle) throws IOException {
        Shipment index = Shipment.send(spark.sparkContext(), oracle, BroadcastFile.BLOCK_BYTES);
        return new SparkOracle(spark, new Question(index, null, false));
    }

    /** Returns a twin whose answers are at most this many times the true distance; 1 is exact. */
    public SparkOracle tolerance(double tolerance) {
        checkTolerance(tolerance);
        return new SparkOracle(spark, new Question(question.index(), tolerance, question.unknownIsNull()));
    }

    static void checkTolerance(double tolerance) {
        if (!(tolerance >= 1 && Double.isFinite(tolerance))) {
            throw new IllegalArgumentException("The tolerance must be a factor of 1 or more, but is " + tolerance);
        }
    }

    /** Returns a twin that gives a null distance for an id that the graph lacks. */
    public SparkOracle unknownIdsAsNull() {
        return new SparkOracle(spark, question.lenient());
    }

    /** Adds the column {@code distance} for the columns {@code source} and {@code target}. */
    public Dataset<Row> withDistance(Dataset<?> pairs) {
        return withDistance(pairs, "source", "target", "distance");
    }

    /**
     * Adds a last column of doubles, without a shuffle. Rows keep their order and their other columns.
     *
     * @throws IllegalArgumentException if an id column is of another type, or the new column exists
     */
    public Dataset<Row> withDistance(
            Dataset<?> pairs, String sourceColumn, String targetColumn, String distanceColumn) {
        Ids.requireNewColumn(pairs, distanceColumn);
        // Spark moves a deterministic function about, and might then ask it of rows that were to be dropped. That is
        // harmless only if it cannot fail; later filters then reach the files.
        UserDefinedFunction function = question.asFunction(distanceColumn);
        Column distance = (question.unknownIsNull() ? function : function.asNondeterministic())
                .apply(Ids.column(pairs, sourceColumn), Ids.column(pairs, targetColumn));
        return pairs.withColumn(distanceColumn, distance);
    }

    Question question() {
        return question;
    }

    /**
     * Makes {@code name(source, target)} a SQL function of the session that shipped the index. In a condition that Spark
     * may try on rows that a join, a HAVING or a window's filter drops, it gives null for an id that the graph lacks.
     */
    public void register(String name) {
        spark.udf().register(name, question.asFunction(name));
        PushedConditionRule.addTo(spark);
    }
}
