package org.npairs.algorithms.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.graph.VertexSet;

/**
 * Breadth-first search from both ends, a whole level at a time, on the side whose frontier is smaller.
 *
 * <p>While the sides have not met, the distance exceeds their two depths together. So the first meeting is a shortest
 * path, and a known bound ends the search one level early, which on a social graph is most of its work. A visit is one
 * byte, to keep the marks in cache; each search takes two new byte values, so they are rarely wiped.
 */
final class BidirectionalBfs implements PairSearch {
    /** The arcs of a brief search. */
    private static final long BRIEF_BYTES = 8192L * CsrGraph.UNIT_ARC;

    private final @Nullable VertexSet landmarks;
    private final byte[] marks;
    private final Side forward;
    private final Side backward;

    private int[] parents = new int[0];
    private int lastMark;
    private long scannedBytes;
    private long searches;
    private long lastByte = Long.MAX_VALUE;

    private static final class Side {
        final CsrGraph graph;
        final Lookahead lookahead;
        final int[] queue;
        int head;
        int tail;
        byte mark;

        /** The vertex on this side of the edge where the sides met. */
        int meeting;

        Side(CsrGraph graph) {
            this.graph = graph;
            lookahead = new Lookahead(graph);
            queue = new int[graph.vertexCount() + 1];
        }
    }

    BidirectionalBfs(CsrGraph graph, @Nullable VertexSet closed) {
        landmarks = closed;
        marks = new byte[graph.vertexCount()];
        forward = new Side(graph);
        backward = new Side(graph.reversed());
    }

    @Override
    public double shorten(int source, int target, double bound, double tolerance) {
        return search(source, target, bound, tolerance, landmarks, false);
    }

    @Override
    public double shortenBriefly(int source, int target, double bound) {
        lastByte = scannedBytes + BRIEF_BYTES;
        double found = shorten(source, target, bound, 1);
        boolean gaveUp = found == bound && scannedBytes >= lastByte;
        lastByte = Long.MAX_VALUE;
        return gaveUp ? -found : found;
    }

    @Override
    public int[] shortestPath(int source, int target, double bound) {
        parents = parents.length > 0 ? parents : new int[marks.length];
        parents[source] = Paths.NONE;
        parents[target] = Paths.NONE;
        if (!(search(source, target, bound, 1, null, true) < bound)) {
            return new int[0];
        }
        return Paths.join(forward.meeting, v -> parents[v], backward.meeting, v -> parents[v]);
    }

    @Override
    public double nanos() {
        return 1000.0 * searches + 6.0 * (double) scannedBytes / CsrGraph.UNIT_ARC;
    }

    private double search(
            int source, int target, double bound, double tolerance, @Nullable VertexSet closed, boolean keepParents) {
        if (lastMark > 253) {
            Arrays.fill(marks, (byte) 0);
            lastMark = 0;
        }
        searches++;
        start(forward, source);
        start(backward, target);
        for (int length = 1; length * tolerance < bound && scannedBytes < lastByte; length++) {
            boolean forwards = forward.tail - forward.head <= backward.tail - backward.head;
            Side side = forwards ? forward : backward;
            if (side.head == side.tail) {
                break;
            }
            Side other = forwards ? backward : forward;
            boolean isLast = (length + 1) * tolerance >= bound;
            if (isLast ? touches(side, other, closed) : growUntilMet(side, other, closed, keepParents)) {
                return length;
            }
        }
        return bound;
    }

    private void start(Side side, int root) {
        side.mark = (byte) ++lastMark;
        side.queue[0] = root;
        side.head = 0;
        side.tail = 1;
        marks[root] = side.mark;
    }

    /** The last level only has to be looked at, not kept. */
    private boolean touches(Side side, Side other, @Nullable VertexSet closed) {
        CsrGraph graph = side.graph;
        Lookahead lookahead = side.lookahead;
        byte theirs = other.mark;
        lookahead.restart();
        for (int i = side.head; i < side.tail && scannedBytes < lastByte; i++) {
            lookahead.beforeReading(side.queue, i, side.tail);
            int vertex = side.queue[i];
            if (closed != null && closed.contains(vertex)) {
                continue;
            }
            for (long arc = graph.firstArc(vertex), end = graph.firstArc(vertex + 1);
                    arc < end;
                    arc += CsrGraph.UNIT_ARC) {
                if (marks[graph.head(arc)] == theirs) {
                    side.meeting = vertex;
                    other.meeting = graph.head(arc);
                    return true;
                }
            }
            scannedBytes += graph.firstArc(vertex + 1) - graph.firstArc(vertex);
        }
        return false;
    }

    private boolean growUntilMet(Side side, Side other, @Nullable VertexSet closed, boolean keepParents) {
        CsrGraph graph = side.graph;
        Lookahead lookahead = side.lookahead;
        int[] queue = side.queue;
        byte ours = side.mark;
        byte theirs = other.mark;
        int levelEnd = side.tail;
        int tail = levelEnd;
        lookahead.restart();
        for (int i = side.head; i < levelEnd && scannedBytes < lastByte; i++) {
            lookahead.beforeReading(queue, i, levelEnd);
            int vertex = queue[i];
            if (closed != null && closed.contains(vertex)) {
                continue;
            }
            int firstChild = tail;

            for (long arc = graph.firstArc(vertex), end = graph.firstArc(vertex + 1);
                    arc < end;
                    arc += CsrGraph.UNIT_ARC) {
                int head = graph.head(arc);
                byte mark = marks[head];
                if (mark == theirs) {
                    scannedBytes += arc - graph.firstArc(vertex);
                    side.meeting = vertex;
                    other.meeting = head;
                    return true;
                }
                // Whether a vertex is new is a coin toss to the branch predictor, so it is queued without a branch.
                marks[head] = ours;
                queue[tail] = head;
                tail += -((mark ^ ours) & 0xFF) >>> 31;
            }
            scannedBytes += graph.firstArc(vertex + 1) - graph.firstArc(vertex);
            for (int child = firstChild; keepParents && child < tail; child++) {
                parents[queue[child]] = vertex;
            }
        }
        side.head = levelEnd;
        side.tail = tail;
        return false;
    }
}
