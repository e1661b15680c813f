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
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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

        Files.writeString(folder.resolve("ways"), "source,target,length,oneway\n1,3,2,no\n");
        assertThat(fail("@ways @pairs -o @none --directed")).contains("its column oneway");
    }

    @Test
    void shipsASavedIndex() throws IOException {
        try (Graph graph = Graphs.builder().edge(1, 3, 7).build();
                DistanceOracle oracle = Oracles.builder(graph).build()) {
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
        assertThat(fail(job)).contains("Give --encoding");
        succeed(job + " --encoding windows-1252");
        assertThat(lines("answers.csv")).contains("Ås,007,5.0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            source,target,km/1,3,2     |                                | --weight-column or --unweighted
            a,b/c,d                    |                                | --header yes or no
            a,b,c/1,2,3                | --header yes                   | --source-column and --target-column
            1,3,2                      | --weight-column 9              | no column 9
            1,3,2                      | --weight-column 2              | three different columns
            1,3,2/3,4,5,6              |                                | 3,4,5,6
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
