package org.npairs.algorithms.answer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.npairs.Graph;
import org.npairs.Request;
import org.npairs.Route;
import org.npairs.algorithms.ExactSearch;
import org.npairs.algorithms.GraphBuilder;
import org.npairs.algorithms.Graphs;
import org.npairs.algorithms.parallel.Workers;
import org.npairs.algorithms.search.TreeSearch;
import org.npairs.memory.graph.GraphStore;
import org.npairs.memory.graph.LeasedGraph;

/** What plain search scans for each shape of request, counted in searches of the whole graph. */
class SearchWorkTest {
    private static final int SIDE = 100;
    private static final int N = SIDE * SIDE;

    private final Random random = new Random(1);
    private Graph graph;
    private GraphStore store;
    private SearchMethod method;

    private void useGrid(boolean directed) {
        GraphBuilder builder = Graphs.builder();
        for (int v = 0; v < N; v++) {
            for (int next : new int[] {v % SIDE == SIDE - 1 ? v : v + 1, v + SIDE < N ? v + SIDE : v}) {
                if (directed) {
                    builder.arc(v, next, 10 + random.nextInt(90)).arc(next, v, 10 + random.nextInt(90));
                } else {
                    builder.edge(v, next, 10 + random.nextInt(90));
                }
            }
        }
        use(builder.build());
    }

    private void use(Graph built) {
        graph = built;
        store = LeasedGraph.of(graph).store();
        method = new SearchMethod(store, new Workers(ForkJoinPool.commonPool()));
    }

    @AfterEach
    void closeGraph() {
        graph.close();
    }

    private double wholeSearches() {
        return method.nanosSoFar() / TreeSearch.nanosOfWhole(store.csr());
    }

    private int[] vertices(int count) {
        return random.ints(count, 0, graph.vertexCount()).toArray();
    }

    private void assertExact(Request request, double[] results) {
        try (ExactSearch search = ExactSearch.on(graph)) {
            for (int i = 0; i < results.length; i += 1 + results.length / 97) {
                assertThat(results[i]).isEqualTo(search.distance(request.source(i), request.target(i)));
            }
        }
    }

    private void answerExactly(Request request) {
        double[] results = new double[(int) request.size()];
        method.distances(request, results);
        assertExact(request, results);
        assertThat(SearchMethod.nanos(store, request) / method.nanosSoFar()).isBetween(0.5, 2.0);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void shuffledPairsOfFewEndsTakeOneSearchAnEnd(boolean directed) {
        useGrid(directed);
        int[] few = vertices(40);
        int[] sources = vertices(50_000);
        int[] targets = vertices(sources.length);
        for (int i = 0; i < sources.length; i++) {
            int end = random.nextInt(few.length);
            (end % 2 == 0 ? sources : targets)[i] = few[end];
        }

        answerExactly(Request.pairs(sources, targets));

        assertThat(wholeSearches()).isBetween(30.0, 55.0);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aMatrixIsSearchedFromItsShorterSide(boolean tall) {
        useGrid(true);

        answerExactly(Request.matrix(vertices(tall ? 3000 : 20), vertices(tall ? 20 : 3000)));

        assertThat(wholeSearches()).isBetween(15.0, 28.0);
    }

    @Test
    void aTreeStopsAtItsFarthestTarget() {
        useGrid(false);
        int[] sources = new int[200 * 49];
        int[] targets = new int[sources.length];
        for (int i = 0; i < sources.length; i++) {
            sources[i] = i / 49 * 40;
            targets[i] = sources[i] + i % 7 + i % 49 / 7 * SIDE;
        }

        answerExactly(Request.pairs(sources, targets));

        // The farthest target is 12 hops away, so with uneven weights a tree stays within a diamond of about 16.
        assertThat(wholeSearches()).isLessThan(200 * (2.0 * 16 * 16) / N);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void routesWithOneEndTakeOneTree(boolean directed) {
        useGrid(directed);
        int[] sources = vertices(2000);
        int[] targets = vertices(sources.length);
        for (int i = 0; i < sources.length; i++) {
            (i % 2 == 0 ? sources : targets)[i] = 4321;
        }
        Request request = Request.pairs(sources, targets).withRoutes();
        Route[] routes = new Route[sources.length];

        method.routes(request, routes);

        assertExact(request, Arrays.stream(routes).mapToDouble(Route::length).toArray());
        for (int i = 0; i < routes.length; i++) {
            assertThat(routes[i].vertices()).startsWith(sources[i]).endsWith(targets[i]);
        }
        assertThat(wholeSearches()).isLessThan(5);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void withinStopsAtTheLimit(boolean directed) {
        useGrid(directed);
        int[] sources = random.ints(500, 0, N / 2).toArray();
        int[] targets =
                Arrays.stream(sources).map(v -> v + (v % 2 == 0 ? 3 : N / 2)).toArray();
        boolean[] within = new boolean[sources.length];

        method.within(Request.pairs(sources, targets).within(150), 150, within);

        assertThat(within).contains(true, false);
        try (ExactSearch search = ExactSearch.on(graph)) {
            for (int i = 0; i < within.length; i++) {
                assertThat(within[i]).isEqualTo(search.distance(sources[i], targets[i]) <= 150);
            }
        }
        assertThat(wholeSearches()).isLessThan(2);
    }
}
