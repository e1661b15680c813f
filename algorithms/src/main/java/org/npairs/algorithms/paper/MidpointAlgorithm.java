package org.npairs.algorithms.paper;

import java.util.Set;
import org.npairs.algorithms.steps.Step;

/**
 * The paper's Algorithm 1, of Theorems 2 and 3: {@code midpoint}.
 *
 * <p>Thorup and Zwick climb from the two ends of a path until their bunches share a pivot, and each level of the climb
 * costs the whole distance. A vertex in the middle of the path is only half as far from each end, so its bunch meets
 * theirs sooner. Nobody knows that vertex when the index is built, so every vertex joins each two members of its bunch
 * in H, and a query tries each member of one bunch against each of the other.
 *
 * <p>The stretch is S_k, about 4k/3, if the path has a vertex at its middle. A heavy edge across the middle adds its
 * weight to the distance in that bound. On an unweighted graph only adjacent vertices suffer from that, and the query
 * tests for them.
 */
final class MidpointAlgorithm implements PaperAlgorithm {
    @Override
    public void compose(Composition layers) {
        layers.addOnGraph(Set.of(Step.VERTEX));
    }
}
