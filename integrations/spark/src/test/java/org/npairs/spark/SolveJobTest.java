package org.npairs.spark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.streaming.Trigger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.npairs.Algorithm;
import org.npairs.DistanceOracle;
import org.npairs.DistanceReader;
import org.npairs.Graph;
import org.npairs.HierarchyKind;
import org.npairs.algorithms.Graphs;
import org.npairs.algorithms.Oracles;
import org.npairs.verify.RandomGraphs;

class SolveJobTest {
    @TempDir
    private Path folder;

    private final SparkSession spark = LocalSpark.session();
    private final StringWriter messages = new StringWriter();

    @BeforeEach
    void writeSmallInputs() throws IOException {
        Files.writeString(folder.resolve("edges"), "source,target,weight\n1,2,2.5\n2,3,4\n");
        Files.writeString(folder.resolve("pairs"), "source,target\n1,3\n");
    }

    @Test
    void choosesTheLayoutFromTheSizeAndAnswersAsTheLibraryDoes() throws IOException {
        spark.range(2000)
                .selectExpr("id as src", "id * id % 1999 as dst")
                .write()
                .parquet(at("@far"));
        try (Graph graph = RandomGraphs.roadLike(2000, 1);
                DistanceOracle whole = Oracles.builder(graph)
                        .algorithm(Algorithm.HEAVY_EDGE)
                        .hierarchy(HierarchyKind.RANDOM)
                        .k(3)
                        .seed(7)
                        .build();
                DistanceReader reader = whole.newReader()) {
            StringBuilder edges = new StringBuilder();
            graph.forEachEdge((u, v, weight) -> edges.append(u + "\t" + v + "\t" + weight + "\n"));
            Files.writeString(folder.resolve("roads"), edges);
            String job = "@roads @far --algorithm heavy-edge --hierarchy random -k 3 --seed 7 -o ";
            assertThat(succeed(job + "@shipped")).contains("index: shipped");
            assertThat(succeed(job + "@partitioned --max-memory " + whole.info().sizeInBytes() * 3 / 4))
                    .contains("index: partitioned");
            for (String answers : List.of("@shipped", "@partitioned")) {
                assertThat(spark.read().parquet(at(answers)).collectAsList())
                        .hasSize(2000)
                        .allMatch(
                                row -> row.getDouble(2) == reader.distance((int) row.getLong(0), (int) row.getLong(1)));
            }
        }
        assertThat(folder).isDirectoryNotContaining("glob:**.index-*");
    }

    @Test
    void keepsAPartitionedIndexForLaterJobs() throws IOException {
        succeed("@edges @pairs -o @first.csv --algorithm auto --save-index @index");
        Files.writeString(folder.resolve("trips"), "who.is;from;to\n\"A; \"\"B\"\"\";3;1\nC;1;9\n");
        succeed("@index @trips -o @second.csv --keep-columns --on-unknown blank");
        assertThat(lines("second.csv"))
                .containsExactlyInAnyOrder("source,target,distance,who.is", "3,1,6.5,\"A; \"\"B\"\"\"", "1,9,,C");
        assertThat(fail("@index @trips -o @third --exact")).contains("estimates only");
        assertThat(fail("@index @trips -o @third -k 3")).contains("an index already");
    }

    @Test
    void takesExactLabelsAndCsvWithUnnamedColumnsAndEmptyRows() throws IOException {
        Files.writeString(folder.resolve("edges"), ",source,target,weight\n0,1,2,2.5\n,,,\n1,2,3,4\n");
        assertThat(succeed("@edges @pairs -o @answers.csv --algorithm exact-labels"))
                .contains("shipped index of exact labels");
        assertThat(lines("answers.csv")).contains("1,3,6.5");
    }

    @Test
    void followsDirections() throws IOException {
        Files.writeString(folder.resolve("pairs"), "source,target\n1,3\n3,1\n3,2\n");
        assertThat(succeed("@edges @pairs -o @plain.csv --directed")).contains("2 weighted arcs", "exact labels");
        assertThat(lines("plain.csv")).contains("1,3,6.5", "3,1,Infinity", "3,2,Infinity");
        assertThat(fail("@edges @pairs -o @none --directed --layout partitioned"))
                .contains("directed graph");

        Files.writeString(folder.resolve("ways"), "source,target,cost,reverse_cost\n2,1,-1,2.5\n2,3,4,5\n");
        succeed("@ways @pairs -o @costs.csv --directed");
        assertThat(lines("costs.csv")).contains("1,3,6.5", "3,1,Infinity", "3,2,5.0");
    }

