package org.npairs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.npairs.cli.Run.npairs;
import static org.npairs.cli.Run.piping;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.npairs.Algorithm;
import org.npairs.Graph;
import org.npairs.Guarantee;
import org.npairs.Sweep;
import org.npairs.io.GraphFile;
import org.npairs.io.GraphFiles;
import org.npairs.verify.AllPairs;

/** Every way to ask, against exact all-pairs distances, with an index poor enough to make errors. */
class AccuracyTest {
    private static final int VERTICES = 600;

    @TempDir
    static Path folder;

    private static Path roads;
    private static Path pairs;
    private static Path index;
    private static GraphFile file;
    private static AllPairs truth;
    private static double[] exact;

    @BeforeAll
    static void buildIndex() throws IOException {
        roads = folder.resolve("roads.csv");
        pairs = folder.resolve("pairs.csv");
        index = folder.resolve("roads.npairs");
        npairs("generate", "road", "-n", VERTICES, "-o", roads).succeeded();
        npairs("generate", "pairs", roads, "-n", 2500, "-o", pairs).succeeded();
        npairs("build", roads, "-o", index, "-k", 4, "--hierarchy", "random", "--algorithm", "thorup-zwick")
                .succeeded();
        file = GraphFiles.reader().read(roads);
        truth = AllPairs.of(file.graph());
        exact = trueDistances(npairs("query", index, pairs));
    }

    @AfterAll
    static void closeGraph() {
        file.close();
    }

    private static int vertex(String name) {
        return file.graph().names().vertexOf(name);
    }

    private static double[] trueDistances(Run run) {
        return run.rows().stream()
                .mapToDouble(row -> truth.distance(vertex(row[0]), vertex(row[1])))
                .toArray();
    }

