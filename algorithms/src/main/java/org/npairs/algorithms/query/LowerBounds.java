package org.npairs.algorithms.query;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.npairs.Sweep;
import org.npairs.algorithms.aids.Rim;
import org.npairs.algorithms.index.Layer;
import org.npairs.algorithms.index.PaperIndex;
import org.npairs.algorithms.index.SearchAids;
import org.npairs.algorithms.search.Guide;
import org.npairs.algorithms.search.Rounding;
import org.npairs.memory.store.BunchStore;

/**
 * Certified lower bounds, from three sources. For one thread; it allocates nothing.
 *
 * <ul>
 *   <li>The guarantee: d is at least the estimate over the stretch.
 *   <li>The triangle inequality: d is at least the difference of two distances to one landmark, or to one level.
 *   <li>The bunches: if v has level i and d is below h_{i+1}(u), then v is in u's bunch and the estimate is exact.
 * </ul>
 *
 * <p>The last two need an index whose rows and heights are distances in the user's own graph.
 */
final class LowerBounds {
    private final double stretch;
    private final boolean whole;
    private final boolean guided;
    private final double slack;
    private final double deflation;
    private final int[] levelEnds;
    private final LayerQuery rows;
    private final @Nullable Guide rim;
    private final BunchStore bunches;
    private final Bunch bunch;
    private final double[] nearHeights;
    private final double[] farHeights;

    LowerBounds(PaperIndex index, Sweep sweep, LayerQuery rows) {
        Layer layer = index.layers().get(0);
        stretch = index.guarantee(sweep).stretch();
        whole = index.scaledGraph().weights().whole()
                && index.layers().stream().allMatch(each -> each.shape().roundingSlack() == 0);
        deflation = index.unit().deflation();
        guided = index.aids() != null;
        slack = layer.shape().roundingSlack();
        levelEnds = layer.shape().levelEnds();
        this.rows = rows;
        SearchAids aids = index.aids();
        rim = aids == null || aids.rim() == null ? null : Rim.guide(aids.rim(), index.scaledGraph());
        bunches = layer.bunches();
        bunch = new Bunch(layer.shape().largestBunch());
        nearHeights = new double[levelEnds.length + 1];
        farHeights = new double[levelEnds.length + 1];
    }

    /** Returns the best bound for a pair with this estimate. */
    double of(int u, int v, double estimate) {
        double lower = quick(u, v, estimate);
        if (!guided || lower == estimate) {
            return lower;
        }
        double ifInBunch = rows.takesLandmarkOnTrust(u, v) ? 0 : estimate;
        int nearLevel = loadHeights(u, nearHeights);
        int farLevel = loadHeights(v, farHeights);
        double byHeights = Math.min(ifInBunch, Math.max(nearHeights[farLevel + 1], farHeights[nearLevel + 1]));
        for (int level = 1; level < levelEnds.length; level++) {
            byHeights = Math.max(byHeights, Math.abs(nearHeights[level] - farHeights[level]));
        }
        return Math.max(lower, (byHeights - slack) * deflation);
    }

    /** Returns the bound that needs no bunch. */
    double quick(int u, int v, double estimate) {
        double lower = withoutRim(u, v, estimate);
        if (rim == null || lower >= estimate) {
            return lower;
        }
        double byRim = rim.aim(u, v);
        return Math.max(lower, whole ? Math.ceil(byRim) : byRim);
    }

    double withoutRim(int u, int v, double estimate) {
        if (estimate == 0 || estimate == Double.POSITIVE_INFINITY) {
            return estimate;
        }
        double lower = whole ? Math.ceil(estimate / stretch) : Rounding.below(estimate / stretch);
        if (!guided) {
            return lower;
        }
        return Math.max(lower, (rows.landmarkBounds(u, v).lower - slack) * deflation);
    }

    /** Fills in h_0 to h_k, and returns the highest level at distance 0. */
    private int loadHeights(int vertex, double[] heights) {
        int top = levelEnds.length - 1;

        heights[top + 1] = Double.POSITIVE_INFINITY;
        heights[top] = rows.landmarkBounds(vertex, vertex).upper / 2;
        bunch.load(bunches, vertex);
        int level = top;
        for (int i = 0; level > 0 && heights[level] > 0; ) {
            heights[level - 1] = heights[level];
            for (level--; bunch.hubs[i] < levelEnds[level]; i++) {
                heights[level] = Math.min(heights[level], bunch.distances[i]);
            }
        }
        Arrays.fill(heights, 0, level, 0);
        return level;
    }
}
