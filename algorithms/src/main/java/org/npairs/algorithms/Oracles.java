package org.npairs.algorithms;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Objects;
import org.agrona.DirectBuffer;
import org.agrona.MutableDirectBuffer;
import org.npairs.DistanceOracle;
import org.npairs.Graph;
import org.npairs.memory.file.IndexReader;

/** Answers pairs in one call, and builds and opens distance oracles. */
public final class Oracles {
    private static final int PAIRS_PER_BLOCK = 1 << 16;

    private Oracles() {}

    /**
     * Returns the distance of each pair, by the method that {@link OracleBuilder#plan(int[], int[])} chooses: exact
     * wherever that is about as quick, and otherwise the paper's estimate. Use that call for options, or to learn which.
     */
    public static double[] solve(Graph graph, int[] sources, int[] targets) {
        try (Plan plan = builder(graph).plan(sources, targets)) {
            double[] results = new double[sources.length];
            plan.distances(sources, targets, results);
            return results;
        }
    }

    /** Starts the options of a build. */
    public static OracleBuilder builder(Graph graph) {
        return new OracleBuilder(graph);
    }

    /** Starts an oracle that has new weights or closed edges, and is otherwise like this one. */
    public static Reweigher reweigh(DistanceOracle oracle) {
        return new Reweigher(oracle);
    }

    /** Opens a saved index, and verifies all its checksums. */
    public static DistanceOracle open(Path file) throws IOException {
        return opener(file).open();
    }

    /** Starts the options for opening a saved index. */
    public static OracleOpener opener(Path file) {
        return new OracleOpener(file);
    }

    /** Returns whether a file starts as an index does, whole or not. */
    public static boolean isIndex(Path file) throws IOException {
        return IndexReader.isIndex(file);
    }

    /**
     * Answers a batch held in Agrona buffers: {@code count} little-endian ints from each of the first two, and as many
     * little-endian doubles into the third, all from offset 0.
     */
    public static void distances(
            DistanceOracle oracle, DirectBuffer sources, DirectBuffer targets, MutableDirectBuffer results, int count) {
        Objects.checkFromIndexSize(0, (long) count * Integer.BYTES, Math.min(sources.capacity(), targets.capacity()));
        Objects.checkFromIndexSize(
                0, (long) count * Double.BYTES, results.isExpandable() ? Integer.MAX_VALUE : results.capacity());
        for (int start = 0; start < count; start += PAIRS_PER_BLOCK) {
            double[] answers = new double[Math.min(PAIRS_PER_BLOCK, count - start)];
            oracle.distances(ints(sources, start, answers.length), ints(targets, start, answers.length), answers);
            for (int i = 0; i < answers.length; i++) {
                results.putDouble((start + i) * Double.BYTES, answers[i], ByteOrder.LITTLE_ENDIAN);
            }
        }
    }

    private static int[] ints(DirectBuffer buffer, int start, int count) {
        int[] values = new int[count];
        for (int i = 0; i < count; i++) {
            values[i] = buffer.getInt((start + i) * Integer.BYTES, ByteOrder.LITTLE_ENDIAN);
        }
        return values;
    }
}
