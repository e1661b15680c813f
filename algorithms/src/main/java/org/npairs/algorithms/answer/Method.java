package org.npairs.algorithms.answer;

import org.npairs.DistanceReader;
import org.npairs.Request;
import org.npairs.Route;

/**
 * One way to answer, a block at a time and in parallel. All threads may share it.
 *
 * <p>A block is a request of pairs or a matrix that is not empty, whose vertices have been checked, and whose answers
 * fill the given array. The caller holds the lease. The defaults suit an exact method.
 */
public interface Method {
    /** The heap that the answers of one block should stay within. */
    long BLOCK_BYTES = Math.min(1 << 28, Runtime.getRuntime().maxMemory() / 8);

    /** Returns the factor by which a distance may be too long if the request has no tolerance. */
    default double stretch() {
        return DistanceReader.EXACT;
    }

    /**
     * Returns how many answers of a request it wants in one block. A matrix is cut into as many whole rows as that holds,
     * or into parts of a row if it holds none. No block is cut finer.
     */
    int blockSize(Request request);

    /** Finds distances within the block's tolerance. */
    void distances(Request block, double[] results);

    /** Finds routes within the block's tolerance. */
    void routes(Request block, Route[] results);

    default void lowerBounds(Request block, double[] results) {
        distances(block, results);
    }

    default void within(Request block, double limit, boolean[] results) {
        double[] distances = new double[results.length];
        distances(block, distances);
        for (int i = 0; i < results.length; i++) {
            results[i] = distances[i] <= limit && distances[i] < Double.POSITIVE_INFINITY;
        }
    }
}
