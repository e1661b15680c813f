package org.npairs.algorithms.update;

import java.util.Optional;
import org.agrona.collections.IntArrayList;
import org.npairs.algorithms.elimination.Census;
import org.npairs.algorithms.elimination.LabelFill;
import org.npairs.algorithms.elimination.LengthUnits;
import org.npairs.algorithms.elimination.MetricFill;
import org.npairs.algorithms.elimination.TreeCost;
import org.npairs.algorithms.index.TreeIndex;
import org.npairs.algorithms.parallel.BuildProgress;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.graph.GraphStore;
import org.npairs.memory.region.MemoryScope;
import org.npairs.memory.store.Metric;
import org.npairs.memory.store.TopLabels;
import org.npairs.memory.store.Topology;
import org.npairs.memory.store.TreeStore;

/**
 * Makes the index of a changed graph on the topology of an old one. Units, metric and labels follow from the new
 * weights alone; where few have changed, the old ones are copied and corrected, which gives the same bits.
 */
public final class Reweighing {
    /** A step of a correction costs about as much as this many arcs of a whole metric. */
    private static final int ARCS_PER_STEP = 2;

    private static final int STEPS_PER_EDGE = 64;

    private final TreeIndex old;
    private final Topology topology;
    private final GraphStore graph;

    /** The two ends of each changed edge, until they are too many to be worth a correction. */
    private final IntArrayList changedEnds = new IntArrayList();

    private boolean fits = true;

    /** Starts with a graph on the same vertices, whose changes are still to be told. */
    public Reweighing(TreeIndex old, GraphStore graph) {
        this.old = old;
        topology = old.tree().topology();
        this.graph = graph;
    }

    private long mostSteps() {
        return topology.arcCount() / ARCS_PER_STEP + STEPS_PER_EDGE * STEPS_PER_EDGE;
    }

    private boolean areFew() {
        return (long) changedEnds.size() / 2 * STEPS_PER_EDGE <= mostSteps();
    }

    /** Notes the weight that an arc has now. */
    public void note(int u, int v, double weight) {
        double before = old.graph().csr().weightBetween(u, v);
        if (weight != before) {
            note(u, v, before == Double.POSITIVE_INFINITY);
        }
    }

    private void note(int u, int v, boolean isNew) {
        fits &= !isNew || hasArc(topology.place(u), topology.place(v));
        if (areFew()) {
            changedEnds.addInt(u);
            changedEnds.addInt(v);
        }
    }

    private boolean hasArc(int first, int second) {
        int upper = Math.min(first, second);
        int lower = Math.max(first, second);
        return lower < topology.subtrees().ends()[upper]
                && topology.arcTo(lower, topology.depth(upper)) != Topology.NONE;
    }

    /** Notes every difference between the two graphs. */
    public void compare() {
        for (int u = 0; u < topology.vertexCount(); u++) {
            compare(u, old.graph().csr(), graph.csr());
        }
    }

    private void compare(int u, CsrGraph before, CsrGraph now) {
        long was = before.firstArc(u);
        long is = now.firstArc(u);
        for (long wasEnd = before.firstArc(u + 1), isEnd = now.firstArc(u + 1); was < wasEnd || is < isEnd; ) {
            int oldHead = was < wasEnd ? before.head(was) : Integer.MAX_VALUE;
            int head = is < isEnd ? now.head(is) : Integer.MAX_VALUE;
            if (head != oldHead || (areFew() && now.weight(is) != before.weight(was))) {
                note(u, Math.min(head, oldHead), head < oldHead);
            }
            was += oldHead <= head ? before.arcBytes() : 0;
            is += head <= oldHead ? now.arcBytes() : 0;
        }
    }

    /** Returns whether the topology has an arc for every edge. */
    public boolean fits() {
        return fits;
    }

    /** Builds into a scope that the caller closes if the build fails. */
    public TreeIndex build(BuildProgress progress, MemoryScope scope) {
        LengthUnits units = LengthUnits.of(graph, progress.workers(), scope);
        boolean sameLanes = units.laneBytes() == old.tree().metric().laneBytes();
        progress.begin(BuildProgress.Stage.SHORTCUTS);
        Optional<TreeStore> corrected = areFew() && sameLanes && units.scale() == old.scale()
                ? corrected(units, progress, scope)
                : Optional.empty();
        TreeStore tree = corrected.orElseGet(() -> {
            Metric metric = MetricFill.of(topology, units, progress.workers(), scope);
            progress.begin(BuildProgress.Stage.LABELS);
            return new TreeStore(
                    topology, metric, LabelFill.of(topology, metric, old.grade(), progress.workers(), scope));
        });
        progress.finish();
        double queryNanos = sameLanes
                ? old.queryNanos()
                : new TreeCost(Census.of(topology), units.laneBytes(), units.ways()).queryNanos(old.grade());
        return new TreeIndex(graph, old.settings(), tree, units.scale(), old.grade(), queryNanos);
    }

    private Optional<TreeStore> corrected(LengthUnits units, BuildProgress progress, MemoryScope scope) {
        MemoryScope attempt = scope.child();
        Metric metric = old.tree().metric().copy(attempt);
        MetricUpdate update = new MetricUpdate(topology, old.tree().metric(), metric, units.graph());
        for (int i = 0; i < changedEnds.size(); i += 2) {
            update.doubt(changedEnds.getInt(i), changedEnds.getInt(i + 1));
        }
        if (!update.settle(mostSteps())) {
            attempt.close();
            return Optional.empty();
        }
        TopLabels labels = old.tree().labels().copy(attempt);
        TreeStore tree = new TreeStore(topology, metric, labels);
        progress.begin(BuildProgress.Stage.LABELS);
        LabelFill.refill(tree, highest(update.changedPlaces), progress.workers());
        return Optional.of(tree);
    }

    /** Returns those of some falling places that are not below another. */
    private int[] highest(IntArrayList places) {
        IntArrayList roots = new IntArrayList();
        for (int i = places.size() - 1, end = 0; i >= 0; i--) {
            if (places.getInt(i) >= end) {
                roots.addInt(places.getInt(i));
                end = topology.subtrees().ends()[places.getInt(i)];
            }
        }
        return roots.toIntArray();
    }
}
