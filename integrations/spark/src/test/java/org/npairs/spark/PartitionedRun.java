package org.npairs.spark;

import static org.npairs.spark.TwoExecutors.require;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.agrona.collections.IntArrayList;
import org.apache.commons.io.file.PathUtils;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.npairs.Algorithm;
import org.npairs.DistanceOracle;
import org.npairs.Graph;
import org.npairs.algorithms.OracleBuilder;
import org.npairs.algorithms.Oracles;
import org.npairs.verify.RandomGraphs;

/**
 * The job of {@code two-executors --partitioned}: a partitioned index at one size and at ten times it, with an executor
 * killed during each build, beside the single machine's. Arguments: a folder, then optionally a kind and the larger size.
 */
public final class PartitionedRun {
    private static final int USUAL_VERTICES = 3_000_000;
    private static final int VERTICES_PER_PAIR = 3;
    private static final int PAIRS_ASKED_AGAIN = 100_000;
    private static final int PAIRS_PER_NEAR_PAIR = 10;

    private record Phase(double seconds, double aloneSeconds, ClusterWatch.Figures figures) {}

    private record Result(int vertices, long indexBytes, long tableBytes, Phase build, Phase query) {}

    private final SparkSession spark;
    private final ClusterWatch watch = new ClusterWatch();

    private PartitionedRun(SparkSession spark) {
        this.spark = spark;
        spark.sparkContext().addSparkListener(watch);
    }

    public static void main(String[] args) throws Exception {
        String kind = args.length > 1 ? args[1] : "road";
        int vertices = args.length > 2 ? Integer.parseInt(args[2]) : USUAL_VERTICES;
        require(List.of("road", "power-law").contains(kind), "the kind of graph is road or power-law");
        try (SparkSession spark = SparkSession.builder().getOrCreate()) {
            PartitionedRun run = new PartitionedRun(spark);
            Result small = run.measure(kind, vertices / 10, Path.of(args[0], "small"));
            Result large = run.measure(kind, vertices, Path.of(args[0], "large"));
            report(small, large);
            if (args.length == 1) {
                long heap = spark.sparkContext().getConf().getSizeAsBytes("spark.executor.memory");
                require(heap < large.indexBytes() / 3, "an executor's heap is not well under the index's size");
                require(
                        large.query().figures().residentBytes() < large.indexBytes() * 3 / 4,
                        "an executor grew to near the index's size");
            }
            System.out.println("Every answer equals the library's, though an executor was killed during each build.");
        }
    }

    private Result measure(String kind, int vertices, Path folder) throws Exception {
        try (Graph graph = kind.equals("road")
                ? RandomGraphs.roadLike(vertices, 1)
                : RandomGraphs.powerLaw(vertices, 4L * vertices, 1, 1)) {
            OracleBuilder options = Oracles.builder(graph).algorithm(Algorithm.HEAVY_EDGE);
            SplittableRandom random = new SplittableRandom(1);
            int[] sources =
                    random.ints(vertices / VERTICES_PER_PAIR, 0, vertices).toArray();
            int[] targets = new int[sources.length];
            Arrays.setAll(
                    targets,
                    i -> i % PAIRS_PER_NEAR_PAIR == 0 ? walk(graph, sources[i], random) : random.nextInt(vertices));
            writePairs(sources, targets, folder.resolve("pairs"));
            figures();

            watch.killOne();
            long start = System.nanoTime();
            PartitionedOracle oracle = PartitionedOracle.build(
                    spark, options, folder.resolve("index").toString());
            double buildSeconds = since(start);
            ClusterWatch.Figures build = figures();
            require(
                    build.executorsLost() == 1,
                    "one executor was to be lost during the build, but " + build.executorsLost() + " were");

            start = System.nanoTime();
            oracle.withDistance(spark.read().parquet(folder.resolve("pairs").toString()))
                    .write()
                    .parquet(folder.resolve("answers").toString());
            double querySeconds = since(start);
            ClusterWatch.Figures query = figures();

            start = System.nanoTime();
            try (DistanceOracle whole = options.build()) {
                double aloneBuild = since(start);
                double[] expected = new double[sources.length];
                start = System.nanoTime();
                whole.distances(sources, targets, expected);
                double aloneQuery = since(start);
                compare(folder.resolve("answers"), expected);
                // For the script, which asks again from another application.
                Files.write(
                        folder.resolve("expected.csv"),
                        IntStream.range(0, Math.min(expected.length, PAIRS_ASKED_AGAIN))
                                .mapToObj(i -> sources[i] + "," + targets[i] + "," + expected[i])
                                .toList());
                return new Result(
                        vertices,
                        whole.info().sizeInBytes(),
                        PathUtils.sizeOfDirectory(folder.resolve("index")),
                        new Phase(buildSeconds, aloneBuild, build),
                        new Phase(querySeconds, aloneQuery, query));
            }
        }
    }

