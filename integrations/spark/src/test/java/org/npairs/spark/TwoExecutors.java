package org.npairs.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.expr;
import static org.apache.spark.sql.functions.udf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF0;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.npairs.DistanceOracle;
import org.npairs.Graph;
import org.npairs.VertexNames;
import org.npairs.algorithms.Oracles;
import org.npairs.verify.RandomGraphs;

/** The job of the two-executors script. It fails unless two other JVMs each map the index once and agree with ours. */
public final class TwoExecutors {
    private static final int PAIRS = 1_000_000;
    private static final int PARTITIONS = 40;

    private TwoExecutors() {}

    public static void main(String[] args) throws IOException {
        try (DistanceOracle oracle = args.length > 0 ? Oracles.open(Path.of(args[0])) : generated();
                SparkSession spark = SparkSession.builder().getOrCreate()) {
            SplittableRandom random = new SplittableRandom(1);
            int[] sources = random.ints(PAIRS, 0, oracle.graph().vertexCount()).toArray();
            int[] targets = random.ints(PAIRS, 0, oracle.graph().vertexCount()).toArray();
            double[] expected = new double[PAIRS];
            oracle.distances(sources, targets, expected);

            List<Row> answers =
                    answer(spark, oracle, pairs(spark, oracle.graph().names(), sources, targets));
            Map<String, Integer> rowsByMapping = new TreeMap<>();
            answers.forEach(row -> rowsByMapping.merge(row.getString(2), 1, Integer::sum));
            rowsByMapping.forEach((mapping, rows) -> System.out.println(mapping + ": " + rows + " pairs"));

            require(Arrays.equals(column(answers, 0), expected), "the column differs from the library's answers");
            require(Arrays.equals(column(answers, 1), expected), "the function differs from the library's answers");
            long processes = rowsByMapping.keySet().stream()
                    .map(mapping -> mapping.substring(0, mapping.indexOf(',')))
                    .filter(process -> !process.equals(process()))
                    .distinct()
                    .count();
            require(processes == 2 && rowsByMapping.size() == 2, "expected two executors with one mapping each");
            System.out.println("All " + PAIRS + " answers equal the library's, as a column and as a SQL function.");
        }
    }

    private static List<Row> answer(SparkSession spark, DistanceOracle oracle, Dataset<Row> pairs) throws IOException {
        SparkOracle shipped = SparkOracle.ship(spark, oracle);
        shipped.register("npairs");
        Shipment shipment = Shipment.send(spark.sparkContext(), oracle, BroadcastFile.BLOCK_BYTES);
        UDF0<String> mapping =
                () -> process() + ", mapping " + Integer.toHexString(System.identityHashCode(shipment.mapped()));
        return shipped.withDistance(pairs)
                .select(
                        col("distance"),
                        expr("npairs(source, target)"),
                        udf(mapping, DataTypes.StringType).asNondeterministic().apply())
                .collectAsList();
    }

    private static Dataset<Row> pairs(SparkSession spark, VertexNames names, int[] sources, int[] targets) {
        List<Row> rows = IntStream.range(0, PAIRS)
                .mapToObj(i -> RowFactory.create(names.nameOf(sources[i]), names.nameOf(targets[i])))
                .toList();
        return spark.createDataFrame(
                JavaSparkContext.fromSparkContext(spark.sparkContext()).parallelize(rows, PARTITIONS),
                StructType.fromDDL("source string, target string"));
    }

    private static DistanceOracle generated() {
        try (Graph graph = RandomGraphs.roadLike(100_000, 1)) {
            return Oracles.builder(graph).build();
        }
    }

    private static double[] column(List<Row> rows, int column) {
        return rows.stream().mapToDouble(row -> row.getDouble(column)).toArray();
    }

    private static String process() {
        return "process " + ProcessHandle.current().pid();
    }

    static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new IllegalStateException(otherwise);
        }
    }
}
