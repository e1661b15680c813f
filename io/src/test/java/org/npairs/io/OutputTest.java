package org.npairs.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.npairs.io.Samples.edgesOf;
import static org.npairs.io.Samples.readGraph;
import static org.npairs.io.Samples.stream;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.npairs.Graph;
import org.npairs.Route;
import org.npairs.io.output.CsvOutput;
import org.npairs.io.spi.RowOutput;
import org.npairs.io.text.Compression;
import org.npairs.memory.region.Hashes;

class OutputTest {
    private static byte[] square(OutputFormat format, int[] from, int[] to) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Graph graph = Samples.readGraph("a,=b\n=b,\"c,d\"\n")) {
            AnswerWriter writer = PairFiles.square(graph.names(), new int[] {0, 1}, new int[] {2, 1}, out, format);
            writer.write(PairBatch.of(from, to), new double[] {2.5, 1, Double.POSITIVE_INFINITY}, null, null);
            writer.write(PairBatch.of(new int[] {1}, new int[] {1}), new double[] {0}, null, null);
            writer.finish();
        }
        return out.toByteArray();
    }

    @Test
    void writesASquareTable() throws IOException {
        int[] from = {0, 0, 1};
        int[] to = {2, 1, 2};
        assertThat(new String(square(OutputFormat.CSV, from, to), UTF_8))
                .isEqualTo(",\"c,d\",'=b\na,2.5,1\n'=b,inf,0\n");
        byte[] array = square(OutputFormat.NPY, from, to);
        assertThat(new String(array, 0, 128, ISO_8859_1))
                .startsWith("\u0093NUMPY\1\0v\0{'descr': '<f8', 'fortran_order': False, 'shape': (2, 2), } ")
                .endsWith(" \n");
        double[] values = new double[(array.length - 128) / Double.BYTES];
        ByteBuffer.wrap(array, 128, array.length - 128)
                .order(ByteOrder.LITTLE_ENDIAN)
                .asDoubleBuffer()
                .get(values);
        assertThat(values).containsExactly(2.5, 1, Double.POSITIVE_INFINITY, 0);
        assertThatThrownBy(() -> square(OutputFormat.CSV, from, new int[] {1, 2, 2}))
                .hasMessageContaining("source by source");
    }

    private static String answer(String graphText, String pair, Consumer<AnswerWriter> options, Route route)
            throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Graph graph = readGraph(graphText);
                PairFile file = PairFiles.reader(graph.names()).blankUnknown().open(stream(pair), "pairs")) {
            AnswerWriter answers = file.answers(out);
            options.accept(answers);
            answers.write(file.next(9), new double[] {route.length()}, new double[] {0.5}, new Route[] {route});
        }
        return out.toString(UTF_8);
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0",
        "12, 12",
        "1e15, 1000000000000000",
        "1e20, 100000000000000000000",
        "0.1, 0.1",
        "0.00001, 0.00001",
        "12345678.5, 12345678.5",
        "1e-9, 1.0E-9",
        "Infinity, inf"
    })
    void spellsDistances(double distance, String spelled) throws IOException {
        assertThat(answer(
                        "-5 9223372036854775807\n", "-5 9223372036854775807", w -> {}, new Route(new int[0], distance)))
                .isEqualTo("source,target,distance\n-5,9223372036854775807," + spelled + "\n");
    }

    @Property(seed = "1")
    void distancesReadBackExactly(@ForAll long bits) {
        double distance = Math.abs(Double.longBitsToDouble(Hashes.mix(bits)));
        if (Double.isFinite(distance)) {
            assertThat(Double.parseDouble(RowOutput.spell(distance))).isEqualTo(distance);
        }
    }

    @Test
    void shortDecimalsKeepTheirDigits() throws IOException {
        Random random = new Random(1);
        StringBuilder expected = new StringBuilder();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (GraphFile file = GraphFiles.reader().read(new ByteArrayInputStream("1 2".getBytes(UTF_8)), "graph")) {
            CsvOutput csv = new CsvOutput(out, file.graph().names());
            for (int i = 0; i < 20_000; i++) {
                int decimals = random.nextInt(7);
                long digits = 1000 + random.nextLong((long) Math.pow(10, 1 + random.nextInt(8) + decimals));
                BigDecimal value = BigDecimal.valueOf(digits, decimals).stripTrailingZeros();
                csv.real(Double.parseDouble(value.toString()));
                csv.endRow();
                expected.append(value.toPlainString()).append('\n');
            }
            csv.finish();
        }
        assertThat(out.toString(UTF_8)).isEqualTo(expected.toString());
    }

    @Test
    void writesBoundsAndPaths() throws IOException {
        Consumer<AnswerWriter> all = writer -> writer.withLowerBounds().withPaths();
        Route route = new Route(new int[] {0, 1, 2}, 2);
        assertThat(answer("10 20\n20 30\n", "10,30\n10,99\n", all, route))
                .isEqualTo("source,target,distance,lower,path\n10,30,2,0.5,10 20 30\n10,99,,,\n");
        assertThat(answer("a,b c\nb c,d\n", "a,d\n", all, route)).endsWith("a,d,2,0.5,\"a \"\"b c\"\" d\"\n");
        assertThat(answer("a,b\nc,d\n", "a,d\n", all, Route.NONE)).endsWith("a,d,inf,0.5,\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"=A1", "+41", "-A1", "@me", "'=A1"})
    void guardsFormulasUnlessRaw(String name) throws IOException {
        String row = name + ",-5\n";
        Route route = new Route(new int[] {0, 1}, 1);
        assertThat(answer(row, row, AnswerWriter::withPaths, route))
                .endsWith("\n'" + name + ",-5,1,'" + name + " -5\n");
        assertThat(answer(row, row, AnswerWriter::raw, route)).endsWith("\n" + name + ",-5,1\n");
    }

    @Test
    void writesYesOrNoForPairsThatComeFromNoFile() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Graph graph = readGraph("a,c\n")) {
            PairBatch batch = PairBatch.of(new int[] {0, 1}, new int[] {1, 1});
            PairFiles.answers(graph.names(), out).asWithin().writeWithin(batch, new boolean[] {false, true});
        }
        assertThat(out.toString(UTF_8)).isEqualTo("source,target,within\na,c,false\nc,c,true\n");
    }

    @Test
    void writesPairs() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Graph graph = readGraph("\"a,b\",c\n")) {
            PairWriter pairs = PairFiles.writer(graph.names(), out);
            pairs.write(1, 0);
            pairs.finish();
        }
        assertThat(out.toString(UTF_8)).isEqualTo("source,target\nc,\"a,b\"\n");
    }

    @Test
    void replacesAFileOnlyOnCommit(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("answers.csv"), "old");
        for (boolean commit : new boolean[] {false, true}) {
            try (OutputFile output = OutputFile.create(file)) {
                output.stream().write("new".getBytes(UTF_8));
                assertThat(file).hasContent("old");
                if (commit) {
                    output.commit();
                }
            }
            assertThat(file).hasContent(commit ? "new" : "old");
            assertThat(folder.toFile().list()).containsExactly("answers.csv");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"gz", "bz2", "xz", "zst"})
    void compressesByName(String extension, @TempDir Path folder) throws IOException {
        Path file = folder.resolve("graph.csv." + extension);
        try (OutputFile output = OutputFile.create(file)) {
            output.stream().write("1,2\n".getBytes(UTF_8));
            output.commit();
        }
        assertThat(Compression.ofContent(Files.readString(file, ISO_8859_1)))
                .isNotNull()
                .isEqualTo(Compression.ofName(file.toString()));
        try (GraphFile graph = GraphFiles.reader().read(file)) {
            assertThat(edgesOf(graph.graph())).isEqualTo("1-2");
        }
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    @Timeout(60)
    void removesTheTemporaryFileOnSigtermAndAppendsToStandardOutput(@TempDir Path folder, @TempDir Path logs)
            throws Exception {
        Path log = Files.writeString(logs.resolve("log"), "before ");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process child = new ProcessBuilder(
                        java, "-cp", System.getProperty("java.class.path"), Stalled.class.getName(), folder + "/a.csv")
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
                .start();
        try {
            while (child.isAlive() && !Files.readString(log).endsWith("ready")) {
                Thread.sleep(20);
            }
            assertThat(folder.toFile().list()).hasSize(1);
        } finally {
            child.destroy();
        }
        child.waitFor();
        assertThat(folder).isEmptyDirectory();
        assertThat(log).hasContent("before ready");
    }

    /** Starts a file, says so, and waits to be stopped. */
    static final class Stalled {
        public static void main(String[] args) throws Exception {
            OutputFile.create(Path.of(args[0])).stream().write('x');
            try (OutputFile standardOutput = OutputFile.create(Path.of("/dev/stdout"))) {
                standardOutput.stream().write("ready".getBytes(UTF_8));
                standardOutput.commit();
            }
            Thread.sleep(60_000);
        }
    }
}
