package org.npairs.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.npairs.Graph;
import org.npairs.MemoryLimitException;
import org.npairs.io.AnswerWriter;
import org.npairs.io.GraphFile;
import org.npairs.io.GraphFiles;
import org.npairs.io.InputException;
import org.npairs.io.OutputFormat;
import org.npairs.io.PairBatch;
import org.npairs.io.PairFile;
import org.npairs.io.PairFiles;

/** Reads what DuckDB writes now and what Spark wrote once, and has DuckDB read what is written here. */
class ParquetTest {
    private static final int ROUNDS = Integer.getInteger("npairs.fuzz.rounds", 250);
    private static final String PATH = "select i as src, i + 1 as dst, (i % 7 + 1) / 2 as weight from range(%d) t(i)";

    private static Connection duckDb;

    @TempDir
    Path folder;

    @BeforeAll
    static void connect() throws SQLException {
        duckDb = DriverManager.getConnection("jdbc:duckdb:");
        query("set autoinstall_known_extensions = false");
    }

    @AfterAll
    static void disconnect() throws SQLException {
        duckDb.close();
    }

    private static List<String> query(String sql) throws SQLException {
        List<String> rows = new ArrayList<>();
        try (Statement statement = duckDb.createStatement()) {
            ResultSet result = statement.execute(sql) ? statement.getResultSet() : null;
            while (result != null && result.next()) {
                List<String> cells = new ArrayList<>();
                for (int column = 1; column <= result.getMetaData().getColumnCount(); column++) {
                    cells.add(result.getString(column));
                }
                rows.add(String.join("|", cells));
            }
        }
        return rows;
    }

    private Path copy(String select, String options) throws SQLException {
        Path file = folder.resolve("t" + Math.abs((select + options).hashCode()));
        query("copy (" + select + ") to '" + file + "' (format " + options + ")");
        return file;
    }

