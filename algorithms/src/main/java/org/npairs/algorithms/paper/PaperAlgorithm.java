package org.npairs.algorithms.paper;

import org.npairs.Algorithm;

/** An algorithm of the paper, or one of its baselines, as the layers that it consists of. An answer is their least. */
interface PaperAlgorithm {
    void compose(Composition layers);

    static PaperAlgorithm of(Algorithm algorithm) {
        return switch (algorithm) {
            case MIDPOINT -> new MidpointAlgorithm();
            case HEAVY_EDGE, AUTO -> new HeavyEdgeAlgorithm();
            case EMULATOR -> new EmulatorAlgorithm();
            case SPARSIFIED -> new SparsifiedAlgorithm();
            case EDGE_ONLY -> Baseline.EDGE_ONLY;
            case INTERSECTION -> Baseline.INTERSECTION;
            case THORUP_ZWICK -> Baseline.THORUP_ZWICK;
            case EXACT_LABELS, LANDMARKS -> throw new IllegalStateException(algorithm + " has no layers");
        };
    }
}
