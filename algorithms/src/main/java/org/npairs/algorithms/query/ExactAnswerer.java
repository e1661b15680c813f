package org.npairs.algorithms.query;

import org.jspecify.annotations.Nullable;
import org.npairs.Route;
import org.npairs.algorithms.elimination.Unpacking;
import org.npairs.algorithms.index.ExactIndex;
import org.npairs.algorithms.index.TreeIndex;
import org.npairs.algorithms.search.Paths;
import org.npairs.memory.graph.CsrGraph;

/** Answers from an exact index, where every bound is the distance itself and nothing searches. */
abstract class ExactAnswerer implements Answerer {
    private final ExactIndex index;
    private final CsrGraph graph;
    private @Nullable Unpacking unpacking;

    ExactAnswerer(ExactIndex index) {
        this.index = index;
        graph = index.scaledGraph();
    }

    static Answerer of(ExactIndex index) {
        return index instanceof TreeIndex layers && !layers.tree().labels().areFull()
                ? new TreeAnswerer(layers)
                : new LabelAnswerer(index);
    }

    @Override
    public final double lowerBound(int u, int v) {
        return estimate(u, v);
    }

    @Override
    public final double distance(int u, int v, double tolerance) {
        return estimate(u, v);
    }

    @Override
    public final boolean within(int u, int v, double limit) {
        double distance = estimate(u, v);
        return distance < Double.POSITIVE_INFINITY && distance <= limit;
    }

    @Override
    public final Route route(int source, int target, double length) {
        if (!(index instanceof TreeIndex layers)) {
            return Paths.routeOf(LabelClimb.walk(graph, index.labels(), source, target), graph);
        }
        if (unpacking == null) {
            unpacking = new Unpacking(layers.tree(), graph);
        }
        return Paths.routeOf(unpacking.walk(source, target), graph);
    }
}
