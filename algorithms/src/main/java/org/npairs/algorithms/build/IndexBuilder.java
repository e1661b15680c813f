package org.npairs.algorithms.build;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.npairs.Algorithm;
import org.npairs.MemoryLimitException;
import org.npairs.algorithms.contraction.Contraction;
import org.npairs.algorithms.hierarchy.Survey;
import org.npairs.algorithms.index.Guide;
import org.npairs.algorithms.index.Layer;
import org.npairs.algorithms.index.PaperIndex;
import org.npairs.algorithms.index.Settings;
import org.npairs.memory.EdgeList;
import org.npairs.memory.GraphStore;
import org.npairs.memory.MemoryScope;
import org.npairs.memory.VertexSet;

/** Builds an index within a memory limit: at a higher k if it is free to choose, or else not at all. */
public final class IndexBuilder {
    private final GraphStore graph;
    private final BuildOptions options;
    private final BuildProgress progress;
    private final MemoryScope scope;
    private final MemoryScope surveyScope;
    private final Survey survey;
    private final Recipe recipe;
    private final MemoryAdvice advice;

    /** Prepares to build into a scope, which the caller closes if the build fails. */
    public IndexBuilder(GraphStore graph, BuildOptions options, BuildProgress progress, MemoryScope scope) {
        this.graph = graph;
        this.options = options;
        this.progress = progress;
        this.scope = scope;
        surveyScope = scope.child();
        survey = Survey.of(graph, progress.workers(), surveyScope);
        recipe = new Recipe(options, survey, progress);
        advice = new MemoryAdvice(graph.sizeInBytes(), options, survey, recipe, progress, scope);
        try {
            scope.budget().reserve(graph.sizeInBytes());
        } catch (MemoryLimitException stop) {
            throw advice.refusal(stop);
        }
    }

    public Survey survey() {
        return survey;
    }

    /** Frees what the survey holds, for a caller that has built another index from it. */
    public void dropSurvey() {
        surveyScope.close();
    }

    public PaperIndex build() {

        try {
            return buildWith(recipe.preferredK());
        } catch (MemoryLimitException stop) {
            for (int k : options.k() == BuildOptions.AUTO_K ? advice.higherKs() : new int[0]) {
                try {
                    return buildWith(k);
                } catch (MemoryLimitException stillTooLarge) {
                    // The refusal speaks of the preferred k.
                }
            }
            throw advice.refusal(stop);
        }
    }

    /** Hands over the settings and the plan of each layer at the preferred k, for a build that goes on elsewhere. */
    public void forEachLayer(BiConsumer<Settings, LayerPlan> visitor) {
        int k = recipe.preferredK();
        recipe.forEachLayer(k, scope, plan -> visitor.accept(settings(k), plan));
    }

    private Settings settings(int k) {
        Algorithm algorithm = options.algorithm() == Algorithm.AUTO ? Algorithm.HEAVY_EDGE : options.algorithm();
        return new Settings(algorithm, k, recipe.hierarchyKind(), options.sweep(), options.seed());
    }

    public void addEmulatorEdges(EdgeList edges) {
        try (EdgeList scaled = new EdgeList(scope.budget())) {
            recipe.addEmulatorEdges(recipe.preferredK(), scope, survey.scale() == 1 ? edges : scaled);
            scaled.forEach((u, v, weight) -> edges.addUnchecked(u, v, weight / survey.scale()));
        }
        progress.finish();
    }

    private PaperIndex buildWith(int k) {
        MemoryScope attempt = scope.child();
        try {
            List<Layer> layers = new ArrayList<>();
            List<Guide> guides = new ArrayList<>();
            recipe.forEachLayer(k, attempt, plan -> {
                scope.budget()
                        .require(MemoryEstimate.of(plan, progress, attempt).peak());
                layers.add(new LayerBuilder(plan, progress).build(attempt));
                if (plan.survey().equals(survey)) {
                    guides.add(guide(plan, attempt));
                }
            });
            Guide guide = guides.isEmpty() ? null : guides.get(0);
            if (guide == null || guide.shortcuts() == null) {
                surveyScope.close();
            }
            progress.finish();
            return new PaperIndex(graph, settings(k), layers, guide, survey.scale());
        } catch (MemoryLimitException e) {
            attempt.close();
            throw e;
        }
    }

    private Guide guide(LayerPlan plan, MemoryScope attempt) {
        VertexSet landmarks = VertexSet.of(survey.vertexCount(), plan.hierarchy()::isLandmark, attempt);
        return new Guide(survey.isSmallWorld(), landmarks, shortcuts(attempt));
    }

    private Guide.@Nullable Shortcuts shortcuts(MemoryScope attempt) {
        if (survey.isSmallWorld() || !survey.contraction().hasSmallCore()) {
            return null;
        }
        Contraction contraction = survey.contraction();
        boolean[] inCore = new boolean[survey.vertexCount()];
        for (int rank = contraction.coreStart(); rank < inCore.length; rank++) {
            inCore[contraction.vertexAt(rank)] = true;
        }
        return new Guide.Shortcuts(contraction.upward(), VertexSet.of(inCore.length, v -> inCore[v], attempt));
    }
}
