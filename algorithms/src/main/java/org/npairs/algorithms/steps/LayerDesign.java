package org.npairs.algorithms.steps;

import java.util.Set;
import org.npairs.algorithms.hierarchy.Hierarchy;
import org.npairs.algorithms.search.TreeSearch;
import org.npairs.algorithms.survey.Survey;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.simd.LengthArray;

/**
 * All that decides one layer of an index: a graph, a hierarchy on it, and the steps that fill H.
 *
 * @param rowUnit the length whose multiples the landmark rows are rounded up to, in lanes of two bytes; 0 for none
 */
public record LayerDesign(Survey survey, Hierarchy hierarchy, Landmarks landmarks, Set<Step> steps, double rowUnit) {
    public LayerDesign(Survey survey, Hierarchy hierarchy, Set<Step> steps) {
        this(survey, hierarchy, new Landmarks(survey, hierarchy), steps, 0);
    }

    public boolean hasVertexStep() {
        return steps.contains(Step.VERTEX);
    }

    public boolean hasEdgeStep() {
        return steps.contains(Step.HEAVY_EDGE);
    }

    public boolean hasTable() {
        return hasVertexStep() || hasEdgeStep();
    }

    /** Landmarks give a sense of direction only in a graph of many hops. */
    public boolean hasBearings() {
        return hasTable() && hierarchy.k() > 2 && !survey.isSmallWorld();
    }

    /**
     * Returns the plan with rounded rows, unless a walk over a landmark could grow by more than a factor. Such a walk
     * typically grows by a ten-thousandth; the worst case is the lightest edge of a landmark.
     */
    public LayerDesign withRoundedRows(double largestGrowth) {
        CsrGraph graph = survey.graph();
        TreeSearch search = new TreeSearch(graph);
        search.run(landmarks.inColumn(0));
        double farthest = 0;
        double lightest = Double.POSITIVE_INFINITY;
        for (int v = 0; v < graph.vertexCount(); v++) {
            farthest = Math.max(farthest, search.distance(v));
            long end = hierarchy.isLandmark(v) ? graph.firstArc(v + 1) : 0;
            for (long arc = graph.firstArc(v); arc < end; arc += graph.arcBytes()) {
                lightest = Math.min(lightest, graph.weight(arc));
            }
        }
        double unit = Math.ceil(2 * farthest / (double) LengthArray.longest(Short.BYTES));
        return 1 + unit / lightest <= largestGrowth ? new LayerDesign(survey, hierarchy, landmarks, steps, unit) : this;
    }

    public int laneBytes() {
        return rowUnit > 0 ? Short.BYTES : survey.laneBytes();
    }

    /** Returns how far rounding can move the difference of two stored distances. */
    public double roundingSlack() {
        return survey.roundingSlack() + rowUnit;
    }
}
