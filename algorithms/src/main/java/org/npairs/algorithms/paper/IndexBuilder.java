package org.npairs.algorithms.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.npairs.Algorithm;
import org.npairs.MemoryLimitException;
import org.npairs.algorithms.contraction.Contraction;
import org.npairs.algorithms.hierarchy.Hierarchy;
import org.npairs.algorithms.index.Layer;
import org.npairs.algorithms.index.PaperIndex;
import org.npairs.algorithms.index.SearchAids;
import org.npairs.algorithms.index.Settings;
import org.npairs.algorithms.parallel.BuildProgress;
import org.npairs.algorithms.query.NearRadii;
import org.npairs.algorithms.steps.LayerBuilder;
import org.npairs.algorithms.steps.LayerDesign;
import org.npairs.algorithms.survey.Survey;
import org.npairs.algorithms.survey.WeightUnit;
import org.npairs.memory.graph.EdgeList;
import org.npairs.memory.graph.GraphStore;
import org.npairs.memory.graph.VertexSet;
import org.npairs.memory.region.IntArray;
import org.npairs.memory.region.MemoryScope;

/** Builds an index within a memory limit: at a higher k if it is free to choose, or else not at all. */
public final class IndexBuilder {
    private final GraphStore graph;
    private final BuildOptions options;
    private final BuildProgress progress;
    private final MemoryScope scope;
    private final Survey survey;
    private final Recipe recipe;
    private final MemoryAdvice advice;

    /** Prepares to build into a scope, which the caller closes if the build fails. */
    public IndexBuilder(GraphStore graph, BuildOptions options, BuildProgress progress, MemoryScope scope) {
        this(graph, Survey.of(graph, progress.workers(), scope), options, progress, scope);
    }

    public IndexBuilder(
            GraphStore graph, Survey survey, BuildOptions options, BuildProgress progress, MemoryScope scope) {
        this.graph = graph;
        this.options = options;
        this.progress = progress;
        this.scope = scope;
        this.survey = survey;
        recipe = new Recipe(options, survey, progress);
        advice = new MemoryAdvice(graph.sizeInBytes(), options, survey, recipe, progress, scope);
        try {
            scope.budget().reserve(graph.sizeInBytes());
        } catch (MemoryLimitException stop) {
            throw advice.refusal(stop);
        }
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
    public void forEachLayer(BiConsumer<Settings, LayerDesign> visitor) {
        int k = recipe.preferredK();
        recipe.forEachLayer(k, scope, scope, plan -> visitor.accept(settings(k), plan));
    }

    private Settings settings(int k) {
        Algorithm algorithm = options.algorithm() == Algorithm.AUTO ? Algorithm.HEAVY_EDGE : options.algorithm();
        return new Settings(algorithm, k, recipe.hierarchyKind(), recipe.sweep(), options.seed());
    }

    public void addEmulatorEdges(EdgeList edges) {
        try (EdgeList scaled = new EdgeList(scope.budget())) {
            Hierarchy hierarchy = recipe.hierarchy(survey, recipe.preferredK(), scope);
            Emulator.addEdges(survey, hierarchy, progress.workers(), scope, survey.scale() == 1 ? edges : scaled);
            scaled.forEach((u, v, weight) -> edges.addUnchecked(u, v, weight / survey.scale()));
        }
        progress.finish();
    }

    private PaperIndex buildWith(int k) {
        MemoryScope attempt = scope.child();
        MemoryScope planScope = attempt.child();
        try {
            List<Layer> layers = new ArrayList<>();
            List<SearchAids> aidsOfLayers = new ArrayList<>();
            WeightUnit[] unit = {survey.unit()};
            recipe.forEachLayer(k, attempt, planScope, plan -> {
                LayerBuilder builder = new LayerBuilder(plan, progress, attempt);
                MemoryEstimate.requireRoom(builder, attempt);
                layers.add(builder.build(attempt));
                if (recipe.liesOnGraph(k)) {
                    aidsOfLayers.add(aids(plan, attempt));
                    unit[0] = plan.survey().unit();
                }
            });
            SearchAids aids = aidsOfLayers.isEmpty() ? null : aidsOfLayers.get(0);
            planScope.close();
            PaperIndex index = new PaperIndex(graph, settings(k), layers, aids, unit[0], null);
            if (k > 1 && options.exactNearPairs()) {
                index = index.withRadii(IntArray.copyOf(NearRadii.measure(index, progress.workers()), attempt));
            }
            index = options.maySearch() ? AidBuilder.aided(index, survey, progress.workers(), attempt) : index;
            progress.finish();
            return index;
        } catch (MemoryLimitException e) {
            attempt.close();
            throw e;
        }
    }

    private SearchAids aids(LayerDesign plan, MemoryScope attempt) {
        Survey local = plan.survey();
        boolean contracts = !local.isSmallWorld() && local.contraction().hasSmallCore();
        return new SearchAids(
                local.isSmallWorld(),
                setOf(plan.hierarchy().landmarks(), local, attempt),
                contracts ? contracted(local, attempt) : null,
                null);
    }

    private SearchAids.Contracted contracted(Survey local, MemoryScope attempt) {
        Contraction contraction = local.contraction();
        IntStream core =
                IntStream.range(contraction.coreStart(), local.vertexCount()).map(contraction::vertexAt);
        return new SearchAids.Contracted(
                local.renumbering().undo(contraction.upward(), progress.workers(), attempt),
                setOf(core, local, attempt));
    }

    private static VertexSet setOf(IntStream vertices, Survey local, MemoryScope attempt) {
        return VertexSet.of(local.vertexCount(), vertices.map(local.renumbering()::userVertex), attempt);
    }
}
