package org.npairs.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.npairs.Algorithm;
import org.npairs.DistanceOracle;
import org.npairs.Graph;
import org.npairs.algorithms.ExactSearch;
import org.npairs.algorithms.Graphs;
import org.npairs.algorithms.Oracles;
import org.npairs.algorithms.TargetReader;
import org.npairs.algorithms.TargetSet;
import org.npairs.algorithms.TargetSetBuilder;
import org.npairs.algorithms.nearest.Way;

/** Every way to the nearest targets, against all distances sorted. */
class NearestTest {
    private static final double FAR = Double.POSITIVE_INFINITY;

    private record Entry(int target, double distance) {}

    private interface Distances {
        double between(int source, int target);
    }

    private static List<Entry> sorted(Distances truth, int source, int[] targets, int count, double radius) {
        return IntStream.range(0, targets.length)
                .mapToObj(t -> new Entry(t, truth.between(source, targets[t])))
                .filter(entry -> entry.distance <= radius && entry.distance < FAR)
                .sorted(Comparator.comparingDouble(Entry::distance))
                .limit(count)
                .toList();
    }

    private static List<List<Entry>> batch(TargetSet set, int[] sources) {
        List<List<Entry>> rows = new ArrayList<>();
        set.nearest(sources, block -> {
            assertThat(block.first()).isEqualTo(rows.size());
            for (int row = 0; row < block.count(); row++) {
                rows.add(IntStream.range(block.starts()[row], block.starts()[row + 1])
                        .mapToObj(i -> new Entry(block.targets()[i], block.distances()[i]))
                        .toList());
            }
        });
        return rows;
    }

    private static List<Entry> single(TargetReader reader, int source) {
        return IntStream.range(0, reader.find(source))
                .mapToObj(rank -> new Entry(reader.target(rank), reader.distance(rank)))
                .toList();
    }

    private static List<Supplier<TargetSet>> everyWay(TargetSetBuilder builder, int[] sources) {
        List<Supplier<TargetSet>> ways = new ArrayList<>(List.of(builder::prepare, () -> builder.prepareFor(sources)));
        for (Way way : Way.values()) {
            ways.add(() -> builder.force(way));
        }
        return ways;
    }

    private static int[] draw(Graph graph, int count, long seed) {
        return new Random(seed).ints(count, 0, graph.vertexCount()).toArray();
    }

    @Provide
    Arbitrary<Instance> exactSums() {
        return Instances.random(weights -> weights.compareTo(Weights.REAL) < 0 || weights == Weights.TENTHS);
    }

    @Provide
    Arbitrary<Instance> roundedSums() {
        return Instances.random(weights -> weights.compareTo(Weights.REAL) >= 0);
    }

    @Property(seed = "1", tries = 600)
    void everyWayGivesTheSortedExactDistances(@ForAll("exactSums") Instance instance) {
        Random random = new Random(instance.seed());
        boolean directed = random.nextBoolean();
        boolean reverse = random.nextBoolean();
        Algorithm estimates = directed ? Algorithm.LANDMARKS : Algorithm.HEAVY_EDGE;
        try (Graph graph = directed ? DirectedTest.withSomeArcsBack(instance, 2) : instance.graph();
                ExactSearch exact = ExactSearch.on(graph);
                DistanceOracle oracle = Oracles.builder(graph)
                        .algorithm(random.nextBoolean() ? Algorithm.EXACT_LABELS : estimates)
                        .build()) {
            Distances truth = (s, t) -> reverse ? exact.distance(t, s) : exact.distance(s, t);
            int[] sources = draw(graph, 1 + random.nextInt(40), random.nextLong());
            int[] targets = draw(graph, random.nextInt(30), random.nextLong());
            int count = random.nextInt(3) == 0 ? Integer.MAX_VALUE : 1 + random.nextInt(6);
            // A radius that is some distance shows whether it is inclusive.
            double radius =
                    random.nextInt(3) == 0 ? FAR : truth.between(sources[0], random.nextInt(graph.vertexCount()));
            double[] values = random.ints(targets.length, -20, 90)
                    .mapToDouble(v -> v / 10.0)
                    .toArray();
            TargetSetBuilder builder =
                    random.nextInt(3) == 0 ? TargetSet.builder(graph, targets) : TargetSet.builder(oracle, targets);
            (reverse ? builder.reverse() : builder).count(count).radius(radius).values(values);
            List<List<Entry>> expected = Arrays.stream(sources)
                    .mapToObj(source -> sorted(truth, source, targets, count, radius))
                    .toList();
            for (Supplier<TargetSet> way : everyWay(builder, sources)) {
                try (TargetSet set = way.get()) {
                    check(set, sources, expected, values, new double[] {radius / 2, radius, 0});
                }
            }
        }
    }

