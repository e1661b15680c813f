package org.npairs.algorithms.labels;

import java.util.List;
import org.agrona.collections.IntArrayList;
import org.npairs.algorithms.search.Lookahead;
import org.npairs.memory.graph.CsrGraph;

/**
 * The forest in which a vertex's parent is the first of its neighbours to be eliminated after it, shortcuts included.
 * Every edge joins a vertex to one of its ancestors. Vertices are named by their place in preorder, so a subtree is a
 * range, and an ancestor of a known vertex by its depth alone.
 */
final class EliminationTree {
    static final int NONE = -1;

    /** The place of each vertex of the graph. The other arrays are by place. */
    final int[] places;

    final int[] vertices;
    final int[] parents;
    final int[] depths;
    final int[] sizes;
    private int height;
    private long entryCount;

    /** Makes the tree of a graph whose vertices are eliminated in this order. */
    EliminationTree(CsrGraph graph, int[] order) {
        int n = order.length;
        places = new int[n];
        vertices = new int[n];
        parents = new int[n];
        depths = new int[n];
        sizes = new int[n];
        int[] ranks = new int[n];
        for (int rank = 0; rank < n; rank++) {
            ranks[order[rank]] = rank;
        }
        int[] parentRanks = new int[n];
        int[] tops = new int[n];
        int[] sizeByRank = new int[n];
        Lookahead lookahead = new Lookahead(graph);
        for (int rank = 0; rank < n; rank++) {
            lookahead.beforeReading(order, rank, n);
            adopt(graph, order[rank], ranks, parentRanks, tops, sizeByRank);
        }
        layOut(order, parentRanks, sizeByRank);
    }

    /** Liu's method: a vertex adopts the present root above each earlier neighbour, and shortens the way there. */
    private static void adopt(CsrGraph graph, int vertex, int[] ranks, int[] parents, int[] tops, int[] sizes) {
        int rank = ranks[vertex];
        parents[rank] = NONE;
        tops[rank] = rank;
        sizes[rank] = 1;
        for (long arc = graph.firstArc(vertex), end = graph.firstArc(vertex + 1); arc < end; arc += graph.arcBytes()) {
            for (int at = ranks[graph.head(arc)], above; at < rank; at = above) {
                above = tops[at];
                tops[at] = rank;
                if (above == at) {
                    parents[at] = rank;
                    sizes[rank] += sizes[at];
                    break;
                }
            }
        }
    }

    private void layOut(int[] order, int[] parentRanks, int[] sizeByRank) {
        int[] placeByRank = new int[order.length];
        int[] placed = new int[order.length];
        for (int rank = order.length - 1, nextRoot = 0; rank >= 0; rank--) {
            int above = parentRanks[rank];
            int parent = above == NONE ? NONE : placeByRank[above];
            int place = above == NONE ? nextRoot : parent + 1 + placed[above];
            if (above == NONE) {
                nextRoot += sizeByRank[rank];
            } else {
                placed[above] += sizeByRank[rank];
            }
            placeByRank[rank] = place;
            places[order[rank]] = place;
            vertices[place] = order[rank];
            parents[place] = parent;
            sizes[place] = sizeByRank[rank];
            depths[place] = above == NONE ? 0 : depths[parent] + 1;
            height = Math.max(height, depths[place] + 1);
            entryCount += depths[place] + 1;
        }
    }

    /** Returns the length of the longest label. */
    int height() {
        return height;
    }

    /** Returns the lengths of all labels together. */
    long entryCount() {
        return entryCount;
    }

    /** Counts edges and shortcuts: a vertex gets one from each vertex between it and a neighbour below. */
    long countUpwardArcs(List<CsrGraph> ways) {
        int[] lastHead = new int[vertices.length];
        long count = 0;
        for (int head = 0; head < vertices.length; head++) {
            for (CsrGraph graph : ways) {
                count += countNewArcsTo(head, graph, lastHead);
            }
        }
        return count;
    }

    private int countNewArcsTo(int head, CsrGraph graph, int[] lastHead) {
        int vertex = vertices[head];
        int count = 0;
        for (long arc = graph.firstArc(vertex), end = graph.firstArc(vertex + 1); arc < end; arc += graph.arcBytes()) {
            for (int at = places[graph.head(arc)]; at > head && lastHead[at] != head + 1; at = parents[at]) {
                lastHead[at] = head + 1;
                count++;
            }
        }
        return count;
    }

    /**
     * Cuts the places into pieces, and returns where each starts, and the end. A piece is a single vertex of the {@link
     * #isTrunk trunk}, or else whole subtrees of one parent, which a thread can work on by itself.
     */
    int[] pieces() {
        IntArrayList starts = new IntArrayList();
        for (int place = 0, start = NONE; place < sizes.length; place += isTrunk(place) ? 1 : sizes[place]) {
            if (start == NONE
                    || isTrunk(start)
                    || parents[place] != parents[start]
                    || place + sizes[place] - start > largestPiece()) {
                start = place;
                starts.addInt(start);
            }
        }
        starts.addInt(sizes.length);
        return starts.toIntArray();
    }

    /** Returns whether a vertex has too much below it for one task. */
    boolean isTrunk(int place) {
        return sizes[place] > largestPiece();
    }

    private int largestPiece() {
        return Math.max(8, sizes.length / 32);
    }
}
