package org.npairs.algorithms.paper;

import java.util.Set;
import org.npairs.algorithms.steps.Step;

/** The earlier algorithms of the paper's comparison table, each in expected time of the order of m n^(1/k). */
enum Baseline implements PaperAlgorithm {
    /** Thorup and Zwick's oracle: the best pivot of one end in the bunch of the other, for a stretch of 2k - 1. */
    THORUP_ZWICK,
    /** The best common member of the two bunches, which on an unweighted graph gives about 2k - 2. */
    INTERSECTION,
    /** The heavy-edge step alone, for the pivot sweep: neither takes the square of a bunch. The stretch is E_k. */
    EDGE_ONLY;

    @Override
    public void compose(Composition layers) {
        layers.addOnGraph(
                switch (this) {
                    case THORUP_ZWICK -> Set.of(Step.PIVOT_LOOKUP);
                    case INTERSECTION -> Set.of();
                    case EDGE_ONLY -> Set.of(Step.HEAVY_EDGE);
                });
    }
}
