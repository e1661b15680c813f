package org.npairs.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.LongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.npairs.Algorithm;
import org.npairs.DistanceOracle;
import org.npairs.Graph;
import org.npairs.HierarchyKind;
import org.npairs.MemoryLimitException;
import org.npairs.memory.region.MemoryBudget;
import org.npairs.memory.region.MemoryScope;

class BuildLimitsTest {
    private static final int SIZE = 30_000;

    @AutoClose
    private final Graph graph = Samples.ROAD.graph(SIZE);

    private final long bytesBefore = MemoryScope.liveBytes();

    private void assertNothingLeft() {
        assertThat(MemoryScope.liveBytes()).isLessThanOrEqualTo(bytesBefore);
    }

    @ParameterizedTest
    @EnumSource(names = {"HEAVY_EDGE", "EMULATOR", "THORUP_ZWICK"})
    void refusesANamedKAndNamesOneThatFits(Algorithm algorithm) {
        OracleBuilder builder = Oracles.builder(graph).algorithm(algorithm).maxMemory(24 << 20);
        MemoryLimitException refusal = catchThrowableOfType(MemoryLimitException.class, builder.k(2)::build);
        assertThat(refusal).hasMessageContaining("k = 2 needs").hasMessageContaining("limit is 24.0 MiB");
        assertThat(refusal.neededBytes()).isGreaterThan(refusal.limitBytes());
        assertNothingLeft();

        Matcher advice =
                Pattern.compile("k = (\\d+) would fit, in about (\\S+) MiB").matcher(refusal.getMessage());
        assertThat(advice.find()).isTrue();
        try (DistanceOracle oracle = builder.k(Integer.parseInt(advice.group(1)))
                .maxMemory((long) (Double.parseDouble(advice.group(2)) * (1 << 20)))
                .build()) {
            assertThat(oracle.info().sizeInBytes()).isLessThan(24 << 20);
        }
    }

    /** The limits stop a build before the graph, in the contraction, in the sample and after it. */
    @ParameterizedTest
    @CsvSource({
        "ROAD, HEAVY_EDGE, AUTO",
        "MESH, MIDPOINT, RANDOM",
        "SOCIAL, HEAVY_EDGE, AUTO",
        "SOCIAL, EMULATOR, AUTO",
        "ROAD, EXACT_LABELS, AUTO",
        "ISLANDS, THORUP_ZWICK, AUTO",
        "ISLANDS, SPARSIFIED, RANDOM"
    })
    void everyNeedThatARefusalNamesIsEnough(Samples sample, Algorithm algorithm, HierarchyKind hierarchy) {
        try (Graph small = sample.graph(4000)) {
            OracleBuilder builder = Oracles.builder(small)
                    .algorithm(algorithm)
                    .hierarchy(hierarchy)
                    .k(4);
            TreeSet<Long> needs = new TreeSet<>();
            MemoryLimitException refusal;
            for (long limit = small.sizeInBytes() / 2;
                    (refusal = refusal(builder, limit)) != null;
                    limit += limit / 2) {
                if (!refusal.getMessage().contains("no room even to measure")) {
                    assertThat(refusal)
                            .hasMessageContaining("needs")
                            .hasMessageContaining(MemoryBudget.describe(refusal.neededBytes()));
                    assertThat(refusal(builder, refusal.neededBytes() / 2))
                            .as(refusal.getMessage())
                            .isNotNull();
                }
                needs.add(refusal.neededBytes());
            }
            assertThat(needs).isNotEmpty();
            assertThat(refusal(builder, needs.first())).isNull();
            assertThat(refusal(builder, needs.last() / 12))
                    .as("the advice is not wildly high")
                    .isNotNull();
        }
    }

    private static MemoryLimitException refusal(OracleBuilder builder, long limit) {
        try {
            builder.maxMemory(limit).build().close();
            return null;
        } catch (MemoryLimitException refusal) {
            return refusal;
        }
    }

