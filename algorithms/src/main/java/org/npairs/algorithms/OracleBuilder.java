package org.npairs.algorithms;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.ForkJoinPool;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.npairs.Algorithm;
import org.npairs.DistanceOracle;
import org.npairs.Graph;
import org.npairs.Guarantee;
import org.npairs.HierarchyKind;
import org.npairs.ProgressListener;
import org.npairs.Request;
import org.npairs.Sweep;
import org.npairs.algorithms.answer.Driver;
import org.npairs.algorithms.answer.SearchMethod;
import org.npairs.algorithms.index.Index;
import org.npairs.algorithms.index.PaperIndex;
import org.npairs.algorithms.index.Settings;
import org.npairs.algorithms.paper.BuildOptions;
import org.npairs.algorithms.paper.GivenLevels;
import org.npairs.algorithms.paper.IndexBuilder;
import org.npairs.algorithms.parallel.BuildProgress;
import org.npairs.algorithms.parallel.Workers;
import org.npairs.algorithms.plan.Candidate;
import org.npairs.algorithms.plan.Choice;
import org.npairs.algorithms.plan.Demand;
import org.npairs.algorithms.plan.GraphFacts;
import org.npairs.algorithms.plan.Planner;
import org.npairs.algorithms.plan.Preparation;
import org.npairs.algorithms.split.SplitBuild;
import org.npairs.memory.graph.EdgeList;
import org.npairs.memory.graph.LeasedGraph;
import org.npairs.memory.region.Lease;
import org.npairs.memory.region.MemoryBudget;
import org.npairs.memory.region.MemoryScope;

/**
 * The options of a build; the defaults suit most graphs. The same options give the same index on any number of threads.
 * A builder is for one thread, and may build more than once.
 */
public final class OracleBuilder {
    // How many times the size of the paper's index an exact one may be.
    private static final double SIZE_OF_EXACT_BY_AUTO = 3;
    private static final double SIZE_OF_EXACT_AS_GOOD = 1.5;

    private final LeasedGraph graph;
    private @Nullable Algorithm algorithm;
    private int k = BuildOptions.AUTO_K;
    private @Nullable HierarchyKind hierarchy;
    private @Nullable GivenLevels levels;
    private @Nullable Sweep sweep;
    private long seed = 1;
    private double tolerance = Demand.NO_TOLERANCE;
    private long indexSize = Demand.ANY_SIZE;
    private boolean exactIfAsGood;
    private @Nullable Long maxMemory;
    private ForkJoinPool pool = ForkJoinPool.commonPool();
    private ProgressListener listener = (stage, fraction) -> {};
    private BooleanSupplier cancelled = () -> false;

    OracleBuilder(Graph graph) {
        this.graph = LeasedGraph.of(graph);
    }

    /**
     * Sets the algorithm. The default is {@link Algorithm#HEAVY_EDGE}, but {@link Algorithm#AUTO} for a plan or a directed
     * graph, which gets {@link Algorithm#EXACT_LABELS}, or {@link Algorithm#LANDMARKS} if no small cuts divide it.
     */
    public OracleBuilder algorithm(Algorithm algorithm) {
        this.algorithm = Objects.requireNonNull(algorithm);
        return this;
    }

    /**
     * Sets the number of levels, from 1 to 32: more give a smaller index and a weaker guarantee. The default is at most
     * 6, unless only a higher k fits the memory limit.
     */
    public OracleBuilder k(int k) {
        if (k < 1 || k > Guarantee.MAX_K) {
            throw new IllegalArgumentException("k must be from 1 to " + Guarantee.MAX_K + ", but is " + k);
        }
        this.k = k;
        return this;
    }

    /** Picks a built-in hierarchy; the default is {@link HierarchyKind#AUTO}. */
    public OracleBuilder hierarchy(HierarchyKind hierarchy) {
        if (Objects.requireNonNull(hierarchy) == HierarchyKind.GIVEN) {
            throw new IllegalArgumentException("Give your own hierarchy with levels()");
        }
        this.hierarchy = hierarchy;
        return this;
    }

