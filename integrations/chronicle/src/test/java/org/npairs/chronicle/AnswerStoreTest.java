package org.npairs.chronicle;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import net.openhft.chronicle.core.analytics.AnalyticsFacade;
import net.openhft.chronicle.map.ChronicleMap;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.npairs.Algorithm;
import org.npairs.DistanceOracle;
import org.npairs.Graph;
import org.npairs.HierarchyKind;
import org.npairs.algorithms.ExactSearch;
import org.npairs.algorithms.Graphs;
import org.npairs.algorithms.Oracles;
import org.npairs.verify.PairSample;
import org.npairs.verify.RandomGraphs;

class AnswerStoreTest {
    @AutoClose
    private final Graph graph = RandomGraphs.roadLike(2000, 1);

    @AutoClose
    private final DistanceOracle oracle = oracle(1);

    private final PairSample pairs = PairSample.random(graph, 50, 100, 2);
    private final int[] sources = pairs.sources();
    private final int[] targets = pairs.targets();
    private final double[] results = new double[pairs.size()];
    private Path file;

    @BeforeEach
    void nameTheFile(@TempDir Path folder) {
        file = folder.resolve("answers");
    }

    private DistanceOracle oracle(long seed) {
        return Oracles.builder(graph).hierarchy(HierarchyKind.RANDOM).seed(seed).build();
    }

    private StoreOpener exact(Path store) {
        return AnswerStore.opener(store, oracle).tolerance(1);
    }

    @Test
    void keepsEachKindOfAnswerAsTheOracleGivesIt() throws IOException {
        double[] estimates = new double[results.length];
        double[] tolerated = new double[results.length];
        oracle.distances(sources, targets, estimates);
        oracle.distances(sources, targets, tolerated, 1.2);
        assertThat(tolerated).isNotEqualTo(estimates).isNotEqualTo(pairs.distances());

        assertKeeps(AnswerStore.opener(file.resolveSibling("estimates"), oracle), estimates);
        assertKeeps(exact(file.resolveSibling("tolerated")).tolerance(1.2), tolerated);
        assertKeeps(exact(file), pairs.distances());
    }

    private void assertKeeps(StoreOpener opener, double[] expected) throws IOException {
        try (AnswerStore store = opener.createIfMissing(results.length).open()) {
            for (int i = 0; i < results.length; i += 7) {
                assertThat(store.distance(sources[i], targets[i])).isEqualTo(expected[i]);
            }
            store.distances(sources, targets, results);
            assertThat(results).isEqualTo(expected);
        }
        try (AnswerStore store = opener.open()) {
            Arrays.setAll(results, i -> store.lookUp(targets[i], sources[i]).orElseThrow());
            assertThat(results).isEqualTo(expected);
        }
    }

    @Test
    void readsThroughOnceForBothDirections() throws IOException {
        try (AnswerStore store = exact(file).createIfMissing(1).open()) {
            assertThat(store.lookUp(3, 900)).isEmpty();
            assertThat(store.size()).isZero();
            double distance = store.distance(3, 900);
            oracle.close();
            assertThat(store.distance(900, 3)).isEqualTo(distance);
            assertThat(store.size()).isEqualTo(1);
        }
    }

