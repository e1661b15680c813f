package org.npairs.algorithms.paper;

import java.util.Set;
import org.npairs.algorithms.steps.Step;

/**
 * The paper's Algorithm 2, of Theorem 1: {@code heavy-edge}.
 *
 * <p>{@link MidpointAlgorithm} fails where one heavy edge spans the middle of a path, since no vertex is then near both
 * ends. So every edge joins hubs too: the pivots of one of its ends with the bunch of the other. That costs k passes
 * over a bunch for each edge, and not the square of a bunch.
 *
 * <p>The paper proves a stretch of 1.622k on any weights. With H unordered, each edge taken both ways and level 0
 * included, it is S_k, about 4k/3; docs/stretch-bound.md has the argument. The expected time for n pairs is of the
 * order of m n^(1/k) + n^(1+2/k).
 */
final class HeavyEdgeAlgorithm implements PaperAlgorithm {
    static final Set<Step> STEPS = Set.of(Step.VERTEX, Step.HEAVY_EDGE);

    @Override
    public void compose(Composition layers) {
        layers.addOnGraph(STEPS);
    }
}
