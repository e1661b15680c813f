package org.npairs.algorithms.paper;

import java.util.Set;
import java.util.function.Consumer;
import org.npairs.Algorithm;
import org.npairs.Guarantee;
import org.npairs.HierarchyKind;
import org.npairs.Sweep;
import org.npairs.algorithms.hierarchy.Hierarchy;
import org.npairs.algorithms.parallel.Workers;
import org.npairs.algorithms.steps.LayerDesign;
import org.npairs.algorithms.steps.Step;
import org.npairs.algorithms.survey.ArcCopy;
import org.npairs.algorithms.survey.Detours;
import org.npairs.algorithms.survey.Survey;
import org.npairs.algorithms.survey.WeightUnit;
import org.npairs.memory.region.MemoryScope;

/**
 * What a {@link PaperAlgorithm} composes its layers from, at one k.
 *
 * @param indexScope for what a finished layer needs
 * @param planScope for a plan on the user's own graph; any other plan lasts only while the visitor has it
 */
record Composition(Recipe recipe, int k, MemoryScope indexScope, MemoryScope planScope, Consumer<LayerDesign> visitor) {
    Survey survey() {
        return recipe.survey();
    }

    long seed() {
        return recipe.options().seed();
    }

    Workers workers() {
        return recipe.progress().workers();
    }

    Hierarchy hierarchy(Survey of, MemoryScope scope) {
        return recipe.hierarchy(of, k, scope);
    }

    /** Starts a layer on a stand-in graph, which takes a share of the progress left, and returns a scope for it. */
    MemoryScope beginLayer(double shareOfRest) {
        recipe.progress().beginLayer(shareOfRest);
        return indexScope.child();
    }

    void add(LayerDesign plan) {
        visitor.accept(plan);
    }

    /** Adds a layer on the user's own graph, by way of a copy that is quick to build on. */
    void addOnGraph(Set<Step> steps) {
        recipe.progress().beginLayer(1);
        Survey survey = survey();
        WeightUnit unit = recipe.unitAt(k);
        LayerDesign plan;
        if (recipe.hierarchyKind() == HierarchyKind.COVER) {
            // Its searches gain from the new numbers.
            Survey local = survey.renumbered(unit, ArcCopy.Filter.ALL, planScope);
            plan = new LayerDesign(local, hierarchy(local, planScope), steps);
        } else {
            Hierarchy hierarchy = hierarchy(survey, planScope);
            ArcCopy.Filter filter = survey.isSmallWorld()
                    ? Detours.over(hierarchy.landmarks(), survey.graph(), survey, workers())
                    : ArcCopy.Filter.ALL;
            Survey local = survey.renumbered(unit, filter, planScope);
            plan = new LayerDesign(local, hierarchy.on(local), steps);
        }
        boolean roundsRows = unit.rounds() && !plan.survey().mayContract();
        add(roundsRows ? plan.withRoundedRows(stretch(k + 1) / stretch(k) * unit.deflation()) : plan);
    }

    private static double stretch(int k) {
        return Guarantee.of(Algorithm.HEAVY_EDGE, k, Sweep.FULL, true).stretch();
    }
}
