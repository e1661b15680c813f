package org.npairs.algorithms.search;

import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.npairs.Route;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.graph.GraphStore;

/** Exact answers with no index, in the user's lengths, for one thread. It checks neither vertices nor leases. */
public final class PlainSearch {
    public static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    private final GraphStore graph;
    private final CsrGraph searched;
    private final double scale;
    private @Nullable PairSearch pairSearch;

    /** By {@link #tree}'s two flags. */
    private final @Nullable TreeSearch[] trees = new TreeSearch[4];

    /** One end, and the other ends of all pairs that share it. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Fan(int root, boolean isTarget, int[] others) {}

    public PlainSearch(GraphStore graph) {
        this.graph = graph;
        searched = graph.csr().inLastDecimal();
        scale = graph.csr().decimalScale();
    }

    /** Returns the distance if it is at most the limit, and otherwise something above that. */
    public double distance(int u, int v, double limit) {
        if (u == v || !graph.mayReach(u, v)) {
            return u == v ? 0 : Double.POSITIVE_INFINITY;
        }
        // An undirected pair is searched from the same end either way round, so that its sum rounds alike.
        boolean swapped = v < u && !graph.isDirected();
        double bound = bound(limit);
        double found = pairSearch().shorten(swapped ? v : u, swapped ? u : v, bound, 1);
        if (found == bound) {
            return Double.POSITIVE_INFINITY;
        }
        // This near the limit, rounding decides, and it must decide as it does without one.
        boolean unclear = !Rounding.isExact(searched, found) && found > Rounding.below(limit * scale);
        return unclear ? distance(u, v, NO_LIMIT) : found / scale;
    }

    private double bound(double limit) {
        return Math.nextUp(Math.max(0, limit) * scale * (1 + Rounding.MARGIN));
    }

    public Route route(int source, int target) {
        if (source == target) {
            return new Route(new int[] {source}, 0);
        }
        return graph.mayReach(source, target)
                ? Paths.routeOf(pairSearch().shortestPath(source, target, NO_LIMIT), graph.csr())
                : Route.NONE;
    }

    /** Returns the distances from a source, valid until the next call. */
    public IntToDoubleFunction distancesFrom(int source) {
        TreeSearch tree = tree(false, false);
        tree.run(source);
        return vertex -> tree.distance(vertex) / scale;
    }

    /** Returns what {@link #distance} would for the other ends of a fan, by one search; valid until the next call. */
    IntToDoubleFunction distances(Fan fan, double limit) {
        TreeSearch tree = grow(fan, bound(limit), false, Double.POSITIVE_INFINITY);
        return vertex -> tree.distance(vertex) / scale;
    }

    /** Returns a tree with the paths of a fan, valid until the next call. */
    TreeSearch paths(Fan fan) {
        return grow(fan, NO_LIMIT, true, Double.POSITIVE_INFINITY);
    }

    /** Returns the nanoseconds of a fan's search, or infinity if that is found to take more than the most. */
    double nanosOf(Fan fan, double limit, double most) {
        double before = nanos();
        grow(fan, bound(limit), false, most);
        return nanos() - before < most ? nanos() - before : Double.POSITIVE_INFINITY;
    }

    /** Returns about the nanoseconds that all searches so far have taken, from counts alone. */
    public double nanos() {
        double nanos = pairSearch == null ? 0 : pairSearch.nanos();
        for (TreeSearch tree : trees) {
            nanos += tree == null ? 0 : tree.nanos();
        }
        return nanos;
    }

    private TreeSearch grow(Fan fan, double bound, boolean keepParents, double mostNanos) {
        TreeSearch tree = tree(fan.isTarget() && graph.isDirected(), keepParents);
        double deadline = tree.nanos() + mostNanos;
        int[] others = fan.others();
        int[] settled = {0};
        tree.run(new int[] {fan.root()}, radius -> {
            // A search that starts again counts again.
            int next = radius == 0 ? 0 : settled[0];
            while (next < others.length && (tree.distance(others[next]) <= radius || !mayJoin(fan, others[next]))) {
                next++;
            }
            settled[0] = next;
            return next == others.length || radius >= bound || tree.nanos() >= deadline;
        });
        return tree;
    }

    private boolean mayJoin(Fan fan, int other) {
        return fan.isTarget() ? graph.mayReach(other, fan.root()) : graph.mayReach(fan.root(), other);
    }

    private TreeSearch tree(boolean backwards, boolean keepParents) {
        int kind = (backwards ? 2 : 0) + (keepParents ? 1 : 0);
        TreeSearch tree = trees[kind];
        if (tree == null) {
            tree = new TreeSearch(backwards ? searched.reversed() : searched, keepParents);
            trees[kind] = tree;
        }
        return tree;
    }

    private PairSearch pairSearch() {
        if (pairSearch == null) {
            pairSearch = PairSearch.on(searched, null);
        }
        return pairSearch;
    }
}