    @Test
    void aGraphThatDoesNotFitIsToldItsNeedWithinAFactorOfTwo() {
        LongFunction<Graph> path = limit -> {
            GraphBuilder builder = Graphs.builder().maxMemory(limit);
            IntStream.range(1, SIZE).forEach(v -> builder.edge(v - 1, v, v).edge(v, v - 1, 2.5));
            return builder.ids(LongStream.range(0, SIZE).map(v -> v * v).toArray())
                    .build();
        };
        MemoryLimitException refusal = catchThrowableOfType(MemoryLimitException.class, () -> path.apply(1 << 20));
        Matcher whole = Pattern.compile("graph alone .* --max-memory (\\d+)m").matcher(refusal.getMessage());
        assertThat(whole.find()).as(refusal.getMessage()).isTrue();
        path.apply(refusal.neededBytes()).close();
        assertThat(Long.parseLong(whole.group(1)) << 20)
                .isBetween(refusal.neededBytes(), refusal.neededBytes() + (1 << 20));
        assertThat(catchThrowableOfType(MemoryLimitException.class, () -> path.apply(refusal.neededBytes() / 2)))
                .isNotNull();
    }

    @Test
    void raisesAnUnnamedKUntilTheIndexFits() {
        try (DistanceOracle usual = Oracles.builder(graph).build();
                DistanceOracle small = Oracles.builder(graph)
                        .maxMemory(usual.info().sizeInBytes() - 1)
                        .build()) {
            assertThat(small.info().k()).isGreaterThan(usual.info().k());
            assertThat(small.info().sizeInBytes()).isLessThan(usual.info().sizeInBytes());
        }
        assertNothingLeft();
    }

    @Test
    void saysSoWhenNoKFits() {
        assertThatThrownBy(Oracles.builder(graph).maxMemory(graph.sizeInBytes() * 2)::build)
                .isInstanceOf(MemoryLimitException.class)
                .hasMessageContaining("No higher k fits");
        assertNothingLeft();
    }

    @Test
    void stopsCleanlyWhenABuildOutgrowsItsEstimate() {
        // Levels of the usual sizes, but all at one end of the strip: bunches are huge, and no formula shows it.
        int[] levels = IntStream.range(0, SIZE)
                .map(v -> v < 30 ? 3 : v < 300 ? 2 : v < 3000 ? 1 : 0)
                .toArray();
        List<String> stages = new ArrayList<>();
        OracleBuilder builder = Oracles.builder(graph)
                .algorithm(Algorithm.INTERSECTION)
                .levels(levels)
                .maxMemory(40 << 20);
        assertThatThrownBy(builder.progress((stage, fraction) -> stages.add(stage))::build)
                .isInstanceOf(MemoryLimitException.class);
        assertThat(stages).contains("growing clusters");
        assertNothingLeft();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.1, 0.25, 0.4, 0.55, 0.7, 0.9})
    void freesEverythingWhenCancelledAtAnyPoint(double point) {
        AtomicBoolean cancelled = new AtomicBoolean();
        OracleBuilder builder = Oracles.builder(graph).progress((stage, fraction) -> cancelled.set(fraction >= point));
        assertThatThrownBy(builder.cancelWhen(cancelled::get)::build).isInstanceOf(CancellationException.class);
        assertNothingLeft();
    }

    @Test
    void stopsWhenInterruptedAndKeepsTheFlag() {
        Thread.currentThread().interrupt();
        assertThatThrownBy(Oracles.builder(graph)::build).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertNothingLeft();
    }

    @ParameterizedTest
    @EnumSource(names = {"HEAVY_EDGE", "EMULATOR", "SPARSIFIED", "EXACT_LABELS", "AUTO"})
    void reportsProgressThatRisesToOne(Algorithm algorithm) {
        List<Double> fractions = new ArrayList<>();
        try (Graph small = Samples.SOCIAL.graph(2000)) {
            Oracles.builder(small)
                    .algorithm(algorithm)
                    .progress((stage, fraction) -> fractions.add(fraction))
                    .build()
                    .close();
        }
        assertThat(fractions)
                .isSorted()
                .startsWith(0.0)
                .endsWith(1.0)
                .anyMatch(fraction -> fraction > 0.4 && fraction < 0.6);
    }
}
