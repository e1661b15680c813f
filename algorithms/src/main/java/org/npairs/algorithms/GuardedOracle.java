package org.npairs.algorithms;

import java.io.IOException;
import java.nio.file.Path;
import java.util.OptionalLong;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Consumer;
import org.npairs.Answers;
import org.npairs.DistanceOracle;
import org.npairs.DistanceReader;
import org.npairs.Graph;
import org.npairs.Guarantee;
import org.npairs.IndexInfo;
import org.npairs.Request;
import org.npairs.Sweep;
import org.npairs.algorithms.answer.Driver;
import org.npairs.algorithms.answer.IndexMethod;
import org.npairs.algorithms.answer.NearPairs;
import org.npairs.algorithms.answer.TreeMethod;
import org.npairs.algorithms.index.Index;
import org.npairs.algorithms.index.TreeIndex;
import org.npairs.algorithms.parallel.Workers;
import org.npairs.algorithms.query.Answerer;
import org.npairs.memory.file.IndexWriter;
import org.npairs.memory.graph.LeasedGraph;
import org.npairs.memory.region.Lease;

/** The oracle that users hold: an {@link Index} behind a lease, with parallel batches. */
final class GuardedOracle implements DistanceOracle {
    private final Index index;
    private final Sweep sweep;
    private final IndexMethod method;
    private final Driver driver;
    private final ForkJoinPool pool;
    private final Lease lease;
    private final Lease topology;
    private final Graph graph;
    private final IndexInfo info;

    /** The lease on the topology is apart, so that an oracle with new weights can keep that alone. */
    GuardedOracle(
            Index index,
            Sweep sweep,
            ForkJoinPool pool,
            OptionalLong knownHash,
            long scratchBytes,
            Lease topology,
            Runnable release) {
        this.index = index;
        this.sweep = sweep;
        this.pool = pool;
        this.topology = topology;
        lease = new Lease("oracle", () -> {
            release.run();
            topology.close();
        });
        Workers workers = new Workers(pool);
        method = new IndexMethod(
                index.graph(),
                () -> Answerer.of(index, sweep),
                index.guarantee(sweep).stretch(),
                new NearPairs(index, workers),
                workers);
        driver = new Driver(
                index.graph(),
                index instanceof TreeIndex tree ? new TreeMethod(tree, method, scratchBytes, workers) : method,
                lease);
        graph = LeasedGraph.borrow(index.graph(), lease);
        info = new IndexFacts(index, sweep, () -> knownHash.orElseGet(this::contentHash));
    }

    @Override
    public DistanceReader newReader() {
        return new GuardedReader(index.graph(), Answerer.of(index, sweep), lease.share("reader"));
    }

    Index index() {
        return index;
    }

    ForkJoinPool pool() {
        return pool;
    }

    Lease share() {
        return lease.share("oracle");
    }

    /** The caller holds a {@link #share}. */
    Lease shareTopology() {
        return topology.share("oracle");
    }

    Driver driver() {
        return driver;
    }

    @Override
    public void answer(Request request, Consumer<? super Answers> sink) {
        driver.answer(withStretch(request), sink);
    }

    /** An index that has proved no stretch answers a request exactly unless that allows an error. */
    private Request withStretch(Request request) {
        return Math.min(request.tolerance(), driver.stretch()) < Double.POSITIVE_INFINITY
                ? request
                : request.withTolerance(DistanceReader.EXACT);
    }

    @Override
    public void distances(int[] sources, int[] targets, double[] results) {
        distances(Request.pairs(sources, targets), results);
    }

    @Override
    public void distances(int[] sources, int[] targets, double[] results, double tolerance) {
        distances(Request.pairs(sources, targets).withTolerance(tolerance), results);
    }

    @Override
    public void lowerBounds(int[] sources, int[] targets, double[] results) {
        driver.lowerBounds(Request.pairs(sources, targets), results);
    }

    @Override
    public void matrix(int[] sources, int[] targets, double[] results) {
        distances(Request.matrix(sources, targets), results);
    }

    @Override
    public void matrix(int[] sources, int[] targets, double[] results, double tolerance) {
        distances(Request.matrix(sources, targets).withTolerance(tolerance), results);
    }

    /** These calls give what a reader does. */
    private void distances(Request request, double[] results) {
        driver.distances(request.withExactNearPairs(false), results);
    }

    @Override
    public Guarantee guarantee() {
        return index.guarantee(sweep);
    }

    @Override
    public IndexInfo info() {
        return info;
    }

    @Override
    public Graph graph() {
        return graph;
    }

    @Override
    public void save(Path file) throws IOException {
        lease.enter();
        try {
            IndexWriter.write(index.manifest(), file);
        } finally {
            lease.leave();
        }
    }

    private long contentHash() {
        lease.enter();
        try {
            return index.manifest().fingerprint();
        } finally {
            lease.leave();
        }
    }

    @Override
    public void close() {
        lease.close();
        method.dropScratch();
    }

    @Override
    public String toString() {
        return "Oracle with a " + info;
    }
}