    /**
     * Gives each vertex its level, in place of a built-in hierarchy. Unless it is set, k is the highest level plus one.
     * Where a component has no vertex of level k - 1, its first vertex of highest level is promoted.
     */
    public OracleBuilder levels(int... levelOfEachVertex) {
        levels = new GivenLevels(levelOfEachVertex, graph.vertexCount());
        return this;
    }

    /**
     * Sets the sweep. The default is {@link Sweep#FULL}, but {@link Sweep#PIVOTS} for {@link Algorithm#EDGE_ONLY}, and
     * {@link Sweep#ADAPTIVE} for {@link Algorithm#HEAVY_EDGE} on large roads and meshes unless k is set.
     */
    public OracleBuilder sweep(Sweep sweep) {
        this.sweep = Objects.requireNonNull(sweep);
        return this;
    }

    /**
     * Says how close the answers will have to be, as a factor of 1 or more. {@link Algorithm#AUTO} then goes further for
     * exact labels, and a {@link Plan} keeps its answers within it. An oracle's own calls take their tolerance each time.
     */
    public OracleBuilder tolerance(double tolerance) {
        this.tolerance = Arguments.tolerance(tolerance);
        return this;
    }

    /**
     * Asks for the quickest exact index whose file, graph and names included, takes at most this many bytes. If none
     * does, the build is refused with a {@link org.npairs.MemoryLimitException} that names the least size.
     */
    public OracleBuilder indexSize(long bytes) {
        if (bytes <= 0) {
            throw new IllegalArgumentException("The size of an index must be positive, but is " + bytes);
        }
        indexSize = bytes;
        return this;
    }

    /**
     * Makes {@link #build} exact wherever that is about as quick to build and to query as the paper's index, and at most
     * one and a half times its size. It does nothing if an algorithm, k, a hierarchy, levels or a sweep are set.
     */
    public OracleBuilder exactIfAsGood() {
        exactIfAsGood = true;
        return this;
    }

    /** Sets the seed of every random choice; the default is 1. */
    public OracleBuilder seed(long seed) {
        this.seed = seed;
        return this;
    }

    /**
     * Limits the bytes that the graph, the index, the build and a batch's scratch take together, but for the heap of
     * searches and of the paper's build. The default follows the memory of the machine or container.
     */
    public OracleBuilder maxMemory(long bytes) {
        maxMemory = new MemoryBudget(bytes).limit();
        return this;
    }

    /**
     * Sets the pool for the build and the oracle's batches; the default is the common pool. As many threads work as its
     * parallelism says, and the calling thread is one of them.
     */
    public OracleBuilder pool(ForkJoinPool pool) {
        this.pool = Objects.requireNonNull(pool);
        return this;
    }

    /** Reports the progress of the build. */
    public OracleBuilder progress(ProgressListener listener) {
        this.listener = Objects.requireNonNull(listener);
        return this;
    }

    /** Stops the build soon after the condition turns true, as interrupting its caller does. Any thread may ask it. */
    public OracleBuilder cancelWhen(BooleanSupplier cancelled) {
        this.cancelled = Objects.requireNonNull(cancelled);
        return this;
    }

    /**
     * Builds the oracle, which keeps the graph's memory alive by itself. A build that fails frees all that it took.
     *
     * @throws org.npairs.MemoryLimitException if the index does not fit; the message says which k would
     * @throws IllegalArgumentException if the paper's index is asked of a directed graph
     * @throws java.util.concurrent.CancellationException if the build was cancelled
     */
    public DistanceOracle build() {
        Algorithm usual = exactIfAsGood && sweep == null ? Algorithm.AUTO : Algorithm.HEAVY_EDGE;
        return plan(options(usual).withAids(), null).oracle().orElseThrow();
    }

    /**
     * Chooses the method for a request, and builds its index if it has one. That is exact search or exact labels
     * wherever those cost at most about one and a half times the paper's estimate; no clock is asked. Setting another
     * algorithm than {@link Algorithm#AUTO}, k, a hierarchy or levels gives that index. A directed graph gets exact
     * labels or exact search, whichever is cheaper. It fails as {@link #build} does.
     */
    public Plan plan(Request request) {
        Driver.check(graph.store(), request);
        return plan(options(Algorithm.AUTO).suiting(request), request);
    }

