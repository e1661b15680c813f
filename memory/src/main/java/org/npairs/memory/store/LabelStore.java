package org.npairs.memory.store;

import java.io.IOException;
import org.npairs.memory.file.Manifest;
import org.npairs.memory.region.MemoryScope;
import org.npairs.memory.region.Region;
import org.npairs.memory.simd.LengthArray;

/**
 * Exact labels: for each vertex, a length to each of its ancestors in a forest, by depth.
 *
 * <pre>directory: | start of the label: 8 | place: 4 | least depth up to here: 2 | least depth after: 2 | for each vertex
 * depths:    | depth: 2 | for each place, in preorder
 * minima:    | least depth: 2 | for each power of two, and each run of that many blocks
 * entries:   | length | as in a {@link LengthArray}</pre>
 *
 * <p>Two vertices have as many common ancestors as the least depth after the place of one, up to that of the other.
 * Places come in blocks of 64. A vertex's record has the least depths on its two sides within its block, and the minima
 * of whole blocks are few enough to stay in cache, so that count costs no miss beyond the two records.
 *
 * <p>For a directed graph the entries have a second half, laid out like the first, with the lengths from each ancestor.
 */
public final class LabelStore {
    /** The longest label, since a depth takes two bytes. A higher tree is climbed without labels. */
    public static final int MAX_HEIGHT = 0xFFFF;

    private static final long RECORD_BYTES = 16;
    private static final int BLOCK_SHIFT = 6;
    private static final int NO_DEPTH = 0xFFFF;

    private final int height;
    private final Region directory;
    private final Region depths;
    private final Region minima;
    private final LengthArray entries;
    private final int blockCount;
    private final boolean directed;

    /** Where the half of the entries starts that this view reads. */
    private final long offset;

    private LabelStore(
            int height,
            Region directory,
            Region depths,
            Region minima,
            LengthArray entries,
            boolean directed,
            long offset) {
        this.directed = directed;
        this.offset = offset;
        this.height = height;
        this.directory = directory;
        this.depths = depths;
        this.minima = minima;
        this.entries = entries;
        blockCount = blockCount((int) (depths.size() / Short.BYTES));
    }

    /** Allocates labels that the caller must fill, for the vertex and the depth of each place. */
    public static LabelStore allocate(
            int[] vertices, int[] depths, int laneBytes, boolean directed, MemoryScope scope) {
        int n = vertices.length;
        long entryCount = n;
        int deepest = 0;
        for (int depth : depths) {
            entryCount += depth;
            deepest = Math.max(deepest, depth);
        }
        LabelStore store = new LabelStore(
                deepest + 1,
                scope.allocateUnfilled(n * RECORD_BYTES),
                scope.allocateUnfilled((long) n * Short.BYTES),
                scope.allocate(minimaBytes(n)),
                LengthArray.unfilled(directed ? 2 * entryCount : entryCount, laneBytes, scope),
                directed,
                0);
        long start = 0;
        for (int block = 0; block < store.blockCount; block++) {
            start = store.fillBlock(block, start, vertices, depths);
        }
        for (int power = 1; 1 << power <= store.blockCount; power++) {
            for (int block = 0; block + (1 << power) <= store.blockCount; block++) {
                int least =
                        Math.min(store.minimum(power - 1, block), store.minimum(power - 1, block + (1 << power) / 2));
                store.minima.putShort(store.minimumAt(power, block), least);
            }
        }
        return store;
    }

    /** Returns where the labels of the next block start. */
    private long fillBlock(int block, long firstStart, int[] vertices, int[] depthOfPlace) {
        int from = block << BLOCK_SHIFT;
        int to = Math.min(vertices.length, from + (1 << BLOCK_SHIFT));
        long start = firstStart;
        int least = NO_DEPTH;
        for (int place = from; place < to; place++) {
            least = Math.min(least, depthOfPlace[place]);
            directory.putLong(vertices[place] * RECORD_BYTES, start);
            directory.putLong(vertices[place] * RECORD_BYTES + 8, place | ((long) least << 32));
            depths.putShort((long) place * Short.BYTES, depthOfPlace[place]);
            start += (depthOfPlace[place] + 1L) * entries.laneBytes();
        }
        minima.putShort(minimumAt(0, block), least);
        least = NO_DEPTH;
        for (int place = to - 1; place >= from; place--) {
            directory.putShort(vertices[place] * RECORD_BYTES + 14, least);
            least = Math.min(least, depthOfPlace[place]);
        }
        return start;
    }

