package org.npairs.algorithms.build;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.npairs.Algorithm;
import org.npairs.Guarantee;
import org.npairs.HierarchyKind;
import org.npairs.Sweep;
import org.npairs.algorithms.hierarchy.ArcCopy;
import org.npairs.algorithms.hierarchy.Detours;
import org.npairs.algorithms.hierarchy.Hierarchies;
import org.npairs.algorithms.hierarchy.Hierarchy;
import org.npairs.algorithms.hierarchy.Survey;
import org.npairs.algorithms.hierarchy.WeightUnit;
import org.npairs.memory.Components;
import org.npairs.memory.CsrBuilder;
import org.npairs.memory.CsrGraph;
import org.npairs.memory.EdgeList;
import org.npairs.memory.Hashes;
import org.npairs.memory.MemoryScope;

/** Each algorithm as the layers that it consists of. An answer is the least that any layer gives. */
public final class Recipe {
    /** With one more level, this is the last whose stretch is at most 7. */
    private static final int LARGEST_ROUNDED_K = 5;

    /** A smaller index gains too little from rounding, or from skipping sweeps. */
    private static final int FEWEST_TUNED_VERTICES = 5000;

    /** Up to here, rounding saves more than one level more would. */
    private static final int MOST_ROUNDED_VERTICES = 20_000_000;

    private final @Nullable WeightUnit rounding;
    private final BuildOptions options;
    private final Survey survey;
    private final HierarchyKind kind;
    private final BuildProgress progress;

    public Recipe(BuildOptions options, Survey survey, BuildProgress progress) {
        this.options = options;
        this.survey = survey;
        this.progress = progress;
        kind = options.levels() != null ? HierarchyKind.GIVEN : Hierarchies.resolve(options.hierarchy(), survey);
        rounding = mayRound() ? WeightUnit.roundingUp(survey).orElse(null) : null;
    }

    HierarchyKind hierarchyKind() {
        return kind;
    }

    /** Returns the caller's sweep, or the one that suits the graph: landmarks prove little where hops are few. */
    Sweep sweep() {
        if (options.sweep() != null) {
            return options.sweep();
        }
        if (options.algorithm() == Algorithm.EDGE_ONLY) {
            return Sweep.PIVOTS;
        }
        return isDefault() && !survey.isSmallWorld() && survey.vertexCount() >= FEWEST_TUNED_VERTICES
                ? Sweep.ADAPTIVE
                : Sweep.FULL;
    }

    /** Returns whether the caller has left the shape of a heavy-edge index open. */
    private boolean isDefault() {
        return (options.algorithm() == Algorithm.HEAVY_EDGE || options.algorithm() == Algorithm.AUTO)
                && options.k() == BuildOptions.AUTO_K
                && kind != HierarchyKind.RANDOM;
    }

    /** Returns the caller's k, or the one that suits the graph. */
    int preferredK() {
        if (options.k() != BuildOptions.AUTO_K) {
            return options.k();
        }
        int k = Hierarchies.defaultK(kind, survey);
        return rounding != null && survey.largestComponent() <= MOST_ROUNDED_VERTICES
                ? Math.min(k, LARGEST_ROUNDED_K)
                : k;
    }

    /**
     * Hands over each layer's plan. What a finished layer needs goes into {@code scope}. A plan on the user's own graph is
     * valid as long as {@code planScope}, and any other during the call.
     */
    public void forEachLayer(int k, MemoryScope scope, MemoryScope planScope, Consumer<LayerPlan> visitor) {
        // With one level every vertex is a landmark, and the rows alone are exact.
        switch (k == 1 ? Algorithm.INTERSECTION : options.algorithm()) {
            case EXACT_LABELS -> throw new IllegalStateException("Exact labels have no layers");
            case HEAVY_EDGE, AUTO -> visitor.accept(onGraph(k, Steps.BOTH, planScope));
            case MIDPOINT -> visitor.accept(onGraph(k, Steps.VERTEX, planScope));
            case EDGE_ONLY -> visitor.accept(onGraph(k, Steps.HEAVY_EDGE, planScope));
            case INTERSECTION -> visitor.accept(onGraph(k, Steps.NONE, planScope));
            case THORUP_ZWICK -> visitor.accept(onGraph(k, Steps.PIVOTS_ONLY, planScope));
            case EMULATOR -> onEmulator(k, scope, visitor);
            case SPARSIFIED -> onScales(k, scope, visitor);
        }
    }

    /** Returns whether there is one layer, on the user's own graph. */
    boolean liesOnGraph(int k) {
        return k == 1 || (options.algorithm() != Algorithm.EMULATOR && options.algorithm() != Algorithm.SPARSIFIED);
    }

    private LayerPlan onGraph(int k, Steps steps, MemoryScope scope) {
        progress.beginLayer(1);
        WeightUnit unit = rounding != null && k <= LARGEST_ROUNDED_K ? rounding : survey.unit();
        Survey local;
        Hierarchy hierarchy;
        if (kind == HierarchyKind.COVER) {
            // Its searches gain from the new numbers.
            local = survey.renumbered(unit, ArcCopy.Filter.ALL, scope);
            hierarchy = hierarchy(local, k, scope);
        } else {
            Hierarchy ofUser = hierarchy(survey, k, scope);
            ArcCopy.Filter filter = survey.isSmallWorld()
                    ? Detours.over(ofUser.landmarks(), survey.graph(), survey, progress.workers())
                    : ArcCopy.Filter.ALL;
            local = survey.renumbered(unit, filter, scope);
            hierarchy = ofUser.on(local);
        }
        LayerPlan plan = new LayerPlan(local, hierarchy, steps);
        if (!unit.rounds() || local.mayContract()) {
            return plan;
        }
        return plan.withRoundedRows(stretch(k + 1) / stretch(k) * unit.deflation());
    }

    private static double stretch(int k) {
        return Guarantee.of(Algorithm.HEAVY_EDGE, k, Sweep.FULL, true).stretch();
    }

    /**
     * Rounding up costs the guarantee of one more level, so a caller who names k gets none. Nor does a
     * road network, since exact searches need the true weights of its shortcuts.
     */
    private boolean mayRound() {
        return isDefault()
                && !survey.graph().weights().whole()
                && survey.vertexCount() >= FEWEST_TUNED_VERTICES
                && (survey.isSmallWorld() || survey.isMesh());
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
