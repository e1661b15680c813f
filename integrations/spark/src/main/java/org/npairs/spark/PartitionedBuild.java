package org.npairs.spark;

import static org.apache.spark.sql.functions.col;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.Iterator;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.HashPartitioner;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function2;
import org.apache.spark.api.java.function.MapGroupsFunction;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.rdd.ShuffledRDD;
import org.apache.spark.serializer.KryoSerializer;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.util.TaskCompletionListener;
import org.npairs.VertexNames;
import org.npairs.algorithms.split.Groundwork;
import org.npairs.algorithms.split.Outline;
import org.npairs.algorithms.split.Piece;
import org.npairs.algorithms.split.RowLimits;
import org.npairs.algorithms.split.SplitBuild;
import org.npairs.algorithms.split.TableRows;
import scala.Tuple2;
import scala.jdk.javaapi.CollectionConverters;

/**
 * Runs the steps of {@link Groundwork} as Spark tasks, with a shuffle for each of its arrows. A task is a function of
 * its input alone, so Spark may repeat any of them.
 */
final class PartitionedBuild {
    private static final StructType PART_COLUMNS = StructType.fromDDL("hub int, part binary");

    /** A search for clusters starts by clearing arrays as long as the graph, so there are few for each core. */
    private static final int CLUSTER_SLICES_PER_CORE = 8;

    private final SparkSession spark;
    private final JavaSparkContext context;
    private final IndexFolder folder;
    private final Outline outline;
    private final SharedGroundwork ground;

    private PartitionedBuild(SparkSession spark, IndexFolder folder, Outline outline, SharedGroundwork ground) {
        this.spark = spark;
        context = JavaSparkContext.fromSparkContext(spark.sparkContext());
        this.folder = folder;
        this.outline = outline;
        this.ground = ground;
    }

    /** Writes an index into an unused folder, or leaves nothing there. */
    static void run(SparkSession spark, SplitBuild request, IndexFolder folder, int leastBlocks) throws IOException {
        Path scratch = BroadcastFile.scratchFile(spark.sparkContext());
        folder.requireUnused();
        Outline outline;
        BroadcastFile file;
        try {
            outline = request.layGroundwork(scratch, leastBlocks);
            file = BroadcastFile.of(spark.sparkContext(), scratch, BroadcastFile.BLOCK_BYTES);
        } finally {
            Files.deleteIfExists(scratch);
        }
        try {
            // Again, as the groundwork takes a while, and only what this build writes may be deleted.
            folder.requireUnused();
            new PartitionedBuild(spark, folder, outline, new SharedGroundwork(UUID.randomUUID(), file)).write(request);
        } finally {
            file.blocks().forEach(Broadcast::destroy);
        }
    }

    private void write(SplitBuild request) throws IOException {
        int slices =
                (int) Math.min(outline.blockCount(), (long) CLUSTER_SLICES_PER_CORE * context.defaultParallelism());
        JavaPairRDD<Integer, byte[]> clusters =
                byBlock(slices, (groundwork, slice) -> groundwork.clusters(slice, slices));
        try {
            writeHubs(clusters);
            writeVertices(clusters, request.graph().names().isNumeric());
            folder.writeManifest(outline, request.graph());
        } catch (Exception e) { // Spark throws checked exceptions that it does not declare.
            try {
                folder.delete();
            } catch (IOException stillThere) {
                e.addSuppressed(stillThere);
            }
            throw e;
        }
    }

