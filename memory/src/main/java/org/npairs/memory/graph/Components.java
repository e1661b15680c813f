package org.npairs.memory.graph;

import java.io.IOException;
import java.util.Arrays;
import org.npairs.memory.file.Manifest;
import org.npairs.memory.region.MemoryScope;
import org.npairs.memory.region.Region;

/** The component of each vertex. A graph that has only one stores no labels. */
public final class Components {
    private final int count;
    private final Region labels;

    private Components(int count, Region labels) {
        this.count = count;
        this.labels = labels;
    }

    /** Numbers the connected components by smallest member, by union-find, which reads the arcs in storage order. */
    public static Components of(CsrGraph graph, MemoryScope scope) {
        int[] parent = new int[graph.vertexCount()];
        Arrays.setAll(parent, v -> v);
        // A directed graph lists an arc under its tail alone, so higher neighbours count as well as lower ones.
        graph.forEachEdge((u, v, weight) -> {
            int a = root(parent, u);
            int b = root(parent, v);
            parent[Math.max(a, b)] = Math.min(a, b);
        });
        int count = 0;
        for (int v = 0; v < parent.length; v++) {
            // A parent is never the larger vertex, so its entry is a label by now.
            parent[v] = parent[v] == v ? count++ : parent[parent[v]];
        }
        return stored(parent, count, scope);
    }

    static Components stored(int[] components, int count, MemoryScope scope) {
        Region labels = scope.allocateUnfilled(count > 1 ? (long) components.length * Integer.BYTES : 0);
        for (int v = 0; count > 1 && v < components.length; v++) {
            labels.putInt((long) v * Integer.BYTES, components[v]);
        }
        return new Components(count, labels);
    }

    private static int root(int[] parent, int vertex) {
        int at = vertex;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    /** Returns the same labels for a graph whose vertex i is {@code formers[i]} of this one. */
    public Components renumbered(int[] formers, MemoryScope scope) {
        Region moved = scope.allocateUnfilled(labels.size());
        for (int v = 0; count > 1 && v < formers.length; v++) {
            moved.putInt((long) v * Integer.BYTES, of(formers[v]));
        }
        return new Components(count, moved);
    }

    Components copy(MemoryScope scope) {
        return new Components(count, labels.copy(scope));
    }

    public int count() {
        return count;
    }

    public int of(int vertex) {
        return count == 1 ? 0 : labels.getInt((long) vertex * Integer.BYTES);
    }

    public boolean connect(int u, int v) {
        return of(u) == of(v);
    }

    public long sizeInBytes() {
        return labels.size();
    }

    public void writeTo(Manifest manifest) {
        manifest.add(count).add(labels);
    }

    public static Components readFrom(Manifest.Cursor cursor) throws IOException {
        return new Components(cursor.nextInt(0, Integer.MAX_VALUE), cursor.nextRegion());
    }
}
