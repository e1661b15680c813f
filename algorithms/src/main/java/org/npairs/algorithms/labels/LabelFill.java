package org.npairs.algorithms.labels;

import java.util.Arrays;
import org.npairs.algorithms.parallel.Workers;
import org.npairs.memory.region.Region;
import org.npairs.memory.store.EntryFormat;
import org.npairs.memory.store.EntryLists;
import org.npairs.memory.store.LabelStore;

/**
 * Computes labels from the root down, on one thread. An entry is the shortest climb from a vertex to an ancestor: the
 * least, over its upward arcs, of the weight plus the head's own entry.
 */
final class LabelFill {
    private final EliminationTree tree;
    private final EntryLists arcs;
    private final LabelStore store;
    private final LabelPath path;

    /** The place whose label the path holds at each depth. */
    private final int[] holders;

    private LabelFill(EliminationTree tree, EntryLists arcs, LabelStore store) {
        this.tree = tree;
        this.arcs = arcs;
        this.store = store;
        path = LabelPath.of(store.entries(), tree.height());
        holders = new int[tree.height()];
        Arrays.fill(holders, EliminationTree.NONE);
    }

    /** Fills the trunk, and then the subtrees below it in parallel. */
    static void fill(EliminationTree tree, int[] pieces, EntryLists arcs, LabelStore store, Workers workers) {
        LabelFill trunk = new LabelFill(tree, arcs, store);
        for (int piece = 0; piece < pieces.length - 1; piece++) {
            if (tree.isTrunk(pieces[piece])) {
                trunk.label(pieces[piece]);
            }
        }
        workers.forEach(pieces.length - 1, () -> {
            LabelFill fill = new LabelFill(tree, arcs, store);
            return piece -> {
                if (!tree.isTrunk(pieces[piece])) {
                    fill.labelSubtrees(pieces[piece], pieces[piece + 1]);
                }
            };
        });
    }

    private void labelSubtrees(int from, int to) {
        for (int above = tree.parents[from]; above != EliminationTree.NONE; above = tree.parents[above]) {
            if (holders[tree.depths[above]] != above) {
                holders[tree.depths[above]] = above;
                path.load(tree.depths[above], store.start(tree.vertices[above]));
            }
        }
        for (int place = from; place < to; place++) {
            label(place);
        }
    }

    private void label(int place) {
        int depth = tree.depths[place];
        holders[depth] = place;
        path.clear(depth);
        EntryFormat format = arcs.format();
        Region slab = arcs.slab(place);
        for (long at = arcs.start(place), end = arcs.end(place); at < end; at += format.bytes()) {
            path.climb(depth, format.key(slab, at), format.length(slab, at));
        }
        path.save(depth, store.start(tree.vertices[place]));
    }
}
