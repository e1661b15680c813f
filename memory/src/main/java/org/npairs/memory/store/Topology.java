package org.npairs.memory.store;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.npairs.memory.file.Manifest;
import org.npairs.memory.region.IntArray;
import org.npairs.memory.region.MemoryScope;
import org.npairs.memory.region.Region;

/**
 * The part of an elimination hierarchy that does not depend on the weights: a forest, and the edges and shortcuts that
 * lead from each vertex up to its ancestors.
 *
 * <p>A vertex is named by its place in preorder, so a subtree is a range, and an ancestor of a known vertex by its
 * depth alone. A vertex's heads rise, and the last is its parent. All but that one are heads of the parent too.
 *
 * <pre>places: | place: 4 | for each vertex
 * nodes:  | first arc: 34 bits | place less the parent's, or 0: 30 bits | for each place, and once more for the end
 * heads:  | depth: 2, or 4 in a tree that is higher than 65,536 | for each arc</pre>
 */
public final class Topology {
    public static final int NONE = -1;
    public static final long MOST_ARCS = (1L << 34) - 1;

    private static final int PARENT_SHIFT = 34;

    private final IntArray places;
    private final Region nodes;
    private final Region heads;
    private final int height;
    private final boolean wide;
    private volatile @Nullable Subtrees subtrees;

    /** For each place its vertex, and the place after its subtree. No single distance needs them, so none is stored. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never written once they are shared.
    public record Subtrees(int[] vertices, int[] ends) {}

    private Topology(int height, IntArray places, Region nodes, Region heads) {
        this.places = places;
        this.nodes = nodes;
        this.heads = heads;
        this.height = height;
        wide = headBytes(height) == Integer.BYTES;
    }

    /** Allocates a topology that the caller must fill. */
    public static Topology unfilled(Subtrees subtrees, long arcCount, int height, MemoryScope scope) {
        int vertexCount = subtrees.vertices.length;
        Topology topology = new Topology(
                height,
                IntArray.unfilled(vertexCount, scope),
                scope.allocateUnfilled((vertexCount + 1L) * Long.BYTES),
                scope.allocateUnfilled(arcCount * headBytes(height)));
        topology.nodes.putLong((long) vertexCount * Long.BYTES, arcCount);
        topology.subtrees = subtrees;
        return topology;
    }

    public static long sizeInBytes(int vertexCount, long arcCount, int height) {
        return (long) vertexCount * (Integer.BYTES + Long.BYTES) + Long.BYTES + arcCount * headBytes(height);
    }

    private static int headBytes(int height) {
        return height > 1 << Short.SIZE ? Integer.BYTES : Short.BYTES;
    }

    public void setNode(int place, int vertex, int parent, long firstArc) {
        places.set(vertex, place);
        long stepsUp = parent == NONE ? 0 : (long) place - parent;
        nodes.putLong((long) place * Long.BYTES, firstArc | (stepsUp << PARENT_SHIFT));
    }

    public void setHead(long arc, int depth) {
        if (wide) {
            heads.putInt(arc * Integer.BYTES, depth);
        } else {
            heads.putShort(arc * Short.BYTES, depth);
        }
    }

    public int vertexCount() {
        return (int) (places.bytes().size() / Integer.BYTES);
    }

    public long arcCount() {
        return heads.size() / headBytes(height);
    }

    /** Returns the number of vertices on the longest path from a root. */
    public int height() {
        return height;
    }

    public int place(int vertex) {
        return places.get(vertex);
    }

    /** Returns the parent, or {@link #NONE}. It is a lesser place even in a damaged file, so every climb ends. */
    public int parent(int place) {
        int stepsUp = (int) (nodes.getLong((long) place * Long.BYTES) >>> PARENT_SHIFT);
        return stepsUp == 0 ? NONE : place - stepsUp;
    }

    public long firstArc(int place) {
        return nodes.getLong((long) place * Long.BYTES) & MOST_ARCS;
    }

    public int degree(int place) {
        return (int) (firstArc(place + 1) - firstArc(place));
    }

    /** Returns the depth of the ancestor that an arc leads to. */
    public int head(long arc) {
        return wide ? heads.getInt(arc * Integer.BYTES) : heads.getShort(arc * Short.BYTES);
    }

    /** Copies the heads of a run of arcs to the start of an array. */
    public void heads(long firstArc, int count, int[] depths) {
        for (int i = 0; i < count; i++) {
            depths[i] = head(firstArc + i);
        }
    }

    public int depth(int place) {
        long end = firstArc(place + 1);
        return end == firstArc(place) ? 0 : head(end - 1) + 1;
    }

    /** Returns the arc from a place to its ancestor at a depth, or {@link #NONE}. */
    public long arcTo(int place, int depth) {
        long low = firstArc(place);
        long high = firstArc(place + 1) - 1;
        while (low <= high) {
            long middle = (low + high) >>> 1;
            int head = head(middle);
            if (head == depth) {
                return middle;
            } else if (head < depth) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return NONE;
    }

    /** Starts loading a head, as {@link Region#touch} does. */
    public int touch(long arc) {
        return heads.touch(arc * (wide ? Integer.BYTES : Short.BYTES));
    }

    /** Returns the subtrees, which the first call works out, in 8 bytes a vertex on the heap. */
    public Subtrees subtrees() {
        Subtrees known = subtrees;
        if (known == null) {
            known = new Subtrees(new int[vertexCount()], new int[vertexCount()]);
            for (int i = vertexCount() - 1; i >= 0; i--) {
                known.vertices[place(i)] = i;
                known.ends[i] = Math.max(known.ends[i], i + 1);
                int above = parent(i) == NONE ? i : parent(i);
                known.ends[above] = Math.max(known.ends[above], known.ends[i]);
            }
            subtrees = known;
        }
        return known;
    }

    public void writeTo(Manifest manifest) {
        manifest.add(height).add(places.bytes()).add(nodes).add(heads);
    }

    public static Topology readFrom(Manifest.Cursor cursor, int vertexCount) throws IOException {
        Topology topology = new Topology(
                cursor.nextInt(0, vertexCount),
                new IntArray(cursor.nextRegion()),
                cursor.nextRegion(),
                cursor.nextRegion());
        cursor.require(topology.vertexCount() == vertexCount, "its tree does not fit its graph");
        return topology;
    }
}
