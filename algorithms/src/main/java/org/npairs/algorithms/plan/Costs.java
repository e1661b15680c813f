package org.npairs.algorithms.plan;

import org.npairs.algorithms.survey.Survey;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.store.EntryFormat;

/**
 * What each method is expected to cost, from counts alone. Times are nanoseconds of one core of the machine on which
 * they were fitted; only their ratios matter. They hold to a factor of about two on roads, meshes and social graphs.
 */
public final class Costs {
    private Costs() {}

    /** Returns the time to build the default heavy-edge index and to answer some pairs from it. */
    public static double ofEstimates(CsrGraph graph, int pairCount) {
        double perVertex = graph.isWeighted() ? 8000 : 5000;
        return perVertex * graph.vertexCount() + 300.0 * (double) graph.arcCount() + 1500.0 * pairCount;
    }

    /** Like {@link #ofEstimates(CsrGraph, int)}, knowing the kind of graph: where nothing contracts, bunches are large. */
    static double ofEstimates(Survey survey, int pairCount) {
        return (survey.mayContract() ? 1 : 3) * ofEstimates(survey.graph(), pairCount);
    }

    /** Returns the time to build exact labels where they pay, as on roads. */
    static double ofLabels(CsrGraph graph) {
        return 1500.0 * graph.vertexCount() + 100.0 * (double) graph.arcCount();
    }

    /** Returns the bytes a vertex of the default heavy-edge index, without the graph. */
    static double bytesOfEstimates(Survey survey) {
        int entryBytes = EntryFormat.of(survey.vertexCount(), survey.longestDistance() / 16, survey.isExact())
                .bytes();
        return Math.max(128, 64 * survey.laneBytes()) + 32 + 45 * entryBytes;
    }

    /** Returns the mean label from which the triangles of the top cuts alone outlast the paper's build. */
    static double longestQuickLabel(CsrGraph graph) {
        return 1.5 * StrictMath.cbrt(ofEstimates(graph, 0));
    }
}