    private static void check(
            TargetSet set, int[] sources, List<List<Entry>> expected, double[] values, double[] radii) {
        assertThat(batch(set, sources)).as(set.reason()).isEqualTo(expected);
        double[] totals = new double[sources.length * radii.length];
        set.totals(
                sources,
                radii,
                (block, first) -> System.arraycopy(block, 0, totals, first * radii.length, block.length));
        try (TargetReader reader = set.newReader()) {
            for (int s = 0; s < sources.length; s++) {
                assertThat(single(reader, sources[s])).as(set.reason()).isEqualTo(expected.get(s));
                for (int r = 0; r < radii.length; r++) {
                    double radius = radii[r];
                    double sum = expected.get(s).stream()
                            .filter(entry -> entry.distance <= radius)
                            .map(entry -> BigDecimal.valueOf(values[entry.target]))
                            .reduce(BigDecimal.ZERO, BigDecimal::add)
                            .doubleValue();
                    assertThat(new double[] {totals[s * radii.length + r], reader.total(radius)})
                            .containsOnly(sum);
                }
            }
        }
    }

    @Property(seed = "1", tries = 300)
    void whereSumsRoundOnlyTheLastDigitsDiffer(@ForAll("roundedSums") Instance instance) {
        try (Graph graph = instance.seed() % 2 == 0 ? DirectedTest.withSomeArcsBack(instance, 2) : instance.graph()) {
            AllPairs truth = AllPairs.of(graph);
            int[] sources = draw(graph, 10, 1);
            int[] targets = draw(graph, 12, 2);
            for (Supplier<TargetSet> way :
                    everyWay(TargetSet.builder(graph, targets).count(4), sources)) {
                try (TargetSet set = way.get()) {
                    List<List<Entry>> rows = batch(set, sources);
                    for (int s = 0; s < sources.length; s++) {
                        List<Entry> expected = sorted(truth::distance, sources[s], targets, 4, FAR);
                        assertThat(rows.get(s).stream().map(Entry::target).toList())
                                .doesNotHaveDuplicates()
                                .hasSameSizeAs(expected);
                        for (int rank = 0; rank < expected.size(); rank++) {
                            Entry entry = rows.get(s).get(rank);
                            assertThat(entry.distance)
                                    .isCloseTo(expected.get(rank).distance, withinPercentage(1e-7))
                                    .isCloseTo(
                                            truth.distance(sources[s], targets[entry.target]), withinPercentage(1e-7));
                        }
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"UNIT", "TIES_AND_ZEROS", "AROUND_16_BITS", "POWERS_OF_TWO"})
    void theWaysAgreeOverSeveralBlocks(Weights weights) {
        try (Graph graph = DirectedTest.oriented(RandomGraphs.roadLike(3000, 1), weights, 0.8)) {
            int[] sources = draw(graph, 34_000, 1);
            TargetSetBuilder builder =
                    TargetSet.builder(graph, draw(graph, 300, 2)).count(5).reverse();
            List<List<List<Entry>>> answers = new ArrayList<>();
            for (Way way : Way.values()) {
                try (TargetSet set = builder.force(way)) {
                    answers.add(batch(set, sources));
                }
                assertThat(answers.get(answers.size() - 1).equals(answers.get(0)))
                        .as(way.reason())
                        .isTrue();
            }
            assertThat(answers.get(0)).hasSize(sources.length).anyMatch(row -> row.size() == 5);
        }
    }

    @Test
    void choosesByTheShapeOfTheQuestion() {
        try (Graph graph = RandomGraphs.roadLike(20_000, 1);
                DistanceOracle oracle =
                        Oracles.builder(graph).algorithm(Algorithm.EXACT_LABELS).build();
                TargetSet ranked = TargetSet.builder(graph, draw(graph, 200, 1)).prepareFor(new int[] {0})) {
            int[] all = IntStream.range(0, graph.vertexCount()).toArray();
            int[] depots = draw(graph, 200, 1);
            double near = batch(ranked, new int[] {0}).get(0).get(3).distance;
            assertChooses(Way.LABELS, TargetSet.builder(graph, depots).count(3).prepareFor(all));
            assertChooses(Way.LABELS, TargetSet.builder(oracle, depots).count(3).prepare());
            assertChooses(Way.SEARCH, TargetSet.builder(graph, depots).count(3).prepareFor(new int[] {1, 2}));
            assertChooses(
                    Way.SEARCH,
                    TargetSet.builder(graph, depots).count(3).maxMemory(1).prepare());
            assertChooses(
                    Way.BALLS, TargetSet.builder(graph, depots).radius(near).prepare());
            assertChooses(Way.MATRIX, TargetSet.builder(oracle, depots).prepareFor(all));
            assertChooses(Way.MATRIX, TargetSet.builder(graph, depots).prepareFor(all));
        }
    }

    private static void assertChooses(Way way, TargetSet set) {
        try (set) {
            assertThat(set.reason()).isEqualTo(way.reason());
        }
    }

    @ParameterizedTest
    @EnumSource
    void aReaderOutlivesTheRestAndDoesNotAllocate(Way way) {
        TargetSet set;
        try (Graph graph = RandomGraphs.roadLike(1000, 1);
                DistanceOracle oracle =
                        Oracles.builder(graph).algorithm(Algorithm.EXACT_LABELS).build()) {
            set = TargetSet.builder(oracle, draw(graph, 30, 1)).count(3).force(way);
        }
        List<Entry> expected = batch(set, new int[] {7}).get(0);
        try (TargetReader reader = set.newReader()) {
            set.close();
            assertThatIllegalStateException().isThrownBy(set::newReader).withMessageContaining("closed");
            assertThatIllegalStateException().isThrownBy(() -> batch(set, new int[] {7}));
            assertThat(single(reader, 7)).hasSize(3).isEqualTo(expected);
            assertThatIndexOutOfBoundsException().isThrownBy(() -> reader.target(3));
            assertThatIndexOutOfBoundsException().isThrownBy(() -> reader.find(-1));
            long least = Long.MAX_VALUE;
            for (int round = 0; round < 8; round++) {
                long before = allocatedBytes();
                for (int source = 0; source < 900; source++) {
                    reader.find(source);
                }
                least = Math.min(least, allocatedBytes() - before);
            }
            assertThat(least).as("less than one object for ten queries").isLessThan(16 * 90);
        }
    }

    private static long allocatedBytes() {
        return ((ThreadMXBean) ManagementFactory.getThreadMXBean()).getCurrentThreadAllocatedBytes();
    }

    @Test
    void refusesWhatHasNoMeaningAndStopsWhenCancelled() {
        try (Graph graph = Graphs.builder().edge(0, 1, 2).build()) {
            TargetSetBuilder builder = TargetSet.builder(graph, 1);
            assertThatIndexOutOfBoundsException().isThrownBy(() -> TargetSet.builder(graph, 2));
            assertThatIndexOutOfBoundsException().isThrownBy(() -> builder.prepareFor(new int[] {2}));
            assertThatIllegalArgumentException().isThrownBy(() -> builder.count(0));
            assertThatIllegalArgumentException().isThrownBy(() -> builder.radius(Double.NaN));
            assertThatIllegalArgumentException().isThrownBy(() -> builder.values(1, 2));
            assertThatIllegalArgumentException().isThrownBy(() -> builder.values(FAR));
            AtomicBoolean cancelled = new AtomicBoolean();
            try (TargetSet set = builder.radius(3).cancelWhen(cancelled::get).prepare()) {
                assertThatIllegalArgumentException()
                        .isThrownBy(() -> set.totals(new int[] {0}, new double[] {4}, (totals, first) -> {}))
                        .withMessageContaining("prepared");
                cancelled.set(true);
                assertThatThrownBy(() -> batch(set, new int[] {0})).isInstanceOf(CancellationException.class);
                assertThatThrownBy(builder::prepare).isInstanceOf(CancellationException.class);
            }
        }
    }
}
