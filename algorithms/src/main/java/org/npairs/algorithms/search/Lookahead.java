package org.npairs.algorithms.search;

import org.npairs.memory.graph.CsrGraph;

/**
 * Loads the arcs of vertices that a search has reached, in groups, before it comes to scan them. A search on its own
 * waits for two cache misses a vertex, one after the other.
 */
public final class Lookahead {
    /** About as many misses as a core can have in flight. */
    public static final int GROUP = 16;

    private final CsrGraph graph;
    private int loaded;

    @SuppressWarnings("UnusedVariable") // Keeps the loads from being optimised away.
    private int touched;

    public Lookahead(CsrGraph graph) {
        this.graph = graph;
    }

    public void restart() {
        loaded = 0;
    }

    /** For a queue that is read in order: call before scanning the vertex at {@code head}. */
    public void beforeReading(int[] queue, int head, int tail) {
        if (head >= loaded) {
            loaded = Math.min(tail, head + GROUP);
            touched = graph.touch(queue, head, loaded);
        }
    }

    /** For a frontier: call before taking a vertex off it. */
    public void beforePopping(SparseLengths reached, Frontier frontier) {
        int waiting = reached.count() - loaded;
        if (waiting >= GROUP || waiting >= frontier.size()) {
            touched = graph.touch(reached.items(), loaded, reached.count());
            loaded = reached.count();
        }
    }
}
