package org.npairs.algorithms.aids;

import org.npairs.Algorithm;
import org.npairs.HierarchyKind;
import org.npairs.MemoryLimitException;
import org.npairs.Sweep;
import org.npairs.algorithms.index.LandmarkIndex;
import org.npairs.algorithms.index.Settings;
import org.npairs.algorithms.parallel.BuildProgress;
import org.npairs.algorithms.search.PairSearch;
import org.npairs.algorithms.search.TreeSearch;
import org.npairs.algorithms.survey.Survey;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.graph.GraphStore;
import org.npairs.memory.region.MemoryBudget;
import org.npairs.memory.region.MemoryScope;
import org.npairs.memory.store.LandmarkRows;

/** Builds a {@link LandmarkIndex}, and says beforehand what it costs. */
public final class LandmarkBuilder {
    private static final int BUSY_LANDMARKS = 16;
    private static final int RIM_LANDMARKS = 32;

    /** Picking the landmarks and trying them out takes about this many searches of the whole graph. */
    private static final int SEARCHES_TO_CHOOSE = 12;

    /** The share of a plain search's time that is left where landmarks guide it. */
    private static final double SHARE_OF_GUIDED_SEARCH = 0.25;

    /** No guided search takes less than this. */
    private static final double NANOS_PER_PAIR = 5000;

    private LandmarkBuilder() {}

    private static int lanes(CsrGraph graph) {
        return (BUSY_LANDMARKS + RIM_LANDMARKS) * (graph.isDirected() ? 2 : 1);
    }

    /** Returns the nanoseconds of one core for the build, and for answers that would take plain search so long. */
    public static double nanos(CsrGraph graph, Survey shape, long answers, double tolerance, double plainSearchNanos) {
        double share = Rim.mayGuide(shape) ? SHARE_OF_GUIDED_SEARCH : 1;
        double searches = plainSearchNanos * share / Math.pow(tolerance < Double.POSITIVE_INFINITY ? tolerance : 1, 8);
        return (lanes(graph) + SEARCHES_TO_CHOOSE) * TreeSearch.nanosOfWhole(graph)
                + Math.max(searches, Math.min(plainSearchNanos, NANOS_PER_PAIR * (double) answers));
    }

    /** Returns the most bytes in use, on and off the heap, without the graph. */
    public static long peakBytes(CsrGraph graph, int threads) {
        return rowBytes(graph)
                + (threads + 1) * (TreeSearch.heapBytes(graph, false) + PairSearch.heapBytes(graph, false));
    }

    private static long rowBytes(CsrGraph graph) {
        return (long) graph.vertexCount() * lanes(graph) * Rim.LANE_BYTES;
    }

    public static LandmarkIndex build(GraphStore graph, long seed, BuildProgress progress, MemoryScope scope) {
        MemoryBudget budget = scope.budget();
        long need = budget.limit() - budget.available() + graph.sizeInBytes() + rowBytes(graph.csr());
        if (need > budget.limit()) {
            throw new MemoryLimitException(
                    "Building the landmark rows needs " + MemoryBudget.describe(need) + ", but the memory limit is "
                            + MemoryBudget.describe(budget.limit()) + ". " + MemoryBudget.howToRaise(need),
                    need,
                    budget.limit());
        }
        budget.reserve(graph.sizeInBytes());
        progress.begin(BuildProgress.Stage.HIERARCHY);
        Rim rim = new Rim(graph, graph.csr().inLastDecimal(), 1, progress.workers());
        int[][] onRim = rim.farthestFirst(RIM_LANDMARKS);
        progress.begin(BuildProgress.Stage.ROWS);
        LandmarkRows rows = rim.rows(onRim, scope);
        LandmarkIndex index = new LandmarkIndex(
                graph,
                new Settings(Algorithm.LANDMARKS, 1, HierarchyKind.DEGREE, Sweep.FULL, seed),
                rim.rows(rim.busiest(BUSY_LANDMARKS), scope),
                rows,
                rim.guidesWell(rows),
                graph.csr().decimalScale());
        progress.finish();
        return index;
    }
}
