package org.npairs.algorithms.answer;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.npairs.DistanceReader;
import org.npairs.Request;
import org.npairs.Route;
import org.npairs.algorithms.parallel.Workers;
import org.npairs.algorithms.query.Answerer;
import org.npairs.algorithms.query.NearRadii;
import org.npairs.algorithms.query.Tile;
import org.npairs.algorithms.search.PlainSearch;
import org.npairs.algorithms.search.SearchBatch;
import org.npairs.memory.graph.GraphStore;

/** Answers from any index, with an {@link Answerer} for each thread. */
public final class IndexMethod implements Method {
    // This many pairs make a task of some hundred microseconds, well above the cost of handing it out.
    private static final int ESTIMATES_PER_TASK = 1024;
    private static final int SEARCHES_PER_TASK = 32;

    /** A block this large lets the tiles of a matrix share their work. */
    private static final int CELLS_PER_BLOCK = 1 << 20;

    /** A route may take kilobytes. */
    private static final int ROUTES_PER_BLOCK = 1 << 10;

    /** A smaller saving is not worth a tree's scratch, nor sums of real weights that round in another order. */
    private static final double LEAST_NANOS_SAVED = 1e6;

    private final GraphStore graph;
    private final double stretch;
    private final NearPairs nearPairs;
    private final Workers workers;
    private final Scratch<Answerer> answerers;
    private final Scratch<PlainSearch> trees;

    public IndexMethod(
            GraphStore graph, Supplier<Answerer> newAnswerer, double stretch, NearPairs nearPairs, Workers workers) {
        this.graph = graph;
        this.stretch = stretch;
        this.nearPairs = nearPairs;
        this.workers = workers;
        answerers = new Scratch<>(newAnswerer, workers);
        trees = new Scratch<>(() -> new PlainSearch(graph), workers);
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
        if (request.isMatrix()) {
            return Math.max(CELLS_PER_BLOCK, request.targets().length);
        }
        return CELLS_PER_BLOCK;
    }

    @Override
    public void distances(Request block, double[] results) {
        if (maySearch(block)) {
            search(
                    block,
                    (batch, fan, search) -> batch.distances(fan, search, results),
                    (answerer, i) -> results[i] = distance(answerer, block, i));
        } else if (block.isMatrix()) {
            matrix(block.sources(), block.targets(), results);
        } else {
            pairs(block.sources(), block.targets(), results);
        }
        NearRadii radii = nearPairs.of(block);
        if (radii != null) {
            answerers.forRanges(results.length, ESTIMATES_PER_TASK, (answerer, from, to) -> {
                for (int i = from; i < to; i++) {
                    results[i] = closer(answerer, radii, block.source(i), block.target(i), results[i]);
                }
            });
        }
    }

    private static double closer(Answerer answerer, @Nullable NearRadii radii, int u, int v, double answer) {
        return radii != null && radii.isNear(u, v, answer) ? answerer.searchBriefly(u, v, answer) : answer;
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
        answerers.forRanges(
                results.length,
                ESTIMATES_PER_TASK,
                (answerer, from, to) -> answerer.estimate(sources, targets, results, from, to));
    }

    private void matrix(int[] sources, int[] targets, double[] results) {
        List<Tile> tiles = Tile.cover(sources, targets, results, workers.count());
        answerers.forRanges(tiles.size(), 1, (answerer, from, to) -> answerer.estimate(tiles.get(from)));
    }

    @Override
    public void routes(Request block, Route[] results) {
        NearRadii radii = nearPairs.of(block);
        search(block, (batch, fan, search) -> batch.routes(fan, search, results), (answerer, i) -> {
            int u = block.source(i);
            int v = block.target(i);
            results[i] = route(answerer, u, v, closer(answerer, radii, u, v, distance(answerer, block, i)));
        });
    }

    @Override
    public void lowerBounds(Request block, double[] results) {
        NearRadii radii = nearPairs.of(block);
        answerers.forRanges(results.length, ESTIMATES_PER_TASK, (answerer, from, to) -> {
            for (int i = from; i < to; i++) {
                int u = block.source(i);
                int v = block.target(i);
                results[i] = answerer.lowerBound(u, v);
                double estimate = radii == null ? 0 : answerer.estimate(u, v);
                if (radii != null && radii.isNear(u, v, estimate)) {
                    results[i] = Math.max(results[i], answerer.proveBriefly(u, v, estimate));
                }
            }
        });
    }

    @Override
    public void within(Request block, double limit, boolean[] results) {
        if (!maySearch(block)) {
            Method.super.within(block, limit, results);
            return;
        }
        double[] distances = new double[results.length];
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        search(
                block,
                (batch, fan, search) -> batch.distances(fan, search, distances),
                (answerer, i) -> results[i] = answerer.within(block.source(i), block.target(i), limit));
        for (int i = 0; i < results.length; i++) {
            results[i] |= distances[i] <= limit && distances[i] < Double.POSITIVE_INFINITY;
        }
    }

    /**
     * Where the answers may take a search, those with a common end share one tree if that is clearly quicker. A tree is
     * exact, so where an error is allowed it would make an answer depend on the other pairs.
     */
    private void search(Request block, SearchMethod.FanTask shared, ObjIntConsumer<Answerer> alone) {
        if (!maySearch(block) || block.tolerance() > DistanceReader.EXACT || block.size() == 1) {
            answerers.forEach(IntStream.range(0, (int) block.size()).toArray(), SEARCHES_PER_TASK, alone);
            return;
        }
        SearchBatch batch = answerers.with(answerer -> trees.with(sampler -> {
            LongToDoubleFunction nanosAlone = i -> {
                double before = answerer.searchNanos();
                alone.accept(answerer, (int) i);
                return answerer.searchNanos() - before;
            };
            return new SearchBatch(graph, block, sampler, nanosAlone, LEAST_NANOS_SAVED).decided();
        }));
        trees.forEach(batch.sharedFans(), 1, (search, fan) -> shared.answer(batch, fan, search));
        answerers.forEach(batch.loneAnswers(), SEARCHES_PER_TASK, alone);
    }

    /** Lets go of the scratch that no block is using. */
    public void dropScratch() {
        answerers.drop();
        trees.drop();
    }
}
