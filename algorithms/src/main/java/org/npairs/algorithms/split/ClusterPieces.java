package org.npairs.algorithms.split;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.agrona.collections.Int2ObjectHashMap;
import org.npairs.algorithms.steps.ClusterSearch;
import org.npairs.algorithms.steps.Clusters;
import org.npairs.memory.region.MemoryScope;
import org.npairs.memory.store.BunchStore;
import org.npairs.memory.store.EntryLists;

/**
 * Grows a slice of the clusters and cuts them along the blocks, so that even the largest is then shared out.
 *
 * <p>Each level is cut into runs of hubs, which are dealt to the slices in turn. A piece is one run in one block.
 *
 * <pre>piece: | 4 * hub + HUB | 4 * key + BORDER, INNER or FRINGE, length | for each entry, in that order | for each hub
 * key:   as in a bunch, of the vertex's place within the block</pre>
 */
final class ClusterPieces {
    static final int BORDER = 0;
    static final int INNER = 1;
    static final int FRINGE = 2;
    static final int HUB = 3;
    static final int TAG_BITS = 2;

    /** Several, as large clusters come together where ids follow degrees. */
    private static final int RUNS_PER_SLICE_AND_LEVEL = 8;

    private final Groundwork ground;
    private final ClusterSearch search;

    ClusterPieces(Groundwork ground) {
        this.ground = ground;
        search = new ClusterSearch(ground.plan, ground.hubs, ground.heights);
    }

    Stream<Piece> of(int slice, int sliceCount) {
        int[] levelEnds = ground.hubs.levelEnds();
        // No fewer than blocks, so that a run fits a task however few the slices are.
        long runs = (long) sliceCount * Math.max(RUNS_PER_SLICE_AND_LEVEL, ground.blocks.count() / sliceCount + 1);
        return LongStream.iterate(slice, run -> run < runs * (levelEnds.length - 1), run -> run + sliceCount)
                .boxed()
                .flatMap(run -> {
                    int level = (int) (run / runs);
                    int first = levelEnds[level + 1];
                    long size = (long) levelEnds[level] - first;
                    long length = (size + runs - 1) / runs;
                    long from = Math.min(size, run % runs * length);
                    return grow(first + (int) from, first + (int) Math.min(size, from + length)).stream();
                });
    }

    private List<Piece> grow(int fromHub, int toHub) {
        try (MemoryScope scope = Groundwork.newScope()) {
            Clusters clusters = Clusters.unfilled(toHub - fromHub, ground.plan, ground.heights, scope);
            search.run(fromHub, toHub, 0, clusters.newWriter());
            Cutter cutter = new Cutter();
            for (int hub = fromHub; hub < toHub; hub++) {
                int list = hub - fromHub;
                int border = clusters.borderSizes().get(list);
                cutter.cut(hub, BORDER, clusters.members(), list, 0, border);
                cutter.cut(
                        hub,
                        INNER,
                        clusters.members(),
                        list,
                        border,
                        clusters.members().size(list));
                cutter.cut(
                        hub,
                        FRINGE,
                        clusters.fringes(),
                        list,
                        0,
                        clusters.fringes().size(list));
            }
            List<Piece> pieces = new ArrayList<>();
            cutter.drafts.forEachInt((block, draft) -> pieces.add(new Piece(block, draft.bytes.finish())));
            return pieces;
        }
    }

    /** The piece of one block while it is written. */
    private static final class Draft {
        final Packer bytes = new Packer();
        int start;
        int end;
        int hub = -1;
    }

    private final class Cutter {
        final Int2ObjectHashMap<Draft> drafts = new Int2ObjectHashMap<>();
        private Draft draft = new Draft();

        void cut(int hub, int tag, EntryLists lists, int list, int from, int to) {
            for (int i = from; i < to; i++) {
                long at = lists.start(list) + (long) i * lists.format().bytes();
                int key = lists.format().key(lists.slab(list), at);
                int place = ground.blocks.placeOf(BunchStore.numberIn(key));
                if (place < draft.start || place >= draft.end) {
                    draft = drafts.computeIfAbsent(ground.blocks.blockAt(place), this::newDraft);
                }
                if (draft.hub != hub) {
                    draft.hub = hub;
                    draft.bytes.number((long) hub << TAG_BITS | HUB);
                }
                long keyInBlock = BunchStore.key(place - draft.start, BunchStore.marksPivot(key));
                draft.bytes
                        .number(keyInBlock << TAG_BITS | tag)
                        .length(lists.format().length(lists.slab(list), at));
            }
        }

        private Draft newDraft(int block) {
            Draft fresh = new Draft();
            fresh.start = ground.blocks.start(block);
            fresh.end = ground.blocks.start(block + 1);
            return fresh;
        }
    }
}
