package org.npairs.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF0;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.npairs.Algorithm;
import org.npairs.DistanceOracle;
import org.npairs.DistanceReader;
import org.npairs.Graph;
import org.npairs.HierarchyKind;
import org.npairs.IndexFileException;
import org.npairs.IndexFileException.Problem;
import org.npairs.Sweep;
import org.npairs.algorithms.GraphBuilder;
import org.npairs.algorithms.Graphs;
import org.npairs.algorithms.OracleBuilder;
import org.npairs.algorithms.Oracles;
import org.npairs.verify.RandomGraphs;

class PartitionedOracleTest {
    private static final AtomicLong READS = new AtomicLong();

    /** The index of a path 0, 1, 2 and a lone vertex 3. */
    @TempDir
    private static Path small;

    @TempDir
    private Path folder;

    private final SparkSession spark = LocalSpark.session();

    @BeforeAll
    static void buildTheSmallIndex() throws IOException {
        build(path(), small);
    }

    @Test
    void answersEqualTheLibrarysThoughTasksAreRetried() throws IOException {
        try (Graph graph = RandomGraphs.roadLike(3000, 1)) {
            OracleBuilder options =
                    heavyEdge(graph).hierarchy(HierarchyKind.RANDOM).k(4).seed(3);
            int failures = FailingTasks.during(1, () -> PartitionedOracle.build(spark, options, folder.toString(), 3));
            assertThat(failures).as("a task of each of the five stages").isGreaterThanOrEqualTo(5);

            PartitionedOracle reopened = PartitionedOracle.open(spark.newSession(), folder.toString());
            assertThat(compare(reopened, options))
                    .isNotEqualTo(compare(reopened.sweep(Sweep.PIVOTS), options.sweep(Sweep.PIVOTS)));
        }
    }

    @Test
    void takesItsDefaultsFromTheBuilder() throws IOException {
        try (Graph graph = RandomGraphs.powerLaw(3000, 9000, 1, 1)) {
            compare(PartitionedOracle.build(spark, heavyEdge(graph), folder.toString()), heavyEdge(graph));
        }
    }

    @Test
    void treatsIdsAsAShippedIndexDoes() throws IOException {
        PartitionedOracle numeric = PartitionedOracle.open(spark, small.toString());
        String odd =
                "('0', 2BD), ('0', 2BD), ('+0', 1BD), (' 0', 1BD), ('x', 1BD), (null, 1BD), ('3', 1BD), ('3', 3BD)";
        assertAnswers(numeric.unknownIdsAsNull(), odd, 6.5, 6.5, 2.5, null, null, null, Double.POSITIVE_INFINITY, 0.0);
        assertThatThrownBy(numeric.withDistance(pairs("(0, 1), (null, 77)"))::collectAsList)
                .hasStackTraceContaining("no vertex '77'");

        PartitionedOracle text = build(path().names(List.of("Ås", "ås", "8", "007")), folder);
        assertAnswers(text, "('Ås' collate UTF8_LCASE, 8S), ('ås' collate UTF8_LCASE, 8S), (null, 8S)", 6.5, 4.0, null);
    }

    @Test
    void leavesOtherColumnsUntouched() throws IOException {
        OtherColumns.assertUntouched(spark, PartitionedOracle.open(spark, small.toString())::withDistance);
    }

    @Test
    void refusesPairsThatChangeBetweenReads() throws IOException {
        UDF0<Long> fresh = () -> READS.incrementAndGet();
        Dataset<Row> pairs = spark.range(1)
                .select(
                        functions
                                .udf(fresh, DataTypes.LongType)
                                .asNondeterministic()
                                .apply()
                                .as("source"),
                        functions.lit(0).as("target"));
        assertThatThrownBy(PartitionedOracle.open(spark, small.toString())
                        .unknownIdsAsNull()
                        .withDistance(pairs)::collectAsList)
                .hasStackTraceContaining("changed between two reads");
    }

