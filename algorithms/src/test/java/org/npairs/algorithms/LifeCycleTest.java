package org.npairs.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.npairs.Algorithm;
import org.npairs.DistanceOracle;
import org.npairs.DistanceReader;
import org.npairs.Graph;
import org.npairs.memory.region.MemoryScope;

@Timeout(value = 5, unit = TimeUnit.MINUTES)
class LifeCycleTest {
    private static final int THREADS = 4;

    @AutoClose("shutdownNow")
    private final ExecutorService threads = Executors.newCachedThreadPool();

    private final long bytesBefore = MemoryScope.liveBytes();

    @Test
    void manyThreadsMatchOne() {
        try (DistanceOracle oracle = Samples.ROAD.oracle(2000, Algorithm.HEAVY_EDGE)) {
            List<String> alone = Samples.transcript(oracle, 300);
            List<CompletableFuture<List<String>>> together = Stream.generate(
                            () -> CompletableFuture.supplyAsync(() -> Samples.transcript(oracle, 300), threads))
                    .limit(THREADS)
                    .toList();
            assertThat(together)
                    .allSatisfy(transcript -> assertThat(transcript.join()).isEqualTo(alone));
        }
    }

    @Test
    void aReaderOutlivesItsOracleAndThenFreesIt() {
        DistanceOracle oracle = Samples.ROAD.oracle(200, Algorithm.HEAVY_EDGE);
        DistanceReader reader = oracle.newReader();
        double before = reader.distance(0, 199);
        oracle.graph().close();
        assertThat(oracle.graph().degree(0)).isPositive();
        oracle.close();
        oracle.close();

        assertThatThrownBy(oracle::newReader).hasMessage("The oracle is closed");
        assertThatThrownBy(() -> oracle.distances(new int[1], new int[1], new double[1]))
                .hasMessage("The oracle is closed");
        assertThatThrownBy(() -> oracle.save(Path.of("unwritten"))).hasMessage("The oracle is closed");
        assertThat(reader.distance(0, 199)).isEqualTo(before);
        assertThat(reader.graph().names().vertexOf(0)).isZero();

        reader.close();
        reader.close();
        assertThatThrownBy(() -> reader.distance(0, 199)).hasMessage("The reader is closed");
        assertThatThrownBy(() -> reader.graph().degree(0)).hasMessage("The reader is closed");
        assertThat(MemoryScope.liveBytes()).isLessThanOrEqualTo(bytesBefore);
    }

    /** The index is mapped, so a read after it is released would take the JVM down. */
    @Test
    void closingUnderRunningQueriesGivesRightAnswersOrAnException(@TempDir Path folder) throws Exception {
        double[] expected = new double[3000];
        int[] sources;
        int[] targets;
        try (DistanceOracle built = Samples.SOCIAL.oracle(2000, Algorithm.HEAVY_EDGE)) {
            built.save(folder.resolve("index"));
            sources = Samples.vertices(built.graph(), expected.length, 1);
            targets = Samples.vertices(built.graph(), expected.length, 2);
            built.distances(sources, targets, expected);
        }
        for (int round = 0; round < 60; round++) {
            DistanceOracle oracle = Oracles.open(folder.resolve("index"));
            DistanceReader reader = oracle.newReader();
            CountDownLatch running = new CountDownLatch(3);
            List<CompletableFuture<Void>> users = List.of(
                    untilClosed(
                            running,
                            () -> assertThat(reader.distance(sources[0], targets[0]))
                                    .isEqualTo(expected[0])),
                    untilClosed(running, () -> oracle.graph().forEachEdge((u, v, weight) -> {})),
                    untilClosed(running, () -> {
                        double[] results = new double[expected.length];
                        oracle.distances(sources, targets, results);
                        assertThat(results).isEqualTo(expected);
                    }));
            running.await();
            oracle.close();
            reader.close();
            users.forEach(CompletableFuture::join);
        }
        assertThat(MemoryScope.liveBytes()).isLessThanOrEqualTo(bytesBefore);
    }

    private CompletableFuture<Void> untilClosed(CountDownLatch running, Runnable use) {
        return CompletableFuture.runAsync(
                () -> assertThatThrownBy(() -> {
                            running.countDown();
                            while (true) {
                                use.run();
                            }
                        })
                        .isInstanceOf(IllegalStateException.class)
                        .hasMessageEndingWith("is closed"),
                threads);
    }

