package org.npairs.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.window;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.SerializationUtils;
import org.apache.spark.SparkEnv;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.streaming.Trigger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.npairs.Algorithm;
import org.npairs.DistanceOracle;
import org.npairs.Graph;
import org.npairs.HierarchyKind;
import org.npairs.Sweep;
import org.npairs.algorithms.GraphBuilder;
import org.npairs.algorithms.Graphs;
import org.npairs.algorithms.Oracles;
import org.npairs.verify.RandomGraphs;

class SparkOracleTest {
    private static final double NO_PATH = Double.POSITIVE_INFINITY;
    private static final int PAIRS = 7001;

    private final SparkSession spark = LocalSpark.session();

    @Test
    void answersEqualTheLibrarysAcrossPartitions(@TempDir Path folder) throws IOException {
        int[] sources = IntStream.range(0, PAIRS).map(i -> i * 31 % 3000).toArray();
        int[] targets = IntStream.range(0, PAIRS).map(i -> i * i % 2999).toArray();
        Dataset<Row> pairs = spark.range(0, PAIRS, 1, 3)
                .selectExpr("id * 31 % 3000 as source", "cast(id * id % 2999 as int) as target");
        double[] full = new double[PAIRS];
        double[] pivots = new double[PAIRS];
        double[] tolerated = new double[PAIRS];
        try (Graph graph = RandomGraphs.roadLike(3000, 1);
                DistanceOracle built =
                        Oracles.builder(graph).hierarchy(HierarchyKind.RANDOM).build()) {
            built.save(folder.resolve("index"));
            built.distances(sources, targets, full);
            built.distances(sources, targets, tolerated, 1.05);
            assertAnswers(SparkOracle.ship(spark, built), pairs, boxed(full));
            assertAnswers(SparkOracle.ship(spark, built).tolerance(1.05), pairs, boxed(tolerated));
        }
        try (DistanceOracle opened =
                Oracles.opener(folder.resolve("index")).sweep(Sweep.PIVOTS).open()) {
            opened.distances(sources, targets, pivots);
            assertAnswers(SparkOracle.ship(spark, opened), pairs, boxed(pivots));
        }
        assertThat(full).isNotEqualTo(tolerated).isNotEqualTo(pivots);
    }

    @Test
    void exactLabelsShipToo() throws IOException {
        try (Graph graph = RandomGraphs.roadLike(3000, 1);
                DistanceOracle labels =
                        Oracles.builder(graph).algorithm(Algorithm.EXACT_LABELS).build();
                DistanceOracle paper =
                        Oracles.builder(graph).algorithm(Algorithm.HEAVY_EDGE).build()) {
            int[] sources = IntStream.range(0, 500).toArray();
            int[] targets = IntStream.range(0, 500).map(i -> i * i % 2999).toArray();
            double[] exact = new double[500];
            paper.distances(sources, targets, exact, 1);
            assertAnswers(
                    SparkOracle.ship(spark, labels),
                    spark.range(500).selectExpr("id as source", "id * id % 2999 as target"),
                    boxed(exact));
        }
    }

    @Test
    void nullsGiveNullAndUnknownIdsFailUnlessAllowed() throws IOException {
        SparkOracle oracle = ship(path().names(List.of("Ås", "b", "c", "island")));
        String known = "('Ås', 'c'), (null, 'c'), ('b', null), ('island', 'b'), ('b', 'b')";
        assertAnswers(oracle, pairs(known), 6.5, null, null, NO_PATH, 0.0);

        Dataset<Row> withUnknown = pairs("('b', 'Atlantis'), ('c', 'b')");
        assertAnswers(oracle.unknownIdsAsNull().tolerance(1), withUnknown, null, 4.0);
        assertThatThrownBy(oracle.withDistance(withUnknown)::collectAsList)
                .hasStackTraceContaining("no vertex 'Atlantis'")
                .hasStackTraceContaining("unknownIdsAsNull");
        oracle.register("strict");
        assertThatThrownBy(() -> spark.sql("select strict('b', 'Atlantis')").collectAsList())
                .hasStackTraceContaining("no vertex 'Atlantis'");
    }

