package org.npairs.algorithms;

import java.util.Arrays;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Consumer;
import org.npairs.Answers;
import org.npairs.DistanceOracle;
import org.npairs.Graph;
import org.npairs.Request;
import org.npairs.Route;
import org.npairs.algorithms.answer.Driver;
import org.npairs.algorithms.answer.SearchMethod;
import org.npairs.algorithms.paper.PaperCost;
import org.npairs.algorithms.parallel.Workers;
import org.npairs.algorithms.search.PlainSearch;
import org.npairs.memory.graph.GraphStore;
import org.npairs.memory.graph.LeasedGraph;
import org.npairs.memory.region.Lease;

/**
 * Exact distances with no index, by bidirectional breadth-first or Dijkstra search. For a few pairs, or pairs with few
 * distinct sources, that is cheaper than building an oracle. An instance is for one thread at a time.
 */
public final class ExactSearch implements AutoCloseable {
    private final GraphStore store;
    private final PlainSearch search;
    private final SingleThreadGuard guard;

    private ExactSearch(LeasedGraph graph) {
        store = graph.store();
        search = new PlainSearch(store);
        guard = new SingleThreadGuard("search", graph.share("search"));
    }

    /** Returns a search that keeps the graph in memory until it is closed. */
    public static ExactSearch on(Graph graph) {
        return new ExactSearch(LeasedGraph.of(graph));
    }

    /** Answers a request exactly and in parallel, as {@link DistanceOracle#answer} does. Many pairs with one end share one search. */
    public static void answer(Graph graph, Request request, Consumer<? super Answers> sink, ForkJoinPool pool) {
        drive(graph, pool, driver -> driver.answer(request, sink));
    }

    /** Sets {@code results[i]} to the distance of pair i, as {@link #answer} finds it. */
    public static void distances(Graph graph, int[] sources, int[] targets, double[] results, ForkJoinPool pool) {
        drive(graph, pool, driver -> driver.distances(Request.pairs(sources, targets), results));
    }

    private static void drive(Graph graph, ForkJoinPool pool, Consumer<Driver> work) {
        LeasedGraph ours = LeasedGraph.of(graph);
        try (Lease lease = ours.share("search")) {
            work.accept(new Driver(ours.store(), new SearchMethod(ours.store(), new Workers(pool)), lease));
        }
    }

    /** Estimates whether {@link #distances} is quicker than building the default oracle. It runs a few searches. */
    public static boolean isCheaperThanIndex(Graph graph, int[] sources, int[] targets) {
        LeasedGraph ours = LeasedGraph.of(graph);
        Request request = Request.pairs(sources, targets);
        Driver.check(ours.store(), request);
        Lease lease = ours.share("search");
        try (lease) {
            return SearchMethod.nanos(ours.store(), request)
                    < PaperCost.leastNanos(ours.store().csr(), sources.length);
        }
    }

    /** Returns the distance, or positive infinity if there is no path. */
    public double distance(int source, int target) {
        guard.enter();
        try {
            return search.distance(store.check(source), store.check(target), PlainSearch.NO_LIMIT);
        } finally {
            guard.leave();
        }
    }

    /** Returns a shortest route, or {@link Route#NONE}. */
    public Route route(int source, int target) {
        guard.enter();
        try {
            return search.route(store.check(source), store.check(target));
        } finally {
            guard.leave();
        }
    }

    /** Sets {@code results[v]} to the distance from the source, for every vertex v. */
    public void distancesFrom(int source, double[] results) {
        if (results.length != store.csr().vertexCount()) {
            throw new IllegalArgumentException("The graph has " + store.csr().vertexCount()
                    + " vertices, but the array has room for " + results.length + " results");
        }
        guard.enter();
        try {
            Arrays.setAll(results, search.distancesFrom(store.check(source)));
        } finally {
            guard.leave();
        }
    }

    /** Gives up the hold on the graph, after any search in flight. Closing twice does nothing. */
    @Override
    public void close() {
        guard.close();
    }
}
