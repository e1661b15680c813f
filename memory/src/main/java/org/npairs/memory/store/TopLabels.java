package org.npairs.memory.store;

import java.io.IOException;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.npairs.memory.file.Manifest;
import org.npairs.memory.region.MemoryScope;
import org.npairs.memory.region.Region;

/**
 * Labels for the top of a {@link Topology}: for any set of places that holds the ancestors of each. The {@link
 * LabelStore} has them under a key, which counts the labelled places. If all have a label the key is the vertex
 * instead, so that a query reads nothing else, and the two sections here are empty.
 *
 * <pre>marks: | a bit for each of 32 places: 4 | labelled places before those: 4 |
 * runs:  | depth at which its run starts: 4 | key above the run: 4 | for each key</pre>
 *
 * <p>A run is a path of consecutive keys. The largest child comes first, so few runs lead to a root.
 */
public record TopLabels(Region marks, Region runs, LabelStore store) {
    private static final int WORD_SHIFT = 5;

    /** Allocates labels that the caller must fill, for the places that are chosen. */
    public static TopLabels unfilled(Topology topology, IntPredicate chosen, Metric metric, MemoryScope scope) {
        int n = topology.vertexCount();
        int count = (int) IntStream.range(0, n).filter(chosen).count();
        int[] keys = count == n ? topology.subtrees().vertices() : new int[count];
        int[] depths = new int[count];
        Region marks = scope.allocate(marksBytes(n, count));
        Region runs = scope.allocateUnfilled(count == n ? 0 : (long) count * Long.BYTES);
        for (int place = 0, key = 0; key < count; place++) {
            if (count < n && place % Integer.SIZE == 0) {
                marks.putInt(wordAt(place) + Integer.BYTES, key);
            }
            if (chosen.test(place)) {
                depths[key] = topology.depth(place);
                if (count < n) {
                    marks.putInt(wordAt(place), marks.getInt(wordAt(place)) | (1 << place));
                    keys[key] = key;
                    addToRun(key, depths[key], keyIn(marks, topology.parent(place)), runs);
                }
                key++;
            }
        }
        return new TopLabels(
                marks, runs, LabelStore.allocate(keys, depths, metric.laneBytes(), metric.isDirected(), scope));
    }

    private static void addToRun(int key, int depth, int parentKey, Region runs) {
        boolean goesOn = depth > 0 && parentKey == key - 1;
        runs.putLong(
                (long) key * Long.BYTES,
                goesOn ? runs.getLong((long) parentKey * Long.BYTES) : depth | ((long) parentKey << Integer.SIZE));
    }

    public static long sizeInBytes(int vertexCount, int count, long entryCount, int bytesPerEntry) {
        return marksBytes(vertexCount, count)
                + (count == vertexCount ? 0 : (long) count * Long.BYTES)
                + LabelStore.sizeInBytes(count, entryCount, bytesPerEntry);
    }

    private static long marksBytes(int vertexCount, int count) {
        return count == vertexCount ? 0 : wordAt(vertexCount) + Long.BYTES;
    }

    private static long wordAt(int place) {
        return (long) (place >> WORD_SHIFT) * Long.BYTES;
    }

    public TopLabels copy(MemoryScope scope) {
        return new TopLabels(marks.copy(scope), runs.copy(scope), store.copy(scope));
    }

    /** Returns whether every vertex has a label. */
    public boolean areFull() {
        return marks.size() == 0;
    }

    /** Returns the key of a place's label, or {@link Topology#NONE}. */
    public int key(int place, Topology topology) {
        return areFull() ? topology.subtrees().vertices()[place] : keyIn(marks, place);
    }

    private static int keyIn(Region marks, int place) {
        long word = place < 0 ? 0 : marks.getLong(wordAt(place));
        int bit = 1 << place;
        return ((int) word & bit) == 0
                ? Topology.NONE
                : (int) (word >>> Integer.SIZE) + Integer.bitCount((int) word & (bit - 1));
    }

    /** Returns the key of the ancestor at a depth, given a key and its own depth. */
    public int ancestor(int key, int ownDepth, int depth, Topology topology) {
        if (areFull()) {
            int place = topology.place(key);
            for (int depthAt = ownDepth; depthAt > depth; depthAt--) {
                place = topology.parent(place);
            }
            return key(place, topology);
        }
        int at = key;
        int depthAt = ownDepth;
        // The depth falls with each run even in a damaged file.
        for (long run = runs.getLong((long) at * Long.BYTES);
                (int) run > depth && (int) run <= depthAt;
                run = runs.getLong((long) at * Long.BYTES)) {
            at = (int) (run >> Integer.SIZE);
            depthAt = (int) run - 1;
        }
        return at - (depthAt - depth);
    }

    public void writeTo(Manifest manifest) {
        manifest.add(marks).add(runs);
        store.writeTo(manifest);
    }

    public static TopLabels readFrom(Manifest.Cursor cursor, boolean directed) throws IOException {
        return new TopLabels(cursor.nextRegion(), cursor.nextRegion(), LabelStore.readFrom(cursor, directed));
    }
}
