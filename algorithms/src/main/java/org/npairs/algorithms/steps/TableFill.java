package org.npairs.algorithms.steps;

import org.npairs.algorithms.search.Lookahead;
import org.npairs.algorithms.search.SparseLengths;
import org.npairs.memory.region.Region;
import org.npairs.memory.store.BunchStore;
import org.npairs.memory.store.EntryFormat;
import org.npairs.memory.store.EntryLists;

/**
 * Fills rows of H on one thread, as a sparse matrix product: no lock, no atomic, no rehashing.
 *
 * <p>The vertex step joins two hubs through a vertex that has both in its bunch. The heavy-edge step joins them through
 * a vertex that has one in its bunch and lies on the fringe of the other. H is unordered and a row takes only smaller
 * hubs, so the row's own hub has to try both parts.
 *
 * <p>Only the border of the row's cluster needs joining. Walk from a shared vertex towards the other hub: the sum never
 * grows, and the walk either leaves the cluster, at a vertex with a neighbour outside, or ends inside it, at a hub of
 * this level or above. The border is those two kinds of vertex, a small part of a large cluster.
 */
public final class TableFill {
    /** The lists that a fill reads: clusters and fringes by hub, and the same two by vertex. */
    public record Input(LayerDesign plan, Clusters clusters, BunchStore bunches, BunchStore fringesByVertex) {}

    /** Takes a row of {@code count} distinct columns, in any order; column c has the length {@code lengths[c]}. */
    public interface RowSink {
        void write(int row, int[] columns, int count, double[] lengths);
    }

    private final Input input;
    private final SparseLengths row;
    private final boolean vertexStep;
    private final boolean edgeStep;
    private final RowSink writer;
    private long joinedBytes;

    @SuppressWarnings("UnusedVariable") // Keeps the early loads from being optimised away.
    private int touched;

    public TableFill(Input input, RowSink writer) {
        this.input = input;
        vertexStep = input.plan().hasVertexStep();
        edgeStep = input.plan().hasEdgeStep();
        row = new SparseLengths(input.clusters().members().count());
        this.writer = writer;
    }

    /** Fills a range of rows, and returns how many pairs of legs it has joined. */
    public long run(int fromHub, int toHub) {
        joinedBytes = 0;
        EntryLists members = input.clusters().members();
        EntryLists fringes = input.clusters().fringes();
        for (int hub = fromHub; hub < toHub; hub++) {
            int borderSize = input.clusters().borderSizes().get(hub);
            if (vertexStep) {
                join(hub, members, borderSize, input.bunches());
            }
            if (edgeStep) {
                join(hub, fringes, fringes.size(hub), input.bunches());
                join(hub, members, borderSize, input.fringesByVertex());
            }
            writer.write(hub, row.items(), row.count(), row.lengths());
            row.clear();
        }
        return joinedBytes / input.bunches().memberBytes();
    }

    /** Extends each of the first {@code count} legs from a hub by every leg from its end to a smaller hub. */
    private void join(int hub, EntryLists firstLegs, int count, BunchStore secondLegs) {
        EntryFormat format = firstLegs.format();
        Region slab = firstLegs.slab(hub);
        long end = firstLegs.start(hub) + (long) count * format.bytes();
        for (long group = firstLegs.start(hub), groupEnd; group < end; group = groupEnd) {
            groupEnd = Math.min(end, group + (long) Lookahead.GROUP * format.bytes());
            for (long at = group; at < groupEnd; at += format.bytes()) {
                touched += secondLegs.touch(BunchStore.numberIn(format.key(slab, at)));
            }
            for (long at = group; at < groupEnd; at += format.bytes()) {
                extend(hub, BunchStore.numberIn(format.key(slab, at)), format.length(slab, at), secondLegs);
            }
        }
    }

    private void extend(int hub, int via, double firstLeg, BunchStore secondLegs) {
        long first = secondLegs.first(via);
        long leg = first;
        for (long end = secondLegs.first(via + 1); leg < end; leg += secondLegs.memberBytes()) {
            int other = BunchStore.numberIn(secondLegs.key(leg));
            if (other >= hub) {
                break;
            }
            row.keepLeast(other, firstLeg + secondLegs.distance(leg));
        }
        joinedBytes += leg - first;
    }
}
