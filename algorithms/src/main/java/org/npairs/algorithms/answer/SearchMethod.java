package org.npairs.algorithms.answer;

import java.util.function.ObjIntConsumer;
import org.npairs.Request;
import org.npairs.Route;
import org.npairs.algorithms.parallel.Workers;
import org.npairs.algorithms.search.PlainSearch;
import org.npairs.algorithms.search.SearchBatch;
import org.npairs.memory.graph.GraphStore;
import org.npairs.memory.region.Hashes;

/** Answers by plain search. Pairs with a common end share a search only within a block, so its blocks are large. */
public final class SearchMethod implements Method {
    private static final int CELLS_PER_BLOCK = 1 << 20;
    private static final int ROWS_PER_THREAD = 8;
    private static final int FEWEST_ROUTES_PER_BLOCK = 1 << 10;
    private static final int SEARCHES_PER_TASK = 16;
    private static final int SAMPLED_ROUTES = 3;
    private static final int ROUTE_OVERHEAD_BYTES = 64;

    /** Answers one fan of a batch by a tree. */
    interface FanTask {
        void answer(SearchBatch batch, int fan, PlainSearch search);
    }

    private final GraphStore graph;
    private final Workers workers;
    private final Scratch<PlainSearch> searches;

    public SearchMethod(GraphStore graph, Workers workers) {
        this.graph = graph;
        this.workers = workers;
        searches = new Scratch<>(() -> new PlainSearch(graph), workers);
    }

    /** Returns the expected nanoseconds of one thread for the request's own pairs, without any that follow. */
    public static double nanos(GraphStore graph, Request request) {
        if (request.size() == 0) {
            return 0;
        }
        Request distinct = request.isMatrix() ? new MatrixRows(request).distinct() : request;
        return SearchBatch.plain(graph, distinct, new PlainSearch(graph)).nanos();
    }

    /** Returns about the heap that the searches of a request take, beside one block of answers. */
    public static long heapBytes(GraphStore graph, Request request, int threads) {
        return SearchBatch.heapBytes(graph, request, threads);
    }

    @Override
    public int blockSize(Request request) {
        if (request.wantsRoutes()) {
            return request.size() <= FEWEST_ROUTES_PER_BLOCK
                    ? FEWEST_ROUTES_PER_BLOCK
                    : (int) Math.max(
                            FEWEST_ROUTES_PER_BLOCK,
                            BLOCK_BYTES / searches.with(search -> routeBytes(request, search)));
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
    private long routeBytes(Request request, PlainSearch search) {
        long longest = (long) Math.sqrt(graph.csr().vertexCount());
        for (int sample = 1; sample <= SAMPLED_ROUTES; sample++) {
            long i = Math.floorMod(Hashes.mix(sample), request.size());
            longest = Math.max(
                    longest, search.route(request.source(i), request.target(i)).vertices().length);
        }
        return ROUTE_OVERHEAD_BYTES + Integer.BYTES * longest;
    }

    /** With a limit, a distance beyond it comes out as some length above it. */
    @Override
    public void distances(Request block, double[] results) {
        double limit = SearchBatch.limitOf(block);
        answer(
                block,
                (batch, fan, search) -> batch.distances(fan, search, results),
                (search, i) -> results[i] = search.distance(block.source(i), block.target(i), limit));
    }

    @Override
    public void routes(Request block, Route[] results) {
        answer(
                block,
                (batch, fan, search) -> batch.routes(fan, search, results),
                (search, i) -> results[i] = search.route(block.source(i), block.target(i)));
    }

    private void answer(Request block, FanTask shared, ObjIntConsumer<PlainSearch> alone) {
        SearchBatch batch = searches.with(
                sampler -> SearchBatch.plain(graph, block, sampler).decided());
        searches.forEach(batch.sharedFans(), 1, (search, fan) -> shared.answer(batch, fan, search));
        searches.forEach(batch.loneAnswers(), SEARCHES_PER_TASK, alone);
    }

    /** Returns about the nanoseconds of all searches so far, from counts alone. */
    double nanosSoFar() {
        return searches.idle().mapToDouble(PlainSearch::nanos).sum();
    }
}
