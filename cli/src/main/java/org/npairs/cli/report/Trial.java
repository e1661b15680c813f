package org.npairs.cli.report;

import java.util.OptionalLong;
import org.npairs.Algorithm;
import org.npairs.Guarantee;
import org.npairs.HierarchyKind;

/** What was measured on one oracle. A saved index has no build time. */
record Trial(
        Algorithm algorithm,
        int k,
        HierarchyKind hierarchy,
        Guarantee guarantee,
        OptionalLong buildNanoseconds,
        long bytes,
        Latency latency,
        Stretches random,
        Stretches near) {
    String label() {
        return algorithm == Algorithm.EXACT_LABELS || algorithm == Algorithm.LANDMARKS
                ? algorithm.toString()
                : algorithm + ", k = " + k;
    }
}
