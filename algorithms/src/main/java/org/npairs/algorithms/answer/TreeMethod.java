package org.npairs.algorithms.answer;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.npairs.Request;
import org.npairs.Route;
import org.npairs.algorithms.elimination.Census;
import org.npairs.algorithms.elimination.MatrixSweep;
import org.npairs.algorithms.elimination.PairStream;
import org.npairs.algorithms.elimination.TreeCost;
import org.npairs.algorithms.index.TreeIndex;
import org.npairs.algorithms.parallel.Workers;
import org.npairs.algorithms.query.Tile;
import org.npairs.memory.store.TreeStore;

/** Answers from an elimination hierarchy: a whole block in one pass over the tree, or a pair at a time if that is quicker. */
public final class TreeMethod implements Method {
    /** Work below this, for each vertex, is not worth the census that would tell which way is quicker. */
    private static final double LEAST_NANOS_PER_VERTEX = 20;

    /** A sweep adds weights in another order than full labels do. That must not change a last digit for a small gain. */
    private static final double LEAST_NANOS_SAVED_IF_SUMS_ROUND = 250e6;

    private static final int SMALLEST_BLOCK = 1 << 10;

    private final TreeIndex index;
    private final TreeStore tree;
    private final Method byPairs;
    private final Workers workers;
    private final long scratchBytes;
    private volatile @Nullable TreeCost cost;

    /** Makes a method whose blocks take about {@code scratchBytes} at most. */
    public TreeMethod(TreeIndex index, Method byPairs, long scratchBytes, Workers workers) {
        this.index = index;
        tree = index.tree();
        this.byPairs = byPairs;
        this.scratchBytes = Math.min(scratchBytes, Runtime.getRuntime().maxMemory() / 2);
        this.workers = workers;
    }

    private TreeCost cost() {
        TreeCost known = cost;
        if (known == null) {
            known = new TreeCost(
                    Census.of(tree.topology()),
                    tree.metric().laneBytes(),
                    tree.metric().isDirected() ? 2 : 1);
            cost = known;
        }
        return known;
    }

    private boolean isQuickerTogether(Request request) {
        double alone = index.queryNanos() * (double) request.size();
        double leastSaving =
                index.grade() > 0 || index.scaledGraph().weights().whole() ? 0 : LEAST_NANOS_SAVED_IF_SUMS_ROUND;
        return alone > leastSaving + LEAST_NANOS_PER_VERTEX * tree.topology().vertexCount()
                && (request.isMatrix() || (index.grade() > 0 && cost().streamBytes(1, 1) < scratchBytes))
                && cost().batchNanos(request) + leastSaving < cost().pairwiseNanos(index.grade(), request);
    }

    @Override
    public int blockSize(Request request) {
        if (request.wantsRoutes() || !isQuickerTogether(request)) {
            return byPairs.blockSize(request);
        }
        if (request.isMatrix()) {
            return (int) Math.max(request.targets().length, Math.min(BLOCK_BYTES, scratchBytes) / Double.BYTES);
        }
        return pairsAtOnce(request.sources().length);
    }

    private int pairsAtOnce(int count) {
        int size = count;
        while (size > SMALLEST_BLOCK && cost().streamBytes(size, workers.count()) > scratchBytes) {
            size -= size / 2;
        }
        return size;
    }

    @Override
    public void distances(Request block, double[] results) {
        int width = block.isMatrix() ? 0 : Tile.widthOf(block.sources(), block.targets());
        if (width > 0) {
            int[] rows = new int[results.length / width];
            Arrays.setAll(rows, row -> block.source((long) row * width));
            distances(Request.matrix(rows, Arrays.copyOf(block.targets(), width)), results);
        } else if (!isQuickerTogether(block)) {
            byPairs.distances(block, results);
        } else if (block.isMatrix()) {
            MatrixSweep.distances(
                    tree, block.sources(), block.targets(), results, index.scale(), scratchBytes, workers);
        } else {
            stream(block.sources(), block.targets(), results);
        }
    }

    private void stream(int[] sources, int[] targets, double[] results) {
        for (int from = 0, to, size = pairsAtOnce(results.length); from < results.length; from = to) {
            to = from + Math.min(size, results.length - from);
            long room = Math.min(TreeCost.USUAL_SCRATCH_BYTES, scratchBytes - cost().listBytes(to - from));
            double[] found = PairStream.distances(
                    tree, Driver.part(sources, from, to), Driver.part(targets, from, to), room, workers);
            for (int i = from; i < to; i++) {
                results[i] = found[i - from] / index.scale();
            }
        }
    }

    @Override
    public void routes(Request block, Route[] results) {
        byPairs.routes(block, results);
    }
}