    @Test
    void givesBoundsPathsAndLimitsWhereItShips() throws IOException {
        Files.writeString(folder.resolve("edges"), "source,target,weight\na,b c,2.5\nb c,d,4\nx,y,1\n");
        Files.writeString(folder.resolve("pairs"), "source,target,path\na,d,p\na,x,q\na,,r\n");
        assertThat(succeed("@edges @pairs -o @all.csv --bounds --paths --keep-columns"))
                .contains("missing from 1 rows");
        assertThat(lines("all.csv"))
                .containsExactly(
                        "source,target,distance,lower,path,input_path",
                        "a,d,6.5,6.5,\"a \"\"b c\"\" d\",p",
                        "a,x,Infinity,Infinity,,q",
                        "a,,,,,r");
        succeed("@edges @pairs -o @near.csv --within 6.5");
        assertThat(lines("near.csv")).containsExactly("source,target,within", "a,d,true", "a,x,false", "a,,");
        assertThat(fail("@edges @pairs -o @none --paths --layout partitioned")).contains("ship an index");
        assertThat(fail("@edges @pairs -o @none --paths --within 3")).contains("Leave out");
    }

    @Test
    void cutsLargeTextAmongTasksUnlessARowMaySpanLines() throws IOException {
        String rows = "All trips\r\nfrom;to;note\r\n" + ("1;3.0;\"" + "x;".repeat(500) + "\"\r\n").repeat(10_000);
        Files.writeString(folder.resolve("pairs"), rows);
        succeed("@edges @pairs -o @cut");
        assertThat(spark.read().parquet(at("@cut")).inputFiles()).hasSizeGreaterThan(1);
        assertThat(spark.read()
                        .parquet(at("@cut"))
                        .where("target = '3' and distance = 6.5")
                        .count())
                .isEqualTo(10_000);

        Files.writeString(folder.resolve("pairs"), rows + "1;2;3;4\n");
        assertThat(fail("@edges @pairs -o @none")).contains("pairs:10003: The row has 4 cells");

        Files.writeString(folder.resolve("pairs"), rows + "1;2;\"" + "1;2;a\n".repeat(400_000) + "\"\n");
        succeed("@edges @pairs -o @whole");
        assertThat(spark.read().parquet(at("@whole")).count()).isEqualTo(10_001);
    }

    @Test
    void matchesPartsByNameAndKeepsParquetsTypes() throws IOException {
        Files.createDirectories(folder.resolve("days/day=1"));
        Files.createDirectories(folder.resolve("days/day=2"));
        Files.writeString(folder.resolve("days/day=1/a.csv"), "source,target\n1,3\n1,2\n");
        Files.writeString(folder.resolve("days/day=2/b.csv"), "target,source\n2,3\n");
        succeed("@edges @days -o @days.csv --keep-columns");
        assertThat(lines("days.csv"))
                .containsExactlyInAnyOrder("source,target,distance,day", "1,3,6.5,1", "1,2,2.5,1", "3,2,4.0,2");
        succeed("@edges @days/*/b* -o @some.csv");
        assertThat(lines("some.csv")).containsExactly("source,target,distance", "3,2,4.0");

        spark.sql("select array(7) as stops, 1 as from_node, 3 as to_node")
                .write()
                .parquet(at("@typed"));
        succeed("@edges @typed -o @kept --keep-columns");
        assertThat(spark.read().parquet(at("@kept")).schema().simpleString())
                .isEqualTo("struct<source:int,target:int,distance:double,stops:array<int>>");

        // Spark has no type for one of this file's columns.
        succeed("@edges src/test/resources/tables/nanos/edges.parquet -o @nanos.csv");
        assertThat(lines("nanos.csv")).contains("1,2,2.5", "2,3,4.0");
    }

    @Test
    void ofAStreamsSinkOnlyWhatIsCommittedCounts() throws Exception {
        spark.readStream()
                .schema("source int, target int, weight double")
                .option("header", true)
                .csv(at("@edge*"))
                .writeStream()
                .format("parquet")
                .option("checkpointLocation", at("@checkpoint"))
                .trigger(Trigger.AvailableNow())
                .start(at("@sink"))
                .awaitTermination();
        Files.writeString(folder.resolve("sink/part-9.csv"), "source,target,weight\n1,3,1\n");
        succeed("@sink @pairs -o @answers.csv");
        assertThat(lines("answers.csv")).contains("1,3,6.5");
    }

