package org.npairs.spark;

import static org.apache.spark.sql.functions.col;

import java.io.IOException;
import java.util.Objects;
import java.util.Set;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.npairs.Algorithm;
import org.npairs.Guarantee;
import org.npairs.Sweep;
import org.npairs.algorithms.OracleBuilder;

/**
 * A heavy-edge index that no process holds whole: Spark builds it into Parquet tables, and answers by joins with them.
 * Its estimates equal those of the index that the same options give on one machine. It is immutable.
 *
 * <p>Ids, nulls and pairs without a path are treated as by {@link SparkOracle}, which is far quicker where the index
 * fits each executor.
 */
public final class PartitionedOracle {
    private final IndexFolder folder;
    private final IndexFolder.Contents contents;
    private final PairJoins joins;

    private PartitionedOracle(IndexFolder folder, IndexFolder.Contents contents, PairJoins joins) {
        this.folder = folder;
        this.contents = contents;
        this.joins = joins;
    }

    /** Like {@link #build(SparkSession, OracleBuilder, String, int)}, with at least two partitions for each core. */
    public static PartitionedOracle build(SparkSession spark, OracleBuilder options, String folder) throws IOException {
        return build(spark, options, folder, 2 * spark.sparkContext().defaultParallelism());
    }

    /**
     * Builds an index into a new or empty folder that all executors reach. The builder's pool, memory limit, progress
     * and cancellation apply to the driver's part, which is the hierarchy and its heights. The graph may be closed
     * afterwards. A build that fails deletes what it wrote.
     *
     * @param leastPartitions a large graph gets more; the answers do not depend on it
     * @throws IllegalArgumentException if the builder asks for another algorithm than heavy-edge or auto
     * @throws java.nio.file.FileAlreadyExistsException if the folder is in use
     */
    public static PartitionedOracle build(SparkSession spark, OracleBuilder options, String folder, int leastPartitions)
            throws IOException {
        if (leastPartitions < 1) {
            throw new IllegalArgumentException("The number of partitions must be 1 or more, but is " + leastPartitions);
        }
        PartitionedBuild.run(spark, options.splitBuild(), new IndexFolder(spark, folder), leastPartitions);
        return open(spark, folder);
    }

    /**
     * Opens an index that any application built. The result fails a job at an id that the graph lacks.
     *
     * @throws org.npairs.IndexFileException if the folder is foreign, newer, unfinished or short of a file
     */
    public static PartitionedOracle open(SparkSession spark, String folder) throws IOException {
        IndexFolder files = new IndexFolder(spark, folder);
        IndexFolder.Contents contents = files.readManifest();
        return new PartitionedOracle(files, contents, new PairJoins(contents.sweep(), false));
    }

    /** Returns a twin with another sweep than the one that the index was built with. */
    public PartitionedOracle sweep(Sweep sweep) {
        return new PartitionedOracle(
                folder, contents, new PairJoins(Objects.requireNonNull(sweep), joins.unknownIsNull()));
    }

    /** Returns a twin that gives a null distance for an id that the graph lacks. */
    public PartitionedOracle unknownIdsAsNull() {
        return new PartitionedOracle(folder, contents, new PairJoins(joins.sweep(), true));
    }

    /** Returns how far an answer can be above the true distance. */
    public Guarantee guarantee() {
        return Guarantee.of(Algorithm.HEAVY_EDGE, contents.k(), joins.sweep(), contents.weighted());
    }

    /** Adds the column {@code distance} for the columns {@code source} and {@code target}. */
    public Dataset<Row> withDistance(Dataset<?> pairs) {
        return withDistance(pairs, "source", "target", "distance");
    }

    /**
     * Adds a last column of doubles. Rows keep their other columns, but not their order. The pairs are read twice, and
     * each call reads both tables, so ask for many pairs at once.
     *
     * @throws IllegalArgumentException if an id column is of another type, the new column exists, or the pairs are a stream
     */
    public Dataset<Row> withDistance(
            Dataset<?> pairs, String sourceColumn, String targetColumn, String distanceColumn) {
        if (pairs.isStreaming()) {
            throw new IllegalArgumentException(
                    "A partitioned index cannot answer a stream. Ask it in foreachBatch, or ship the index.");
        }
        Ids.requireNewColumn(pairs, distanceColumn);
        return joins.addAnswers(
                pairs,
                Ids.column(pairs, sourceColumn),
                Ids.column(pairs, targetColumn),
                distanceColumn,
                folder.read(IndexFolder.VERTICES, IndexFolder.vertexColumns(contents.numericIds())),
                folder.read(IndexFolder.HUBS, IndexFolder.HUB_COLUMNS));
    }

    SampledNames.Lookup ids() {
        Dataset<Row> ids = folder.read(IndexFolder.VERTICES, IndexFolder.vertexColumns(contents.numericIds()))
                .select(col("id").cast("string").as("id"));
        return new SampledNames.Lookup(
                contents.numericIds(),
                asked -> Set.copyOf(ids.where(col("id").isInCollection(asked))
                        .as(Encoders.STRING())
                        .collectAsList()));
    }

    @Override
    public String toString() {
        return "partitioned " + Algorithm.HEAVY_EDGE + " index, k = " + contents.k() + ", " + contents.hierarchy()
                + " hierarchy, " + contents.vertices() + " vertices, "
                + (contents.vertexTableBytes() + contents.hubTableBytes()) + " bytes";
    }
}