    private static void assertStretchAtMost(double factor, double[] answers) {
        assertThat(answers).hasSameSizeAs(exact);
        for (int i = 0; i < exact.length; i++) {
            assertThat(answers[i]).isBetween(exact[i], factor * exact[i]);
        }
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"EXACT_LABELS", "AUTO", "LANDMARKS"})
    void everyAlgorithmKeepsThePrintedGuaranteeBuiltOrSaved(Algorithm algorithm) {
        Guarantee guarantee = Guarantee.of(algorithm, 3, Sweep.PIVOTS, true);
        Path saved = folder.resolve(algorithm + ".npairs");
        Run built = npairs("solve", roads, pairs, "--algorithm", algorithm, "-k", 3, "--sweep", "pivots", "--seed", 5);
        npairs("build", roads, "-o", saved, "--algorithm", algorithm, "-k", 3, "--seed", 5, "--threads", 1)
                .succeeded();

        assertStretchAtMost(guarantee.stretch(), built.column(2));
        assertThat(built.err()).contains(algorithm + ", k = 3", "pivots sweep", guarantee.toString());
        assertThat(npairs("query", saved, pairs, "--sweep", "pivots", "--preload")
                        .out())
                .isEqualTo(built.out());
    }

    @Test
    void rowsKeepTheOrderOfTheInputAcrossBatches() throws IOException {
        Path many = folder.resolve("many.csv");
        npairs("generate", "pairs", index, "-n", "1.5e5", "-o", many).succeeded();

        Run run = npairs("solve", roads, many, "--exact");

        List<String> asked = Files.readAllLines(many);
        assertThat(run.rows().stream().map(row -> row[0] + "," + row[1]).toList())
                .isEqualTo(asked.subList(1, asked.size()));
        assertThat(run.column(2)).isEqualTo(trueDistances(run));
    }

    @Test
    void exactMakesTheLowerBoundTheDistance() {
        Run run = npairs("query", index, pairs, "--exact", "--bounds");

        assertThat(run.out()).startsWith("source,target,distance,lower\n");
        assertThat(run.column(2)).isEqualTo(exact);
        assertThat(run.column(3)).isEqualTo(exact);
        assertThat(npairs("query", index, pairs).column(2)).isNotEqualTo(exact);
    }

    @Test
    void toleranceTightensBothBounds() {
        double[] plainLower = npairs("query", index, pairs, "--bounds").column(3);
        Run run = npairs("query", index, pairs, "--tolerance", 1.05, "--bounds");
        double[] answers = run.column(2);
        double[] lower = run.column(3);

        assertStretchAtMost(1.05, answers);
        assertThat(run.err()).contains("d <= answer <= 1.05 d");
        assertThat(lower).isNotEqualTo(plainLower);
        for (int i = 0; i < exact.length; i++) {
            assertThat(lower[i]).isBetween(plainLower[i], exact[i]).isEqualTo(Math.rint(lower[i]));
            assertThat(1.05 * lower[i]).isGreaterThanOrEqualTo(answers[i] - 1e-6);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1.1, 100})
    void aRowReportsTheLengthOfItsOwnRoute(double tolerance) {
        Run run = npairs("query", index, pairs, "--paths", "--tolerance", tolerance);

        assertThat(run.out()).startsWith("source,target,distance,path\n");
        assertStretchAtMost(Math.min(tolerance, 7), run.column(2));
        run.rows().forEach(AccuracyTest::assertRealRoute);
    }

    private static void assertRealRoute(String[] row) {
        Graph graph = file.graph();
        int[] route = Arrays.stream(row[3].split("\\D+"))
                .mapToInt(AccuracyTest::vertex)
                .toArray();
        assertThat(route).startsWith(vertex(row[0])).endsWith(vertex(row[1])).doesNotHaveDuplicates();
        assertThat(IntStream.range(1, route.length)
                        .mapToDouble(i -> graph.weight(route[i - 1], route[i]))
                        .sum())
                .isEqualTo(Double.parseDouble(row[2]));
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "always"})
    void withinIsRightAtTheBoundary(String mode) {
        double distance = truth.distance(vertex("3"), vertex("500"));

        assertThat(piping("3,500\n", "solve", roads, "-", "--index", mode, "--within", distance)
                        .out())
                .isEqualTo("source,target,within\n3,500,true\n");
        assertThat(piping("3,500\n", "solve", roads, "-", "--index", mode, "--within", distance - 0.5)
                        .out())
                .isEqualTo("source,target,within\n3,500,false\n");
    }

    @Test
    void aSmallJobIsSearchedUnlessTheUserChoseAnIndex() {
        String few = "3,500\n7,20\n";
        Run searched = piping(few, "solve", roads, "-", "--paths");

        assertThat(searched.err()).contains("plain search", "answer = d");
        assertThat(searched.column(2)).isEqualTo(trueDistances(searched));
        searched.rows().forEach(AccuracyTest::assertRealRoute);
        for (String choice : List.of("-k=3", "--algorithm=heavy-edge", "--hierarchy=auto")) {
            assertThat(piping(few, "solve", roads, "-", choice).succeeded().err())
                    .contains("heavy-edge, k = ")
                    .doesNotContain("plain search");
        }
    }

    @Test
    void aLongListFromOneSourceIsSearchedToo() {
        String list = IntStream.range(0, 140_000)
                .mapToObj(i -> "3," + i % VERTICES + "\n")
                .collect(Collectors.joining());

        Run run = piping(list, "solve", roads, "-");

        assertThat(run.err()).contains("plain search", "140,000 pairs");
        assertThat(run.column(2)).isEqualTo(trueDistances(run));
    }

    @Test
    void aMatrixFromAnIndexSpansBatches() {
        String vertices = IntStream.range(0, 300).mapToObj(v -> 2 * v + "\n").collect(Collectors.joining());

        Run run = piping(vertices, "matrix", index, "-", "--exact");

        assertThat(run.rows()).hasSize(300 * 300);
        assertThat(run.rows().get(70_001)).startsWith("466", "202");
        assertThat(run.column(2)).isEqualTo(trueDistances(run));
    }

    @Test
    void theEmulatorReadsBackAsAGraphThatShortensNothing() {
        Path emulator = folder.resolve("emulator.csv");
        npairs("emulator", roads, "-k", 2, "-o", emulator).succeeded();

        assertStretchAtMost(5, npairs("solve", emulator, pairs, "--exact").column(2));
    }
}
