package org.npairs.algorithms;

import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;
import org.npairs.DistanceOracle;
import org.npairs.DistanceReader;
import org.npairs.Graph;
import org.npairs.memory.graph.GraphStore;
import org.npairs.memory.graph.LeasedGraph;
import org.npairs.memory.region.Lease;

/** The method that was chosen for a job, ready to answer. All threads may share it. */
public final class Plan implements AutoCloseable {
    private interface Batch {
        void answer(int[] sources, int[] targets, double[] results);
    }

    private final @Nullable DistanceOracle oracle;
    private final Batch batch;
    private final Runnable release;
    private final double stretch;
    private final String reason;

    private Plan(@Nullable DistanceOracle oracle, Batch batch, Runnable release, double stretch, String reason) {
        this.oracle = oracle;
        this.batch = batch;
        this.release = release;
        this.stretch = stretch;
        this.reason = reason;
    }

    static Plan bySearch(GraphStore store, Lease lease, ForkJoinPool pool, String reason) {
        Graph graph = LeasedGraph.borrow(store, lease);
        Batch batch = (sources, targets, results) -> ExactSearch.distances(graph, sources, targets, results, pool);
        return new Plan(null, batch, lease::close, DistanceReader.EXACT, reason);
    }

    static Plan byIndex(DistanceOracle oracle, double tolerance, String reason) {
        double promised = oracle.guarantee().stretch();
        Batch batch = tolerance >= promised
                ? oracle::distances
                : (sources, targets, results) -> oracle.distances(sources, targets, results, tolerance);
        return new Plan(oracle, batch, oracle::close, Math.min(tolerance, promised), reason);
    }

    /** Sets {@code results[i]} to the answer for pair i, in parallel. They need not be the pairs that were planned for. */
    public void distances(int[] sources, int[] targets, double[] results) {
        batch.answer(sources, targets, results);
    }

    /** Returns the factor by which an answer may exceed the true distance: 1 if all are exact. */
    public double stretch() {
        return stretch;
    }

    /** Returns the index, which closes with this plan, or nothing if the plan is to search. */
    public Optional<DistanceOracle> oracle() {
        return Optional.ofNullable(oracle);
    }

    /** Returns one line for people to read: what was chosen, and why. */
    public String reason() {
        return reason;
    }

    /** Gives up the hold on the graph and the index. Closing twice does nothing. */
    @Override
    public void close() {
        release.run();
    }

    @Override
    public String toString() {
        return reason;
    }
}