    /** Random pairs are nearly all far apart, and would leave H unread. */
    private static int walk(Graph graph, int start, SplittableRandom random) {
        int at = start;
        IntArrayList neighbours = new IntArrayList();
        for (int steps = 1 << random.nextInt(8); steps > 0 && graph.degree(at) > 0; steps--) {
            neighbours.clear();
            graph.forEachEdgeOf(at, (u, v, weight) -> neighbours.addInt(v));
            at = neighbours.getInt(random.nextInt(neighbours.size()));
        }
        return at;
    }

    private void writePairs(int[] sources, int[] targets, Path folder) {
        spark.createDataFrame(
                        JavaSparkContext.fromSparkContext(spark.sparkContext())
                                .parallelize(
                                        IntStream.range(0, sources.length)
                                                .boxed()
                                                .toList(),
                                        8)
                                .map(i -> RowFactory.create(i, sources[i], targets[i])),
                        StructType.fromDDL("place int, source int, target int"))
                .write()
                .parquet(folder.toString());
    }

    private void compare(Path answers, double[] expected) {
        double[] found = new double[expected.length];
        Arrays.fill(found, Double.NaN);
        int count = 0;
        for (Iterator<Row> rows = spark.read().parquet(answers.toString()).toLocalIterator(); rows.hasNext(); count++) {
            Row row = rows.next();
            found[row.getInt(0)] = row.getDouble(3);
        }
        require(count == expected.length && Arrays.equals(found, expected), "the answers differ from the library's");
    }

    private ClusterWatch.Figures figures() throws Exception {
        spark.sparkContext().listenerBus().waitUntilEmpty();
        return watch.take();
    }

    private static double since(long start) {
        return (System.nanoTime() - start) / 1e9;
    }

    private static void report(Result small, Result large) {
        System.out.printf(
                Locale.ROOT,
                "| | %,d vertices | %,d vertices | Growth a vertex |%n|---|---:|---:|---:|%n",
                small.vertices(),
                large.vertices());
        line("Index on one machine", "MB", small, large, result -> result.indexBytes() / 1e6);
        line("Parquet tables", "MB", small, large, result -> result.tableBytes() / 1e6);
        for (String name : List.of("Build", "Query")) {
            Function<Result, Phase> phase = name.equals("Build") ? Result::build : Result::query;
            line(
                    name + " on one machine",
                    "s",
                    small,
                    large,
                    result -> phase.apply(result).aloneSeconds());
            line(
                    name + " in Spark",
                    "s",
                    small,
                    large,
                    result -> phase.apply(result).seconds());
            line(
                    name + ": all tasks",
                    "s",
                    small,
                    large,
                    result -> phase.apply(result).figures().taskSeconds());
            line(
                    name + ": longest task",
                    "s",
                    small,
                    large,
                    result -> phase.apply(result).figures().largestTaskSeconds());
            line(
                    name + ": shuffled",
                    "MB",
                    small,
                    large,
                    result -> phase.apply(result).figures().shuffleBytes() / 1e6);
            line(
                    name + ": most by one task",
                    "MB",
                    small,
                    large,
                    result -> phase.apply(result).figures().largestTaskBytes() / 1e6);
        }
        line(
                "Peak of an executor's process",
                "MB",
                small,
                large,
                result -> result.query().figures().residentBytes() / 1e6);
    }

    private static void line(String name, String unit, Result small, Result large, ToDoubleFunction<Result> figure) {
        double a = figure.applyAsDouble(small);
        double b = figure.applyAsDouble(large);
        String number = unit.equals("s") ? "%.2f " : "%,.0f ";
        System.out.printf(
                Locale.ROOT,
                "| %s | " + number + unit + " | " + number + unit + " | %.2fx |%n",
                name,
                a,
                b,
                b / large.vertices() / (a / small.vertices()));
    }
}
