package org.npairs.chronicle;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import net.openhft.chronicle.hash.locks.InterProcessReadWriteUpdateLock;
import net.openhft.chronicle.map.ChronicleMap;
import net.openhft.chronicle.map.MapSegmentContext;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.npairs.algorithms.Oracles;
import org.npairs.verify.RandomGraphs;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It has no SIGTERM")
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class OrdinaryStopTest {
    private static final int VERTICES = 300;

    /** More than there are cores, so that at any moment some are held up inside a lock. */
    private static final int THREADS = 16;

    /** The busy process. Its threads never stop, and its shutdown hook needs the store on yet another thread. */
    public static void main(String[] args) throws Exception {
        AnswerStore store = AnswerStore.opener(
                        Path.of(args[0]),
                        Oracles.builder(RandomGraphs.roadLike(VERTICES, 1)).build())
                .createIfMissing(VERTICES * VERTICES)
                .open();
        CountDownLatch busy = new CountDownLatch(THREADS * 300);
        for (int seed = 0; seed < THREADS; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            boolean writes = seed % 4 == 0;
            Thread worker = new Thread(() -> {
                while (true) {
                    if (writes) {
                        store.distance(random.nextInt(VERTICES), random.nextInt(VERTICES));
                    } else {
                        store.lookUp(random.nextInt(VERTICES), random.nextInt(VERTICES));
                    }
                    if (busy.getCount() > 0) {
                        busy.countDown();
                    }
                }
            });
            worker.setDaemon(true);
            worker.start();
        }
        Runtime.getRuntime().addShutdownHook(new Thread(new FutureTask<>(() -> {
            Thread.sleep(100);
            Thread last = new Thread(() -> System.out.println("drained " + store.distance(7, 7)));
            last.start();
            last.join();
            return null;
        })));
        busy.await();
        System.out.println("busy");
        System.in.read();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void leavesNoLockAndLetsHooksUseTheStore(boolean bySignal, @TempDir Path folder) throws Exception {
        Path file = folder.resolve("answers");
        Process other = SecondProcessTest.java("@jvm.options", OrdinaryStopTest.class, file);
        try {
            assertThat(other.inputReader().readLine()).isEqualTo("busy");
            if (bySignal) {
                other.toHandle().destroy();
            } else {
                other.getOutputStream().close();
            }
            assertThat(other.inputReader().lines()).containsExactly("drained 0.0");
            assertThat(other.errorReader().lines()).noneMatch(line -> line.contains("Exception"));
            assertThat(other.waitFor()).isEqualTo(bySignal ? 128 + 15 : 0);
        } finally {
            other.destroyForcibly();
        }
        assertUnlocked(file);
    }

    private static void assertUnlocked(Path file) throws IOException {
        ChronicleSetup.prepare();
        try (ChronicleMap<Long, Long> map =
                ChronicleMap.of(Long.class, Long.class).createPersistedTo(file.toFile())) {
            for (int segment = 0; segment < map.segments(); segment++) {
                try (MapSegmentContext<Long, Long, ?> context = map.segmentContext(segment)) {
                    assertThat(((InterProcessReadWriteUpdateLock) context)
                                    .writeLock()
                                    .tryLock())
                            .as("segment %d is free", segment)
                            .isTrue();
                }
            }
        }
    }
}
