package org.npairs.algorithms;

import java.util.Objects;
import org.npairs.algorithms.nearest.Finder;
import org.npairs.algorithms.nearest.Found;
import org.npairs.algorithms.nearest.Values;
import org.npairs.memory.graph.GraphStore;
import org.npairs.memory.region.Lease;

/**
 * Single queries on a {@link TargetSet}, for one thread at a time. They do not allocate or lock, except that a set which
 * has to search grows its reader's scratch to the largest search so far.
 */
public final class TargetReader implements AutoCloseable {
    private final GraphStore graph;
    private final Finder finder;
    private final Found found;
    private final Values values;
    private final SingleThreadGuard guard;

    TargetReader(GraphStore graph, Finder finder, Found found, Values values, Lease lease) {
        this.graph = graph;
        this.finder = finder;
        this.found = found;
        this.values = values;
        guard = new SingleThreadGuard("reader", lease);
    }

    /** Finds the targets of a source, which the other calls then describe, and returns their number. */
    public int find(int source) {
        guard.enter();
        try {
            found.clear();
            finder.find(graph.check(source), found);
            found.sort();
            return found.size();
        } finally {
            guard.leave();
        }
    }

    /** Returns the place in the list of targets of the one with this rank, from 0 for the nearest. */
    public int target(int rank) {
        return found.target(Objects.checkIndex(rank, found.size()));
    }

    /** Returns the distance of the target with this rank. */
    public double distance(int rank) {
        return found.distance(Objects.checkIndex(rank, found.size()));
    }

    /** Returns the sum of the values of the found targets at this distance or less. */
    public double total(double radius) {
        return values.total(found, radius);
    }

    /** Gives up this reader's hold on the set, after any query in flight. Closing twice does nothing. */
    @Override
    public void close() {
        guard.close();
    }
}
