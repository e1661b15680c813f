package org.npairs.algorithms.search;

import java.util.function.IntUnaryOperator;
import org.agrona.collections.Int2IntHashMap;
import org.agrona.collections.IntArrayList;
import org.npairs.Route;
import org.npairs.memory.graph.CsrGraph;

/** Makes paths of parent links, and routes of walks. */
public final class Paths {
    /** The parent of a root. */
    public static final int NONE = -1;

    private Paths() {}

    /** Returns the walk from the root above {@code near} to it, and on from {@code far} to the root above that. */
    public static int[] join(int near, IntUnaryOperator nearParent, int far, IntUnaryOperator farParent) {
        IntArrayList back = new IntArrayList();
        for (int v = near; v != NONE; v = nearParent.applyAsInt(v)) {
            back.addInt(v);
        }
        IntArrayList walk = new IntArrayList();
        for (int i = back.size() - 1; i >= 0; i--) {
            walk.addInt(back.getInt(i));
        }
        for (int v = far; v != NONE; v = farParent.applyAsInt(v)) {
            walk.addInt(v);
        }
        return walk.toIntArray();
    }

    /** Cuts the cycles out of a walk, and adds up what is left. */
    public static Route routeOf(int[] walk, CsrGraph graph) {
        Int2IntHashMap lastVisit = new Int2IntHashMap(-1);
        for (int i = 0; i < walk.length; i++) {
            lastVisit.put(walk[i], i);
        }
        IntArrayList path = new IntArrayList();
        for (int i = 0; i < walk.length; i = lastVisit.get(walk[i]) + 1) {
            path.addInt(walk[i]);
        }
        return routeAlong(path.toIntArray(), graph);
    }

    /** Adds up a path; one without vertices is no route. */
    static Route routeAlong(int[] path, CsrGraph graph) {
        double length = 0;
        for (int i = 1; i < path.length; i++) {
            length += graph.weightBetween(path[i - 1], path[i]);
        }
        return path.length == 0 ? Route.NONE : new Route(path, length);
    }

    /** Returns the exception for a search that misses a path which must exist. */
    public static IllegalStateException missing(int source, int target) {
        return new IllegalStateException(
                "The index promises a path from " + source + " to " + target + " that its graph lacks; it is damaged");
    }
}
