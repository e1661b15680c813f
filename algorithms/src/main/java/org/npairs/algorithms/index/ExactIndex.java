package org.npairs.algorithms.index;

import org.npairs.Algorithm;
import org.npairs.Guarantee;
import org.npairs.HierarchyKind;
import org.npairs.Sweep;
import org.npairs.algorithms.survey.WeightUnit;
import org.npairs.memory.simd.LengthArray;
import org.npairs.memory.store.LabelStore;

/** An index whose every answer is the distance. */
public sealed interface ExactIndex extends Index permits TreeIndex, LabelIndex {
    /** Labels are exact as one level is, put the vertices that many paths cross on top, and are scanned in full. */
    static Settings settings(long seed) {
        return new Settings(Algorithm.EXACT_LABELS, 1, HierarchyKind.COVER, Sweep.FULL, seed);
    }

    LabelStore labels();

    /** Returns the least length that stands for no path. Whole lanes have no infinity, and stop short of it. */
    default double unreachable() {
        return LengthArray.far(labels().entries().laneBytes());
    }

    /** Returns what the user's weights were multiplied by. */
    double scale();

    @Override
    default WeightUnit unit() {
        return new WeightUnit(scale(), 0);
    }

    @Override
    default int landmarks() {
        return 0;
    }

    @Override
    default long bunchEntries() {
        return labels().entryCount();
    }

    @Override
    default long tableEntries() {
        return 0;
    }

    @Override
    default Guarantee guarantee(Sweep sweep) {
        return Guarantee.of(Algorithm.EXACT_LABELS, 1, sweep, graph().csr().isWeighted());
    }
}