    public static long sizeInBytes(int vertexCount, long entryCount, int bytesPerEntry) {
        return vertexCount * (RECORD_BYTES + Short.BYTES) + minimaBytes(vertexCount) + entryCount * bytesPerEntry;
    }

    private static int blockCount(int vertexCount) {
        return (vertexCount + (1 << BLOCK_SHIFT) - 1) >> BLOCK_SHIFT;
    }

    private static long minimaBytes(int vertexCount) {
        int blocks = blockCount(vertexCount);
        return (long) blocks * (Integer.SIZE - Integer.numberOfLeadingZeros(blocks)) * Short.BYTES;
    }

    LabelStore copy(MemoryScope scope) {
        return new LabelStore(
                height,
                directory.copy(scope),
                depths.copy(scope),
                minima.copy(scope),
                entries.copy(scope),
                directed,
                offset);
    }

    /** Returns a view with the labels of the reversed graph. Those of an undirected graph are their own. */
    public LabelStore reversed() {
        long otherHalf = entries.bytes().size() / 2 - offset;
        return directed ? new LabelStore(height, directory, depths, minima, entries, true, otherHalf) : this;
    }

    /** Returns the position of a vertex's label among the bytes of the {@link #entries}. */
    public long start(int vertex) {
        return offset + directory.getLong(vertex * RECORD_BYTES);
    }

    public int depth(int vertex) {
        return depths.getShort((long) directory.getInt(vertex * RECORD_BYTES + 8) * Short.BYTES);
    }

    /** Returns the length from a vertex to its ancestor at a depth. */
    public double get(int vertex, int depth) {
        return entries.get(index(vertex, depth));
    }

    /** Returns where the {@link #entries} have that length. */
    public long index(int vertex, int depth) {
        return (start(vertex) >> Integer.numberOfTrailingZeros(entries.laneBytes())) + depth;
    }

    /** Returns the number of common ancestors of two different vertices; each is an ancestor of itself. */
    public int commonAncestors(int u, int v) {
        // With the place on top, the records order as the places do.
        long ofU = Long.rotateLeft(directory.getLong(u * RECORD_BYTES + 8), 32);
        long ofV = Long.rotateLeft(directory.getLong(v * RECORD_BYTES + 8), 32);
        long swap = (ofU ^ ofV) & ((ofV - ofU) >> 63);
        long first = ofU ^ swap;
        long last = ofV ^ swap;
        int firstBlock = (int) (first >>> (32 + BLOCK_SHIFT));
        int lastBlock = (int) (last >>> (32 + BLOCK_SHIFT));
        if (firstBlock == lastBlock) {
            return leastDepth((int) (first >>> 32) + 1, (int) (last >>> 32));
        }
        int least = Math.min((int) first >>> 16, (int) last & NO_DEPTH);
        if (lastBlock == firstBlock + 1) {
            return least;
        }
        int power = 31 - Integer.numberOfLeadingZeros(lastBlock - firstBlock - 1);
        return Math.min(least, Math.min(minimum(power, firstBlock + 1), minimum(power, lastBlock - (1 << power))));
    }

    private int leastDepth(int firstPlace, int lastPlace) {
        int least = height;
        for (int place = firstPlace; place <= lastPlace; place++) {
            least = Math.min(least, depths.getShort((long) place * Short.BYTES));
        }
        return least;
    }

    private int minimum(int power, int block) {
        return minima.getShort(minimumAt(power, block));
    }

    private long minimumAt(int power, int block) {
        return ((long) power * blockCount + block) * Short.BYTES;
    }

    public LengthArray entries() {
        return entries;
    }

    public int labelCount() {
        return (int) (depths.size() / Short.BYTES);
    }

    public long entryCount() {
        return entries.bytes().size() / entries.laneBytes();
    }

    /** Returns the length of the longest label. */
    public int height() {
        return height;
    }

    public void writeTo(Manifest manifest) {
        manifest.add(height).add(directory).add(depths).add(minima);
        entries.writeTo(manifest);
    }

    public static LabelStore readFrom(Manifest.Cursor cursor, boolean directed) throws IOException {
        return new LabelStore(
                cursor.nextInt(1, MAX_HEIGHT),
                cursor.nextRegion(),
                cursor.nextRegion(),
                cursor.nextRegion(),
                LengthArray.readFrom(cursor),
                directed,
                0);
    }
}