    @Test
    void keepsEachDirectionOfADirectedPair() throws IOException {
        try (Graph arcs = Graphs.builder().arc(0, 1, 2).arc(1, 0, 5).arc(1, 2).build();
                DistanceOracle labels = Oracles.builder(arcs).build();
                AnswerStore store =
                        AnswerStore.opener(file, labels).createIfMissing(10).open()) {
            assertThat(store.distance(0, 1)).isEqualTo(2);
            assertThat(store.lookUp(1, 0)).isEmpty();
            double[] answers = new double[3];
            store.distances(new int[] {1, 0, 2}, new int[] {0, 2, 0}, answers);
            assertThat(answers).containsExactly(5, 3, Double.POSITIVE_INFINITY);
            assertThat(store.lookUp(2, 0)).hasValue(Double.POSITIVE_INFINITY);
            assertThat(store.size()).isEqualTo(4);
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void isMadeWhereADanglingLinkPoints() throws IOException {
        Path link = Files.createSymbolicLink(file.resolveSibling("link"), file.getFileName());
        exact(link).createIfMissing(10).open().close();
        assertThat(link).isSymbolicLink();
        assertThat(file).isRegularFile();
    }

    @Test
    void keepsTheAnswersOfExactLabelsApartFromEstimates() throws IOException {
        try (DistanceOracle labels =
                        Oracles.builder(graph).algorithm(Algorithm.EXACT_LABELS).build();
                ExactSearch search = ExactSearch.on(graph);
                AnswerStore store =
                        AnswerStore.opener(file, labels).createIfMissing(1).open()) {
            assertThat(store.distance(3, 70)).isEqualTo(search.distance(3, 70));
            assertThat(store.size()).isOne();
        }
        assertStale(AnswerStore.opener(file, oracle), "fingerprint");
    }

    @Test
    void storesZeroAndInfinity() throws IOException {
        try (Graph apart = Graphs.builder().vertices(2).build();
                DistanceOracle small = Oracles.builder(apart).build();
                AnswerStore store =
                        AnswerStore.opener(file, small).createIfMissing(2).open()) {
            store.distances(new int[] {0, 0}, new int[] {0, 1}, new double[2]);
            assertThat(store.lookUp(0, 0)).hasValue(0);
            assertThat(store.lookUp(1, 0)).hasValue(Double.POSITIVE_INFINITY);
        }
    }

    @Test
    void refusesAnotherIndexOrToleranceAndLeavesTheFile() throws IOException {
        exact(file).createIfMissing(10).open().close();
        byte[] before = Files.readAllBytes(file);
        try (DistanceOracle other = oracle(2);
                DistanceOracle rebuilt = oracle(1)) {
            assertStale(AnswerStore.opener(file, other).tolerance(1).createIfMissing(10), "fingerprint");
            assertStale(exact(file).tolerance(1.1), "tolerance 1.0, but answers of tolerance 1.1");
            assertStale(AnswerStore.opener(file, oracle), "plain estimates were asked for");
            assertThat(file).hasBinaryContent(before);
            AnswerStore.opener(file, rebuilt).tolerance(1).open().close();
        }
    }

    private static void assertStale(StoreOpener opener, String cause) {
        assertThatExceptionOfType(StaleStoreException.class)
                .isThrownBy(opener::open)
                .withMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 100, 1000})
    void aFullStoreLosesNothingAndCopiesToALargerOne(int capacity) throws IOException {
        Path larger = file.resolveSibling("larger");
        long held;
        try (AnswerStore store = exact(file).createIfMissing(capacity).open()) {
            assertThatExceptionOfType(StoreFullException.class)
                    .isThrownBy(() -> store.distances(sources, targets, results))
                    .withMessageContainingAll(file + " is full", "copyTo");
            assertThat(results).isEqualTo(pairs.distances());
            held = store.size();
            assertThat(held).isGreaterThanOrEqualTo(capacity);
            assertThatExceptionOfType(StoreFullException.class)
                    .isThrownBy(() -> store.distances(sources, targets, results));
            assertThatIllegalArgumentException().isThrownBy(() -> store.copyTo(larger, held - 1));
            assertThatExceptionOfType(FileAlreadyExistsException.class).isThrownBy(() -> store.copyTo(file, 10_000));
            store.copyTo(larger, 10_000);
        }
        for (Path copy : List.of(file, larger)) {
            try (AnswerStore store = exact(copy).open()) {
                assertThat(store.size()).isEqualTo(held);
                for (int i = 0; i < held; i++) {
                    assertThat(store.lookUp(sources[i], targets[i])).hasValue(results[i]);
                }
            }
        }
        assertKeeps(exact(larger), pairs.distances());
        assertThat(file.getParent().toFile().list()).containsExactlyInAnyOrder("answers", "larger");
    }

    @Test
    void threadsThatRaceToCreateShareOneStore() throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(4);
        List<Callable<Double>> racers = IntStream.range(0, 4)
                .<Callable<Double>>mapToObj(racer -> () -> {
                    try (AnswerStore store = exact(file).createIfMissing(100).open()) {
                        return store.distance(racer, 1000);
                    }
                })
                .toList();
        List<Future<Double>> answers = threads.invokeAll(racers);
        threads.shutdown();
        try (AnswerStore store = exact(file).open()) {
            for (int racer = 0; racer < 4; racer++) {
                assertThat(store.lookUp(racer, 1000))
                        .hasValue(answers.get(racer).get());
            }
        }
    }

