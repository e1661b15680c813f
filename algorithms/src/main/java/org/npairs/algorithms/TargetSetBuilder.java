package org.npairs.algorithms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.npairs.DistanceReader;
import org.npairs.Graph;
import org.npairs.ProgressListener;
import org.npairs.Request;
import org.npairs.algorithms.answer.Driver;
import org.npairs.algorithms.index.ExactIndex;
import org.npairs.algorithms.nearest.Batch;
import org.npairs.algorithms.nearest.Prepared;
import org.npairs.algorithms.nearest.Preparer;
import org.npairs.algorithms.nearest.Reach;
import org.npairs.algorithms.nearest.Values;
import org.npairs.algorithms.nearest.Way;
import org.npairs.algorithms.parallel.Workers;
import org.npairs.algorithms.plan.Candidate;
import org.npairs.algorithms.plan.Choice;
import org.npairs.algorithms.search.TreeSearch;
import org.npairs.memory.graph.LeasedGraph;
import org.npairs.memory.region.Lease;
import org.npairs.memory.region.MemoryBudget;
import org.npairs.memory.region.MemoryScope;

/** The options of a {@link TargetSet}. With neither a count nor a radius, a source finds every target that it can reach. */
public final class TargetSetBuilder {
    private final LeasedGraph graph;
    private final @Nullable GuardedOracle oracle;
    private final int[] targets;
    private double[] values;
    private int count = Integer.MAX_VALUE;
    private double radius = Double.POSITIVE_INFINITY;
    private boolean reverse;
    private @Nullable Long maxMemory;
    private ForkJoinPool pool;
    private ProgressListener listener = (stage, fraction) -> {};
    private BooleanSupplier cancelled = () -> false;

    TargetSetBuilder(Graph graph, @Nullable GuardedOracle oracle, int[] targets) {
        this.graph = LeasedGraph.of(graph);
        this.oracle = oracle;
        this.targets = targets.clone();
        for (int target : this.targets) {
            this.graph.store().check(target);
        }
        values = new double[targets.length];
        Arrays.fill(values, 1);
        pool = oracle == null ? ForkJoinPool.commonPool() : oracle.pool();
    }

