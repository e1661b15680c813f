package org.npairs.algorithms.steps;

import org.npairs.algorithms.parallel.Workers;
import org.npairs.memory.region.IntArray;
import org.npairs.memory.region.MemoryScope;
import org.npairs.memory.store.EntryFormat;
import org.npairs.memory.store.EntryLists;

/**
 * The cluster of each hub, and its fringe. Entries are keyed as in {@link org.npairs.memory.store.BunchStore}, by vertex.
 *
 * @param members the vertices whose bunch holds the hub, with their distances; marked where the hub is their pivot
 * @param borderSizes how many members come first in each list as its border, which {@link TableFill} explains
 * @param fringes for the heavy-edge step: each y next to an x whose pivot is the hub, with the least h(x) + l(x, y)
 */
public record Clusters(EntryLists members, IntArray borderSizes, EntryLists fringes) {
    /** Writes the lists for one thread. */
    public record Writer(EntryLists.Writer members, IntArray borderSizes, EntryLists.Writer fringes) {}

    static Clusters of(LayerDesign plan, Hubs hubs, Heights[] heights, Workers workers, MemoryScope scope) {
        Clusters clusters = unfilled(hubs.count(), plan, heights, scope);
        hubs.forRanges(workers, () -> {
            ClusterSearch search = new ClusterSearch(plan, hubs, heights);
            Writer writer = clusters.newWriter();
            return (from, to) -> workers.took(search.run(from, to, from, writer));
        });
        return clusters;
    }

    /** Allocates the lists of this many hubs, for the caller to write. */
    public static Clusters unfilled(int count, LayerDesign plan, Heights[] heights, MemoryScope scope) {
        long keyCount = 2L * plan.survey().vertexCount();
        boolean whole = plan.survey().isExact();
        return new Clusters(
                new EntryLists(count, EntryFormat.of(keyCount, heights[heights.length - 1].highest(), whole), scope),
                IntArray.unfilled(count, scope),
                new EntryLists(count, EntryFormat.of(keyCount, longestFringe(plan, heights), whole), scope));
    }

    /** The walk over a landmark is never longer than this, so a longer entry would never win. */
    static double longestFringe(LayerDesign plan, Heights[] heights) {
        return heights[heights.length - 1].highest() + plan.survey().longestDistance();
    }

    public Writer newWriter() {
        return new Writer(members.newWriter(), borderSizes, fringes.newWriter());
    }
}