    @Test
    void aDamagedAnswerIsRefusedAndTheOthersAreRecovered() throws IOException {
        double hit;
        double spared;
        try (AnswerStore store = exact(file).createIfMissing(10).open()) {
            hit = store.distance(0, 1999);
            spared = store.distance(5, 6);
        }
        byte[] bytes = Files.readAllBytes(file);
        byte[] value = ByteBuffer.allocate(8)
                .order(ByteOrder.nativeOrder())
                .putDouble(hit)
                .array();
        bytes[new String(bytes, ISO_8859_1).indexOf(new String(value, ISO_8859_1)) + 5] ^= 1;
        Files.write(file, bytes);

        try (AnswerStore store = exact(file).open()) {
            assertThatIllegalStateException()
                    .isThrownBy(() -> store.lookUp(0, 1999))
                    .withMessageContaining("recover");
        }
        AnswerStore.recover(file, file.resolveSibling("repaired"));
        try (AnswerStore store = exact(file.resolveSibling("repaired")).open()) {
            assertThat(store.lookUp(5, 6)).hasValue(spared);
            assertThat(store.lookUp(0, 1999)).isEmpty();
            assertThat(store.distance(0, 1999)).isEqualTo(hit);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "source,target\n1,2\n"})
    void leavesAForeignFileAlone(String content) throws IOException {
        Files.writeString(file, content);
        assertThatIOException()
                .isThrownBy(exact(file).createIfMissing(10)::open)
                .withMessageContaining("not an answer store");
        assertThatIOException().isThrownBy(() -> AnswerStore.recover(file, file.resolveSibling("repaired")));
        assertThat(file).hasContent(content);
    }

    @Test
    void refusesAnotherProgramsChronicleMap() throws IOException {
        ChronicleSetup.prepare();
        ChronicleMap.of(Long.class, Long.class)
                .entries(1)
                .createPersistedTo(file.toFile())
                .close();
        assertThatIOException().isThrownBy(exact(file)::open).withMessageContaining("not an answer store");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.5, 0.9})
    void refusesATruncatedStore(double share) throws IOException {
        exact(file).createIfMissing(1000).open().close();
        byte[] bytes = Files.readAllBytes(file);
        Files.write(file, Arrays.copyOf(bytes, (int) (bytes.length * share)));
        assertThatIOException().isThrownBy(exact(file)::open).withMessageContaining("must be whole");
    }

    @Test
    void neverServesAFileThatHasBeenReplaced() throws IOException {
        try (AnswerStore old = exact(file).createIfMissing(10).open()) {
            old.distance(1, 2);
            Files.delete(file);
            assertThatIOException()
                    .isThrownBy(exact(file).tolerance(2).createIfMissing(10)::open)
                    .withMessageContaining("still open");
        }
        try (AnswerStore store = exact(file).tolerance(2).open()) {
            assertThat(store.size()).isZero();
        }
    }

    @Test
    void refusesMisuse() throws IOException {
        assertThatExceptionOfType(NoSuchFileException.class)
                .isThrownBy(exact(file)::open)
                .withMessageContaining("createIfMissing");
        assertThatExceptionOfType(NoSuchFileException.class)
                .isThrownBy(exact(file.resolve("below")).createIfMissing(1)::open)
                .withMessageContaining("no such folder");
        assertThatIllegalArgumentException().isThrownBy(() -> exact(file).tolerance(0.5));
        assertThatIllegalArgumentException().isThrownBy(() -> exact(file).createIfMissing(0));
        AnswerStore store = exact(file).createIfMissing(1).open();
        assertThatIndexOutOfBoundsException().isThrownBy(() -> store.lookUp(0, 2000));
        assertThatIndexOutOfBoundsException().isThrownBy(() -> store.distance(-1, 0));
        assertThatIllegalArgumentException().isThrownBy(() -> store.distances(sources, targets, new double[1]));
        store.close();
        store.close();
        assertThatIllegalStateException().isThrownBy(() -> store.lookUp(0, 1));
        assertThatIllegalStateException().isThrownBy(store::size);
    }

    @Test
    void analyticsAreAbsentAndSwitchedOff() throws IOException {
        exact(file).createIfMissing(1).open().close();
        assertThatExceptionOfType(ClassNotFoundException.class)
                .isThrownBy(() -> Class.forName("net.openhft.chronicle.analytics.Analytics"));
        assertThat(System.getProperty("chronicle.analytics.disable")).isEqualTo("true");
        assertThat(AnalyticsFacade.isEnabled()).isFalse();
    }
}
