package org.npairs.verify;

import static org.assertj.core.api.Assertions.fail;

import java.util.Arrays;
import org.npairs.DistanceOracle;
import org.npairs.DistanceReader;
import org.npairs.Graph;
import org.npairs.Route;

/** Checks all that a reader certifies beyond its estimate: bounds, tolerances, {@code within} and routes. */
final class Certificates {
    private static final double[] TOLERANCES = {DistanceReader.EXACT, 1.0625, 1.5, 3};

    private final Graph graph;
    private final DistanceFunction exact;
    private final Rounding rounding;

    Certificates(Graph graph) {
        this(graph, AllPairs.of(graph)::distance);
    }

    private Certificates(Graph graph, DistanceFunction exact) {
        this.graph = graph;
        this.exact = exact;
        rounding = new Rounding(graph);
    }

    /** Checks every {@code stride}-th pair. */
    void holdFor(DistanceOracle oracle, int stride) {
        int n = graph.vertexCount();
        try (DistanceReader reader = oracle.newReader()) {
            for (int pair = 0; pair < n * n; pair += stride) {
                checkBounds(reader, pair / n, pair % n);
                checkWithin(reader, pair / n, pair % n);
            }
        }
    }

    /** Checks a sample of a graph that is too large for all its distances. */
    static void holdFor(DistanceOracle oracle, PairSample sample) {
        try (DistanceReader reader = oracle.newReader()) {
            for (int i = 0; i < sample.size(); i++) {
                double d = sample.distances()[i];
                Certificates ofPair = new Certificates(oracle.graph(), (u, v) -> d);
                ofPair.checkBounds(reader, sample.sources()[i], sample.targets()[i]);
                ofPair.checkWithin(reader, sample.sources()[i], sample.targets()[i]);
            }
        }
    }

    private void checkBounds(DistanceReader reader, int u, int v) {
        double d = exact.distance(u, v);
        double estimate = reader.distance(u, v);
        between("lower bound", u, v, 0, reader.lowerBound(u, v), d);
        between("route", u, v, d, lengthOf(reader.route(u, v), u, v), estimate);
        for (double tolerance : TOLERANCES) {
            double limit = Math.min(estimate, tolerance * d);
            between("tolerant answer", u, v, d, reader.distance(u, v, tolerance), limit);
            between("tolerant route", u, v, d, lengthOf(reader.route(u, v, tolerance), u, v), limit);
        }
    }

    private void checkWithin(DistanceReader reader, int u, int v) {
        double d = exact.distance(u, v);
        if (d == Double.POSITIVE_INFINITY) {
            require(!reader.within(u, v, Double.MAX_VALUE), "within finds a path", u, v);
            return;
        }
        double own = reader.distance(u, v, DistanceReader.EXACT);
        require(reader.within(u, v, own), "within denies the reader's own exact distance", u, v);
        require(!reader.within(u, v, Math.nextDown(own)), "within undercuts the reader's own exact distance", u, v);
        // Where sums round, the boundary is as wide as the slack of the comparison.
        boolean sharp = !rounding.atMost(Math.nextUp(d), d);
        require(reader.within(u, v, sharp ? d : d * (1 + 1e-9)), "within misses the shortest path", u, v);
        if (d > 0) {
            require(!reader.within(u, v, sharp ? Math.nextDown(d) : d * (1 - 1e-9)), "within undercuts it", u, v);
        }
    }

    /** Returns the length of a route, having checked that it is a path of real edges that add up to it. */
    double lengthOf(Route route, int u, int v) {
        int[] path = route.vertices();
        if (path.length == 0) {
            require(route.equals(Route.NONE), "the route is empty", u, v);
            return route.length();
        }
        double sum = 0;
        for (int i = 1; i < path.length; i++) {
            sum += graph.weight(path[i - 1], path[i]);
        }
        boolean simple = Arrays.stream(path).distinct().count() == path.length;
        if (!(simple && path[0] == u && path[path.length - 1] == v && Double.isFinite(sum) && sum == route.length())) {
            fail("For (%d, %d), %s is no such path; its edges add up to %s", u, v, route, sum);
        }
        return sum;
    }

    private void between(String what, int u, int v, double least, double value, double most) {
        if (!rounding.atMost(least, value) || !rounding.atMost(value, most)) {
            fail("The %s of (%d, %d) is %s, outside %s to %s", what, u, v, value, least, most);
        }
    }

    private void require(boolean holds, String otherwise, int u, int v) {
        if (!holds) {
            fail("For (%d, %d) at distance %s, %s", u, v, exact.distance(u, v), otherwise);
        }
    }
}
