package org.npairs.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.npairs.Algorithm;
import org.npairs.Graph;
import org.npairs.algorithms.GraphBuilder;
import org.npairs.algorithms.Graphs;

/**
 * Holds the code to the table of times in docs/algorithms.md, by counting steps: arcs scanned, legs joined and members
 * of bunches looked at. Each size has four times the vertices of the one before, and at k = 2 twice the bunch.
 */
class WorkTest {
    private static final int K = 2;
    private static final int SEEDS = 2;

    /** Steps for each unit of a bound. One factor serves all sizes, so a bound with too low an exponent fails. */
    private static final double BUILD_FACTOR = 8;

    private static final double QUERY_FACTOR = 6;

    private static double buildBound(Algorithm algorithm, double n, double m) {
        double bunch = Math.pow(n, 1.0 / K);
        return switch (algorithm) {
            case HEAVY_EDGE, MIDPOINT -> m * bunch + n * bunch * bunch;
            case EMULATOR -> m + n * bunch * bunch;
            case SPARSIFIED -> Math.pow(m, 1 - 1.0 / K) * bunch * bunch * Math.log(n) + n * bunch * bunch;
            default -> m * bunch;
        };
    }

    private static double queryBound(Algorithm algorithm, double n) {
        double bunch = Math.pow(n, 1.0 / K);
        return switch (algorithm) {
            case HEAVY_EDGE, MIDPOINT, SPARSIFIED -> n * bunch * bunch;
            default -> n * bunch;
        };
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"EXACT_LABELS", "AUTO", "LANDMARKS"})
    void workGrowsAsTheTableSays(Algorithm algorithm) {
        for (int[] size : new int[][] {{250, 750}, {1000, 3000}, {4000, 12_000}, {250, 10_000}, {1000, 100_000}}) {
            try (Graph graph = RandomGraphs.dense(size[0], size[1], 1000, 1);
                    KernelParts kernel = new KernelParts(graph)) {
                List<KernelParts.Work> runs = LongStream.rangeClosed(1, SEEDS)
                        .mapToObj(seed -> kernel.workOf(algorithm, K, seed))
                        .toList();

                assertThat(mean(runs, KernelParts.Work::build) / buildBound(algorithm, size[0], size[1]))
                        .as("build, n = %d, m = %d", size[0], size[1])
                        .isStrictlyBetween(0.0, BUILD_FACTOR);
                assertThat(mean(runs, KernelParts.Work::queries) / queryBound(algorithm, size[0]))
                        .as("queries, n = %d, m = %d", size[0], size[1])
                        .isStrictlyBetween(0.0, QUERY_FACTOR);
            }
        }
    }

    private static double mean(List<KernelParts.Work> runs, ToLongFunction<KernelParts.Work> steps) {
        return runs.stream().mapToLong(steps).average().orElseThrow();
    }

    @Test
    void islandsBesideACoreCostWhatTheyCostAlone() {
        long[] steps = new long[3];
        for (int parts = 1; parts <= steps.length; parts++) {
            GraphBuilder builder = Graphs.builder();
            if (parts != 2) {
                try (Graph core = RandomGraphs.dense(600, 60_000, 100, 1)) {
                    core.forEachEdge(builder::edge);
                }
            }
            for (int island = 0; parts > 1 && island < 20_000; island++) {
                builder.edge(600 + 2 * island, 601 + 2 * island, 1 + island % 100);
            }
            try (Graph graph = builder.build();
                    KernelParts kernel = new KernelParts(graph)) {
                steps[parts - 1] = kernel.stepsOfBuild();
            }
        }
        assertThat((double) steps[2]).isLessThan(1.5 * (double) (steps[0] + steps[1]));
    }
}