    /** Runs a step on each slice, and shuffles its pieces so that partition b holds those of block b. */
    private JavaPairRDD<Integer, byte[]> byBlock(int slices, Function2<Groundwork, Integer, Stream<Piece>> step) {
        SharedGroundwork shared = ground; // A function must not capture the session.
        JavaPairRDD<Integer, byte[]> shuffled = context.parallelize(
                        IntStream.range(0, slices).boxed().toList(), Math.max(1, slices))
                .flatMapToPair(slice -> {
                    Stream<Piece> pieces = step.call(shared.forThisTask(), slice);
                    TaskContext.get().addTaskCompletionListener((TaskCompletionListener) task -> pieces.close());
                    return pieces.map(piece -> new Tuple2<>(piece.key(), piece.bytes()))
                            .iterator();
                })
                .partitionBy(new HashPartitioner(outline.blockCount()));
        // Java's serialization would keep all that a task writes on the heap.
        ((ShuffledRDD<?, ?, ?>) shuffled.rdd()).setSerializer(new KryoSerializer(context.getConf()));
        return shuffled;
    }

    private void writeHubs(JavaPairRDD<Integer, byte[]> clusters) {
        SharedGroundwork shared = ground;
        JavaRDD<Row> parts = clusters.mapPartitionsWithIndex(
                (block, pieces) -> shared.forThisTask().tableParts(block, bytesOf(pieces)).stream()
                        .map(part -> RowFactory.create(part.key(), part.bytes()))
                        .iterator(),
                false);
        folder.write(
                IndexFolder.HUBS,
                spark.createDataFrame(parts, PART_COLUMNS)
                        .repartition(outline.blockCount(), col("hub"))
                        .groupBy("hub")
                        .as(Encoders.INT(), Encoders.row(PART_COLUMNS))
                        .mapGroups(
                                (MapGroupsFunction<Integer, Row, Row>) PartitionedBuild::mergeRow,
                                Encoders.row(IndexFolder.HUB_COLUMNS)));
    }

    private static Row mergeRow(Integer hub, Iterator<Row> parts) {
        byte[] row = TableRows.merge(
                CollectionConverters.asJava(CollectionConverters.asScala(parts).map(part -> (byte[]) part.get(1))));
        DoubleSummaryStatistics lengths = TableRows.lengthsOf(row);
        return RowFactory.create(hub, lengths.getMin(), lengths.getMax(), row);
    }

    private void writeVertices(JavaPairRDD<Integer, byte[]> clusters, boolean numericIds) {
        SharedGroundwork shared = ground;
        Broadcast<RowLimits> limits = context.broadcast(rowLimits());
        JavaRDD<Row> records =
                clusters.zipPartitions(byBlock(outline.landmarkSlices(), Groundwork::landmarks), (pieces, columns) -> {
                    List<Tuple2<Integer, byte[]>> slices = new ArrayList<>();
                    columns.forEachRemaining(slices::add);
                    if (slices.isEmpty()) { // Only a graph without vertices has no landmark.
                        return List.<Row>of().iterator();
                    }
                    Groundwork groundwork = shared.forThisTask();
                    VertexNames names = groundwork.names();
                    return groundwork
                            .vertexRecords(
                                    slices.get(0)._1(), bytesOf(pieces), bytesOf(slices.iterator()), limits.value())
                            .stream()
                            .map(record -> RowFactory.create(
                                    numericIds ? names.idOf(record.key()) : names.nameOf(record.key()), record.bytes()))
                            .iterator();
                });
        folder.write(IndexFolder.VERTICES, spark.createDataFrame(records, IndexFolder.vertexColumns(numericIds)));
        limits.destroy();
    }

    /** Reads three narrow columns of H, a partition at a time. */
    private RowLimits rowLimits() {
        RowLimits limits = new RowLimits(outline.hubCount());
        folder.read(IndexFolder.HUBS, IndexFolder.HUB_COLUMNS)
                .drop("row")
                .toLocalIterator()
                .forEachRemaining(row -> limits.add(row.getInt(0), row.getDouble(1), row.getDouble(2)));
        return limits;
    }

    private static List<byte[]> bytesOf(Iterator<Tuple2<Integer, byte[]>> pieces) {
        List<byte[]> bytes = new ArrayList<>();
        pieces.forEachRemaining(piece -> bytes.add(piece._2()));
        return bytes;
    }
}
