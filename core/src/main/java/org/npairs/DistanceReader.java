package org.npairs;

/**
 * Single queries and small batches on an oracle, for one thread at a time. Two threads inside one reader get an {@link
 * IllegalStateException}, as does use after {@link #close()}.
 *
 * <p>Every call runs on the caller's thread. {@link #distance(int, int)}, the two {@code distances} and {@link
 * #lowerBound} never allocate, lock or search. The other calls search where the bounds do not settle the question; the
 * first search allocates scratch arrays, which later ones reuse.
 */
public interface DistanceReader extends AutoCloseable {
    /** The tolerance that asks for the true distance. */
    double EXACT = 1;

    /**
     * Returns an estimate within the oracle's guarantee, or positive infinity if there is no path. {@link
     * Algorithm#LANDMARKS} on a directed graph has to search where no landmark joins the pair or rules out a path.
     */
    double distance(int source, int target);

    /**
     * Returns the length of a walk that is at most {@code tolerance} times the true distance, and at most the estimate.
     *
     * @param tolerance 1 or more
     */
    double distance(int source, int target, double tolerance);

    /** Sets {@code results[i]} to {@link #distance(int, int)} from the source to {@code targets[i]}, for i below {@code count}. */
    default void distances(int source, int[] targets, int count, double[] results) {
        for (int i = 0; i < count; i++) {
            results[i] = distance(source, targets[i]);
        }
    }

    /** Sets {@code results[i]} to {@link #distance(int, int)} of pair i, for i below {@code count}. */
    default void distances(int[] sources, int[] targets, int count, double[] results) {
        for (int i = 0; i < count; i++) {
            results[i] = distance(sources[i], targets[i]);
        }
    }

    /** Returns a value that is certain not to exceed the true distance. */
    double lowerBound(int source, int target);

    /** Returns, exactly, whether a path of length {@code limit} or less exists. */
    boolean within(int source, int target, double limit);

    /** Returns a route that is no longer than the estimate. */
    Route route(int source, int target);

    /** Returns a route that is no longer than the estimate, nor than {@code tolerance} times the true distance. */
    Route route(int source, int target, double tolerance);

    /** Returns the graph and its names, usable while this reader is open. Closing it does nothing. */
    Graph graph();

    /** Gives up this reader's hold on the index, after any query in flight. Closing twice does nothing. */
    @Override
    void close();
}
