package org.npairs.algorithms.search;

import java.util.function.IntUnaryOperator;
import org.agrona.collections.Int2IntHashMap;
import org.agrona.collections.IntArrayList;
import org.npairs.Route;
import org.npairs.memory.graph.CsrGraph;

/** Makes paths of parent links, and routes of walks. */
public final class Paths {
    private Paths() {}

    /** Returns the walk from the root above {@code near} to it, and on from {@code far} to the root above that. */
    public static int[] join(int near, IntUnaryOperator nearParent, int far, IntUnaryOperator farParent) {
        IntArrayList back = new IntArrayList();
        for (int v = near; v != Dijkstra.NONE; v = nearParent.applyAsInt(v)) {
            back.addInt(v);
        }
        IntArrayList walk = new IntArrayList();
        for (int i = back.size() - 1; i >= 0; i--) {
            walk.addInt(back.getInt(i));
        }
        for (int v = far; v != Dijkstra.NONE; v = farParent.applyAsInt(v)) {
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
        double length = 0;
        for (int i = 0; i < walk.length; i = lastVisit.get(walk[i]) + 1) {
            length += i == 0 ? 0 : graph.weightBetween(walk[i - 1], walk[i]);
            path.addInt(walk[i]);
        }
        return new Route(path.toIntArray(), length);
    }

    /** Returns the exception for a search that misses a path which must exist. */
    public static IllegalStateException missing(int source, int target) {
        return new IllegalStateException(
                "The index promises a path from " + source + " to " + target + " that its graph lacks; it is damaged");
    }
}
