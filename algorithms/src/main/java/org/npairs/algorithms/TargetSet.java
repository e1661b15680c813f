package org.npairs.algorithms;

import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.npairs.DistanceOracle;
import org.npairs.Graph;
import org.npairs.Nearest;
import org.npairs.algorithms.nearest.Batch;
import org.npairs.algorithms.nearest.Found;
import org.npairs.algorithms.nearest.Prepared;
import org.npairs.algorithms.nearest.Reach;
import org.npairs.algorithms.nearest.Values;
import org.npairs.algorithms.parallel.Workers;
import org.npairs.memory.graph.GraphStore;
import org.npairs.memory.region.Lease;

/**
 * Some targets, prepared once to say which are nearest to a source or within its reach. Answers are exact. It never
 * changes, all threads may share it, and it keeps its graph or oracle in memory until it and its readers are closed.
 *
 * <p>A target is named by its place in the list, so several may share a vertex.
 */
public final class TargetSet implements AutoCloseable {
    private final GraphStore graph;
    private final Reach reach;
    private final Prepared prepared;
    private final Values values;
    private final Batch batch;
    private final Lease lease;

    TargetSet(GraphStore graph, Reach reach, Prepared prepared, Values values, Workers workers, Lease lease) {
        this.graph = graph;
        this.reach = reach;
        this.prepared = prepared;
        this.values = values;
        this.lease = lease;
        batch = new Batch(reach, prepared, workers);
    }

    /** Starts the options for the targets at these vertices. It needs no index. */
    public static TargetSetBuilder builder(Graph graph, int... targets) {
        return new TargetSetBuilder(graph, null, targets);
    }

    /** Likewise, and uses the oracle's index if that is exact and the quickest way. */
    public static TargetSetBuilder builder(DistanceOracle oracle, int... targets) {
        return new TargetSetBuilder(oracle.graph(), oracle instanceof GuardedOracle ours ? ours : null, targets);
    }

    /** Returns a reader for one thread's single queries. */
    public TargetReader newReader() {
        Lease own = lease.share("reader");
        return new TargetReader(graph, prepared.finders().get(), new Found(reach.count(), reach.radius()), values, own);
    }

    /**
     * Finds the targets of many sources in parallel, and hands them to a sink: in blocks of a bounded size, in the order
     * of the sources, on the calling thread. An exception from the sink ends the call.
     */
    public void nearest(int[] sources, Consumer<? super Nearest> sink) {
        run(sources, () -> batch.nearest(sources, sink));
    }

    /**
     * Adds up the {@link TargetSetBuilder#values values} of the targets that each source finds, as far as each radius.
     * The sink gets blocks as from {@link #nearest}: the totals, source by source, and the place of the first source.
     *
     * @throws IllegalArgumentException if a radius is beyond the one that was prepared
     */
    public void totals(int[] sources, double[] radii, ObjIntConsumer<double[]> sink) {
        for (double radius : radii) {
            if (!(radius >= 0 && radius <= reach.radius())) {
                throw new IllegalArgumentException("The radius of a total must be from 0 to the " + reach.radius()
                        + " that the targets were prepared for, but is " + radius);
            }
        }
        run(sources, () -> batch.totals(sources, radii, values, sink));
    }

    private void run(int[] sources, Runnable work) {
        for (int source : sources) {
            graph.check(source);
        }
        lease.enter();
        try {
            work.run();
        } finally {
            lease.leave();
        }
    }

    /** Returns one line for people to read: the method that was chosen. */
    public String reason() {
        return prepared.way().reason();
    }

    /** Gives up this handle. Open readers and running batches keep working. Closing twice does nothing. */
    @Override
    public void close() {
        lease.close();
    }

    @Override
    public String toString() {
        return reach.targets().length + " targets, " + reason();
    }
}