    @Test
    void aReaderSharedByTwoThreadsSaysSo() {
        try (DistanceOracle oracle = Samples.ROAD.oracle(2000, Algorithm.HEAVY_EDGE);
                DistanceReader reader = oracle.newReader()) {
            Runnable use = () -> {
                while (true) {
                    reader.route(0, 1999);
                }
            };
            CompletableFuture<Object> firstToFail = CompletableFuture.anyOf(
                    CompletableFuture.runAsync(use, threads), CompletableFuture.runAsync(use, threads));
            assertThatThrownBy(firstToFail::join).hasMessageContaining("in use by another thread");
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aThousandRoundsLeakNoMemoryMappingFileOrThread(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("leak-check");
        try (DistanceOracle built = Samples.ROAD.oracle(300, Algorithm.HEAVY_EDGE)) {
            built.save(file);
        }
        int threadsBefore = Thread.activeCount();
        int filesBefore = Path.of("/proc/self/fd").toFile().list().length;
        int[] vertices = new int[2500];
        for (int round = 0; round < 1000; round++) {
            try (DistanceOracle oracle =
                            round % 10 == 0 ? Samples.SOCIAL.oracle(200, Algorithm.HEAVY_EDGE) : Oracles.open(file);
                    DistanceReader reader = oracle.newReader()) {
                oracle.distances(vertices, vertices, new double[vertices.length]);
                assertThat(reader.distance(0, 1)).isPositive();
            }
        }
        assertThat(MemoryScope.liveBytes()).isLessThanOrEqualTo(bytesBefore);
        assertThat(Files.readString(Path.of("/proc/self/maps"))).doesNotContain("leak-check");
        assertThat(Path.of("/proc/self/fd").toFile().list()).hasSizeLessThan(filesBefore + 10);
        assertThat(Thread.activeCount()).isLessThanOrEqualTo(threadsBefore + ForkJoinPool.getCommonPoolParallelism());
    }

    @Test
    void swappingUnderLoadNeverFailsOrMixesIndexes() throws InterruptedException {
        AtomicBoolean stop = new AtomicBoolean();
        int swaps = 100;
        try (LiveOracle live = LiveOracle.of(generation(0))) {
            CountDownLatch running = new CountDownLatch(THREADS);
            List<CompletableFuture<Double>> users = Stream.generate(
                            () -> CompletableFuture.supplyAsync(() -> serve(live, running, stop), threads))
                    .limit(THREADS)
                    .toList();
            running.await();
            IntStream.rangeClosed(1, swaps).forEach(number -> live.swap(generation(number)));
            stop.set(true);
            assertThat(users).allSatisfy(lastSeen -> assertThat(lastSeen.join()).isEqualTo(swaps));
        }
        assertThat(ForkJoinPool.commonPool().awaitQuiescence(1, TimeUnit.MINUTES))
                .isTrue();
        assertThat(MemoryScope.liveBytes()).isLessThanOrEqualTo(bytesBefore);
    }

    /** Returns an oracle whose one edge weighs the id of its first vertex. */
    private static DistanceOracle generation(int number) {
        try (Graph graph = Graphs.builder().edge(0, 1, number).ids(number, -1).build()) {
            return Oracles.builder(graph).build();
        }
    }

    private static double serve(LiveOracle live, CountDownLatch running, AtomicBoolean stop) {
        try (LiveOracle.Cursor cursor = live.newCursor()) {
            running.countDown();
            for (double seen = 0; !stop.get(); Thread.yield()) {
                DistanceReader reader = cursor.current();
                double distance = reader.distance(0, 1);
                assertThat(distance).isEqualTo(reader.graph().names().idOf(0)).isGreaterThanOrEqualTo(seen);
                seen = distance;
            }
            return cursor.current().distance(0, 1);
        }
    }

    @Test
    void aClosedLiveOracleTurnsItsCursorsAway() {
        LiveOracle live = LiveOracle.of(generation(1));
        try (LiveOracle.Cursor cursor = live.newCursor()) {
            DistanceReader inFlight = cursor.current();
            live.close();
            assertThat(inFlight.distance(0, 1)).isEqualTo(1);
            assertThatThrownBy(cursor::current).hasMessage("The live oracle is closed");
        }
        assertThat(MemoryScope.liveBytes()).isLessThanOrEqualTo(bytesBefore);
    }
}