    @Test
    void numbersAndTextNameTheSameVertices() throws IOException {
        SparkOracle numeric =
                ship(path().ids(-7, 20, 9_007_199_254_740_993L, 40)).unknownIdsAsNull();
        assertAnswers(numeric, pairs("(-7Y, 9007199254740993L), (20Y, 9007199254740992L)"), 6.5, null);
        assertAnswers(numeric, pairs("('-7', 9007199254740993BD), ('x', 20BD)"), 6.5, null);
        SparkOracle text = ship(path().names(List.of("7", "007", "8", "x")));
        assertAnswers(text, pairs("('7', 8S), ('007', 8S)"), 6.5, 4.0);
    }

    @Test
    void keepsEveryOtherColumn() throws IOException {
        Dataset<Row> trips = spark.sql("""
                select named_struct('from', 0) as trip, 2 as `end.id`, date'2020-02-29' as day, map('k', array(1.5)) as tags,
                       'left' as twin, 'right' as twin
                """);
        Dataset<Row> answered = ship(path()).withDistance(trips, "trip.from", "`END.id`", "km");
        assertThat(answered.columns()).containsExactly("trip", "end.id", "day", "tags", "twin", "twin", "km");
        assertThat(answered.drop("km").schema()).isEqualTo(trips.schema());
        assertThat(answered.toJSON().first()).isEqualTo(trips.toJSON().first().replaceAll("}$", ",\"km\":6.5}"));
    }

    @Test
    void anEmptyTableStaysEmpty() throws IOException {
        assertAnswers(ship(path()), spark.range(2).where("id > 5").selectExpr("id as source", "id as target"));
    }

