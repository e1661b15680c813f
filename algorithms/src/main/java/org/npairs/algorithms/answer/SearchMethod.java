package org.npairs.algorithms.answer;

import org.npairs.Request;
import org.npairs.Route;
import org.npairs.algorithms.parallel.Workers;
import org.npairs.algorithms.search.PlainSearch;
import org.npairs.algorithms.search.SearchPlan;
import org.npairs.memory.graph.GraphStore;
import org.npairs.memory.region.Hashes;

/** Answers by plain search. Pairs with a common end share a search only within a block, so its blocks are large. */
public final class SearchMethod implements Method {
    private static final int CELLS_PER_BLOCK = 1 << 20;
    private static final int ROWS_PER_THREAD = 8;
    private static final int FEWEST_ROUTES_PER_BLOCK = 1 << 10;
    private static final int SAMPLED_ROUTES = 3;
    private static final int ROUTE_OVERHEAD_BYTES = 64;

    private final GraphStore graph;
    private final Workers workers;

    public SearchMethod(GraphStore graph, Workers workers) {
        this.graph = graph;
        this.workers = workers;
    }

    /** Returns what the request's own pairs are expected to cost, without any that follow. */
    public static double nanos(GraphStore graph, Request request) {
        if (!request.isMatrix() || request.size() == 0) {
            Request pairs = Method.asPairs(request);
            return new SearchPlan(graph, pairs.sources(), pairs.targets()).nanos();
        }
        Request all = new MatrixRows(request).distinct();
        boolean wide = all.sources().length <= all.targets().length;
        Request line = wide
                ? Request.matrix(new int[] {all.source(0)}, all.targets())
                : Request.matrix(all.sources(), new int[] {all.target(0)});
        return nanos(graph, Method.asPairs(line)) * (wide ? all.sources() : all.targets()).length;
    }

    @Override
    public int blockSize(Request request) {
        if (request.wantsRoutes()) {
            return request.size() <= FEWEST_ROUTES_PER_BLOCK
                    ? FEWEST_ROUTES_PER_BLOCK
                    : (int) Math.max(FEWEST_ROUTES_PER_BLOCK, BLOCK_BYTES / routeBytes(request));
        }
        if (!request.isMatrix()) {
            return Integer.MAX_VALUE;
        }
        long width = request.targets().length;
        // A tall matrix is searched from its targets, anew for each block.
        long wanted = request.sources().length > width
                ? Long.MAX_VALUE
                : Math.max(CELLS_PER_BLOCK, width * ROWS_PER_THREAD * workers.count());
        return (int) Math.max(width, Math.min(wanted, BLOCK_BYTES / Double.BYTES));
    }

    /** Returns the size of the longest among a few routes from all over the request. */
    private long routeBytes(Request request) {
        PlainSearch search = new PlainSearch(graph);
        long longest = (long) Math.sqrt(graph.csr().vertexCount());
        for (int sample = 1; sample <= SAMPLED_ROUTES; sample++) {
            long i = Math.floorMod(Hashes.mix(sample), request.size());
            longest = Math.max(
                    longest, search.route(request.source(i), request.target(i)).vertices().length);
        }
        return ROUTE_OVERHEAD_BYTES + Integer.BYTES * longest;
    }

    @Override
    public void distances(Request block, double[] results) {
        Request pairs = Method.asPairs(block);
        new SearchPlan(graph, pairs.sources(), pairs.targets()).answer(results, workers);
    }

    @Override
    public void routes(Request block, Route[] results) {
        workers.forEach(results.length, () -> {
            PlainSearch search = new PlainSearch(graph);
            return i -> results[i] = search.route(block.source(i), block.target(i));
        });
    }
}
