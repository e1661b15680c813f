package org.npairs.chronicle;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.npairs.DistanceOracle;

/**
 * A file of answered pairs, which the threads and processes of one machine read and fill together.
 *
 * <p>A store belongs to one index and one tolerance, so it returns just what the oracle would. The pairs (u, v) and (v,
 * u) share one entry, unless the graph is directed. A vertex out of range throws {@link IndexOutOfBoundsException}; use after {@link #close()} throws
 * {@link IllegalStateException}.
 */
public final class AnswerStore implements AutoCloseable {
    private final StoreFile store;
    private final StoreIdentity label;
    private final DistanceOracle oracle;
    private final int vertexCount;
    private final boolean directed;

    AnswerStore(StoreFile store, StoreIdentity label, DistanceOracle oracle) {
        this.store = store;
        this.label = label;
        this.oracle = oracle;
        vertexCount = oracle.graph().vertexCount();
        directed = oracle.graph().isDirected();
    }

    /** Starts the options for a store of this oracle's answers. The oracle stays the caller's to close. */
    public static StoreOpener opener(Path file, DistanceOracle oracle) {
        return new StoreOpener(file, oracle);
    }

    /**
     * Writes a repaired copy of a store: without the locks of a killed process, and without entries that fail their
     * checksum.
     *
     * @param repaired a file that does not exist yet
     */
    public static void recover(Path damaged, Path repaired) throws IOException {
        ChronicleSetup.prepare();
        StoreFile.recover(damaged, repaired);
    }

    /** Returns the stored answer of a pair, if there is one. It never asks the oracle. */
    public OptionalDouble lookUp(int source, int target) {
        double stored = store.get(key(source, target));
        return Double.isNaN(stored) ? OptionalDouble.empty() : OptionalDouble.of(stored);
    }

    /**
     * Returns the stored answer of a pair, or else asks the oracle and stores its answer.
     *
     * @throws StoreFullException if a new answer does not fit
     */
    public double distance(int source, int target) {
        return lookUp(source, target).orElseGet(() -> {
            double answer = ask(new int[] {source}, new int[] {target})[0];
            store.put(key(source, target), answer);
            return answer;
        });
    }

    /**
     * Sets {@code results[i]} to {@link #distance} of pair i. The pairs not yet stored go to the oracle as one parallel
     * batch.
     *
     * @throws StoreFullException if the new answers do not all fit; {@code results} is complete even then
     */
    public void distances(int[] sources, int[] targets, double[] results) {
        if (sources.length != targets.length || sources.length != results.length) {
            throw new IllegalArgumentException("The sources, targets and results must be of one length, but have "
                    + sources.length + ", " + targets.length + " and " + results.length + " places");
        }
        Arrays.setAll(results, i -> store.get(key(sources[i], targets[i])));
        int[] missing = IntStream.range(0, results.length)
                .filter(i -> Double.isNaN(results[i]))
                .toArray();
        double[] answers = ask(pick(sources, missing), pick(targets, missing));
        for (int i = 0; i < missing.length; i++) {
            results[missing[i]] = answers[i];
        }
        for (int pair : missing) {
            store.put(key(sources[pair], targets[pair]), results[pair]);
        }
    }

    /** Returns the number of stored pairs. */
    public long size() {
        return store.size();
    }

    /**
     * Copies the answers into a new store, which is the way out of a full one.
     *
     * @param file a file that does not exist yet
     * @param capacity the pairs that it must have room for, those copied included
     */
    public void copyTo(Path file, long capacity) throws IOException {
        long size = size();
        if (StoreOpener.checkCapacity(capacity) < size) {
            throw new IllegalArgumentException("A capacity of " + capacity + " is too small for " + size + " pairs");
        }
        StoreFile.create(file, label, capacity, store::copyInto);
    }

    private double[] ask(int[] sources, int[] targets) {
        double[] answers = new double[sources.length];
        label.tolerance()
                .ifPresentOrElse(
                        tolerance -> oracle.distances(sources, targets, answers, tolerance),
                        () -> oracle.distances(sources, targets, answers));
        return answers;
    }

    private static int[] pick(int[] values, int[] places) {
        return Arrays.stream(places).map(place -> values[place]).toArray();
    }

    private long key(int u, int v) {
        Objects.checkIndex(u, vertexCount);
        Objects.checkIndex(v, vertexCount);
        return directed || u <= v ? StoreFile.keyOf(u, v) : StoreFile.keyOf(v, u);
    }

    /** Unmaps the file, after any look-up in flight. Closing twice does nothing. */
    @Override
    public void close() {
        store.close();
    }
}
