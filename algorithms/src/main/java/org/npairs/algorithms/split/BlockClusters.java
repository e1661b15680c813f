package org.npairs.algorithms.split;

import static org.npairs.algorithms.split.ClusterPieces.BORDER;
import static org.npairs.algorithms.split.ClusterPieces.FRINGE;
import static org.npairs.algorithms.split.ClusterPieces.HUB;
import static org.npairs.algorithms.split.ClusterPieces.TAG_BITS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.agrona.collections.IntArrayList;
import org.npairs.algorithms.steps.Clusters;
import org.npairs.algorithms.steps.TableFill;
import org.npairs.algorithms.steps.Transposition;
import org.npairs.memory.region.MemoryScope;
import org.npairs.memory.store.BunchStore;
import org.npairs.memory.store.EntryLists;

/**
 * The parts of all clusters that lie in one block, as a small build of its own: vertices and hubs are numbered afresh,
 * the hubs in their old order, and the kernel's steps run on that. Every entry of H is a least sum over a shared
 * vertex, so the least over all blocks is the entry itself.
 */
final class BlockClusters {
    private static final int KINDS = FRINGE + 1;
    private static final int TAG_MASK = (1 << TAG_BITS) - 1;

    private final Groundwork ground;
    private final MemoryScope scope;
    private final int vertexCount;
    private final IntArrayList hubs = new IntArrayList();
    private final Clusters clusters;

    BlockClusters(Groundwork ground, int block, List<byte[]> pieces, MemoryScope scope) {
        this.ground = ground;
        this.scope = scope;
        vertexCount = ground.blocks.size(block);
        // Pieces hold runs of hubs that do not overlap.
        List<byte[]> byHub = pieces.stream()
                .sorted(Comparator.comparingLong(piece -> new Unpacker(piece).number()))
                .toList();
        int[] sizes = count(byHub);
        clusters = Clusters.unfilled(hubs.size(), ground.plan, ground.heights, scope);
        Clusters.Writer writer = clusters.newWriter();
        int list = 0;
        for (byte[] piece : byHub) {
            for (Unpacker in = new Unpacker(piece); in.hasMore(); list++) {
                in.number();
                int at = list * KINDS;
                writer.borderSizes().set(list, sizes[at + BORDER]);
                copy(in, sizes[at + BORDER] + sizes[at + ClusterPieces.INNER], list, writer.members());
                copy(in, sizes[at + FRINGE], list, writer.fringes());
            }
        }
    }

    /** Lists the hubs, and returns for each in turn how many entries have each tag. */
    private int[] count(List<byte[]> pieces) {
        int[] sizes = new int[0];
        for (byte[] piece : pieces) {
            for (Unpacker in = new Unpacker(piece); in.hasMore(); ) {
                long tagged = in.number();
                int tag = (int) tagged & TAG_MASK;
                if (tag == HUB) {
                    hubs.addInt((int) (tagged >>> TAG_BITS));
                    sizes = hubs.size() * KINDS <= sizes.length ? sizes : Arrays.copyOf(sizes, 2 * hubs.size() * KINDS);
                } else {
                    in.length();
                    sizes[(hubs.size() - 1) * KINDS + tag]++;
                }
            }
        }
        return sizes;
    }

    private static void copy(Unpacker in, int count, int list, EntryLists.Writer out) {
        out.begin(list, count);
        for (int i = 0; i < count; i++) {
            out.add((int) (in.number() >>> TAG_BITS), in.length());
        }
    }

    /** Returns the hub that a number in these bunches stands for. */
    int hub(int number) {
        return hubs.getInt(number);
    }

    BunchStore bunches() {
        return byVertex(clusters.members());
    }

    private BunchStore byVertex(EntryLists lists) {
        return new Transposition(lists, vertexCount, Groundwork.CALLER_ONLY)
                .store(ground.plan.survey().isExact(), Groundwork.CALLER_ONLY, scope);
    }

    List<Piece> tableParts() {
        List<Piece> parts = new ArrayList<>();
        TableRows rows = new TableRows();
        TableFill.Input input = new TableFill.Input(ground.plan, clusters, bunches(), byVertex(clusters.fringes()));
        new TableFill(input, (row, columns, count, lengths) -> {
                    for (int i = 0; i < count; i++) {
                        rows.add(hub(columns[i]), lengths[columns[i]]);
                    }
                    if (count > 0) {
                        parts.add(new Piece(hub(row), rows.finish()));
                    }
                })
                .run(0, hubs.size());
        return parts;
    }
}
