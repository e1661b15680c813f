package org.npairs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * An immutable index that answers distance questions about one graph. All threads may share it.
 *
 * <p>Answers are 0 from a vertex to itself, positive infinity where there is no path, and symmetric unless the graph is
 * directed. A vertex out of range throws {@link IndexOutOfBoundsException}; use after {@link #close()} throws {@link
 * IllegalStateException}. The batch calls run on the oracle's pool and fill the caller's array.
 */
public interface DistanceOracle extends AutoCloseable {
    /** Returns a reader for one thread's single queries. It keeps the index in memory until it is closed. */
    DistanceReader newReader();

    /**
     * Answers a request of any size, and hands the answers to a sink: in blocks, in their order, on the calling thread.
     * An exception from the sink ends the call. The other batch calls are short forms of this one, without {@link
     * Request#withExactNearPairs exact near pairs}.
     *
     * @throws UnsupportedOperationException only from an oracle that this library did not make
     */
    default void answer(Request request, Consumer<? super Answers> sink) {
        throw new UnsupportedOperationException(getClass().getName() + " does not answer requests");
    }

    /** Sets {@code results[i]} to {@link DistanceReader#distance(int, int)} of pair i. Lengths must be equal. */
    void distances(int[] sources, int[] targets, double[] results);

    /** Sets {@code results[i]} to {@link DistanceReader#distance(int, int, double)} of pair i. */
    void distances(int[] sources, int[] targets, double[] results, double tolerance);

    /** Sets {@code results[i]} to {@link DistanceReader#lowerBound} of pair i. */
    void lowerBounds(int[] sources, int[] targets, double[] results);

    /** Answers every source against every target, into {@code results[s * targets.length + t]}. */
    void matrix(int[] sources, int[] targets, double[] results);

    /** Like {@link #matrix(int[], int[], double[])}, with each answer within a tolerance. */
    void matrix(int[] sources, int[] targets, double[] results, double tolerance);

    /** Returns the promise for this algorithm, k and graph. */
    Guarantee guarantee();

    /** Returns how the index was built and how large it is. */
    IndexInfo info();

    /** Returns the graph and its names, usable while this oracle is open. Closing it does nothing. */
    Graph graph();

    /** Writes the index as one file. An older file of that name stays whole until the new one is complete. */
    void save(Path file) throws IOException;

    /**
     * Gives up this handle. Open readers and running batches keep working, and the memory is released after the last
     * of them. Closing twice does nothing.
     */
    @Override
    void close();
}
