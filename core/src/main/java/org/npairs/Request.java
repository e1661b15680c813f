package org.npairs;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;

/**
 * A batch of questions: which pairs, how close the answers must be, and what is wanted of each besides its distance.
 *
 * <p>A request never changes; each option returns another. It does not copy its arrays, which may be very long, so
 * leave them alone while it is in use.
 */
public final class Request {
    private static final long UNKNOWN = -1;

    private record Wanted(
            double tolerance, boolean lowerBounds, boolean routes, OptionalDouble limit, Optional<Boolean> nearPairs) {
        static final Wanted DISTANCES =
                new Wanted(Double.POSITIVE_INFINITY, false, false, OptionalDouble.empty(), Optional.empty());

        Wanted {
            if (limit.isPresent() && (lowerBounds || routes)) {
                throw new IllegalStateException(
                        "A request with a limit is answered yes or no. Ask for bounds or routes in another.");
            }
        }
    }

    private final int[] sources;
    private final int[] targets;
    private final boolean matrix;
    private final Wanted wanted;
    private final long following;
    private final BooleanSupplier cancelled;

    private Request(
            int[] sources, int[] targets, boolean matrix, Wanted wanted, long following, BooleanSupplier cancelled) {
        if (!matrix && sources.length != targets.length) {
            throw new IllegalArgumentException("There are " + sources.length + " sources but " + targets.length
                    + " targets. Pairs need as many of each; a matrix does not.");
        }
        this.sources = sources;
        this.targets = targets;
        this.matrix = matrix;
        this.wanted = wanted;
        this.following = following;
        this.cancelled = cancelled;
    }

    /** Asks for the distance from {@code sources[i]} to {@code targets[i]}, as answer i. */
    public static Request pairs(int[] sources, int[] targets) {
        return new Request(sources, targets, false, Wanted.DISTANCES, 0, () -> false);
    }

    /** Asks for the distance from {@code sources[s]} to {@code targets[t]}, as answer {@code s * targets.length + t}. */
    public static Request matrix(int[] sources, int[] targets) {
        return new Request(sources, targets, true, Wanted.DISTANCES, 0, () -> false);
    }

    /** Asks the same about other pairs, or about another matrix if this is one. Nothing follows them. */
    public Request about(int[] otherSources, int[] otherTargets) {
        return new Request(otherSources, otherTargets, matrix, wanted, 0, cancelled);
    }

    /** Allows an answer to be at most this many times the true distance; {@link DistanceReader#EXACT} allows no error. */
    public Request withTolerance(double tolerance) {
        if (!(tolerance >= 1 && tolerance < Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException(
                    "The tolerance is a factor of 1 or more, such as 1.1 for ten percent, but is " + tolerance);
        }
        return with(new Wanted(tolerance, wanted.lowerBounds, wanted.routes, wanted.limit, wanted.nearPairs));
    }

    /**
     * Says whether an index of estimates searches briefly where one end of a pair seems to be among the few thousand
     * closest to the other, which nearly always finds the true distance. By default it does if it was built without
     * naming an algorithm.
     */
    public Request withExactNearPairs(boolean exact) {
        return with(new Wanted(wanted.tolerance, wanted.lowerBounds, wanted.routes, wanted.limit, Optional.of(exact)));
    }

    /** Asks for {@link Answers#lowerBounds} too. */
    public Request withLowerBounds() {
        return with(new Wanted(wanted.tolerance, true, wanted.routes, wanted.limit, wanted.nearPairs));
    }

    /** Asks for {@link Answers#routes} too. */
    public Request withRoutes() {
        return with(new Wanted(wanted.tolerance, wanted.lowerBounds, true, wanted.limit, wanted.nearPairs));
    }

    /** Asks for {@link Answers#within} and nothing else: exactly whether a path of this length or less exists. */
    public Request within(double limit) {
        if (Double.isNaN(limit)) {
            throw new IllegalArgumentException("The limit must be a number, but is NaN");
        }
        return with(new Wanted(
                wanted.tolerance, wanted.lowerBounds, wanted.routes, OptionalDouble.of(limit), wanted.nearPairs));
    }

    private Request with(Wanted other) {
        return new Request(sources, targets, matrix, other, following, cancelled);
    }

    /** Tells a planner that these pairs start a longer list, of which about this many are still to come. */
    public Request followedBy(long morePairs) {
        if (morePairs < 0) {
            throw new IllegalArgumentException("The number of pairs to come cannot be negative, but is " + morePairs);
        }
        return new Request(sources, targets, matrix, wanted, morePairs, cancelled);
    }

    /** Tells a planner that these pairs start a longer list of unknown length. */
    public Request followedByMore() {
        return new Request(sources, targets, matrix, wanted, UNKNOWN, cancelled);
    }

    /**
     * Ends the answering with a {@link java.util.concurrent.CancellationException} soon after the condition turns true,
     * even within a block. Any thread may ask it.
     */
    public Request cancelWhen(BooleanSupplier condition) {
        return new Request(sources, targets, matrix, wanted, following, Objects.requireNonNull(condition));
    }

    /** Asks the condition of {@link #cancelWhen}. */
    public boolean isCancelled() {
        return cancelled.getAsBoolean();
    }

    /** Returns whether every source is asked against every target. */
    public boolean isMatrix() {
        return matrix;
    }

    /** Returns the sources as they were given, not a copy. */
    public int[] sources() {
        return sources;
    }

    /** Returns the targets as they were given, not a copy. */
    public int[] targets() {
        return targets;
    }

    /** Returns the number of answers. */
    public long size() {
        return matrix ? (long) sources.length * targets.length : sources.length;
    }

    /** Returns the vertex from which an answer is measured. */
    public int source(long answer) {
        return sources[Math.toIntExact(matrix ? answer / targets.length : answer)];
    }

    /** Returns the vertex to which an answer is measured. */
    public int target(long answer) {
        return targets[Math.toIntExact(matrix ? answer % targets.length : answer)];
    }

    /** Returns the size together with the pairs that follow, unless their number is unknown. */
    public OptionalLong totalSize() {
        return following == UNKNOWN ? OptionalLong.empty() : OptionalLong.of(size() + following);
    }

    /** Returns the factor allowed: 1 with a limit, and positive infinity if the method's own guarantee will do. */
    public double tolerance() {
        return wanted.limit.isPresent() ? DistanceReader.EXACT : wanted.tolerance;
    }

    /** Returns what {@link #withExactNearPairs} has set, or nothing if the index decides. */
    public Optional<Boolean> exactNearPairs() {
        return wanted.nearPairs;
    }

    /** Returns whether lower bounds are asked for. */
    public boolean wantsLowerBounds() {
        return wanted.lowerBounds;
    }

    /** Returns whether routes are asked for. */
    public boolean wantsRoutes() {
        return wanted.routes;
    }

    /** Returns the limit of {@link #within}, if that is the question. */
    public OptionalDouble limit() {
        return wanted.limit;
    }

    @Override
    public String toString() {
        return matrix ? "matrix of " + sources.length + " x " + targets.length : sources.length + " pairs";
    }
}
