package org.npairs.verify;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.npairs.Algorithm;
import org.npairs.Graph;
import org.npairs.HierarchyKind;
import org.npairs.Sweep;
import org.npairs.algorithms.OracleBuilder;
import org.npairs.algorithms.Oracles;

/** One of the paper's algorithms with one of its sweeps. */
record Variant(Algorithm algorithm, Sweep sweep) {
    private static final Set<Algorithm> WITH_TWO_SWEEPS =
            Set.of(Algorithm.HEAVY_EDGE, Algorithm.MIDPOINT, Algorithm.SPARSIFIED, Algorithm.EDGE_ONLY);

    static final List<HierarchyKind> BUILT_IN_HIERARCHIES =
            List.of(HierarchyKind.AUTO, HierarchyKind.RANDOM, HierarchyKind.DEGREE, HierarchyKind.COVER);

    static final List<Variant> ALL = EnumSet.range(Algorithm.HEAVY_EDGE, Algorithm.THORUP_ZWICK).stream()
            .flatMap(algorithm -> (WITH_TWO_SWEEPS.contains(algorithm)
                            ? Stream.of(Sweep.FULL, Sweep.PIVOTS)
                            : Stream.of(Sweep.FULL))
                    .map(sweep -> new Variant(algorithm, sweep)))
            .toList();

    OracleBuilder builder(Graph graph) {
        return Oracles.builder(graph).algorithm(algorithm).sweep(sweep);
    }

    /** Returns the name that the worst-case files use. */
    @Override
    public String toString() {
        return WITH_TWO_SWEEPS.contains(algorithm) ? algorithm + "-" + sweep : algorithm.toString();
    }
}
