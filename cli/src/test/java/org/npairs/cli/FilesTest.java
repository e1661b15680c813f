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
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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

    @ParameterizedTest
    @ValueSource(strings = {"heavy-edge", "exact-labels"})
    void damageUnderNewChecksumsIsNamedToo(String algorithm) throws IOException {
        Path index = folder.resolve("metro.idx");
        npairs("build", METRO, "-o", index, "--algorithm", algorithm).succeeded();
        byte[] whole = Files.readAllBytes(index);
        Random random = new Random(1);
        int named = 0;
        for (int round = 0; round < Integer.getInteger("npairs.fuzz.rounds", 40); round++) {
            byte[] bytes = whole.clone();
            for (int i = 0; i < 4; i++) {
                bytes[32 + random.nextInt(bytes.length - 32)] = (byte) random.nextInt();
            }
            Files.write(index, withNewChecksums(bytes, ByteBuffer.wrap(whole).order(ByteOrder.LITTLE_ENDIAN)));
            String said = npairs("query", index, TRIPS, "--paths", "--on-unknown", "blank")
                    .err();
            assertThat(said).doesNotContain("internal error", "out of memory");
            named += said.contains("checksums hold") ? 1 : 0;
        }
        assertThat(named).isPositive();
    }

    /** The layout is that of docs/index-file.md. */
    private static byte[] withNewChecksums(byte[] bytes, ByteBuffer original) {
        ByteBuffer file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        int sizes = 32 + 8 * original.getInt(16);
        int sections = original.getInt(20);
        IntUnaryOperator padded = size -> (size + 8 + 63) & -64;
        int header = padded.applyAsInt(sizes + 16 * sections);
        int at = header;
        for (int section = 0; section < sections; section++) {
            int size = padded.applyAsInt(original.getInt(sizes + 8 * section));
            file.putLong(sizes + 8 * (sections + section), checksum(bytes, at, size));
            at += size;
        }
        return file.putInt(header - 4, (int) checksum(bytes, 0, header - 4)).array();
    }

    private static long checksum(byte[] bytes, int from, int length) {
        CRC32C checksum = new CRC32C();
        checksum.update(bytes, from, length);
        return checksum.getValue();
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
