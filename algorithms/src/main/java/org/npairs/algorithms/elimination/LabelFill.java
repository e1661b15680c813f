package org.npairs.algorithms.elimination;

import java.util.stream.IntStream;
import org.npairs.algorithms.parallel.Workers;
import org.npairs.memory.region.MemoryScope;
import org.npairs.memory.simd.LengthArray;
import org.npairs.memory.store.LabelStore;
import org.npairs.memory.store.Metric;
import org.npairs.memory.store.TopLabels;
import org.npairs.memory.store.Topology;
import org.npairs.memory.store.TreeStore;

/**
 * Fills labels from the root down, by a {@link Descent}. An entry is the shortest climb from a vertex to an ancestor.
 * Threads share the trunk by blocks of lanes, and then take a branch each.
 */
public final class LabelFill {
    /** The rows of a block that is this wide stay in cache, even in a high tree. */
    static final int BLOCK = 256;

    private final Topology topology;
    private final TopLabels labels;
    private final LabelStore store;
    private final int[] ends;
    private final Descent descent;

    private LabelFill(Topology topology, LengthArray weights, TopLabels labels, LabelStore store) {
        this.topology = topology;
        this.labels = labels;
        this.store = store;
        ends = topology.subtrees().ends();
        descent = new Descent(topology, weights);
    }

    /** Returns labels for the vertices from a grade of the {@link Census} up. */
    public static TopLabels of(Topology topology, Metric metric, int grade, Workers workers, MemoryScope scope) {
        int[] ends = topology.subtrees().ends();
        TopLabels labels =
                TopLabels.unfilled(topology, place -> Census.gradeOf(ends[place] - place) >= grade, metric, scope);
        if (labels.store().entryCount() > 0) {
            fill(topology, metric.up(), labels, labels.store(), workers);
            if (metric.isDirected()) {
                fill(topology, metric.down(), labels, labels.store().reversed(), workers);
            }
        }
        return labels;
    }

    private static void fill(
            Topology topology, LengthArray weights, TopLabels labels, LabelStore store, Workers workers) {
        int[] branches = Branches.roots(topology.subtrees().ends());
        workers.forEach((store.height() + BLOCK - 1) / BLOCK, () -> {
            LabelFill fill = new LabelFill(topology, weights, labels, store);
            return block -> fill.trunk(branches, block * BLOCK);
        });
        fillBranches(topology, weights, labels, store, branches, workers);
    }

    private static void fillBranches(
            Topology topology,
            LengthArray weights,
            TopLabels labels,
            LabelStore store,
            int[] branches,
            Workers workers) {
        workers.forEach(branches.length, () -> {
            LabelFill fill = new LabelFill(topology, weights, labels, store);
            return i -> fill.branch(branches[i]);
        });
    }

    /** Fills the labels of some separate subtrees anew, whose ancestors' labels still hold. */
    public static void refill(TreeStore tree, int[] roots, Workers workers) {
        LabelStore store = tree.labels().store();
        int[] labelled = IntStream.of(roots)
                .filter(root -> tree.labels().key(root, tree.topology()) != Topology.NONE)
                .toArray();
        fillBranches(tree.topology(), tree.metric().up(), tree.labels(), store, labelled, workers);
        if (tree.metric().isDirected()) {
            fillBranches(tree.topology(), tree.metric().down(), tree.labels(), store.reversed(), labelled, workers);
        }
    }

    private void trunk(int[] branches, int startDepth) {
        int from = 0;
        for (int branch : branches) {
            walk(from, branch, startDepth);
            from = ends[branch];
        }
        walk(from, ends.length, startDepth);
    }

    private void branch(int root) {
        for (int startDepth = 0; startDepth < store.height(); startDepth += BLOCK) {
            loadHeads(root, startDepth);
            if (walk(root, ends[root], startDepth) < startDepth + BLOCK) {
                return;
            }
        }
    }

    private void loadHeads(int root, int startDepth) {
        int above = root;
        int depth = topology.depth(root);
        for (long arc = topology.firstArc(root + 1) - 1;
                arc >= topology.firstArc(root) && topology.head(arc) >= startDepth;
                arc--) {
            for (; depth > topology.head(arc); depth--) {
                above = topology.parent(above);
            }
            int key = labels.key(above, topology);
            if (key != Topology.NONE) {
                int row = Descent.row(depth, startDepth);
                descent.rows.clear(row, BLOCK);
                descent.rows.load(row, store.entries(), store.index(key, startDepth), lanes(depth, startDepth));
            }
        }
    }

    private static int lanes(int depth, int startDepth) {
        return Math.min(BLOCK, depth + 1 - startDepth);
    }

    /** Fills one block of the labels among some places, and returns the greatest depth that has a label. */
    private int walk(int from, int to, int startDepth) {
        int deepest = 0;
        for (int place = from; place < to; ) {
            int key = labels.key(place, topology);
            if (key == Topology.NONE) {
                place = ends[place];
            } else {
                deepest = Math.max(deepest, label(place++, key, startDepth));
            }
        }
        return deepest;
    }

    private int label(int place, int key, int startDepth) {
        int depth = topology.depth(place);
        if (depth >= startDepth) {
            int row = descent.label(place, depth, startDepth, Math.min(BLOCK, store.height() - startDepth));
            descent.rows.save(row, store.entries(), store.index(key, startDepth), lanes(depth, startDepth));
        }
        return depth;
    }
}
