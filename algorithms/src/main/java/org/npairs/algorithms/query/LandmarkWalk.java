package org.npairs.algorithms.query;

import org.agrona.collections.IntArrayList;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.store.LandmarkRows;

/** Finds the walk over the best landmark with no search: from each end, downhill in that landmark's column. */
final class LandmarkWalk {
    private LandmarkWalk() {}

    /**
     * Returns the vertices of the walk, or none if it is longer than {@code longest}. Every step must lose height, so
     * edges of weight zero cannot trap it; where they block the way it gives up, and returns none too.
     */
    static int[] between(int source, int target, double longest, CsrGraph graph, LandmarkRows rows) {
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
        IntArrayList walk = descend(source, best, graph, rows);
        IntArrayList back = descend(target, best, graph, rows);
        if (walk.getInt(walk.size() - 1) != back.getInt(back.size() - 1)) {
            return new int[0];
        }
        for (int i = back.size() - 2; i >= 0; i--) {
            walk.addInt(back.getInt(i));
        }
        return walk.toIntArray();
    }

    private static IntArrayList descend(int start, int column, CsrGraph graph, LandmarkRows rows) {
        IntArrayList walk = new IntArrayList();
        for (int vertex = start, previous = -1; vertex != previous; ) {
            walk.addInt(vertex);
            previous = vertex;
            double height = rows.get(previous, column);
            double shortest = Double.POSITIVE_INFINITY;
            long end = graph.firstArc(previous + 1);
            for (long arc = graph.firstArc(previous); arc < end && shortest > height; arc += graph.arcBytes()) {
                double below = rows.get(graph.head(arc), column);
                if (below < height && below + graph.weight(arc) < shortest) {
                    shortest = below + graph.weight(arc);
                    vertex = graph.head(arc);
                }
            }
        }
        return walk;
    }
}
