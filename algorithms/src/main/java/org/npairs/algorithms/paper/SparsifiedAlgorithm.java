package org.npairs.algorithms.paper;

import org.npairs.algorithms.hierarchy.Hierarchies;
import org.npairs.algorithms.hierarchy.Hierarchy;
import org.npairs.algorithms.steps.LayerDesign;
import org.npairs.algorithms.survey.Survey;
import org.npairs.memory.graph.Components;
import org.npairs.memory.graph.CsrBuilder;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.graph.EdgeList;
import org.npairs.memory.region.Hashes;
import org.npairs.memory.region.MemoryScope;

/**
 * The paper's Corollary: {@code sparsified}.
 *
 * <p>It runs {@link HeavyEdgeAlgorithm} on thinned graphs, one for each of the {@link Scales}. A scale with twice the
 * edges of the one before takes its hubs from half as many vertices, so no layer pays for all edges and all hubs at
 * once. Reaching those hubs from the path, and back, adds 4 to the stretch: S_k + 4.
 */
final class SparsifiedAlgorithm implements PaperAlgorithm {
    private static final double SHARE_OF_PROGRESS = 0.4;

    @Override
    public void compose(Composition layers) {
        Scales scales = new Scales(layers.survey(), layers.seed());
        int scale = 0;
        while (addScale(scales, scale, layers)) {
            scale++;
        }
    }

    /** Returns whether a later scale is needed. */
    private static boolean addScale(Scales scales, int scale, Composition layers) {
        int n = layers.survey().vertexCount();
        try (MemoryScope scope = layers.beginLayer(SHARE_OF_PROGRESS);
                EdgeList edges = new EdgeList(scope.budget())) {
            boolean more = scales.addEdges(scale, layers.workers(), scope, edges);
            CsrGraph thinned = CsrBuilder.build(edges, n, scope);
            Survey survey = new Survey(thinned, Components.of(thinned, layers.indexScope()), layers.workers(), scope);
            Hierarchy hierarchy = scale == 0
                    ? layers.hierarchy(survey, scope)
                    : Hierarchies.uniform(
                            layers.k(),
                            n,
                            v -> scales.holds(scale, v),
                            survey.components(),
                            Hashes.mix(layers.seed(), scale));
            layers.add(new LayerDesign(survey, hierarchy, HeavyEdgeAlgorithm.STEPS));
            return more;
        }
    }
}
