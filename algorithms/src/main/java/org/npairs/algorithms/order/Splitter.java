package org.npairs.algorithms.order;

import static org.npairs.algorithms.order.Skeleton.ABSENT;

import java.util.function.Consumer;
import org.agrona.collections.IntArrayList;
import org.npairs.memory.region.IntArray;
import org.npairs.memory.region.MemoryScope;

/**
 * Splits a part at a cut, for one thread. The components take the part's own positions in a second skeleton, and the
 * cut the last of them, so a position is a rank and no two parts ever write to the same place.
 */
final class Splitter {
    private static final int LARGEST_UNCUT_PART = 8;

    /**
     * A connected piece that is still to be cut.
     *
     * @param spare the skeleton that its components go to
     * @param cutAbove the size of the cut that made it
     */
    record Part(Skeleton graph, Skeleton spare, int cutAbove) {}

    private final IntArray order;
    private final int firstRank;
    private final IntArray queue;
    private final IntArray hops;
    private final IntArray numbers;
    private final IntArrayList gates = new IntArrayList();

    /** Prepares to write the vertex at each position to {@code order}, from a rank on. */
    Splitter(int capacity, IntArray order, int firstRank, MemoryScope scope) {
        this.order = order;
        this.firstRank = firstRank;
        queue = IntArray.unfilled(capacity + 1L, scope);
        hops = IntArray.unfilled(capacity, scope);
        numbers = IntArray.unfilled(capacity, scope);
    }

    /** Ranks every vertex of the part, for the time being, and hands over the components that are worth a cut. */
    void split(Part part, int[] cut, Consumer<Part> below) {
        Skeleton graph = part.graph;
        int rank = firstRank + graph.position();
        hops.fill(0, graph.size(), 0);
        for (int i = 0; i < cut.length; i++) {
            hops.set(cut[i], 1);
            numbers.set(cut[i], ABSENT);
            order.set(rank + graph.size() - 1 - i, graph.vertex(cut[i]));
        }
        for (int root = 0, start = 0, nextArc = graph.start(0); root < graph.size(); root++) {
            if (hops.get(root) == 0) {
                int end = graph.spread(root, hops, queue, start, gates);
                number(graph, start, end, rank);
                if (end - start > LARGEST_UNCUT_PART) {
                    Skeleton piece = part.spare.slice(graph.position() + start, end - start);
                    copy(graph, start, piece, nextArc);
                    nextArc += piece.arcCount();
                    below.accept(new Part(piece, graph, cut.length));
                }
                start = end;
            }
        }
    }

    private void number(Skeleton graph, int start, int end, int rank) {
        for (int i = start; i < end; i++) {
            numbers.set(queue.get(i), i - start);
            order.set(rank + i, graph.vertex(queue.get(i)));
        }
    }

    private void copy(Skeleton graph, int start, Skeleton piece, int firstArc) {
        piece.setStart(0, firstArc);
        for (int v = 0, count = firstArc; v < piece.size(); v++) {
            int member = queue.get(start + v);
            for (int arc = graph.start(member), end = graph.start(member + 1); arc < end; arc++) {
                int head = numbers.get(graph.heads.get(arc));
                piece.heads.set(count, head);
                count += ~head >>> 31;
            }
            piece.describe(v, graph.name(member), graph.mass(member), count);
        }
    }
}
