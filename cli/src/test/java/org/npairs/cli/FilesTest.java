package org.npairs.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.npairs.cli.Run.METRO;
import static org.npairs.cli.Run.TRIPS;
import static org.npairs.cli.Run.npairs;
import static org.npairs.cli.Run.piping;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Outputs never cost the user a file, and saved indexes are described and checked. */
class FilesTest {
    @TempDir
    Path folder;

    private Path index() {
        Path index = folder.resolve("metro.idx");
        npairs("build", METRO, "-o", index, "-k", 2, "--seed", 9).succeeded();
        return index;
    }

    @Test
    void resultsGoToTheFileAlone() throws IOException {
        Path out = Files.writeString(folder.resolve("out.csv"), "old");

        assertThat(npairs("solve", METRO, TRIPS, "-o", out).succeeded().out()).isEmpty();
        assertThat(Files.readString(out)).isEqualTo(SolveTest.TRIP_DISTANCES);
        assertThat(folder.toFile().list()).containsExactly("out.csv");
    }

    @Test
    void aFailureAfterManyRowsLeavesTheOldResults() throws IOException {
        Path out = Files.writeString(folder.resolve("out.csv"), "old");

        piping("Opera,Museum\n".repeat(150_000) + "Opera,Atlantis\n", "solve", METRO, "-", "-k", 2, "-o", out)
                .failed(1, ":150001", "Atlantis");

        assertThat(out).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("out.csv");
    }

    @Test
    void noOutputReplacesAnInputUnderAnyName() throws IOException {
        Path graph = Files.copy(METRO, folder.resolve("graph.csv"));
        Path soft = Files.createSymbolicLink(folder.resolve("soft"), graph);
        Path hard = Files.createLink(folder.resolve("hard"), graph);

        for (Path out : List.of(graph, soft, hard, folder.resolve("./graph.csv"))) {
            npairs("solve", graph, TRIPS, "-o", out).failed(2, "is an input");
            npairs("solve", METRO, graph, "-o", out).failed(2, "is an input");
            npairs("build", METRO, "--levels", graph, "-o", out).failed(2, "is an input");
            npairs("evaluate", graph, "--html", out).failed(2, "is an input");
            npairs("emulator", graph, "-o", out).failed(2, "is an input");
            npairs("generate", "pairs", graph, "-o", out).failed(2, "is an input");
        }
        assertThat(graph).hasSameBinaryContentAs(METRO);
    }

    @Test
    void wrongNamesAreReportedBeforeTheGraphIsRead() {
        Path nowhere = folder.resolve("no/such.csv");

        for (Run run : List.of(
                npairs("solve", METRO, nowhere),
                npairs("solve", METRO, folder),
                npairs("solve", METRO, TRIPS, "-o", nowhere),
                npairs("solve", METRO, TRIPS, "-o", folder),
                npairs("build", METRO, "-o", nowhere),
                npairs("build", METRO, "-o", folder),
                npairs("evaluate", METRO, "--html", nowhere))) {
            assertThat(run.failed(1, folder.toString()).err()).hasLineCount(1);
        }
    }

    @Test
    void infoDescribesAGraph() {
        JsonObject info =
                JsonParser.parseString(npairs("info", METRO, "--json").out()).getAsJsonObject();

        assertThat(info.get("vertices").getAsInt()).isEqualTo(18);
        assertThat(info.get("edges").getAsInt()).isEqualTo(22);
        assertThat(info.get("components").getAsInt()).isEqualTo(2);
        assertThat(info.get("min_weight").getAsDouble()).isEqualTo(1.5);
        assertThat(npairs("info", METRO).out())
                .containsPattern("weight column +length")
                .containsPattern("edges +22");
    }

    @Test
    void infoDescribesAnIndex() {
        JsonObject info = JsonParser.parseString(
                        npairs("info", index(), "--json", "--check").out())
                .getAsJsonObject();

        assertThat(info.get("vertices").getAsInt()).isEqualTo(18);
        assertThat(info.get("edges").getAsInt()).isEqualTo(22);
        assertThat(info.get("k").getAsInt()).isEqualTo(2);
        assertThat(info.get("seed").getAsInt()).isEqualTo(9);
        assertThat(info.get("checksums").getAsString()).isEqualTo("verified");
    }

    @Test
    void checksumsAreVerifiedUnlessTheUserSaysNot() throws IOException {
        Path index = index();
        byte[] bytes = Files.readAllBytes(index);
        bytes[new String(bytes, ISO_8859_1).indexOf("Observatory")] ^= 1;
        Files.write(index, bytes);

        npairs("query", index, TRIPS).failed(1, "metro.idx", "damaged");
        npairs("info", index).failed(1, "metro.idx", "damaged");
        assertThat(npairs("info", index, "--quick-check").succeeded().out()).contains("not verified");

        Files.write(index, Arrays.copyOf(bytes, bytes.length / 2));
        npairs("query", index, TRIPS, "--quick-check").failed(1, "metro.idx");
    }

    @Test
    void graphsAndIndexesAreNotMistakenForEachOther() {
        Path index = index();

        npairs("solve", index, TRIPS).failed(1, "is an index", "npairs query");
        npairs("query", METRO, TRIPS).failed(1, "metro.csv", "index");
        npairs("evaluate", index, "-k", 3).failed(2, "-k does not apply");
        npairs("info", METRO, "--preload").failed(2, "--preload does not apply");
    }

    @Test
    void damageThatStopsAnUncheckedQueryIsNamed() throws IOException {
        Path index = folder.resolve("metro.idx");
        npairs("build", METRO, "-o", index).succeeded();
        byte[] bytes = Files.readAllBytes(index);
        Arrays.fill(bytes, bytes.length / 4, bytes.length, (byte) 0x7F);
        Files.write(index, bytes);

        npairs("query", index, TRIPS, "--quick-check", "--paths").failed(1, "metro.idx is damaged");
    }

    @Test
    void aBuildOverTheMemoryLimitIsRefused() {
        Path roads = folder.resolve("roads.csv");
        npairs("generate", "road", "-n", 5000, "-o", roads).succeeded();

        npairs("build", roads, "-o", folder.resolve("x"), "-k", 1, "--max-memory", "16m")
                .failed(1, "16.0 MiB");
        assertThat(folder.toFile().list()).containsExactly("roads.csv");
    }
}
