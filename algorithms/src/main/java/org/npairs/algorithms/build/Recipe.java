package org.npairs.algorithms.build;

import java.util.function.Consumer;
import org.npairs.Algorithm;
import org.npairs.HierarchyKind;
import org.npairs.algorithms.hierarchy.Hierarchies;
import org.npairs.algorithms.hierarchy.Hierarchy;
import org.npairs.algorithms.hierarchy.Survey;
import org.npairs.memory.Components;
import org.npairs.memory.CsrBuilder;
import org.npairs.memory.CsrGraph;
import org.npairs.memory.EdgeList;
import org.npairs.memory.Hashes;
import org.npairs.memory.MemoryScope;

/** Each algorithm as the layers that it consists of. An answer is the least that any layer gives. */
public final class Recipe {
    private final BuildOptions options;
    private final Survey survey;
    private final HierarchyKind kind;
    private final BuildProgress progress;

    public Recipe(BuildOptions options, Survey survey, BuildProgress progress) {
        this.options = options;
        this.survey = survey;
        this.progress = progress;
        kind = options.levels() != null ? HierarchyKind.GIVEN : Hierarchies.resolve(options.hierarchy(), survey);
    }

    HierarchyKind hierarchyKind() {
        return kind;
    }

    /** Returns the caller's k, or the one that suits the graph. */
    int preferredK() {
        return options.k() != BuildOptions.AUTO_K ? options.k() : Hierarchies.defaultK(kind, survey);
    }

    /** Hands over each layer's plan, valid during that call. What a finished layer needs goes into {@code scope}. */
    public void forEachLayer(int k, MemoryScope scope, Consumer<LayerPlan> visitor) {
        // With one level every vertex is a landmark, and the rows alone are exact.
        switch (k == 1 ? Algorithm.INTERSECTION : options.algorithm()) {
            case EXACT_LABELS -> throw new IllegalStateException("Exact labels have no layers");
            case HEAVY_EDGE, AUTO -> visitor.accept(onGraph(k, Steps.BOTH, scope));
            case MIDPOINT -> visitor.accept(onGraph(k, Steps.VERTEX, scope));
            case EDGE_ONLY -> visitor.accept(onGraph(k, Steps.HEAVY_EDGE, scope));
            case INTERSECTION -> visitor.accept(onGraph(k, Steps.NONE, scope));
            case THORUP_ZWICK -> visitor.accept(onGraph(k, Steps.PIVOTS_ONLY, scope));
            case EMULATOR -> onEmulator(k, scope, visitor);
            case SPARSIFIED -> onScales(k, scope, visitor);
        }
    }

    private LayerPlan onGraph(int k, Steps steps, MemoryScope scope) {
        progress.beginLayer(1);
        return new LayerPlan(survey, hierarchy(survey, k, scope), steps);
    }

    private void onEmulator(int k, MemoryScope scope, Consumer<LayerPlan> visitor) {
        progress.beginLayer(1);
        try (MemoryScope temporary = scope.child()) {
            Hierarchy hierarchy;
            CsrGraph emulator;
            try (EdgeList edges = new EdgeList(scope.budget())) {
                hierarchy = addEmulatorEdges(k, temporary, edges);
                emulator = CsrBuilder.build(edges, survey.vertexCount(), temporary);
            }
            Survey ofEmulator = new Survey(emulator, survey.components(), progress.workers(), temporary);
            visitor.accept(new LayerPlan(ofEmulator, hierarchy, Steps.PIVOTS_ONLY));
        }
    }

    /** Adds the edges of the emulator, and returns the hierarchy that it was made with. */
    Hierarchy addEmulatorEdges(int k, MemoryScope scope, EdgeList edges) {
        Hierarchy hierarchy = hierarchy(survey, k, scope);
        Emulator.addEdges(survey, hierarchy, progress.workers(), scope, edges);
        return hierarchy;
    }

    private void onScales(int k, MemoryScope scope, Consumer<LayerPlan> visitor) {
        int n = survey.vertexCount();
        Scales scales = new Scales(survey, options.seed());
        boolean more = true;
        for (int j = 0; more; j++) {
            int scale = j;
            progress.beginLayer(0.2);
            try (MemoryScope temporary = scope.child()) {
                CsrGraph thinned;
                try (EdgeList edges = new EdgeList(scope.budget())) {
                    more = scales.addEdges(scale, progress.workers(), temporary, edges);
                    thinned = CsrBuilder.build(edges, n, temporary);
                }
                Survey ofScale = new Survey(thinned, Components.of(thinned, scope), progress.workers(), temporary);
                Hierarchy hierarchy = scale == 0
                        ? hierarchy(ofScale, k, temporary)
                        : Hierarchies.uniform(
                                k,
                                n,
                                v -> scales.holds(scale, v),
                                ofScale.components(),
                                Hashes.mix(options.seed(), scale));
                visitor.accept(new LayerPlan(ofScale, hierarchy, Steps.BOTH));
            }
        }
    }

    private Hierarchy hierarchy(Survey of, int k, MemoryScope scope) {
        GivenLevels given = options.levels();
        return given != null
                ? given.on(of.components(), k)
                : Hierarchies.of(kind, k, of, options.seed(), progress.workers(), scope);
    }
}
