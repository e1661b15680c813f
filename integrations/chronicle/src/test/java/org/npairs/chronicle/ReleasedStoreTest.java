package org.npairs.chronicle;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.npairs.DistanceOracle;
import org.npairs.algorithms.Oracles;

/**
 * Every store that a release has written must open for good, beside the index that it was filled from. The fixtures are
 * that release's own files, and are never made again. Each store comes with a list of its pairs and their answers.
 */
class ReleasedStoreTest {
    private static final Path FIXTURES = Path.of("src/test/resources/store-1");

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"estimates", "exact"})
    void opensGrowsAndRecovers(String kind) throws IOException {
        Path file = folder.resolve("released");
        try (InputStream bytes = new GZIPInputStream(Files.newInputStream(FIXTURES.resolve(kind + ".answers.gz")))) {
            Files.copy(bytes, file);
        }
        try (DistanceOracle oracle = Oracles.open(FIXTURES.resolve("roads.npairs"))) {
            try (AnswerStore store = open(file, oracle, kind)) {
                assertHolds(store, kind, 0);
                assertThat(store.distance(5, 5)).isZero();
                store.copyTo(folder.resolve("larger"), 1000);
            }
            AnswerStore.recover(file, folder.resolve("repaired"));
            for (String name : new String[] {"released", "larger", "repaired"}) {
                try (AnswerStore store = open(folder.resolve(name), oracle, kind)) {
                    assertHolds(store, kind, 1);
                }
            }
        }
    }

    private static AnswerStore open(Path file, DistanceOracle oracle, String kind) throws IOException {
        StoreOpener opener = AnswerStore.opener(file, oracle);
        return (kind.equals("exact") ? opener.tolerance(1) : opener).open();
    }

    private static void assertHolds(AnswerStore store, String kind, int added) throws IOException {
        assertThat(Files.readAllLines(FIXTURES.resolve(kind + ".txt")))
                .hasSize((int) store.size() - added)
                .allSatisfy(line -> {
                    String[] cells = line.split(" ");
                    assertThat(store.lookUp(Integer.parseInt(cells[1]), Integer.parseInt(cells[0])))
                            .hasValue(Double.parseDouble(cells[2]));
                });
    }
}