    /** Keeps at most this many targets for a source: the nearest, and of two as near the earlier in the list. */
    public TargetSetBuilder count(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("The count must be 1 or more, but is " + count);
        }
        this.count = count;
        return this;
    }

    /** Keeps only the targets at this distance or less. */
    public TargetSetBuilder radius(double radius) {
        if (!(radius >= 0)) {
            throw new IllegalArgumentException("The radius must be 0 or more, but is " + radius);
        }
        this.radius = Math.abs(radius);
        return this;
    }

    /** Measures from the target to the source, which differs only on a directed graph. */
    public TargetSetBuilder reverse() {
        reverse = true;
        return this;
    }

    /** Says what each target adds to a total; the default is 1, which counts them. */
    public TargetSetBuilder values(double... valueOfEachTarget) {
        if (valueOfEachTarget.length != targets.length) {
            throw new IllegalArgumentException("There are " + targets.length + " targets but "
                    + valueOfEachTarget.length + " values. Give one for each.");
        }
        for (int i = 0; i < targets.length; i++) {
            if (!Double.isFinite(valueOfEachTarget[i])) {
                throw new IllegalArgumentException(
                        "The value of target " + i + " must be a finite number, but is " + valueOfEachTarget[i]);
            }
        }
        values = valueOfEachTarget.clone();
        return this;
    }

    /** Limits the bytes of the graph and of any table or index that is made. With less, a slower method is taken. */
    public TargetSetBuilder maxMemory(long bytes) {
        maxMemory = new MemoryBudget(bytes).limit();
        return this;
    }

    /** Sets the pool for the preparation and the batches; the default is the oracle's, or the common pool. */
    public TargetSetBuilder pool(ForkJoinPool pool) {
        this.pool = Objects.requireNonNull(pool);
        return this;
    }

    /** Reports the choice of method, and the progress of any index that is built for it. */
    public TargetSetBuilder progress(ProgressListener listener) {
        this.listener = Objects.requireNonNull(listener);
        return this;
    }

    /** Ends the preparation and every batch with a {@link CancellationException} soon after the condition turns true. */
    public TargetSetBuilder cancelWhen(BooleanSupplier cancelled) {
        this.cancelled = Objects.requireNonNull(cancelled);
        return this;
    }

    /** Prepares for any number of queries: it stores the answer for every vertex if that is small enough. */
    public TargetSet prepare() {
        return prepare(preparer -> preparer.cheapest(null));
    }

    /** Prepares by the method that is quickest for one batch of these sources. Others may be asked all the same. */
    public TargetSet prepareFor(int[] sources) {
        for (int source : sources) {
            graph.store().check(source);
        }
        return prepare(preparer -> preparer.cheapest(sources));
    }

    /**
     * Takes one method whatever it costs, so that each can be tested and measured. It is not for applications.
     *
     * @hidden
     */
    @SuppressWarnings({"exports", "InvalidBlockTag"}) // Javadoc does allow the tag on a method.
    public TargetSet force(Way way) {
        return prepare(preparer -> preparer.forced(way));
    }

    private TargetSet prepare(Function<Preparer, Prepared> choice) {
        long limit = maxMemory != null ? maxMemory : MemoryBudget.defaultLimit();
        MemoryScope scope = new MemoryScope(new MemoryBudget(Math.max(1, limit - graph.sizeInBytes())));
        Lease shared = oracle == null ? graph.share("graph") : oracle.share();
        List<Plan> plans = new ArrayList<>();
        Lease lease = new Lease("set of targets", () -> {
            plans.forEach(Plan::close);
            scope.close();
            shared.close();
        });
        try {
            BooleanSupplier stop = cancelled;
            Workers workers = new Workers(pool, (task, taskCount) -> {
                if (stop.getAsBoolean() || Thread.currentThread().isInterrupted()) {
                    throw new CancellationException("The search for targets was cancelled");
                }
            });
            int kept = Math.max(1, Math.min(count, targets.length));
            Reach reach = new Reach(graph.store().csr(), targets, kept, radius, reverse && graph.isDirected());
            ExactIndex index = oracle != null && oracle.index() instanceof ExactIndex exact ? exact : null;
            Preparer.Matrices matrices = oracle != null && index != null
                    ? (matrix, nanos) -> Optional.of(exactly(oracle.driver().under(shared)))
                    : (matrix, nanos) -> plan(reach, matrix, nanos, limit).map(plan -> {
                        plans.add(plan);
                        return exactly(plan.driver());
                    });
            Prepared prepared = choice.apply(new Preparer(reach, index, matrices, scope, workers));
            listener.onChoice(prepared.way().reason());
            return new TargetSet(graph.store(), reach, prepared, new Values(values), workers, lease);
        } catch (RuntimeException | Error e) {
            lease.close();
            throw e;
        }
    }

    private BiConsumer<Request, double[]> exactly(Driver driver) {
        BooleanSupplier stop = cancelled;
        return (matrix, cells) ->
                driver.distances(matrix.withTolerance(DistanceReader.EXACT).cancelWhen(stop), cells);
    }

    private Optional<Plan> plan(Reach reach, Request matrix, double nanos, long limit) {
        // Searches start again for each part of the sources.
        double sources = (double) matrix.size() / Math.max(1, targets.length);
        double searches = sources * Math.min(1, (double) targets.length / Batch.sourcesAtOnce(reach));
        boolean maySearch = searches * TreeSearch.nanosOfWhole(reach.graph()) < nanos;
        return new OracleBuilder(graph)
                .maxMemory(limit)
                .pool(pool)
                .progress((stage, fraction) -> listener.onProgress(stage, fraction)) // The choice is ours to tell.
                .cancelWhen(cancelled)
                .planIf(
                        matrix.withTolerance(DistanceReader.EXACT),
                        (Choice choice) ->
                                choice.nanos() <= nanos && (maySearch || choice.method() != Candidate.SEARCH));
    }
}