    @Test
    void refusesWhatItCannotAnswer() throws IOException {
        SparkOracle oracle = ship(path());
        assertThatIllegalArgumentException()
                .isThrownBy(() -> oracle.withDistance(pairs("(0, 1D)")))
                .withMessageContaining("target is of type double");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> oracle.withDistance(pairs("(0, 1)"), "source", "target", "TARGET"))
                .withMessageContaining("already have");
        assertThatIllegalArgumentException().isThrownBy(() -> oracle.tolerance(Double.NaN));
        oracle.register("npairs");
        assertThatThrownBy(() -> spark.sql("select npairs(0, 1.5)").collectAsList())
                .hasStackTraceContaining("Cast it to bigint or string");
    }

    @Test
    void leavesOtherColumnsUntouched() throws IOException {
        OtherColumns.assertUntouched(spark, ship(path())::withDistance);
    }

    @Test
    void keepsTheWatermarkOfAStream(@TempDir Path folder) throws Exception {
        Dataset<Row> trips = spark.sql(
                        "values (0, 2, timestamp'2020-01-01 10:00'), (0, 1, timestamp'2020-01-01 12:00')")
                .toDF("source", "target", "at");
        trips.coalesce(1).write().json(folder.resolve("trips").toString());
        Dataset<Row> stream = spark.readStream()
                .schema(trips.schema())
                .json(folder.resolve("trips").toString())
                .withWatermark("at", "1 minute");
        // Without a watermark Spark refuses to append; with it, only the first hour has closed.
        ship(path())
                .withDistance(stream)
                .groupBy(window(col("at"), "1 hour"))
                .sum("distance")
                .writeStream()
                .outputMode("append")
                .format("memory")
                .queryName("hours")
                .option("checkpointLocation", folder.resolve("checkpoint").toString())
                .trigger(Trigger.AvailableNow())
                .start()
                .awaitTermination();
        assertThat(spark.table("hours").drop("window").collectAsList()).containsExactly(RowFactory.create(6.5));
    }

    @Test
    void idsThatAQueryDropsAreNoFault() throws IOException {
        SparkOracle oracle = ship(path());
        oracle.register("km");
        spark.range(9).selectExpr("id as source", "2 as target").createOrReplaceTempView("trips");
        spark.range(3).createOrReplaceTempView("known");
        for (String rows : List.of(
                "trips join known on source = id where km(source, target) < 5",
                "trips join known on source = id and km(source, target) < 5",
                "trips, range(9) every, known where target = every.id and source = known.id and km(source, target) < 5",
                "trips where source in (select id from known) and km(source, target) < 5",
                "(select source, target from trips group by all having km(source, target) < 5 and max(source) < 3)",
                "(select *, max(source + 0) over (partition by source, target) m from trips) where m < 3 and km(source, target) < 5",
                "trips lateral view explode(if(source < 3, array(1), array())) once where km(source, target) < 5")) {
            assertThat(spark.sql("select sum(km(source, target)), count(*) from " + rows)
                            .first())
                    .as(rows)
                    .isEqualTo(RowFactory.create(4.0, 2L));
        }
        Dataset<Row> joined = spark.sql("select * from trips join known on source = id");
        assertThat(oracle.withDistance(joined).where("distance < 5").count()).isEqualTo(2);

        for (String query : List.of(
                "select * from trips where km(source, target) < 5",
                "select count(*) from trips where km(source, target) < 5 group by target",
                "select km(source, target) from trips join range(9) on source = id")) {
            assertThatThrownBy(spark.sql(query)::collectAsList).hasStackTraceContaining("has no vertex");
        }
    }

    @Test
    void aLaterFilterReachesTheFilesIfUnknownIdsAreNull(@TempDir Path folder) throws IOException {
        spark.range(3)
                .selectExpr("id as day", "id as source", "0 as target")
                .write()
                .partitionBy("day")
                .mode("overwrite")
                .parquet(folder.toString());
        Dataset<Row> rows = ship(path())
                .unknownIdsAsNull()
                .withDistance(spark.read().parquet(folder.toString()))
                .where("day = 1");
        assertThat(rows.queryExecution().executedPlan().toString()).containsPattern("PartitionFilters: \\[[^]]*day");
        assertThat(rows.first().<Double>getAs("distance")).isEqualTo(2.5);
    }

    @Test
    void anIndexIsShippedAndMappedOnceForEachApplication() throws IOException {
        Shipment shipment = send();
        assertThat(shipment.file().blocks()).hasSizeGreaterThan(1);
        assertThat(send()).isSameAs(shipment);
        DistanceOracle mapped = shipment.mapped().oracle();
        assertThat(SerializationUtils.roundtrip(shipment).mapped().oracle()).isSameAs(mapped);
        Path local = shipment.file().mapHere(file -> file);
        assertThat(local.toFile().getParentFile().getParentFile()).isIn((Object[])
                SparkEnv.get().blockManager().diskBlockManager().localDirs());
        assertThat(local).doesNotExist();

        spark.stop();
        assertThatIllegalStateException().isThrownBy(mapped::newReader);
        assertThatIllegalStateException().isThrownBy(this::send).withMessageContaining("stopped");
        SparkOracleTest next = new SparkOracleTest();
        assertAnswers(next.ship(path()), next.pairs("(0, 1)"), 2.5);
    }

    private static GraphBuilder path() {
        return Graphs.builder().edge(0, 1, 2.5).edge(1, 2, 4).vertices(4);
    }

    private SparkOracle ship(GraphBuilder builder) throws IOException {
        try (Graph graph = builder.build();
                DistanceOracle oracle = Oracles.builder(graph).build()) {
            return SparkOracle.ship(spark, oracle);
        }
    }

    /** Sends an index of its own, in small blocks. */
    private Shipment send() throws IOException {
        try (Graph graph = path().vertices(5).build();
                DistanceOracle oracle = Oracles.builder(graph).build()) {
            return Shipment.send(spark.sparkContext(), oracle, 1000);
        }
    }

    private Dataset<Row> pairs(String values) {
        return spark.sql("select * from values " + values + " as pairs(source, target)");
    }

    private static Double[] boxed(double[] values) {
        return Arrays.stream(values).boxed().toArray(Double[]::new);
    }

    /** Asks both ways: as a column, and through the SQL function. */
    private static void assertAnswers(SparkOracle oracle, Dataset<Row> pairs, Double... expected) {
        oracle.register("npairs");
        List<Row> rows = oracle.withDistance(pairs)
                .selectExpr("distance", "npairs(source, target)")
                .collectAsList();
        assertThat(rows.stream().map(row -> row.get(0)).toArray()).isEqualTo(expected);
        assertThat(rows.stream().map(row -> row.get(1)).toArray()).isEqualTo(expected);
    }
}
