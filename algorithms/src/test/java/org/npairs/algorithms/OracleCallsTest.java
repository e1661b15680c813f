package org.npairs.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.npairs.Algorithm;
import org.npairs.DistanceOracle;
import org.npairs.DistanceReader;
import org.npairs.Graph;
import org.npairs.HierarchyKind;

class OracleCallsTest {
    private static final int SIZE = 3000;

    @AutoClose
    private final DistanceOracle oracle = Samples.ROAD.oracle(SIZE, Algorithm.HEAVY_EDGE);

    @AutoClose
    private final DistanceReader reader = oracle.newReader();

    @ParameterizedTest
    @EnumSource(Algorithm.class)
    void aReaderAllocatesNothing(Algorithm algorithm) {
        ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        try (DistanceOracle social = Samples.SOCIAL.oracle(500, algorithm);
                DistanceReader own = social.newReader()) {
            int[] ends = Samples.vertices(social.graph(), 100, 1);
            double[] results = new double[ends.length];
            long fewest = Long.MAX_VALUE;
            // The first rounds load classes.
            for (int round = 0; round < 5; round++) {
                long before = thread.getCurrentThreadAllocatedBytes();
                for (int i = 0; i < 2000; i++) {
                    own.distance(i % 500, i * 7 % 499);
                    own.lowerBound(i % 500, i * 7 % 499);
                }
                own.distances(round, ends, ends.length, results);
                own.distances(ends, ends, ends.length, results);
                fewest = Math.min(fewest, thread.getCurrentThreadAllocatedBytes() - before);
            }
            assertThat(fewest).isZero();
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"HEAVY_EDGE", "EXACT_LABELS"})
    void aReadersBatchesGiveItsSingleAnswersAndStopAtTheCount(Algorithm algorithm) {
        try (LiveOracle live = LiveOracle.of(Samples.PRICES.oracle(500, algorithm));
                LiveOracle.Cursor cursor = live.newCursor()) {
            DistanceReader own = cursor.current();
            int[] sources = Samples.vertices(own.graph(), 100, 1);
            int[] targets = Samples.vertices(own.graph(), 100, 2);
            double[] fromOne = new double[100];
            double[] ofPairs = new double[100];
            own.distances(targets[3], targets, 90, fromOne);
            own.distances(sources, targets, 90, ofPairs);

            for (int i = 0; i < 100; i++) {
                assertThat(fromOne[i]).isEqualTo(i < 90 ? own.distance(targets[3], targets[i]) : 0);
                assertThat(ofPairs[i]).isEqualTo(i < 90 ? own.distance(sources[i], targets[i]) : 0);
            }
            assertThatThrownBy(() -> own.distances(0, targets, 101, fromOne)).hasMessageContaining("count is 101");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, SIZE, Integer.MAX_VALUE, Integer.MIN_VALUE})
    void aVertexOutOfRangeThrowsBeforeAnyResultIsWritten(int vertex) {
        double[] results = {-1, -1};
        List<Runnable> calls = List.of(
                () -> reader.distance(vertex, vertex),
                () -> reader.distance(0, vertex, 1),
                () -> reader.distances(vertex, new int[2], 2, results),
                () -> reader.distances(0, new int[] {1, vertex}, 2, results),
                () -> reader.distances(new int[] {1, vertex}, new int[2], 2, results),
                () -> reader.lowerBound(vertex, 0),
                () -> reader.within(0, vertex, 1),
                () -> reader.route(vertex, 0),
                () -> oracle.distances(new int[] {0, 1}, new int[] {1, vertex}, results),
                () -> oracle.distances(new int[] {0, vertex}, new int[] {1, 0}, results, 1),
                () -> oracle.lowerBounds(new int[] {0, vertex}, new int[] {1, 0}, results),
                () -> oracle.matrix(new int[] {0}, new int[] {1, vertex}, results),
                () -> oracle.matrix(new int[] {1, vertex}, new int[] {0}, results, 1));
        for (Runnable call : calls) {
            assertThatThrownBy(call::run)
                    .isInstanceOf(IndexOutOfBoundsException.class)
                    .hasMessageContaining("no vertex " + vertex);
        }
        assertThat(results).containsOnly(-1);
        assertThat(reader.distance(0, 0)).isZero();
    }

    @Test
    void badArgumentsAreNamed() {
        OracleBuilder builder = Oracles.builder(oracle.graph());
        assertThatThrownBy(() -> reader.distance(0, 1, 0.1)).hasMessageContaining("factor of 1 or more");
        assertThatThrownBy(() -> reader.route(0, 1, Double.NaN)).hasMessageContaining("factor of 1 or more");
        assertThatThrownBy(() -> reader.within(0, 1, Double.NaN)).hasMessageContaining("NaN");
        assertThatThrownBy(() -> oracle.distances(new int[2], new int[2], new double[3]))
                .hasMessageContaining("must be equal");
        assertThatThrownBy(() -> oracle.matrix(new int[2], new int[2], new double[3]))
                .hasMessageContaining("need 4 results");
        assertThatThrownBy(() -> builder.k(0)).hasMessageContaining("from 1 to 32");
        assertThatThrownBy(() -> builder.k(33)).hasMessageContaining("from 1 to 32");
        assertThatThrownBy(() -> builder.maxMemory(0)).hasMessageContaining("must be positive");
        assertThatThrownBy(() -> builder.hierarchy(HierarchyKind.GIVEN)).hasMessageContaining("levels()");
        assertThatThrownBy(() -> builder.levels(0, 1)).hasMessageContaining("one level for each vertex");
        assertThatThrownBy(() -> builder.levels(IntStream.range(0, SIZE).toArray()))
                .hasMessageContaining("Vertex 32 has level 32");
        assertThatThrownBy(
                        builder.levels(IntStream.range(0, SIZE).map(v -> v % 4).toArray())
                                .k(3)::build)
                .hasMessageContaining("Raise k");
    }

    @Test
    void batchesFinishOnAPoolThatIsBusyOrShutDown() {
        ForkJoinPool pool = new ForkJoinPool(2);
        CompletableFuture<Void> release = new CompletableFuture<>();
        int[] sources = Samples.vertices(oracle.graph(), 5000, 1);
        double[] results = new double[sources.length];
        try (DistanceOracle own = Oracles.builder(oracle.graph()).pool(pool).build()) {
            for (int thread = 0; thread < 2; thread++) {
                pool.execute(() -> {
                    while (!release.isDone()) {
                        Thread.yield();
                    }
                });
            }
            own.distances(sources, new int[sources.length], results);
            release.complete(null);
            pool.shutdown();
            double[] again = new double[sources.length];
            own.distances(sources, new int[sources.length], again);
            assertThat(again).isEqualTo(results);
            assertThat(results[4999]).isPositive();
        }
    }

    @Test
    void plainSearchIsCheaperForFewPairsOrFewSources() {
        Graph graph = oracle.graph();
        int[] many = Samples.vertices(graph, 20_000, 1);
        int[] fewSources = IntStream.range(0, many.length).map(i -> i % 3).toArray();
        assertThat(ExactSearch.isCheaperThanIndex(
                        graph, Samples.vertices(graph, 10, 2), Samples.vertices(graph, 10, 3)))
                .isTrue();
        assertThat(ExactSearch.isCheaperThanIndex(graph, fewSources, many)).isTrue();
        assertThat(ExactSearch.isCheaperThanIndex(graph, many, fewSources)).isTrue();
        assertThat(ExactSearch.isCheaperThanIndex(graph, many, Samples.vertices(graph, many.length, 2)))
                .isFalse();
    }
}
