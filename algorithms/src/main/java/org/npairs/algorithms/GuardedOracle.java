package org.npairs.algorithms;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ForkJoinPool;
import org.npairs.DistanceOracle;
import org.npairs.DistanceReader;
import org.npairs.Graph;
import org.npairs.Guarantee;
import org.npairs.IndexInfo;
import org.npairs.Sweep;
import org.npairs.algorithms.index.Index;
import org.npairs.algorithms.index.LabelIndex;
import org.npairs.algorithms.parallel.Workers;
import org.npairs.algorithms.query.Answerer;
import org.npairs.algorithms.query.Tile;
import org.npairs.memory.file.IndexWriter;
import org.npairs.memory.graph.LeasedGraph;
import org.npairs.memory.region.Lease;

/** The oracle that users hold: an {@link Index} behind a lease, with parallel batches. */
final class GuardedOracle implements DistanceOracle {
    // This many pairs make a task of some hundred microseconds, well above the cost of handing it out.
    private static final int ESTIMATES_PER_TASK = 1024;
    private static final int SEARCHES_PER_TASK = 32;

    private interface Task {
        void answer(Answerer answerer, int from, int to);
    }

    private final Index index;
    private final Sweep sweep;
    private final Workers workers;
    private final Lease lease;
    private final Graph graph;
    private final IndexInfo info;

    /** Search scratch is as large as the graph, so batches keep theirs. */
    private final Queue<Answerer> idleAnswerers = new ConcurrentLinkedQueue<>();

    GuardedOracle(Index index, Sweep sweep, ForkJoinPool pool, OptionalLong knownHash, Runnable release) {
        this.index = index;
        this.sweep = sweep;
        workers = new Workers(pool);
        lease = new Lease("oracle", release);
        graph = LeasedGraph.borrow(index.graph(), lease);
        info = new IndexFacts(index, sweep, () -> knownHash.orElseGet(this::contentHash));
    }

    @Override
    public DistanceReader newReader() {
        return new GuardedReader(index.graph(), Answerer.of(index, sweep), lease.share("reader"));
    }

    @Override
    public void distances(int[] sources, int[] targets, double[] results) {
        Arguments.pairs(index.graph(), sources, targets, results.length);
        int width = Tile.widthOf(sources, targets);
        if (width > 0) {
            int[] rows = new int[sources.length / width];
            Arrays.setAll(rows, row -> sources[row * width]);
            matrix(rows, Arrays.copyOf(targets, width), results);
            return;
        }
        run(
                results.length,
                ESTIMATES_PER_TASK,
                (answerer, from, to) -> answerer.estimate(sources, targets, results, from, to));
    }

    @Override
    public void distances(int[] sources, int[] targets, double[] results, double tolerance) {
        if (Arguments.tolerance(tolerance) >= guarantee().stretch() && index instanceof LabelIndex) {
            distances(sources, targets, results);
            return;
        }
        Arguments.pairs(index.graph(), sources, targets, results.length);
        run(results.length, SEARCHES_PER_TASK, (answerer, from, to) -> {
            for (int i = from; i < to; i++) {
                results[i] = answerer.distance(sources[i], targets[i], tolerance);
            }
        });
    }

    @Override
    public void lowerBounds(int[] sources, int[] targets, double[] results) {
        Arguments.pairs(index.graph(), sources, targets, results.length);
        run(results.length, ESTIMATES_PER_TASK, (answerer, from, to) -> {
            for (int i = from; i < to; i++) {
                results[i] = answerer.lowerBound(sources[i], targets[i]);
            }
        });
    }

    @Override
    public void matrix(int[] sources, int[] targets, double[] results) {
        Arguments.matrix(index.graph(), sources, targets, results.length);
        List<Tile> tiles = Tile.cover(sources, targets, results, workers.count());
        run(tiles.size(), 1, (answerer, from, to) -> answerer.estimate(tiles.get(from)));
    }

    @Override
    public void matrix(int[] sources, int[] targets, double[] results, double tolerance) {
        Arguments.tolerance(tolerance);
        Arguments.matrix(index.graph(), sources, targets, results.length);
        run(results.length, SEARCHES_PER_TASK, (answerer, from, to) -> {
            for (int i = from; i < to; i++) {
                results[i] = answerer.distance(sources[i / targets.length], targets[i % targets.length], tolerance);
            }
        });
    }

    private void run(int count, int grain, Task task) {
        Queue<Answerer> inUse = new ConcurrentLinkedQueue<>();
        lease.enter();
        try {
            workers.forRanges(count, grain, () -> {
                Answerer idle = idleAnswerers.poll();
                Answerer answerer = idle != null ? idle : Answerer.of(index, sweep);
                inUse.add(answerer);
                return (from, to) -> task.answer(answerer, from, to);
            });
            idleAnswerers.addAll(inUse);
        } finally {
            lease.leave();
        }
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
        idleAnswerers.clear();
    }

    @Override
    public String toString() {
        return "Oracle with a " + info;
    }
}
