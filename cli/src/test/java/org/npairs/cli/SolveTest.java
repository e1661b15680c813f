package org.npairs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.npairs.cli.Run.METRO;
import static org.npairs.cli.Run.STATIONS;
import static org.npairs.cli.Run.TRIPS;
import static org.npairs.cli.Run.npairs;
import static org.npairs.cli.Run.piping;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.npairs.cli.streams.Console;

/** The contract of the output, on graphs small enough to work out by hand. */
class SolveTest {
    static final String TRIP_DISTANCES = """
            source,target,distance
            Airport,University,21
            Harbour,Stadium,14.5
            Café Row,North Woods,16.5
            "Beach, South",Opera,14
            Central,Central,0
            Harbour,Lighthouse,inf
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"auto", "always"})
    void answersTheExample(String index) {
        Run run = npairs("solve", METRO, TRIPS, "--index", index).succeeded();

        assertThat(run.out()).isEqualTo(TRIP_DISTANCES);
        assertThat(run.err()).contains("18 vertices", "weight = length", "6 pairs, 1 unreachable", "guarantee");
        assertThat(run.err()).doesNotContain("\r", "\033");
    }

    @Test
    void quietKeepsOnlyWarnings() {
        assertThat(npairs("solve", METRO, TRIPS, "-q").succeeded().err()).isEmpty();

        Run run = piping("Opera,Museum\nOpera,Atlantis\n", "solve", METRO, "-", "-q", "--on-unknown", "blank");
        assertThat(run.out()).isEqualTo("source,target,distance\nOpera,Museum,4\nOpera,Atlantis,\n");
        assertThat(run.err()).startsWith("warning: ").contains("1 row").hasLineCount(1);
    }

    @Test
    void anEmptyListGivesTheHeader() {
        assertThat(piping("source,target\n", "solve", METRO, "-").succeeded().out())
                .isEqualTo("source,target,distance\n");
    }

    @Test
    void anUnknownVertexStopsTheRunBeforeTheBuild() {
        Run run = piping("source,target\nOpera,Atlantis\n", "solve", METRO, "-", "--index", "always");

        run.failed(1, "standard input:2", "Atlantis");
        assertThat(run.err()).doesNotContain("heavy-edge");
    }

    @Test
    void aBadWeightIsNamedWithItsLine() throws IOException {
        Path graph = Files.writeString(folder.resolve("bad.csv"), "u,v,weight\n1,2,3\n2,3,-1\n");

        piping("1,2\n", "solve", graph, "-").failed(1, "bad.csv:3");
    }

    @Test
    void readingOptionsReachTheReaders() throws IOException {
        String graph = "a|b|km|min\nx|y|1,5|10\ny|z|2,5|20\n";
        Path pairs = Files.writeString(folder.resolve("pairs.txt"), "trip;end;start\n7;z;x\n");
        Run run = piping(
                graph, (Object[]) ("solve - " + pairs + " --format csv --delimiter | --decimal-mark comma --header yes"
                                + " --source-column a --target-column 2 --weight-column km --encoding UTF-8"
                                + " --pair-source-column start --pair-target-column end --pair-delimiter ;"
                                + " --pair-header yes --keep-columns")
                        .split(" "));

        assertThat(run.succeeded().out()).isEqualTo("source,target,distance,trip\nx,z,4,7\n");
        assertThat(piping("Airport,Central\n", "solve", METRO, "-", "--unweighted")
                        .column(2))
                .containsExactly(3);
    }

    @Test
    void formulasAreGuardedUnlessRaw() throws IOException {
        Path graph = Files.writeString(folder.resolve("g.csv"), "source,target\n=A1,b\n");

        assertThat(piping("=A1,b\n", "solve", graph, "-").rows().get(0)[0]).doesNotStartWith("=");
        assertThat(piping("=A1,b\n", "solve", graph, "-", "--raw").rows().get(0)[0])
                .isEqualTo("=A1");
    }

    @Test
    void ownLevelsSetKAndTheHierarchy() throws IOException {
        Path levels = Files.writeString(folder.resolve("levels.csv"), "vertex,level\nCentral,2\nOpera,1\n");

        assertThat(npairs("solve", METRO, TRIPS, "--levels", levels).succeeded().err())
                .contains("k = 3", "given hierarchy", "d <= answer <= 3 d");
    }

    @ParameterizedTest
    @CsvSource({
        "--seed 1, plain search",
        "--algorithm auto, plain search",
        "--index always, from labels",
        "--algorithm exact-labels, 'exact, from'",
        "--algorithm heavy-edge, paper's index",
        "--algorithm auto -k 2, paper's index",
        "--hierarchy random, paper's index"
    })
    void saysWhichMethodItChose(String options, String method) {
        Run run = npairs((Object[]) ("solve " + METRO + " " + TRIPS + " " + options).split(" "));

        assertThat(run.succeeded().err().lines().filter(line -> line.startsWith("method")))
                .singleElement()
                .asString()
                .contains(method);
    }

    @Test
    void nearPairsAreSearchedUnlessAnAlgorithmIsNamedOrTheOptionSaysNo() {
        Path cloud = folder.resolve("cloud.csv");
        Path near = folder.resolve("near.csv");
        npairs("generate", "knn", "--vertices", 3000, "-o", cloud).succeeded();
        npairs("generate", "pairs", cloud, "--near", "-o", near).succeeded();
        ToDoubleFunction<String> total = options -> Arrays.stream(
                        npairs((Object[]) ("solve " + cloud + " " + near + " -k 4 " + options).split(" "))
                                .column(2))
                .sum();

        double estimated = total.applyAsDouble("--near-pairs estimate");
        double searched = total.applyAsDouble("--near-pairs exact");
        assertThat(searched).isLessThan(estimated).isEqualTo(total.applyAsDouble("-q"));
        assertThat(total.applyAsDouble("--algorithm heavy-edge")).isEqualTo(estimated);
    }

    @Test
    void buildKeepsToAnIndexSizeOrNamesTheLeast() throws IOException {
        Path roads = folder.resolve("roads.csv");
        Path index = folder.resolve("roads.npairs");
        npairs("generate", "road", "--vertices", 3000, "-o", roads).succeeded();
        String truth = npairs("solve", roads, roads, "--exact").succeeded().out();

        for (int kibibytes : new int[] {240, 300, 500}) {
            npairs("build", roads, "-o", index, "--index-size", kibibytes + "k").succeeded();
            assertThat(Files.size(index)).isBetween(kibibytes * 800L, kibibytes * 1024L);
            assertThat(npairs("query", index, roads).succeeded().out()).isEqualTo(truth);
        }
        assertThat(npairs("build", roads, "-o", index, "--index-size", "100k").err())
                .contains("the least takes", "--index-size 1m");
        assertThat(npairs("build", roads, "-o", index, "--index-size", "1m", "-k", 3)
                        .err())
                .contains("asks for an exact index");
    }

    @Test
    void buildIsExactOnRoadsUnlessAnOptionOfThePaperIsNamed() {
        Path roads = folder.resolve("roads.csv");
        Path index = folder.resolve("roads.npairs");
        npairs("generate", "road", "--vertices", 3000, "-o", roads).succeeded();

        for (String option : new String[] {"-k=3", "--hierarchy=random", "--sweep=full", "--algorithm=heavy-edge"}) {
            assertThat(npairs("build", roads, "-o", index, option).succeeded().err())
                    .contains("heavy-edge");
        }
        assertThat(npairs("build", roads, "-o", index).succeeded().err())
                .contains("exact-labels", "answer = d", "query ");
        assertThat(npairs("query", index, roads, "--sweep", "pivots", "--tolerance", 1.1, "--bounds", "--paths")
                        .succeeded()
                        .out())
                .isEqualTo(npairs("query", index, roads, "--bounds", "--paths")
                        .succeeded()
                        .out());
        assertThat(npairs("info", index, "--json").succeeded().out())
                .contains(
                        "\"algorithm\": \"exact-labels\"",
                        "\"k\": 1",
                        "\"stretch\": 1",
                        "\"landmarks\": 0",
                        "\"labels\": 3000",
                        "elimination hierarchy");
        assertThat(npairs("evaluate", index, "--sources", 3).succeeded().out()).contains("exact-labels", "100.0%");
        assertThat(npairs("build", roads, "-o", index, "--algorithm", "exact-labels", "-k", 3, "-q")
                        .succeeded()
                        .err())
                .contains("no levels");
    }

    @Test
    void matrixGoesSourceBySource() {
        assertThat(piping("Opera\nLighthouse\n", "matrix", METRO, "-", STATIONS)
                        .succeeded()
                        .out())
                .isEqualTo("""
                        source,target,distance
                        Opera,Airport,15
                        Opera,Harbour,9.5
                        Opera,Stadium,5
                        Lighthouse,Airport,inf
                        Lighthouse,Harbour,inf
                        Lighthouse,Stadium,inf
                        """);
        assertThat(npairs("matrix", METRO, STATIONS).column(2)).containsExactly(0, 19, 20, 19, 0, 14.5, 20, 14.5, 0);
    }

    @Test
    void aTerminalGetsABarThatIsErasedAgain() {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Console console = new Console(InputStream.nullInputStream(), out, err, true);

        assertThat(Npairs.run(console, Run.words("solve", METRO, TRIPS, "--index", "always")))
                .isZero();

        assertThat(out.toString(StandardCharsets.UTF_8)).isEqualTo(TRIP_DISTANCES);
        assertThat(err.toString(StandardCharsets.UTF_8))
                .containsSubsequence("Building", "[", "]", "\r\033[Kmethod")
                .endsWith("\n");
    }
}
