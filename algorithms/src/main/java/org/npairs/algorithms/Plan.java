package org.npairs.algorithms;

import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.npairs.Answers;
import org.npairs.DistanceOracle;
import org.npairs.DistanceReader;
import org.npairs.Request;
import org.npairs.algorithms.answer.Driver;
import org.npairs.algorithms.answer.Method;
import org.npairs.memory.graph.GraphStore;
import org.npairs.memory.region.Lease;

/** The method that was chosen for a job, ready to answer. All threads may share it. */
public final class Plan implements AutoCloseable {
    private final Driver driver;
    private final @Nullable DistanceOracle oracle;
    private final Runnable release;
    private final double tolerance;
    private final String reason;

    private Plan(Driver driver, @Nullable DistanceOracle oracle, Runnable release, double tolerance, String reason) {
        this.driver = driver;
        this.oracle = oracle;
        this.release = release;
        this.tolerance = tolerance;
        this.reason = reason;
    }

    /** Makes a plan of an exact method that keeps no index. The lease covers all that the method reads. */
    static Plan byMethod(GraphStore graph, Method method, Lease lease, String reason) {
        return new Plan(new Driver(graph, method, lease), null, lease::close, DistanceReader.EXACT, reason);
    }

    static Plan byIndex(GuardedOracle oracle, double tolerance, String reason) {
        boolean isBounded = Math.min(tolerance, oracle.driver().stretch()) < Double.POSITIVE_INFINITY;
        return new Plan(oracle.driver(), oracle, oracle::close, isBounded ? tolerance : DistanceReader.EXACT, reason);
    }

    /**
     * Answers a request as {@link DistanceOracle#answer} does, within its tolerance and within {@link #stretch}. It need not
     * be the request that was planned for. A plan without an index shares work within a call, so give it few and large ones.
     */
    public void answer(Request request, Consumer<? super Answers> sink) {
        driver.answer(heldToStretch(request), sink);
    }

    /** Sets {@code results[i]} to the answer for pair i, in parallel. They need not be the pairs that were planned for. */
    public void distances(int[] sources, int[] targets, double[] results) {
        driver.distances(heldToStretch(Request.pairs(sources, targets)), results);
    }

    Driver driver() {
        return driver;
    }

    private Request heldToStretch(Request request) {
        return tolerance < Math.min(request.tolerance(), driver.stretch()) ? request.withTolerance(tolerance) : request;
    }

    /** Returns the factor by which an answer may exceed the true distance: 1 if all are exact. */
    public double stretch() {
        return Math.min(tolerance, driver.stretch());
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