    private static String asCsv(GraphFile file) throws IOException {
        try (file) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            GraphFiles.write(file.graph(), out);
            return out.toString(UTF_8);
        }
    }

    private static String read(Path file) throws IOException {
        return asCsv(GraphFiles.reader().read(file));
    }

    @ParameterizedTest
    @ValueSource(strings = {"uncompressed", "snappy", "gzip", "zstd", "brotli", "lz4_raw"})
    void readsEachCodecAndVersion(String codec) throws IOException, SQLException {
        String select =
                PATH.replace("%d", "9000").replace("i + 1", "'v' || (i + 1)").replace("i as src", "'v' || i as src");
        for (String rows : List.of(PATH.replace("%d", "9000"), select)) {
            String expected = read(copy(rows, "csv"));
            for (String version : List.of("v1", "v2")) {
                assertThat(read(copy(
                                rows,
                                "parquet, row_group_size 4096, compression " + codec + ", parquet_version " + version)))
                        .isEqualTo(expected);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "tinyint",
                "integer",
                "uinteger",
                "ubigint",
                "float",
                "double",
                "decimal(9,2)",
                "decimal(18,3)",
                "decimal(38,5)",
                "varchar"
            })
    void readsIdsAndWeightsOfEachType(String type) throws IOException, SQLException {
        Path file = copy(
                "select a::T as u, b::T as v, c::T as cost from (values (1, 20, 3), (20, 100, 5)) t(a, b, c)"
                        .replace("T", type),
                "parquet");
        assertThat(read(file)).isEqualTo("source,target,weight\n1,20,3\n20,100,5\n");
    }

    @Test
    void readsStructsAndPassesOverLists() throws IOException, SQLException {
        Path file = copy(
                "select [1, 2] as via, {'id': 4000000000::uinteger} as src, map {1: 2} as tags, {'id': 7} as dst, 1.234::decimal(9,3) as km",
                "parquet");
        assertThat(read(file)).isEqualTo("source,target,weight\n7,4000000000,1.234\n");
    }

    @Test
    void readsAStreamAndAPartitionedFolder() throws IOException, SQLException {
        String rows = PATH.replace("%d", "12");
        Path file = copy(rows, "parquet");
        assertThat(asCsv(GraphFiles.reader().read(new ByteArrayInputStream(Files.readAllBytes(file)), "in")))
                .isEqualTo(read(file));
        assertThat(read(copy(rows, "parquet, partition_by (src)"))).isEqualTo(read(file));
    }

    @Test
    void namesTheRowOfANull() throws SQLException {
        Path file = copy("select * from (values (1, 2), (2, null)) t(source, target)", "parquet");
        assertThatThrownBy(() -> read(file)).hasMessageContaining(":2: A vertex is missing");
    }

    @ParameterizedTest
    @ValueSource(strings = {"spark-snappy.parquet", "spark-lz4-v2.parquet"})
    void readsWhatSparkWrote(String name) throws IOException, SQLException {
        Path file = Path.of("src/test/resources", name);
        assertThat(read(file)).isEqualTo(read(copy(PATH.replace("%d", "300"), "csv")));
        try (GraphFile graph = GraphFiles.reader().read(file)) {
            assertThat(answer(graph.graph(), file, OutputFormat.CSV))
                    .startsWith("source,target,distance,weight,name,at,price\n0,1,0,0.5,n0,2024-03-01T12:00:00Z,0.25\n"
                            .getBytes(UTF_8));
        }
    }

    /** Answers each pair with its place in the batch. */
    private static byte[] answer(Graph graph, Path pairs, OutputFormat format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (PairFile file =
                PairFiles.reader(graph.names()).keepColumns().blankUnknown().open(pairs)) {
            AnswerWriter writer = file.answers(out, format);
            for (PairBatch batch = file.next(999); batch != null; batch = file.next(999)) {
                writer.write(
                        batch,
                        IntStream.range(0, batch.sources().length)
                                .asDoubleStream()
                                .toArray(),
                        null,
                        null);
            }
            writer.finish();
        }
        return out.toByteArray();
    }

    @Test
    void writesAnswersWithTheirTypes() throws IOException, SQLException {
        Path pairs = copy(
                "select a as source, 2 as target, 7::int as n, 'inf'::double as x, true as ok, date '2024-03-01' as day, timestamp '2024-03-01 12:00:01' as seen,"
                        + " '00000000-0000-0000-0000-00000000000a'::uuid as tag, null::varchar as gap from (values (1), (99), (null)) t(a)",
                "parquet");
        Path answers = folder.resolve("answers.parquet");
        try (GraphFile graph = GraphFiles.reader().read(copy(PATH.replace("%d", "5"), "parquet"))) {
            Files.write(answers, answer(graph.graph(), pairs, OutputFormat.PARQUET));
            String kept = "|7|Infinity|true|2024-03-01|2024-03-01T12:00:01|00000000-0000-0000-0000-00000000000a|null";
            assertThat(query("from '" + answers + "'"))
                    .containsExactly("1|2|0.0" + kept, "99|2|null" + kept, "null|2|null" + kept);
            assertThat(query("select string_agg(column_type, ' ') from (describe from '" + answers + "')"))
                    .containsExactly("BIGINT BIGINT DOUBLE BIGINT DOUBLE BOOLEAN VARCHAR VARCHAR VARCHAR VARCHAR");

            Files.write(
                    answers,
                    answer(
                            graph.graph(),
                            Files.writeString(folder.resolve("p.csv"), "from,to\n1,x\n1,2\n"),
                            OutputFormat.PARQUET));
            assertThat(query("from '" + answers + "'")).containsExactly("1|x|null", "1|2|0.0");
            Files.write(
                    answers,
                    answer(graph.graph(), Files.writeString(folder.resolve("p.csv"), ""), OutputFormat.PARQUET));
            assertThat(query("from '" + answers + "'")).isEmpty();
        }
    }

    @Test
    void writesAGraphOfSeveralRowGroups() throws IOException, SQLException {
        String rows = PATH.replace("%d", "1100000");
        Path written = folder.resolve("written.parquet");
        try (GraphFile graph = GraphFiles.reader().read(copy(rows, "parquet"));
                OutputStream out = Files.newOutputStream(written)) {
            GraphFiles.write(graph.graph(), out, OutputFormat.PARQUET);
        }
        assertThat(query("select count(*) from (from '" + written + "' intersect " + rows + ")"))
                .containsExactly("1100000");
        assertThat(query("select num_rows, num_row_groups from parquet_file_metadata('" + written + "')"))
                .containsExactly("1100000|2");
    }

    @Test
    void aDamagedFileGivesAGraphOrAnExplanation() throws IOException, SQLException {
        List<byte[]> samples = new ArrayList<>();
        for (String options : List.of("uncompressed", "uncompressed, parquet_version v2", "snappy", "zstd", "brotli")) {
            samples.add(Files.readAllBytes(copy(PATH.replace("%d", "40"), "parquet, compression " + options)));
        }
        samples.add(Files.readAllBytes(Path.of("src/test/resources/spark-lz4-v2.parquet")));
        Random random = new Random(Long.getLong("npairs.fuzz.seed", 7));
        int refused = 0;
        for (int round = 0; round < 2 * ROUNDS; round++) {
            byte[] bytes = samples.get(round % samples.size()).clone();
            for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
                bytes[random.nextInt(bytes.length)] = (byte) (random.nextBoolean() ? random.nextInt() : -1);
            }
            Path file = Files.write(
                    folder.resolve("damaged"),
                    round % 20 == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes);
            try {
                GraphFiles.reader().maxMemory(1 << 20).read(file).close();
            } catch (InputException | MemoryLimitException explained) {
                refused++;
            }
        }
        assertThat(refused).isStrictlyBetween(0, 2 * ROUNDS);
    }

    @Test
    void usesOnlyTheStatedInterfacesOfIo() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/main/java/org/npairs/parquet"))) {
            for (Path file : files.toList()) {
                assertThat(Files.readString(file)).doesNotContainPattern("org\\.npairs\\.io\\.(?!spi\\.)");
            }
        }
    }
}