    @Test
    void aTableUnderALogIsReadByItsOwnReader() throws IOException {
        spark.sql("values (1, 3, 5.0, false), (3, 2, 1, true) as t(u, v, length, oneway)")
                .write()
                .parquet(at("@table/live"));
        Files.createDirectory(folder.resolve("table/.hoodie"));
        Files.writeString(folder.resolve("table/deleted.csv"), "u,v,length,oneway\n1,3,1,false\n");
        assertThat(succeed("@table @table -o @answers.csv --directed")).contains("3 weighted arcs");
        assertThat(lines("answers.csv")).containsExactlyInAnyOrder("source,target,distance", "1,3,5.0", "3,2,1.0");
    }

    @ParameterizedTest
    @EnumSource(names = {"HEAVY_EDGE", "EXACT_LABELS"})
    void shipsASavedIndex(Algorithm algorithm) throws IOException {
        try (Graph graph = Graphs.builder().edge(1, 3, 7).build();
                DistanceOracle oracle =
                        Oracles.builder(graph).algorithm(algorithm).build()) {
            oracle.save(folder.resolve("saved.npairs"));
        }
        succeed("@saved.npairs @pairs -o @answers.csv --exact");
        assertThat(lines("answers.csv")).containsExactly("source,target,distance", "1,3,7.0");
    }

    @Test
    void readsTextIdsInOtherEncodings() throws IOException {
        Files.writeString(folder.resolve("edges"), "a|b|km|minutes\r\nÅs|Öl|2|5\r\nÖl|007|3|5\r\n", ISO_8859_1);
        Files.writeString(folder.resolve("pairs"), "# trips\r\nOrigin\tDestination\r\nÅs\t007\r\n", UTF_16);
        String job = "@edges @pairs -o @answers.csv --source-column A --target-column 2 --weight-column km";
        assertThat(succeed(job)).contains("read as Windows-1252");
        assertThat(lines("answers.csv")).contains("Ås,007,5.0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            source,target/1,3          | --weight-column km             | no column 'km'
            p,q,r,w2/1,2,3,4           | --header yes                   | --source-column and --target-column
            1,3,2                      | --weight-column 9              | no column '9'
            u,v/1,3                    | --weight-column 2              | three different columns
            u,v,w/1,3,2/3,4,5,6        |                                | has 4 cells
            1,3,far                    |                                | 'far'
            1,2                        |                                | no vertex '3'
            1,3                        | --exact --layout partitioned   | estimates only
            1,3                        | --save-index @pairs            | new or empty folder
            """)
    void namesWhatIsWrong(String rows, String options, String words) throws IOException {
        Files.writeString(folder.resolve("edges"), rows.replace('/', '\n'));
        assertThat(fail("@edges @pairs -o @answers " + (options == null ? "" : options)))
                .contains(words)
                .doesNotContain(".java:");
        assertThat(folder.resolve("answers")).doesNotExist();
    }

    @Test
    void leavesAnOldOutputAloneAndRefusesBadOptions() {
        assertThat(fail("@edges @pairs -o @pairs")).contains("exists already");
        assertThat(folder.resolve("pairs")).isNotEmptyFile();
        assertThat(fail("@absent @pairs -o @answers")).contains("absent");
        assertThat(run("@edges @pairs -o @answers --max-memory lots")).isEqualTo(2);
        assertThat(run("@edges @pairs -o @answers --pair-header maybe")).isEqualTo(2);
    }

    @Test
    void aClusterHasRoomForItsExecutorsOverhead() {
        SparkConf conf = new SparkConf(false).setMaster("yarn");
        assertThat(JobIndex.roomOnEachMachine(conf)).isEqualTo(384 << 20);
        assertThat(JobIndex.roomOnEachMachine(conf.set("spark.executor.memory", "5g")))
                .isEqualTo(512 << 20);
        assertThat(JobIndex.roomOnEachMachine(conf.set("spark.executor.memoryOverhead", "200")))
                .isEqualTo(200 << 20);
    }

    /** An @ starts a name in the test's folder. */
    private String at(String word) {
        return word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word;
    }

    private int run(String line) {
        messages.getBuffer().setLength(0);
        return SolveJob.run(
                () -> spark,
                new PrintWriter(messages, true),
                Stream.of(line.split(" ")).map(this::at).toArray(String[]::new));
    }

    private String succeed(String line) {
        int status = run(line);
        assertThat(status).as(messages.toString()).isZero();
        return messages.toString();
    }

    private String fail(String line) {
        int status = run(line);
        assertThat(status).as(messages.toString()).isOne();
        return messages.toString();
    }

    private List<String> lines(String output) {
        return spark.read().text(at("@" + output)).collectAsList().stream()
                .map(row -> row.getString(0))
                .distinct()
                .toList();
    }
}
