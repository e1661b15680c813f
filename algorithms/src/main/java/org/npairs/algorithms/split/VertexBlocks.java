package org.npairs.algorithms.split;

import java.io.IOException;
import java.util.Arrays;
import org.npairs.algorithms.steps.Heights;
import org.npairs.memory.file.Manifest;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.region.IntArray;
import org.npairs.memory.region.MemoryScope;

/**
 * The vertices in blocks of about equal work. They are placed by their top pivot, then by the next, and so on, so that
 * a block is a compact region: most clusters then lie in one block, and most rows of H are made in one piece.
 */
final class VertexBlocks {
    private final IntArray vertices;
    private final IntArray places;
    private final IntArray starts;
    private final int count;

    VertexBlocks(CsrGraph graph, Heights[] heights, int count, MemoryScope scope) {
        this.count = count;
        int n = graph.vertexCount();
        vertices = IntArray.copyOf(orderByPivots(n, heights), scope);
        places = IntArray.unfilled(n, scope);
        starts = IntArray.unfilled(count + 1L, scope);
        // Half the work goes with vertices, and half with arcs, which make the fringes.
        double meanDegree = (graph.arcCount() + 1.0) / Math.max(1, n);
        double share = 2 * meanDegree * n / count;
        double work = 0;
        int block = 0;
        for (int place = 0; place < n; place++) {
            for (; block < count && work >= block * share; block++) {
                starts.set(block, place);
            }
            places.set(vertices.get(place), place);
            work += meanDegree + graph.degree(vertices.get(place));
        }
        for (; block <= count; block++) {
            starts.set(block, n);
        }
    }

    VertexBlocks(Manifest.Cursor cursor) throws IOException {
        count = cursor.nextInt(1, Integer.MAX_VALUE);
        vertices = new IntArray(cursor.nextRegion());
        places = new IntArray(cursor.nextRegion());
        starts = new IntArray(cursor.nextRegion());
    }

    void writeTo(Manifest manifest) {
        manifest.add(count).add(vertices.bytes()).add(places.bytes()).add(starts.bytes());
    }

    /** A stable counting sort for each level, from the lowest up. */
    private static int[] orderByPivots(int n, Heights[] heights) {
        int[] order = new int[n];
        Arrays.setAll(order, v -> v);
        int[] next = new int[n + 1];
        for (int level = 1; level < heights.length; level++) {
            Arrays.fill(next, 0);
            for (int v = 0; v < n; v++) {
                next[heights[level].pivot(v) + 1]++;
            }
            for (int pivot = 1; pivot < n; pivot++) {
                next[pivot] += next[pivot - 1];
            }
            for (int v : order.clone()) {
                order[next[heights[level].pivot(v)]++] = v;
            }
        }
        return order;
    }

    int count() {
        return count;
    }

    /** Returns the first place of a block; it ends where the next starts. */
    int start(int block) {
        return starts.get(block);
    }

    int size(int block) {
        return start(block + 1) - start(block);
    }

    int vertexAt(int place) {
        return vertices.get(place);
    }

    int placeOf(int vertex) {
        return places.get(vertex);
    }

    int blockAt(int place) {
        int low = 0;
        for (int high = count - 1; low < high; ) {
            int middle = (low + high + 1) >>> 1;
            if (start(middle) <= place) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }
}
