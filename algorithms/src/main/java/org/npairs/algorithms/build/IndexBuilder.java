package org.npairs.algorithms.build;

import static org.npairs.memory.MemoryBudget.describe;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.npairs.MemoryLimitException;
import org.npairs.algorithms.contraction.Contraction;
import org.npairs.algorithms.hierarchy.Survey;
import org.npairs.algorithms.index.Guide;
import org.npairs.algorithms.index.Index;
import org.npairs.algorithms.index.Layer;
import org.npairs.algorithms.index.Settings;
import org.npairs.memory.EdgeList;
import org.npairs.memory.GraphStore;
import org.npairs.memory.MemoryBudget;
import org.npairs.memory.MemoryScope;
import org.npairs.memory.VertexSet;

/** Builds an index within a memory limit: at a higher k if it is free to choose, or else not at all. */
public final class IndexBuilder {
    /** The values of k worth trying for a smaller index. Past the last, the fixed costs are all that is left. */
    private static final int[] FALLBACK_KS = {2, 3, 4, 5, 6, 7, 9, 12};

    /** A k is advised only with this much room to spare, as an estimate can be low. */
    private static final double MARGIN_OF_ADVICE = 1.3;

    private final GraphStore graph;
    private final BuildOptions options;
    private final BuildProgress progress;
    private final MemoryScope scope;
    private final MemoryScope surveyScope;
    private final Survey survey;
    private final Recipe recipe;

    /** Prepares to build into a scope, which the caller closes if the build fails. */
    public IndexBuilder(GraphStore graph, BuildOptions options, BuildProgress progress, MemoryScope scope) {
        this.graph = graph;
        this.options = options;
        this.progress = progress;
        this.scope = scope;
        scope.budget().reserve(graph.sizeInBytes());
        surveyScope = scope.child();
        survey = new Survey(graph.csr(), graph.components(), progress.workers(), surveyScope);
        recipe = new Recipe(options, survey, progress);
    }

    public Index build() {
        int preferred = recipe.preferredK();
        MemoryLimitException refusal;
        try {
            return buildWith(preferred);
        } catch (MemoryLimitException e) {
            refusal = e;
        }
        String remedy = "Raise the limit with --max-memory or maxMemory().";
        int[] higherKs = IntStream.of(FALLBACK_KS)
                .filter(k -> k > preferred && options.levels() == null)
                .toArray();
        for (int k : higherKs) {
            try {
                if (options.k() == BuildOptions.AUTO_K) {
                    return buildWith(k);
                }
                remedy = "k = " + k + " would fit, in about " + describe(estimateWith(k))
                        + ". Use that, or raise the limit with --max-memory or maxMemory().";
                break;
            } catch (MemoryLimitException stillTooLarge) {
                remedy = "No higher k fits either. Raise the limit with --max-memory or maxMemory().";
            }
        }
        throw new MemoryLimitException(
                "Building the index with k = " + preferred + " needs " + describe(refusal.neededBytes())
                        + " or more, but the memory limit is " + describe(refusal.limitBytes()) + ". " + remedy,
                refusal.neededBytes(),
                refusal.limitBytes());
    }

    /** Hands over the settings and the plan of each layer at the preferred k, for a build that goes on elsewhere. */
    public void forEachLayer(BiConsumer<Settings, LayerPlan> visitor) {
        int k = recipe.preferredK();
        recipe.forEachLayer(k, scope, plan -> visitor.accept(settings(k), plan));
    }

    private Settings settings(int k) {
        return new Settings(options.algorithm(), k, recipe.hierarchyKind(), options.sweep(), options.seed());
    }

    public void addEmulatorEdges(EdgeList edges) {
        recipe.addEmulatorEdges(recipe.preferredK(), scope, edges);
        progress.finish();
    }

    private Index buildWith(int k) {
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
            return new Index(graph, settings(k), layers, guide);
        } catch (MemoryLimitException e) {
            attempt.close();
            throw e;
        }
    }

    /** Returns the estimated peak for a k, or throws if that does not fit. */
    private long estimateWith(int k) {
        MemoryBudget budget = scope.budget();
        List<MemoryEstimate> reserved = new ArrayList<>();
        List<Long> peaks = new ArrayList<>();
        try (MemoryScope attempt = scope.child()) {
            recipe.forEachLayer(k, attempt, plan -> {
                MemoryEstimate estimate = MemoryEstimate.of(plan, progress, attempt);
                budget.require((long) (estimate.peak() * MARGIN_OF_ADVICE));
                peaks.add(budget.limit() - budget.available() + estimate.peak());
                budget.reserve(estimate.kept());
                reserved.add(estimate);
            });
            return peaks.stream().mapToLong(Long::longValue).max().orElse(0);
        } finally {
            reserved.forEach(estimate -> budget.release(estimate.kept()));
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
