package org.npairs.algorithms.search;

import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.region.Region;

/**
 * Loads the arcs of vertices that a search has reached, in groups, before it comes to scan them. A search on its own
 * waits for two cache misses a vertex, one after the other.
 */
public final class Lookahead {
    /** About as many misses as a core can have in flight. */
    public static final int GROUP = 16;

    /** The processor foresees the rest of a longer list by itself. */
    private static final int MOST_LINES = 8;

    private final CsrGraph graph;
    private int loaded;

    /** Where the cache lines of a group's arcs are. */
    private final long[] lines = new long[GROUP * MOST_LINES];

    @SuppressWarnings("UnusedVariable") // Keeps the loads from being optimised away.
    private int touched;

    public Lookahead(CsrGraph graph) {
        this.graph = graph;
    }

    /** Loads the arcs of up to a group of vertices. Listing the lines first leaves a loop of nothing but loads. */
    public void load(int[] vertices, int from, int to) {
        int count = 0;
        for (int i = from; i < to; i++) {
            long first = graph.firstArc(vertices[i]) & -Region.CACHE_LINE;
            for (int line = 0; line < MOST_LINES; line++) {
                lines[count + line] = first + (long) line * Region.CACHE_LINE;
            }
            long excess = (graph.firstArc(vertices[i] + 1) - first + Region.CACHE_LINE - 1) / Region.CACHE_LINE;
            count += Math.min(MOST_LINES, (int) excess & Integer.MAX_VALUE);
        }
        touched = graph.touchArcs(lines, count);
    }

    /** Loads only the first arcs of some vertices. */
    void loadStarts(int[] vertices, int from, int to) {
        for (int i = from; i < to; i++) {
            lines[i - from] = graph.firstArc(vertices[i]);
        }
        touched = graph.touchArcs(lines, to - from);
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
