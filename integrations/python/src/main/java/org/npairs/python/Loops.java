package org.npairs.python;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.npairs.Graph;
import org.npairs.VertexNames;
import org.npairs.algorithms.GraphBuilder;
import org.npairs.algorithms.Reweigher;
import org.npairs.io.spi.Zones;

/** Edges and ids, an array at a time. Whole numbers come and go as 64 bits. */
public final class Loops {
    /** A run of ids that stays in the cache between its copy and its look-up. */
    private static final int IDS_PER_RUN = 1 << 12;

    private Loops() {}

    /** Adds edges, or arcs, and returns -1; or stops at the first whose weight is not allowed, and returns its place. */
    public static long addEdges(
            GraphBuilder graph, SharedArray tails, SharedArray heads, SharedArray weights, long count, boolean arcs) {
        for (long i = 0; i < count; i++) {
            int u = (int) tails.getLong(i);
            int v = (int) heads.getLong(i);
            double weight = weights.getDouble(i);
            if (!(weight >= 0 && weight <= Graph.MAX_WEIGHT)) {
                return i;
            } else if (arcs) {
                graph.arc(u, v, weight);
            } else {
                graph.edge(u, v, weight);
            }
        }
        return -1;
    }

    public static void changeEdges(Reweigher reweigher, int[] tails, int[] heads, SharedArray weights) {
        for (int i = 0; i < tails.length; i++) {
            reweigher.edge(tails[i], heads[i], weights.getDouble(i));
        }
    }

    /** Looks ids up, and returns how many the graph lacks. */
    public static int findIds(VertexNames names, SharedArray ids, int[] vertices) {
        IntStream runs = IntStream.range(0, (int) ((vertices.length + (IDS_PER_RUN - 1L)) / IDS_PER_RUN));
        return runs.parallel()
                .map(run -> {
                    int first = run * IDS_PER_RUN;
                    long[] part = new long[Math.min(IDS_PER_RUN, vertices.length - first)];
                    ids.get(first, part);
                    int[] found = names.verticesOf(part);
                    System.arraycopy(found, 0, vertices, first, found.length);
                    return unknownIn(found);
                })
                .sum();
    }

    private static int unknownIn(int[] vertices) {
        int unknown = 0;
        for (int vertex : vertices) {
            unknown += vertex == VertexNames.NOT_FOUND ? 1 : 0;
        }
        return unknown;
    }

    public static int[] findNames(VertexNames names, String[] texts) {
        return Arrays.stream(texts).mapToInt(names::vertexOf).toArray();
    }

    /** Makes targets of vertices, which changes only a traffic network's zones. */
    public static void arriveAt(Zones zones, int[] vertices) {
        if (zones.exist()) {
            Arrays.setAll(vertices, i -> zones.arrival(vertices[i]));
        }
    }

    public static long[] idsOf(VertexNames names, int[] vertices) {
        return Arrays.stream(vertices).mapToLong(names::idOf).toArray();
    }

    public static String[] namesOf(VertexNames names, int[] vertices) {
        return Arrays.stream(vertices).mapToObj(names::nameOf).toArray(String[]::new);
    }
}