    /**
     * Takes one method whatever it costs, so that the planner's choice can be measured. It is not for applications.
     *
     * @hidden
     */
    @SuppressWarnings({"exports", "InvalidBlockTag"}) // Javadoc does allow the tag on a method.
    public Plan force(Candidate method, Request request) {
        Algorithm estimates = graph.isDirected() ? Algorithm.LANDMARKS : Algorithm.AUTO;
        Algorithm meant = method == Candidate.ESTIMATE ? estimates : Algorithm.EXACT_LABELS;
        BuildOptions usual = algorithm(meant).options(meant).suiting(request);
        BuildOptions options = meant == Algorithm.AUTO ? usual.with(Algorithm.HEAVY_EDGE) : usual;
        return prepare(options, demand(options, request, method));
    }

    /** Plans for the distances of these pairs, as {@link #plan(Request)} does. */
    public Plan plan(int[] sources, int[] targets) {
        return plan(Request.pairs(sources, targets));
    }

    /** Like {@link #plan(Request)}, for pairs that are not known yet. It always builds an index. */
    public Plan plan() {
        return plan(options(Algorithm.AUTO), null);
    }

    /** Returns the algorithm that {@link Algorithm#AUTO} would choose by itself, without building. */
    public Algorithm autoChoice() {
        BuildOptions options = options(Algorithm.AUTO);
        Lease graphLease = graph.share("graph");
        try (graphLease;
                MemoryScope scope = new MemoryScope(new MemoryBudget(options.maxMemory()));
                GraphFacts facts = new GraphFacts(graph.store(), newProgress().workers(), scope)) {
            Choice choice =
                    new Planner(facts, demand(options.with(Algorithm.AUTO), null, null), options.maxMemory()).choose();
            Algorithm estimates = graph.isDirected() ? Algorithm.LANDMARKS : Algorithm.HEAVY_EDGE;
            return choice.isHierarchy() ? Algorithm.EXACT_LABELS : estimates;
        }
    }

    /** Takes the options that an index was built with, as far as it has kept them. */
    OracleBuilder like(Index index, Sweep itsSweep) {
        Settings settings = index.settings();
        seed = settings.seed();
        algorithm = settings.algorithm();
        if (index instanceof PaperIndex paper) {
            // Only an index whose algorithm was left open keeps near pairs exact, and only one whose k was rounds.
            algorithm = paper.nearRadii() != null ? null : algorithm;
            k = paper.unit().rounds() ? BuildOptions.AUTO_K : settings.k();
            hierarchy = settings.hierarchy() == HierarchyKind.GIVEN ? null : settings.hierarchy();
            sweep = itsSweep;
        }
        return this;
    }

    private Demand demand(BuildOptions options, @Nullable Request request, @Nullable Candidate forced) {
        double allowed = request == null ? tolerance : Math.min(tolerance, request.tolerance());
        double sizeAllowance = exactIfAsGood && algorithm == null ? SIZE_OF_EXACT_AS_GOOD : SIZE_OF_EXACT_BY_AUTO;
        return new Demand(request, options.algorithm(), allowed, indexSize, sizeAllowance, forced);
    }

    private Plan plan(BuildOptions options, @Nullable Request request) {
        return prepare(options, demand(options, request, null));
    }

    /** Like {@link #plan(Request)}, but builds nothing unless the planner's choice is wanted. */
    Optional<Plan> planIf(Request request, Predicate<Choice> isWanted) {
        BuildOptions options = options(Algorithm.AUTO).suiting(request);
        return Optional.ofNullable(prepare(options, demand(options, request, null), isWanted));
    }

    private Plan prepare(BuildOptions options, Demand demand) {
        return Objects.requireNonNull(prepare(options, demand, choice -> true));
    }

