package org.npairs.algorithms;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.npairs.Algorithm;
import org.npairs.DistanceOracle;
import org.npairs.DistanceReader;
import org.npairs.Graph;
import org.npairs.IndexFileException;
import org.npairs.memory.region.MemoryScope;

/**
 * Spoils saved indexes behind their checksums, which are then mended or not verified. Such a file is refused when it is
 * opened, or answers, or stops a query at a bounds check. It never hangs, crashes or takes much memory.
 */
class MutatedIndexTest {
    private static final int MUTANTS = Integer.getInteger("npairs.test.mutants", 300);
    private static final long MOST_HEAP_BYTES = 16 << 20;
    private static final int PAIRS = 12;
    private static final ForkJoinPool CALLER_ONLY = new ForkJoinPool(1);
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    /** One line for each kind of index. */
    enum Original {
        CONTRACTED(() -> Samples.ROAD.oracle(120, Algorithm.HEAVY_EDGE)),
        UNWEIGHTED(() -> Samples.MESH.oracle(90, Algorithm.MIDPOINT)),
        SMALL_WORLD(() -> Samples.SOCIAL.oracle(80, Algorithm.INTERSECTION)),
        PIVOTS(() -> Samples.SOCIAL.oracle(80, Algorithm.THORUP_ZWICK)),
        REAL_WEIGHTS(() -> Samples.ISLANDS.oracle(60, Algorithm.EDGE_ONLY)),
        EMULATED(() -> Samples.ROAD.oracle(60, Algorithm.EMULATOR)),
        DECIMALS(() -> Samples.PRICES.oracle(90, Algorithm.HEAVY_EDGE)),
        LABELS(() -> Samples.PRICES.oracle(200, Algorithm.EXACT_LABELS)),
        LABELS_OF_ISLANDS(() -> Samples.ISLANDS.oracle(90, Algorithm.EXACT_LABELS)),
        TOP_LABELS(() -> Samples.PRICES.withTopLabels(200)),
        LABELS_ALONE(() -> Oracles.open(Path.of("src/test/resources/format-2/exact-labels.npairs"))),
        DIRECTED(() -> Samples.PRICES.directedOracle(120)),
        ROUNDED(() -> Oracles.open(Path.of("src/test/resources/format-2/rounded.npairs"))),
        NEAR_PAIRS(() -> {
            try (Graph graph = Samples.CLOUD.graph(200)) {
                return Oracles.builder(graph).k(3).build();
            }
        }),
        LANDMARKS(() -> {
            try (DistanceOracle labels = Samples.PRICES.directedOracle(120)) {
                return Oracles.builder(labels.graph())
                        .algorithm(Algorithm.LANDMARKS)
                        .build();
            }
        }),
        LAYERED(() -> Samples.ISLANDS.oracle(24, Algorithm.SPARSIFIED));

        final Callable<DistanceOracle> oracle;

        Original(Callable<DistanceOracle> oracle) {
            this.oracle = oracle;
        }
    }

    @ParameterizedTest
    @EnumSource
    @Timeout(value = 10, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void isRefusedOrStaysWithinBounds(Original original, @TempDir Path folder) throws Exception {
        Path file = folder.resolve("index");
        try (DistanceOracle oracle = original.oracle.call()) {
            oracle.save(file);
        }
        byte[] whole = Files.readAllBytes(file);
        assertThat(new MutableIndexFile(whole).bytes(true)).isEqualTo(whole);
        assertThat(answers(Oracles.opener(file))).isTrue();

        long nativeBytes = MemoryScope.liveBytes();
        int answered = 0;
        for (int seed = 0; seed < MUTANTS; seed++) {
            Random random = new Random(31L * seed * 0x9E3779B97F4A7C15L + original.ordinal());
            MutableIndexFile mutant = new MutableIndexFile(whole);
            List<String> changes = new ArrayList<>();
            do {
                changes.add(mutant.mutate(random));
            } while (changes.size() < 4 && random.nextInt(3) == 0);
            boolean mended = random.nextBoolean();
            Files.delete(file);
            Files.write(file, mutant.bytes(mended));
            try {
                long before = THREADS.getCurrentThreadAllocatedBytes();
                answered += answers(
                                mended
                                        ? Oracles.opener(file)
                                        : Oracles.opener(file).quickCheck())
                        ? 1
                        : 0;
                assertThat(THREADS.getCurrentThreadAllocatedBytes() - before).isLessThan(MOST_HEAP_BYTES);
            } catch (RuntimeException | Error e) {
                throw new AssertionError("Mutant " + seed + " of " + original + ": " + changes, e);
            }
        }
        assertThat(answered).as("mutants that met every call").isBetween(MUTANTS / 5, MUTANTS - MUTANTS / 10);
        assertThat(MemoryScope.liveBytes()).isLessThanOrEqualTo(nativeBytes);
    }

    private static boolean answers(OracleOpener opener) throws IOException {
        try (DistanceOracle oracle = opener.pool(CALLER_ONLY).preload().open();
                DistanceReader reader = oracle.newReader()) {
            assertThat(oracle.info() + " " + oracle.guarantee()).isNotBlank();
            Graph graph = oracle.graph();
            if (graph.vertexCount() == 0) {
                return false;
            }
            int[] sources = Samples.vertices(graph, PAIRS, 1);
            int[] targets = Samples.vertices(graph, PAIRS, 2);
            boolean all = returns(() -> oracle.distances(sources, targets, new double[PAIRS]))
                    & returns(() -> oracle.matrix(sources, targets, new double[PAIRS * PAIRS]))
                    & returns(() -> graph.forEachEdge((u, v, weight) -> {}));
            for (int i = 0; i < PAIRS; i++) {
                int u = sources[i];
                int v = targets[i];
                all &= returns(() -> graph.names().vertexOf(graph.names().nameOf(u)))
                        & returns(() -> graph.names().vertexOf("12345"))
                        & returns(() -> graph.weight(u, v))
                        & returns(() -> reader.lowerBound(u, v))
                        & returns(() -> reader.within(u, v, reader.distance(u, v) * 0.9 + 1))
                        & returns(() -> reader.distance(u, v, 1.1))
                        & returns(() -> reader.route(u, v))
                        & returns(() -> reader.route(u, v, DistanceReader.EXACT));
            }
            return all;
        } catch (IndexFileException refusal) {
            assertThat(refusal).hasMessageContaining("is damaged").hasMessageContaining("build the index again");
            return false;
        }
    }

    /** The calls go on after a failure, as a server's would, on a reader that was stopped halfway. */
    private static boolean returns(Runnable call) {
        try {
            call.run();
            return true;
        } catch (IndexOutOfBoundsException | IllegalStateException stopped) {
            return false;
        }
    }
}
