package org.npairs.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.npairs.cli.Run.METRO;
import static org.npairs.cli.Run.TRIPS;
import static org.npairs.cli.Run.npairs;
import static org.npairs.cli.Run.piping;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The lists and layouts of a matrix, and the formats that answers take. */
class MatrixTest {
    private static final String DEPOTS = "node,fleet\nAtlantis,1\nOpera,2\nOpera,3\n";
    private static final String SHOPS = "shop,node\na,Stadium\nb,Nowhere\n";
    private static final double NONE = Double.NaN;

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static double[] array(Path file, String shape) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        int start = 10 + (bytes[8] & 0xFF);
        assertThat(new String(bytes, 0, start, ISO_8859_1))
                .contains("'<f8'", "'shape': " + shape)
                .endsWith("\n");
        double[] values = new double[(bytes.length - start) / Double.BYTES];
        ByteBuffer.wrap(bytes, start, bytes.length - start)
                .order(ByteOrder.LITTLE_ENDIAN)
                .asDoubleBuffer()
                .get(values);
        return values;
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "always"})
    void keepsColumnsAndUnknownVertices(String index) throws IOException {
        Run run = piping(
                DEPOTS,
                "matrix",
                METRO,
                "-",
                file("shops.csv", SHOPS),
                "--keep-columns",
                "--on-unknown",
                "blank",
                "--index",
                index);

        assertThat(run.succeeded().out()).isEqualTo("""
                source,target,distance,source_fleet,target_shop
                Atlantis,Stadium,,1,a
                Atlantis,Nowhere,,1,b
                Opera,Stadium,5,2,a
                Opera,Nowhere,,2,b
                Opera,Stadium,5,3,a
                Opera,Nowhere,,3,b
                """);
        assertThat(run.err())
                .containsSubsequence(
                        "'Atlantis'",
                        "3 x 2 = 6 cells, about ",
                        "1 source and 0 targets repeat",
                        "method",
                        "4 rows name");
    }

    @Test
    void anUnknownVertexKeepsItsRowAndColumnOfASquare() throws IOException {
        Path shops = file("shops.csv", SHOPS);
        Path array = folder.resolve("m.npy");

        piping(DEPOTS, "matrix", METRO, "-", shops).failed(1, "Atlantis", "--on-unknown blank");
        assertThat(piping(DEPOTS, "matrix", METRO, "-", shops, "--square", "--on-unknown", "blank")
                        .out())
                .isEqualTo(",Stadium,Nowhere\nAtlantis,,\nOpera,5,\nOpera,5,\n");
        assertThat(piping("node\nAtlantis\n", "matrix", METRO, "-", shops, "--square", "--on-unknown", "blank")
                        .out())
                .isEqualTo(",Stadium,Nowhere\nAtlantis,,\n");
        assertThat(piping(DEPOTS, "matrix", METRO, "-", shops, "-o", array, "--on-unknown", "blank")
                        .err())
                .contains("6 cells, 48 B");
        assertThat(array(array, "(3, 2)")).isEqualTo(new double[] {NONE, NONE, 5, NONE, 5, NONE});
        piping(DEPOTS, "matrix", METRO, "-", "--square", "--keep-columns").failed(2, "keep no columns");
    }

    @Test
    void aLargeMatrixOfFewSourcesIsStillSearched() throws IOException {
        Path cloud = folder.resolve("cloud.csv");
        npairs("generate", "knn", "-n", 60_000, "--dimensions", 4, "--neighbours", 4, "-o", cloud)
                .succeeded();
        Path array = folder.resolve("m.npy");
        Run run = npairs("matrix", cloud, file("few", numbers(20)), file("all", numbers(60_000)), "-o", array);

        assertThat(run.succeeded().err()).contains("1,200,000 cells", "plain search", "answer = d");
        double[] cells = array(array, "(20, 60000)");
        assertThat(cells[19 * 60_000 + 7]).isPositive().isCloseTo(cells[7 * 60_000 + 19], within(1e-9));
    }

    private static String numbers(int count) {
        return IntStream.range(0, count).mapToObj(v -> v + "\n").collect(Collectors.joining());
    }

    @Test
    void solveWritesAnArrayOfAnyLength() throws IOException {
        Path array = folder.resolve("d.npy");
        String rows = "source,target\n" + "Opera,Museum\nOpera,Atlantis\n".repeat(10_000);

        npairs("solve", METRO, TRIPS, "-o", array).succeeded();
        assertThat(array(array, "(6,)")).containsExactly(21, 14.5, 16.5, 14, 0, Double.POSITIVE_INFINITY);
        piping(rows, "solve", METRO, "-", "-o", array, "--bounds", "--on-unknown", "blank")
                .succeeded();
        assertThat(array(array, "(20000, 2)"))
                .isEqualTo(IntStream.range(0, 40_000)
                        .mapToDouble(i -> i % 4 < 2 ? 4 : NONE)
                        .toArray());
        npairs("solve", METRO, TRIPS, "-o", array, "--paths").failed(2, "numbers only");
    }

    @ParameterizedTest
    @ValueSource(strings = {"d.npz", "d.XLSX", "d.json.gz"})
    void csvIsNotWrittenUnderAnotherFormatsName(String name) {
        npairs("solve", METRO, TRIPS, "-o", folder.resolve(name)).failed(2, "does not write", ".csv");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aTsvFileHasTabs() {
        npairs("solve", METRO, TRIPS, "-o", folder.resolve("d.tsv")).succeeded();

        assertThat(folder.resolve("d.tsv")).content().startsWith("source\ttarget\tdistance\nAirport\tUniversity\t21\n");
    }

    @Test
    void theBoundOfARouteIsNotAboveItsDistance() throws IOException {
        assertThat(piping("1,3\n", "solve", file("g.csv", "u,v,weight\n1,2,0.1\n2,3,0.2\n"), "-", "--bounds", "--paths")
                        .out())
                .isEqualTo("source,target,distance,lower,path\n1,3,0.3,0.3,1 2 3\n");
    }
}
