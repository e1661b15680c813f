package org.npairs.algorithms.query;

import org.npairs.Route;
import org.npairs.Sweep;
import org.npairs.algorithms.index.ExactIndex;
import org.npairs.algorithms.index.Index;
import org.npairs.algorithms.index.LandmarkIndex;
import org.npairs.algorithms.index.PaperIndex;

/** Every kind of question to an index, for one thread. It checks neither vertices nor leases. */
public interface Answerer {
    static Answerer of(Index index, Sweep sweep) {
        Answerer stored = index instanceof ExactIndex exact
                ? ExactAnswerer.of(exact)
                : index instanceof LandmarkIndex rows
                        ? new LandmarkAnswerer(rows)
                        : new PaperAnswerer((PaperIndex) index, sweep);
        return index.unit().scale() == 1
                ? stored
                : new ScaledAnswerer(stored, index.unit(), index.graph().csr());
    }

    /** Returns the index's own answer, with no search and no allocation. */
    double estimate(int u, int v);

    /** Answers a range of pairs, a group at a time, so that the group waits for memory once and not once a pair. */
    void estimate(int[] sources, int[] targets, double[] results, int from, int to);

    default void estimate(Tile tile) {
        for (int s = tile.top(); s < tile.bottom(); s++) {
            for (int t = tile.left(); t < tile.right(); t++) {
                tile.results()[tile.cell(s, t)] = estimate(tile.sources()[s], tile.targets()[t]);
            }
        }
    }

    double lowerBound(int u, int v);

    double distance(int u, int v, double tolerance);

    /** Returns a finite answer of this index, or the shorter walk that a search of some microseconds finds. */
    default double searchBriefly(int u, int v, double answer) {
        return answer;
    }

    /** Returns the lower bound that {@link #searchBriefly} proves: the distance if it ran to its end. */
    default double proveBriefly(int u, int v, double answer) {
        return 0;
    }

    /** Returns whether there is a path, and {@link #distance} with a tolerance of 1 is at most the limit. */
    boolean within(int u, int v, double limit);

    /** Returns a route between two different vertices, no longer than a walk of the given length, which must exist. */
    Route route(int source, int target, double length);

    /** Returns about the nanoseconds that all its searches so far have taken, from counts alone. */
    default double searchNanos() {
        return 0;
    }
}
