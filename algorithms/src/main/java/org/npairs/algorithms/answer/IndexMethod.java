package org.npairs.algorithms.answer;

import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.npairs.DistanceReader;
import org.npairs.Request;
import org.npairs.Route;
import org.npairs.algorithms.parallel.Workers;
import org.npairs.algorithms.query.Answerer;
import org.npairs.algorithms.query.Tile;

/** Answers from any index, with an {@link Answerer} for each thread. */
public final class IndexMethod implements Method {
    // This many pairs make a task of some hundred microseconds, well above the cost of handing it out.
    private static final int ESTIMATES_PER_TASK = 1024;
    private static final int SEARCHES_PER_TASK = 32;

    /** A block this large lets the tiles of a matrix share their work. */
    private static final int CELLS_PER_BLOCK = 1 << 20;

    private static final int PAIRS_PER_BLOCK = 1 << 16;

    /** A route may take kilobytes. */
    private static final int ROUTES_PER_BLOCK = 1 << 10;

    private interface Task {
        void answer(Answerer answerer, int from, int to);
    }

    private final Supplier<Answerer> newAnswerer;
    private final double stretch;
    private final Workers workers;

    /** Search scratch is as large as the graph, so blocks keep theirs. */
    private final Queue<Answerer> idleAnswerers = new ConcurrentLinkedQueue<>();

    public IndexMethod(Supplier<Answerer> newAnswerer, double stretch, Workers workers) {
        this.newAnswerer = newAnswerer;
        this.stretch = stretch;
        this.workers = workers;
    }

    /** Returns a route for an answer that an answerer has given. */
    public static Route route(Answerer answerer, int source, int target, double length) {
        if (length == Double.POSITIVE_INFINITY) {
            return Route.NONE;
        }
        return source == target ? new Route(new int[] {source}, 0) : answerer.route(source, target, length);
    }

    @Override
    public double stretch() {
        return stretch;
    }

    @Override
    public int blockSize(Request request) {
        if (request.wantsRoutes()) {
            return ROUTES_PER_BLOCK;
        }
        return request.isMatrix() ? Math.max(CELLS_PER_BLOCK, request.targets().length) : PAIRS_PER_BLOCK;
    }

    @Override
    public void distances(Request block, double[] results) {
        if (maySearch(block)) {
            forEach(block, SEARCHES_PER_TASK, (answerer, i) -> results[i] = distance(answerer, block, i));
        } else if (block.isMatrix()) {
            matrix(block.sources(), block.targets(), results);
        } else {
            pairs(block.sources(), block.targets(), results);
        }
    }

    private boolean maySearch(Request block) {
        return stretch > DistanceReader.EXACT && block.tolerance() < Double.POSITIVE_INFINITY;
    }

    private double distance(Answerer answerer, Request block, int i) {
        return maySearch(block)
                ? answerer.distance(block.source(i), block.target(i), block.tolerance())
                : answerer.estimate(block.source(i), block.target(i));
    }

    private void pairs(int[] sources, int[] targets, double[] results) {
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

    private void matrix(int[] sources, int[] targets, double[] results) {
        List<Tile> tiles = Tile.cover(sources, targets, results, workers.count());
        run(tiles.size(), 1, (answerer, from, to) -> answerer.estimate(tiles.get(from)));
    }

    @Override
    public void routes(Request block, Route[] results) {
        forEach(
                block,
                SEARCHES_PER_TASK,
                (answerer, i) ->
                        results[i] = route(answerer, block.source(i), block.target(i), distance(answerer, block, i)));
    }

    @Override
    public void lowerBounds(Request block, double[] results) {
        forEach(
                block,
                ESTIMATES_PER_TASK,
                (answerer, i) -> results[i] = answerer.lowerBound(block.source(i), block.target(i)));
    }

    @Override
    public void within(Request block, double limit, boolean[] results) {
        if (!maySearch(block)) {
            Method.super.within(block, limit, results);
            return;
        }
        forEach(
                block,
                SEARCHES_PER_TASK,
                (answerer, i) -> results[i] = answerer.within(block.source(i), block.target(i), limit));
    }

    private void forEach(Request block, int grain, ObjIntConsumer<Answerer> work) {
        run((int) block.size(), grain, (answerer, from, to) -> {
            for (int i = from; i < to; i++) {
                work.accept(answerer, i);
            }
        });
    }

    private void run(int count, int grain, Task task) {
        Queue<Answerer> inUse = new ConcurrentLinkedQueue<>();
        workers.forRanges(count, grain, () -> {
            Answerer idle = idleAnswerers.poll();
            Answerer answerer = idle != null ? idle : newAnswerer.get();
            inUse.add(answerer);
            return (from, to) -> task.answer(answerer, from, to);
        });
        idleAnswerers.addAll(inUse);
    }

    /** Lets go of the scratch that no block is using. */
    public void dropScratch() {
        idleAnswerers.clear();
    }
}
