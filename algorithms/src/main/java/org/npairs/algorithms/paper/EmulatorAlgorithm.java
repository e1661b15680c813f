package org.npairs.algorithms.paper;

import java.util.Set;
import org.npairs.algorithms.hierarchy.Hierarchy;
import org.npairs.algorithms.steps.LayerDesign;
import org.npairs.algorithms.steps.Step;
import org.npairs.algorithms.survey.Survey;
import org.npairs.memory.graph.CsrBuilder;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.graph.EdgeList;
import org.npairs.memory.region.MemoryScope;

/**
 * The paper's Algorithm 3, of Theorem 4: {@code emulator}.
 *
 * <p>On a dense graph, growing clusters over all m edges is most of a build. So the graph is first replaced by an
 * {@link Emulator} of few edges, in k searches and one pass, and the oracle of Thorup and Zwick is built on that with
 * the same hierarchy. The two stretches do not simply multiply: an edge that the emulator stretches much has ends close
 * to a high level, from where the query has little left to climb.
 *
 * <p>The stretch is k^2 + k - 1, and the expected time for n pairs of the order of m + n^(1+2/k). One oracle stands in
 * for the paper's k parameterized ones.
 */
final class EmulatorAlgorithm implements PaperAlgorithm {
    @Override
    public void compose(Composition layers) {
        Survey survey = layers.survey();
        try (MemoryScope scope = layers.beginLayer(1)) {
            Hierarchy hierarchy = layers.hierarchy(survey, scope);
            CsrGraph emulator;
            try (EdgeList edges = new EdgeList(scope.budget())) {
                Emulator.addEdges(survey, hierarchy, layers.workers(), scope, edges);
                emulator = CsrBuilder.build(edges, survey.vertexCount(), scope);
            }
            Survey ofEmulator = new Survey(emulator, survey.components(), layers.workers(), scope);
            layers.add(new LayerDesign(ofEmulator, hierarchy, Set.of(Step.PIVOT_LOOKUP)));
        }
    }
}
