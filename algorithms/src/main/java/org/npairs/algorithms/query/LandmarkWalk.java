package org.npairs.algorithms.query;

import org.agrona.collections.Int2IntHashMap;
import org.agrona.collections.IntArrayList;
import org.agrona.collections.Long2LongHashMap;
import org.npairs.algorithms.search.Paths;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.store.LandmarkRows;

/**
 * Finds the walk over the best landmark with no search: from each end, downhill in that landmark's column. For one thread.
 *
 * <p>Two kinds of step are costly, and so are remembered: from a vertex of high degree, and across a plateau of edges
 * that weigh nothing. What is remembered changes no walk.
 */
final class LandmarkWalk {
    private static final int HIGH_DEGREE = 64;

    private final CsrGraph graph;
    private final LandmarkRows rows;

    /** The next vertex, by column and vertex. */
    private final Long2LongHashMap steps = new Long2LongHashMap(Paths.NONE);

    /** Likewise on plateaus, where the way leads to one exit. */
    private final Long2LongHashMap crossings = new Long2LongHashMap(Paths.NONE);

    private long scannedBytes;

    LandmarkWalk(CsrGraph graph, LandmarkRows rows) {
        this.graph = graph;
        this.rows = rows;
    }

    /** Returns the vertices of the walk, or none if it is longer than {@code longest} or rounding blocks the way. */
    int[] between(int source, int target, double longest) {
        int best = 0;
        double shortest = Double.POSITIVE_INFINITY;
        for (int column = 0; column < rows.columns(); column++) {
            double length = rows.get(source, column) + rows.get(target, column);
            if (length < shortest) {
                shortest = length;
                best = column;
            }
        }
        if (shortest > longest) {
            return new int[0];
        }
        if (steps.size() + crossings.size() > 2L * graph.vertexCount()) {
            steps.clear();
            crossings.clear();
        }
        IntArrayList walk = descend(source, best);
        IntArrayList back = descend(target, best);
        if (walk.getInt(walk.size() - 1) != back.getInt(back.size() - 1)) {
            return new int[0];
        }
        for (int i = back.size() - 2; i >= 0; i--) {
            walk.addInt(back.getInt(i));
        }
        return walk.toIntArray();
    }

    /** Returns how many arcs all walks so far have looked at. */
    long scannedArcs() {
        return scannedBytes / graph.arcBytes();
    }

    /** Each step loses height or nears the exit of a plateau, so even in a damaged index the walk ends. */
    private IntArrayList descend(int start, int column) {
        IntArrayList walk = new IntArrayList();
        for (int vertex = start, previous = Paths.NONE; vertex != previous; ) {
            walk.addInt(vertex);
            previous = vertex;
            vertex = step(previous, column);
            if (vertex == previous) {
                if (!crossings.containsKey(key(column, vertex))) {
                    mapPlateau(vertex, column);
                }
                vertex = (int) crossings.get(key(column, vertex));
            }
            if (walk.size() > graph.vertexCount()) {
                break;
            }
        }
        return walk;
    }

    /** Returns the best neighbour below a vertex, or the vertex itself if an edge of weight zero may be better. */
    private int step(int vertex, int column) {
        boolean costly = graph.degree(vertex) >= HIGH_DEGREE;
        if (costly && steps.containsKey(key(column, vertex))) {
            return (int) steps.get(key(column, vertex));
        }
        double height = rows.get(vertex, column);
        double shortest = Double.POSITIVE_INFINITY;
        boolean onPlateau = false;
        int next = vertex;
        long arc = graph.firstArc(vertex);
        for (long end = graph.firstArc(vertex + 1); arc < end && shortest > height; arc += graph.arcBytes()) {
            double below = rows.get(graph.head(arc), column);
            onPlateau |= graph.weight(arc) == 0;
            if (below < height && below + graph.weight(arc) < shortest) {
                shortest = below + graph.weight(arc);
                next = graph.head(arc);
            }
        }
        scannedBytes += arc - graph.firstArc(vertex);
        next = onPlateau && shortest > height + rows.unit() ? vertex : next;
        if (costly) {
            steps.put(key(column, vertex), next);
        }
        return next;
    }

    /** Points a whole plateau at its first vertex with a step down, or if it has none at its first vertex. */
    private void mapPlateau(int member, int column) {
        int exit = Integer.MAX_VALUE;
        int first = member;
        for (Int2IntHashMap.KeyIterator all = plateauFrom(member).keySet().iterator(); all.hasNext(); ) {
            int vertex = all.nextValue();
            first = Math.min(first, vertex);
            exit = vertex < exit && step(vertex, column) != vertex ? vertex : exit;
        }
        plateauFrom(exit == Integer.MAX_VALUE ? first : exit)
                .forEachInt((vertex, parent) -> crossings.put(key(column, vertex), parent));
    }

    /** Returns the parents of a breadth-first search over edges of weight zero; the root is its own. */
    private Int2IntHashMap plateauFrom(int root) {
        Int2IntHashMap parents = new Int2IntHashMap(Paths.NONE);
        IntArrayList queue = new IntArrayList();
        parents.put(root, root);
        queue.addInt(root);
        for (int i = 0; i < queue.size(); i++) {
            int vertex = queue.getInt(i);
            scannedBytes += graph.firstArc(vertex + 1) - graph.firstArc(vertex);
            graph.forEachEdgeOf(vertex, 0, (tail, head, weight) -> {
                if (weight == 0 && parents.putIfAbsent(head, tail) == Paths.NONE) {
                    queue.addInt(head);
                }
            });
        }
        return parents;
    }

    private static long key(int column, int vertex) {
        return ((long) column << Integer.SIZE) | vertex;
    }
}
