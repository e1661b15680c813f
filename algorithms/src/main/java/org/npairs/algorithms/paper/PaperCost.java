package org.npairs.algorithms.paper;

import org.npairs.DistanceReader;
import org.npairs.algorithms.query.NearRadii;
import org.npairs.algorithms.search.TreeSearch;
import org.npairs.algorithms.survey.Survey;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.store.EntryFormat;

/**
 * What the default heavy-edge index is expected to cost, from counts alone, before anything is built. Times are
 * nanoseconds of one core, and hold to a factor of about two. {@link MemoryEstimate} then holds a build to its limit.
 */
public final class PaperCost {
    private static final double NANOS_PER_PAIR = 1500;
    private static final double NANOS_PER_CELL = 300;
    private static final long DEGREE_OF_A_SURFACE = 4;

    /** The share of a plain search that is left with the index's aids. */
    private static final double SHARE_ON_MESH = 0.1;

    private static final double SHARE_IN_SMALL_WORLD = 0.4;

    /** The aids take about this many searches of the whole graph to build. */
    private static final int SEARCHES_FOR_AIDS = 40;

    // About this many times the close pairs seem near, up to a share of all; each gets a brief search.
    private static final double SEEMING_NEAR = 4;
    private static final double LARGEST_SHARE_OF_NEAR = 0.3;
    private static final double NANOS_PER_NEAR_PAIR = 40_000;

    /** The lists that a build makes and drops, as a share of what it keeps. */
    private static final double SCRATCH_SHARE = 0.3;

    // The survey, the ranking and the new numbers; and for each thread the labels of its searches.
    private static final int HEAP_BYTES_PER_VERTEX = 64;
    private static final int HEAP_BYTES_PER_VERTEX_AND_THREAD = 48;

    private PaperCost() {}

    /** Returns the least that {@link #nanos} can be, for a graph that has not been surveyed. */
    public static double leastNanos(CsrGraph graph, long answers) {
        double perVertex = graph.isWeighted() ? 8000 : 5000;
        return perVertex * graph.vertexCount() + 300.0 * (double) graph.arcCount() + NANOS_PER_PAIR * (double) answers;
    }

    /**
     * Returns the time to build the index and to answer from it.
     *
     * @param tolerance infinity if the index's own guarantee will do
     * @param plainSearchNanos what plain search would take for the same answers
     */
    public static double nanos(Survey survey, long answers, boolean matrix, double tolerance, double plainSearchNanos) {
        double estimates =
                leastNanos(survey.graph(), 0) + (matrix ? NANOS_PER_CELL : NANOS_PER_PAIR) * (double) answers;
        CsrGraph graph = survey.graph();
        double near =
                Math.min(LARGEST_SHARE_OF_NEAR, SEEMING_NEAR * NearRadii.lastRank(graph) / (1 + graph.vertexCount()));
        // Without weights a brief search is so quick that the price of a pair covers it.
        boolean searchesNear = tolerance > DistanceReader.EXACT && graph.isWeighted();
        double searches = searchesNear ? near * NANOS_PER_NEAR_PAIR * (double) answers : 0;
        if (tolerance < Double.POSITIVE_INFINITY) {
            boolean unaided = !graph.isWeighted() && survey.isSmallWorld();
            double share = unaided ? 1 : survey.isSmallWorld() ? SHARE_IN_SMALL_WORLD : SHARE_ON_MESH;
            // A tenth more allowed spares about half of a search.
            searches += SEARCHES_FOR_AIDS * TreeSearch.nanosOfWhole(graph)
                    + plainSearchNanos * share / Math.pow(tolerance, 8);
        }
        // Where nothing contracts, bunches are large.
        boolean contracts = survey.mayContract()
                && (survey.isSmallWorld() || survey.graph().arcCount() < DEGREE_OF_A_SURFACE * survey.vertexCount());
        return (contracts ? 1 : 2.5) * estimates + searches;
    }

    /** Returns the bytes of the finished index, without the graph. */
    public static double indexBytes(Survey survey) {
        int entryBytes = EntryFormat.of(survey.vertexCount(), survey.longestDistance() / 16, survey.isExact())
                .bytes();
        return (Math.max(128, 64.0 * survey.laneBytes()) + 32 + 45 * entryBytes) * survey.vertexCount();
    }

    /** Returns the most bytes in use during the build, on and off the heap, without the user's graph. */
    public static double peakBytes(Survey survey) {
        double heap = HEAP_BYTES_PER_VERTEX + (double) HEAP_BYTES_PER_VERTEX_AND_THREAD * survey.threadCount();
        return (1 + SCRATCH_SHARE) * indexBytes(survey)
                + (double) survey.graph().sizeInBytes()
                + heap * survey.vertexCount();
    }
}
