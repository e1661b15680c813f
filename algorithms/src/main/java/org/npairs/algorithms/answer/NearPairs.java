package org.npairs.algorithms.answer;

import org.jspecify.annotations.Nullable;
import org.npairs.DistanceReader;
import org.npairs.Request;
import org.npairs.algorithms.index.Index;
import org.npairs.algorithms.index.PaperIndex;
import org.npairs.algorithms.parallel.Workers;
import org.npairs.algorithms.query.NearRadii;
import org.npairs.memory.region.IntArray;

/** Says which pairs of a request get a brief search besides their estimate. All threads may share it. */
public final class NearPairs {
    private final Index index;
    private final Workers workers;
    private @Nullable NearRadii radii;

    public NearPairs(Index index, Workers workers) {
        this.index = index;
        this.workers = workers;
    }

    /** Returns null if none does. */
    @Nullable
    NearRadii of(Request block) {
        return index instanceof PaperIndex paper
                        && paper.settings().k() > 1
                        && block.tolerance() > DistanceReader.EXACT
                        && block.exactNearPairs().orElse(paper.nearRadii() != null)
                ? radii(paper)
                : null;
    }

    /** An index without radii gets them when they are first asked for, the same as it would have stored. */
    private synchronized NearRadii radii(PaperIndex paper) {
        if (radii == null) {
            IntArray stored = paper.nearRadii();
            int[] measured = stored == null ? NearRadii.measure(paper, workers) : new int[0];
            radii = new NearRadii(stored == null ? vertex -> measured[vertex] : stored::get);
        }
        return radii;
    }
}
