package org.npairs.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.npairs.Algorithm;
import org.npairs.Graph;
import org.npairs.HierarchyKind;
import org.npairs.IndexInfo;
import org.npairs.Sweep;
import org.npairs.algorithms.hierarchy.Hierarchy;
import org.npairs.algorithms.index.PaperIndex;
import org.npairs.algorithms.paper.BuildOptions;
import org.npairs.algorithms.paper.GivenLevels;
import org.npairs.algorithms.paper.IndexBuilder;
import org.npairs.algorithms.paper.Recipe;
import org.npairs.algorithms.paper.Scales;
import org.npairs.algorithms.parallel.BuildProgress;
import org.npairs.algorithms.query.Answerer;
import org.npairs.algorithms.query.Estimator;
import org.npairs.algorithms.query.LayerQuery;
import org.npairs.algorithms.steps.LayerBuilder;
import org.npairs.algorithms.steps.LayerDesign;
import org.npairs.algorithms.steps.Step;
import org.npairs.algorithms.survey.Survey;
import org.npairs.memory.graph.GraphStore;
import org.npairs.memory.graph.LeasedGraph;
import org.npairs.memory.region.MemoryBudget;
import org.npairs.memory.region.MemoryScope;

/** The tests' one door to the kernel's internals: the random choices behind an index, and the parameterized oracle. */
final class KernelParts implements AutoCloseable {
    private final MemoryScope scope = new MemoryScope(new MemoryBudget(Long.MAX_VALUE));
    private final BuildProgress progress =
            new BuildProgress(ForkJoinPool.commonPool(), (stage, done) -> {}, () -> false);
    private final GraphStore store;
    private final Survey survey;

    KernelParts(Graph graph) {
        store = LeasedGraph.of(graph).store();
        survey = Survey.of(store, progress.workers(), scope);
    }

    /** Returns the levels in each layer of an index, which was built with {@code given} if its hierarchy says so. */
    List<int[]> levelsBehind(IndexInfo info, int... given) {
        int n = survey.vertexCount();
        GivenLevels levels = info.hierarchy() == HierarchyKind.GIVEN ? new GivenLevels(given, n) : null;
        BuildOptions options = new BuildOptions(
                info.algorithm(),
                info.k(),
                info.hierarchy(),
                levels,
                info.sweep(),
                info.seed(),
                Long.MAX_VALUE,
                false,
                false);
        List<int[]> layers = new ArrayList<>();
        new Recipe(options, survey, progress).forEachLayer(info.k(), scope, scope, plan -> {
            int[] ofLayer = new int[n];
            for (int v = 0; v < n; v++) {
                ofLayer[plan.survey().renumbering().userVertex(v)] =
                        plan.hierarchy().level(v);
            }
            layers.add(ofLayer);
        });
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
    DistanceFunction parameterized(int k, int[] levels, Set<Step> steps, Sweep sweep) {
        byte[] narrow = new byte[levels.length];
        for (int v = 0; v < levels.length; v++) {
            narrow[v] = (byte) levels[v];
        }
        LayerDesign plan = new LayerDesign(survey, new Hierarchy(k, narrow, survey.components()), steps);
        LayerQuery query = new LayerQuery(new LayerBuilder(plan, progress, scope).build(scope), sweep);
        return (u, v) -> u == v ? 0 : query.estimate(u, v) / survey.scale();
    }

    /** Returns the steps of the default heavy-edge build. */
    long stepsOfBuild() {
        BuildOptions options = new BuildOptions(
                Algorithm.HEAVY_EDGE,
                BuildOptions.AUTO_K,
                HierarchyKind.AUTO,
                null,
                null,
                1,
                Long.MAX_VALUE,
                false,
                false);
        long before = progress.workers().steps();
        try (MemoryScope temporary = scope.child()) {
            new IndexBuilder(store, options, progress, temporary).build();
        }
        return progress.workers().steps() - before;
    }

    /** The counted time of some searches, and the size of the default index that guides them. */
    record Searches(double nanos, long indexBytes) {}

    Searches searches(PairSample pairs, double tolerance, boolean aided) {
        BuildOptions options = new BuildOptions(
                Algorithm.HEAVY_EDGE,
                BuildOptions.AUTO_K,
                HierarchyKind.AUTO,
                null,
                null,
                1,
                Long.MAX_VALUE,
                aided,
                aided);
        try (MemoryScope temporary = scope.child()) {
            PaperIndex index = new IndexBuilder(store, options, progress, temporary).build();
            Answerer answerer = Answerer.of(index, index.settings().sweep());
            for (int i = 0; i < pairs.size(); i++) {
                answerer.distance(pairs.sources()[i], pairs.targets()[i], tolerance);
            }
            return new Searches(answerer.searchNanos(), index.manifest().sizeInBytes());
        }
    }

    /** The steps of a build, and of one random query for each vertex. */
    record Work(long build, long queries) {}

    /** Counts the work of an algorithm with its usual sweep, on the paper's uniform hierarchy. */
    Work workOf(Algorithm algorithm, int k, long seed) {
        BuildOptions options =
                new BuildOptions(algorithm, k, HierarchyKind.RANDOM, null, null, seed, Long.MAX_VALUE, false, false);
        long before = progress.workers().steps();
        try (MemoryScope temporary = scope.child()) {
            PaperIndex index = new IndexBuilder(store, options, progress, temporary).build();
            Estimator estimator = new Estimator(index, index.settings().sweep());
            Random random = new Random(seed);
            int n = survey.vertexCount();
            // A tenth of the pairs tell as much.
            for (int i = 0; i < n / 10; i++) {
                estimator.estimate(random.nextInt(n), random.nextInt(n));
            }
            return new Work(progress.workers().steps() - before, 10 * estimator.steps());
        }
    }

    @Override
    public void close() {
        scope.close();
    }
}