    private @Nullable Plan prepare(BuildOptions options, Demand demand, Predicate<Choice> isWanted) {
        Lease graphLease = graph.share("graph");
        MemoryScope scope = new MemoryScope(new MemoryBudget(options.maxMemory()));
        MemoryScope topologyScope = new MemoryScope(scope.budget());
        Runnable release = () -> {
            scope.close();
            graphLease.close();
        };
        BuildProgress progress = newProgress();
        try (GraphFacts facts = new GraphFacts(graph.store(), progress.workers(), scope)) {
            Choice choice = new Planner(facts, demand, options.maxMemory()).choose();
            if (!isWanted.test(choice)) {
                release.run();
                return null;
            }
            progress.announce(choice.reason());
            if (choice.advice() != null) {
                progress.advise(choice.advice());
            }
            if (choice.method() == Candidate.SEARCH) {
                return Plan.byMethod(
                        graph.store(), new SearchMethod(graph.store(), new Workers(pool)), graphLease, choice.reason());
            }
            Index index = new Preparation(facts, options, progress, scope, topologyScope).build(choice);
            GuardedOracle oracle = new GuardedOracle(
                    index,
                    index.settings().sweep(),
                    pool,
                    OptionalLong.empty(),
                    scope.budget().available(),
                    new Lease("oracle", topologyScope::close),
                    release);
            return Plan.byIndex(oracle, demand.tolerance(), choice.reason());
        } catch (RuntimeException | Error e) {
            release.run();
            topologyScope.close();
            throw e;
        }
    }

    /**
     * Builds the graph that {@link Algorithm#EMULATOR} answers from. It has the same vertices and ids, O(k n^(1+1/k))
     * edges, and distances from d to (2k - 1) d.
     */
    public Graph buildEmulator() {
        requireSuitsGraph(Algorithm.EMULATOR);
        BuildOptions options = options(Algorithm.EMULATOR);
        MemoryBudget budget = new MemoryBudget(options.maxMemory());
        Lease graphLease = graph.share("graph");
        try (graphLease;
                MemoryScope scope = new MemoryScope(budget);
                EdgeList edges = new EdgeList(budget)) {
            indexBuilder(options, scope).addEmulatorEdges(edges);
            return LeasedGraph.build(
                    edges, graph.vertexCount(), graph.store().names().copy());
        }
    }

    /**
     * Returns these options for npairs-spark of the same version, which builds the index in pieces. It is not for applications.
     *
     * @hidden
     */
    @SuppressWarnings({"exports", "InvalidBlockTag"}) // Javadoc does allow the tag on a method.
    public SplitBuild splitBuild() {
        return new SplitBuild(graph, options(Algorithm.HEAVY_EDGE), newProgress());
    }

    private IndexBuilder indexBuilder(BuildOptions options, MemoryScope scope) {
        return new IndexBuilder(graph.store(), options, newProgress(), scope);
    }

    private BuildProgress newProgress() {
        return new BuildProgress(pool, listener, cancelled);
    }

    private void requireSuitsGraph(Algorithm meant) {
        if (graph.isDirected()
                && meant != Algorithm.AUTO
                && meant != Algorithm.EXACT_LABELS
                && meant != Algorithm.LANDMARKS) {
            throw new IllegalArgumentException(
                    "The paper's algorithms, such as " + meant + ", hold on undirected graphs only:"
                            + " set no algorithm, k, hierarchy or levels to get exact answers on this directed one.");
        }
    }

    private BuildOptions options(Algorithm usualAlgorithm) {
        Algorithm asked = Objects.requireNonNullElse(
                algorithm, graph.isDirected() || indexSize != Demand.ANY_SIZE ? Algorithm.AUTO : usualAlgorithm);
        boolean shapesPapersIndex = k != BuildOptions.AUTO_K || hierarchy != null || levels != null;
        Algorithm meant = asked == Algorithm.AUTO && shapesPapersIndex ? Algorithm.HEAVY_EDGE : asked;
        requireSuitsGraph(meant);
        if (indexSize != Demand.ANY_SIZE && meant != Algorithm.AUTO && meant != Algorithm.EXACT_LABELS) {
            throw new IllegalArgumentException(
                    "An index size (--index-size) asks for an exact index, but the other options ask for " + meant
                            + ". Leave out one or the other; a higher k makes the paper's index smaller.");
        }
        return new BuildOptions(
                meant,
                levels == null ? k : levels.k(k),
                Objects.requireNonNullElse(hierarchy, HierarchyKind.AUTO),
                levels,
                sweep,
                seed,
                maxMemory != null ? maxMemory : MemoryBudget.defaultLimit(),
                algorithm == null || algorithm == Algorithm.AUTO,
                tolerance < Double.POSITIVE_INFINITY);
    }
}
