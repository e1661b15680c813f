package org.npairs.algorithms.steps;

import java.util.Arrays;
import org.npairs.algorithms.parallel.Workers;
import org.npairs.memory.region.MemoryScope;
import org.npairs.memory.region.Region;
import org.npairs.memory.store.BunchStore;
import org.npairs.memory.store.EntryFormat;
import org.npairs.memory.store.EntryLists;

/**
 * Turns lists of vertices by hub into lists of hubs by vertex: clusters into bunches.
 *
 * <p>It is a counting sort. Each thread takes a run of hubs and has its own place in every bunch, so bunches come out
 * sorted by hub, and the same for any number of threads.
 */
public final class Transposition {
    /** Each part costs an int per vertex, and memory is the bottleneck well before this many. */
    private static final int MOST_PARTS = 8;

    private final EntryLists lists;
    private final EntryFormat format;
    private final int[] partStarts;
    private final int[][] counts;
    private final double[] longestOfPart;
    private final int[] sizes;

    /** Counts the entries. */
    public Transposition(EntryLists lists, int vertexCount, Workers workers) {
        this.lists = lists;
        format = lists.format();
        int parts = Math.min(MOST_PARTS, workers.count());
        partStarts = evenParts(lists, parts);
        counts = new int[parts][vertexCount];
        longestOfPart = new double[parts];
        sizes = new int[vertexCount];
        workers.forEach(parts, () -> this::count);
        for (int[] ofPart : counts) {
            for (int v = 0; v < vertexCount; v++) {
                int count = ofPart[v];
                ofPart[v] = sizes[v];
                sizes[v] += count;
            }
        }
    }

    private static int[] evenParts(EntryLists lists, int parts) {
        int[] starts = new int[parts + 1];
        long total = lists.totalSize();
        long before = 0;
        int hub = 0;
        for (int part = 1; part <= parts; part++) {
            while (before < total * part / parts) {
                before += lists.size(hub++);
            }
            starts[part] = hub;
        }
        return starts;
    }

    private void count(int part) {
        int[] count = counts[part];
        double longest = 0;
        for (int hub = partStarts[part]; hub < partStarts[part + 1]; hub++) {
            Region slab = lists.slab(hub);
            for (long at = lists.start(hub), end = lists.end(hub); at < end; at += format.bytes()) {
                count[BunchStore.numberIn(format.key(slab, at))]++;
                double length = format.length(slab, at);
                longest = length > longest ? length : longest;
            }
        }
        longestOfPart[part] = longest;
    }

    double longest() {
        return Arrays.stream(longestOfPart).max().orElse(0);
    }

    int largestSize() {
        return Arrays.stream(sizes).max().orElse(0);
    }

    /** Writes the lists by vertex. Call it once. */
    public BunchStore store(boolean whole, Workers workers, MemoryScope scope) {
        BunchStore bunches = BunchStore.allocate(sizes, EntryFormat.of(2L * lists.count(), longest(), whole), scope);
        workers.forEach(counts.length, () -> part -> scatter(part, bunches));
        return bunches;
    }

    private void scatter(int part, BunchStore bunches) {
        int[] next = counts[part];
        for (int hub = partStarts[part]; hub < partStarts[part + 1]; hub++) {
            Region slab = lists.slab(hub);
            for (long at = lists.start(hub), end = lists.end(hub); at < end; at += format.bytes()) {
                int key = format.key(slab, at);
                int vertex = BunchStore.numberIn(key);
                bunches.put(
                        vertex,
                        next[vertex]++,
                        BunchStore.key(hub, BunchStore.marksPivot(key)),
                        format.length(slab, at));
            }
        }
    }
}
