package org.npairs.algorithms.contraction;

import java.io.IOException;
import org.npairs.memory.file.Manifest;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.region.IntArray;
import org.npairs.memory.region.MemoryScope;

/**
 * A graph whose vertices of low degree have been taken out, round by round, with shortcuts left in their place.
 *
 * <p>In {@link #upward()} a core vertex has its arcs within the core, and any other has the arcs it had when it was
 * taken out, which all lead to later rounds. Every distance is that of a path that goes up such arcs, across the core
 * and down again. So a search runs on the core alone, and one pass down the rounds finishes it.
 */
public final class Contraction {
    private final CsrGraph upward;
    private final int[] order;
    private final int[] roundStarts;

    Contraction(CsrGraph upward, int[] order, int[] roundStarts) {
        this.upward = upward;
        this.order = order;
        this.roundStarts = roundStarts;
    }

    /** Lists the content for another process. Copies go into {@code temporary}. */
    public void writeTo(Manifest manifest, MemoryScope temporary) {
        upward.writeTo(manifest);
        manifest.add(IntArray.copyOf(order, temporary).bytes());
        manifest.add(IntArray.copyOf(roundStarts, temporary).bytes());
    }

    public static Contraction readFrom(Manifest.Cursor cursor) throws IOException {
        return new Contraction(
                CsrGraph.readFrom(cursor),
                new IntArray(cursor.nextRegion()).toArray(),
                new IntArray(cursor.nextRegion()).toArray());
    }

    public CsrGraph upward() {
        return upward;
    }

    /** Returns the vertex of a rank. Ranks run through the rounds and end with the core. */
    public int vertexAt(int rank) {
        return order[rank];
    }

    public int roundCount() {
        return roundStarts.length - 1;
    }

    /** Returns the first rank of a round; past the last round, that of the core. */
    public int roundStart(int round) {
        return roundStarts[round];
    }

    public int coreStart() {
        return roundStart(roundCount());
    }

    public int coreSize() {
        return order.length - coreStart();
    }

    /** Returns whether so little is left that searching the core beats any search of the graph. */
    public boolean hasSmallCore() {
        return coreSize() <= order.length / 8;
    }
}
