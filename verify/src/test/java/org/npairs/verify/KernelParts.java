package org.npairs.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.npairs.Graph;
import org.npairs.HierarchyKind;
import org.npairs.IndexInfo;
import org.npairs.Sweep;
import org.npairs.algorithms.build.BuildOptions;
import org.npairs.algorithms.build.BuildProgress;
import org.npairs.algorithms.build.GivenLevels;
import org.npairs.algorithms.build.LayerBuilder;
import org.npairs.algorithms.build.LayerPlan;
import org.npairs.algorithms.build.Recipe;
import org.npairs.algorithms.build.Scales;
import org.npairs.algorithms.build.Steps;
import org.npairs.algorithms.hierarchy.Hierarchy;
import org.npairs.algorithms.hierarchy.Survey;
import org.npairs.algorithms.query.LayerQuery;
import org.npairs.memory.GraphStore;
import org.npairs.memory.LeasedGraph;
import org.npairs.memory.MemoryBudget;
import org.npairs.memory.MemoryScope;

/** The tests' one door to the kernel's internals: the random choices behind an index, and the parameterized oracle. */
final class KernelParts implements AutoCloseable {
    private final MemoryScope scope = new MemoryScope(new MemoryBudget(Long.MAX_VALUE));
    private final BuildProgress progress =
            new BuildProgress(ForkJoinPool.commonPool(), (stage, done) -> {}, () -> false);
    private final Survey survey;

    KernelParts(Graph graph) {
        GraphStore store = LeasedGraph.of(graph).store();
        survey = Survey.of(store, progress.workers(), scope);
    }

    /** Returns the levels in each layer of an index, which was built with {@code given} if its hierarchy says so. */
    List<int[]> levelsBehind(IndexInfo info, int... given) {
        int n = survey.vertexCount();
        GivenLevels levels = info.hierarchy() == HierarchyKind.GIVEN ? new GivenLevels(given, n) : null;
        BuildOptions options = new BuildOptions(
                info.algorithm(), info.k(), info.hierarchy(), levels, info.sweep(), info.seed(), Long.MAX_VALUE);
        List<int[]> layers = new ArrayList<>();
        new Recipe(options, survey, progress)
                .forEachLayer(
                        info.k(),
                        scope,
                        plan -> layers.add(IntStream.range(0, n)
                                .map(plan.hierarchy()::level)
                                .toArray()));
        return layers;
    }

    /** Returns the members of T_scale. */
    int[] scale(int scale, long seed) {
        Scales scales = new Scales(survey, seed);
        return IntStream.range(0, survey.vertexCount())
                .filter(v -> scales.holds(scale, v))
                .toArray();
    }

    /** Builds one layer on a hierarchy in which level -1 marks the vertices outside S. */
    DistanceFunction parameterized(int k, int[] levels, Steps steps, Sweep sweep) {
        byte[] narrow = new byte[levels.length];
        for (int v = 0; v < levels.length; v++) {
            narrow[v] = (byte) levels[v];
        }
        LayerPlan plan = new LayerPlan(survey, new Hierarchy(k, narrow, survey.components()), steps);
        LayerQuery query = new LayerQuery(new LayerBuilder(plan, progress).build(scope), sweep);
        return (u, v) -> u == v ? 0 : query.estimate(u, v) / survey.scale();
    }

    @Override
    public void close() {
        scope.close();
    }
}
