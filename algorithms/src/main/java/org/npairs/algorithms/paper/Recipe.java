package org.npairs.algorithms.paper;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.npairs.Algorithm;
import org.npairs.HierarchyKind;
import org.npairs.Sweep;
import org.npairs.algorithms.hierarchy.Hierarchies;
import org.npairs.algorithms.hierarchy.Hierarchy;
import org.npairs.algorithms.parallel.BuildProgress;
import org.npairs.algorithms.steps.LayerDesign;
import org.npairs.algorithms.survey.Survey;
import org.npairs.algorithms.survey.WeightUnit;
import org.npairs.memory.region.MemoryScope;

/** The caller's options for the paper's index, with all that they leave open filled in from the graph. */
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

    Survey survey() {
        return survey;
    }

    BuildOptions options() {
        return options;
    }

    BuildProgress progress() {
        return progress;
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
        return isDefault() && !survey.isSmallWorld() && survey.largestComponent() >= FEWEST_TUNED_VERTICES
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
    public void forEachLayer(int k, MemoryScope scope, MemoryScope planScope, Consumer<LayerDesign> visitor) {
        // With one level every vertex is a landmark, and the rows alone are exact.
        PaperAlgorithm algorithm = k == 1 ? Baseline.INTERSECTION : PaperAlgorithm.of(options.algorithm());
        algorithm.compose(new Composition(this, k, scope, planScope, visitor));
    }

    /** Returns whether there is one layer, on the user's own graph. */
    boolean liesOnGraph(int k) {
        return k == 1 || (options.algorithm() != Algorithm.EMULATOR && options.algorithm() != Algorithm.SPARSIFIED);
    }

    WeightUnit unitAt(int k) {
        return rounding != null && k <= LARGEST_ROUNDED_K ? rounding : survey.unit();
    }

    /**
     * Rounding up costs the guarantee of one more level, so a caller who names k gets none. Nor does a
     * road network, since exact searches need the true weights of its shortcuts.
     */
    private boolean mayRound() {
        return isDefault()
                && !survey.graph().weights().whole()
                && survey.largestComponent() >= FEWEST_TUNED_VERTICES
                && (survey.isSmallWorld() || survey.isMesh());
    }

    Hierarchy hierarchy(Survey of, int k, MemoryScope scope) {
        GivenLevels given = options.levels();
        return given != null
                ? given.on(of.components(), k)
                : Hierarchies.of(kind, k, of, options.seed(), progress.workers(), scope);
    }
}
