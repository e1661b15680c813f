package org.npairs.cli.job;

import java.util.concurrent.ForkJoinPool;
import org.npairs.Graph;
import org.npairs.Route;
import org.npairs.algorithms.ExactSearch;

/** Exact answers without an index. */
final class SearchAnswerer implements BatchAnswerer {
    private final Graph graph;
    private final ForkJoinPool pool;
    private final ReaderPerThread<ExactSearch> searches;

    SearchAnswerer(Graph graph, ForkJoinPool pool) {
        this.graph = graph;
        this.pool = pool;
        searches = new ReaderPerThread<>(pool, () -> ExactSearch.on(graph), ExactSearch::close);
    }

    @Override
    public double[] distances(int[] sources, int[] targets) {
        double[] distances = new double[sources.length];
        ExactSearch.distances(graph, sources, targets, distances, pool);
        return distances;
    }

    @Override
    public Route[] routes(int[] sources, int[] targets) {
        Route[] routes = new Route[sources.length];
        searches.forEachRow(routes.length, (search, i) -> routes[i] = search.route(sources[i], targets[i]));
        return routes;
    }

    @Override
    public double[] lowerBounds(int[] sources, int[] targets, double[] answers) {
        return answers;
    }

    @Override
    public boolean[] within(int[] sources, int[] targets, double limit) {
        double[] distances = distances(sources, targets);
        boolean[] within = new boolean[distances.length];
        for (int i = 0; i < within.length; i++) {
            within[i] = Double.isFinite(distances[i]) && distances[i] <= limit;
        }
        return within;
    }

    @Override
    public String guarantee() {
        return EXACT;
    }

    @Override
    public void close() {
        searches.close();
    }
}