    @Test
    void aBuildThatFailsLeavesNothing() {
        assertThatThrownBy(() -> FailingTasks.during(2, () -> build(path(), folder.resolve("index"))))
                .hasStackTraceContaining("The test fails this task");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aGraphMayBeEmpty() throws IOException {
        assertAnswers(build(Graphs.builder(), folder).unknownIdsAsNull(), "(0, 0)", new Double[] {null});
    }

    @Test
    void refusesWhatItCannotBuildAndLosesNothing() throws IOException {
        Path mine = Files.writeString(folder.resolve("mine"), "precious");
        assertThatExceptionOfType(FileAlreadyExistsException.class).isThrownBy(() -> build(path(), folder));
        assertThatExceptionOfType(FileAlreadyExistsException.class).isThrownBy(() -> build(path(), mine));
        assertThat(mine).hasContent("precious");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> build(path(), folder.resolve("a[1]")))
                .withMessageContaining("pattern");
        try (Graph graph = path().build()) {
            OracleBuilder other = Oracles.builder(graph).algorithm(Algorithm.MIDPOINT);
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> PartitionedOracle.build(
                            spark, other, folder.resolve("other").toString()))
                    .withMessageContaining("heavy-edge");
        }
        Dataset<Row> stream = spark.readStream().format("rate").load().selectExpr("value as source", "value as target");
        assertThatIllegalArgumentException()
                .isThrownBy(
                        () -> PartitionedOracle.open(spark, small.toString()).withDistance(stream))
                .withMessageContaining("foreachBatch");
    }

    @Test
    void refusesAFolderThatIsNotAWholeIndex() throws IOException {
        assertThatExceptionOfType(FileNotFoundException.class)
                .isThrownBy(() ->
                        PartitionedOracle.open(spark, folder.resolve("absent").toString()));
        assertRefused(Problem.FOREIGN, "not a partitioned index");

        copyTheSmallIndex();
        Path manifest = folder.resolve("manifest.json");
        String whole = Files.readString(manifest);
        Files.delete(manifest);
        assertRefused(Problem.TRUNCATED, "did not finish");
        Files.writeString(manifest, whole.replace("\"format\" : 1", "\"format\" : 99"));
        assertRefused(Problem.NEWER, "format is 99");
        for (String damaged : List.of("", whole.substring(0, whole.length() / 2), whole.replace("\"FULL\"", "null"))) {
            Files.writeString(manifest, damaged);
            assertRefused(Problem.DAMAGED, "manifest.json is damaged");
        }
        Files.writeString(manifest, whole);
        Files.delete(largestFileOf("vertices"));
        assertRefused(Problem.TRUNCATED, "table vertices");
    }

    @Test
    void aChangedByteFailsTheQuery() throws IOException {
        try (Graph graph = RandomGraphs.roadLike(300, 1)) {
            PartitionedOracle oracle = PartitionedOracle.build(spark, heavyEdge(graph), folder.toString(), 1);
            Path file = largestFileOf("vertices");
            // Object stores have no such checksum file.
            Files.delete(file.resolveSibling("." + file.getFileName() + ".crc"));
            byte[] bytes = Files.readAllBytes(file);
            bytes[bytes.length / 2] ^= 1;
            Files.write(file, bytes);
            assertThatThrownBy(oracle.withDistance(pairs("(0, 1)"))::collectAsList)
                    .hasStackTraceContaining("CRC");
        }
    }

    private void copyTheSmallIndex() throws IOException {
        PathUtils.copyDirectory(small, folder);
        Files.delete(folder.resolve(".manifest.json.crc"));
    }

    private Path largestFileOf(String table) throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve(table))) {
            return files.max(Comparator.comparingLong(file -> file.toFile().length()))
                    .orElseThrow();
        }
    }

    private void assertRefused(Problem problem, String words) {
        assertThatExceptionOfType(IndexFileException.class)
                .isThrownBy(() -> PartitionedOracle.open(spark, folder.toString()))
                .withMessageContaining(words)
                .matches(refusal -> refusal.problem() == problem);
    }

    private static GraphBuilder path() {
        return Graphs.builder().edge(0, 1, 2.5).edge(1, 2, 4).vertices(4);
    }

    private static OracleBuilder heavyEdge(Graph graph) {
        return Oracles.builder(graph).algorithm(Algorithm.HEAVY_EDGE);
    }

    private static PartitionedOracle build(GraphBuilder edges, Path folder) throws IOException {
        try (Graph graph = edges.build()) {
            return PartitionedOracle.build(LocalSpark.session(), heavyEdge(graph), folder.toString(), 2);
        }
    }

    /** Compares near and far pairs of 3000 vertices with the library's answers, and returns their sum. */
    private double compare(PartitionedOracle oracle, OracleBuilder options) {
        List<Row> rows = oracle.withDistance(spark.range(5000)
                        .selectExpr(
                                "id * 31 % 3000 as source",
                                "(id * 31 + id * id % shiftleft(1, int(id % 13))) % 3000 as target"))
                .collectAsList();
        try (DistanceOracle whole = options.build();
                DistanceReader reader = whole.newReader()) {
            assertThat(oracle.guarantee()).isEqualTo(whole.guarantee());
            assertThat(rows)
                    .hasSize(5000)
                    .allMatch(row -> row.getDouble(2) == reader.distance((int) row.getLong(0), (int) row.getLong(1)));
        }
        return rows.stream().mapToDouble(row -> row.getDouble(2)).sum();
    }

    private Dataset<Row> pairs(String values) {
        return spark.sql(
                "select *, monotonically_increasing_id() as place from values " + values + " as pairs(source, target)");
    }

    private void assertAnswers(PartitionedOracle oracle, String pairs, Double... expected) {
        assertThat(oracle.withDistance(pairs(pairs)).collectAsList().stream()
                        .sorted(Comparator.comparingLong(row -> row.getLong(2)))
                        .map(row -> row.get(3))
                        .toArray())
                .isEqualTo(expected);
    }
}
