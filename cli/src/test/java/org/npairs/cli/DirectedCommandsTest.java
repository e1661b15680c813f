package org.npairs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.npairs.cli.Run.npairs;
import static org.npairs.cli.Run.piping;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every command on one-way streets: a ring of three with a slow way back, and a dead end. */
class DirectedCommandsTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final String PAIRS = "from,to\na,b\nb,a\na,end\nend,a\n";

    @TempDir
    Path folder;

    private Path streets;

    @BeforeEach
    void writeStreets() throws IOException {
        streets = Files.writeString(
                folder.resolve("streets.csv"), "from,to,cost\na,b,5\nb,c,5\nc,a,5\nb,a,50\nc,end,1.5\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "always"})
    void solveFollowsDirectionsBySearchAndByLabels(String index) {
        Run run = piping(PAIRS, "solve", streets, "-", "--directed", "--index", index);
        assertThat(run.column(2)).containsExactly(5, 10, 11.5, INFINITY);
        assertThat(run.err())
                .contains(
                        "5 arcs",
                        "2 strong components",
                        "1 unreachable",
                        index.equals("auto") ? "plain search" : "from labels")
                .doesNotContain("warning");
        assertThat(piping(PAIRS, "solve", streets, "-", "--directed", "--index", index, "--paths")
                        .rows())
                .extracting(row -> row[3].replaceAll("\\W+", " "))
                .containsExactly("a b", "b c a", "a b c end", "");
        assertThat(piping(PAIRS, "solve", streets, "-", "--directed", "--index", index, "--within", 7)
                        .rows())
                .extracting(row -> row[2])
                .containsExactly("true", "false", "false", "false");
    }

    @Test
    void aSavedIndexKeepsItsDirections() {
        Path index = folder.resolve("streets.npairs");
        assertThat(npairs("build", streets, "--directed", "-o", index)
                        .succeeded()
                        .err())
                .contains("answer = d");
        assertThat(piping(PAIRS, "query", index, "-").column(2)).containsExactly(5, 10, 11.5, INFINITY);
        assertThat(piping("a\nend\n", "matrix", index, "-").column(2)).containsExactly(0, 11.5, INFINITY, 0);
        assertThat(piping("a\nend\n", "matrix", streets, "-", "--directed").column(2))
                .containsExactly(0, 11.5, INFINITY, 0);
        assertThat(npairs("info", index).succeeded().out()).containsPattern("strong components +2\ndirected +yes");
        assertThat(npairs("info", streets, "--directed", "--json").succeeded().out())
                .contains("\"strong_components\": 2", "\"directed\": true");
        assertThat(npairs("evaluate", index).succeeded().out()).contains("exact-labels");
        assertThat(npairs("evaluate", streets, "--directed").succeeded().out()).contains("exact-labels");
    }

    @Test
    void withoutTheOptionTheWarningNamesIt() {
        Run run = piping(PAIRS, "solve", streets, "-");
        assertThat(run.column(2)).containsExactly(5, 5, 6.5, 6.5);
        assertThat(run.err()).contains("use --directed");
    }

    @Test
    void thePapersAlgorithmsAreRefused() {
        String reason = "undirected graphs only";
        piping(PAIRS, "solve", streets, "-", "--directed", "-k", 3).failed(1, reason);
        npairs("build", streets, "--directed", "--algorithm", "midpoint", "-o", folder.resolve("index"))
                .failed(1, reason);
        npairs("evaluate", streets, "--directed", "-k", "2,3").failed(1, reason);
        npairs("emulator", streets, "--directed").failed(1, reason);
        assertThat(folder.resolve("index")).doesNotExist();
    }

    @Test
    void aListTooLongToHoldIsSearchedWhereNoIndexFits() throws IOException {
        StringBuilder ring = new StringBuilder("from,to\n");
        IntStream.range(0, 3000)
                .forEach(v -> ring.append(v).append(',').append((v + 1) % 3000).append('\n'));
        Path file = Files.writeString(folder.resolve("ring.csv"), ring);
        Run run = piping(
                "from,to\n" + "1,0\n".repeat(270_000),
                "solve",
                file,
                "-",
                "--directed",
                "--on-unknown",
                "blank",
                "--max-memory",
                "300k");
        assertThat(run.succeeded().err()).contains("plain search");
        assertThat(run.out().lines().skip(1).distinct()).containsExactly("1,0,2999");
        npairs("build", file, "--directed", "--max-memory", "300k", "-o", folder.resolve("index"))
                .failed(1, "'solve' and 'matrix' can search");
    }
}
