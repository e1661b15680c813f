package org.npairs.algorithms.labels;

import java.util.List;
import java.util.Optional;
import org.npairs.algorithms.parallel.BuildProgress;
import org.npairs.algorithms.parallel.Workers;
import org.npairs.algorithms.survey.Survey;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.region.MemoryScope;
import org.npairs.memory.store.EntryLists;
import org.npairs.memory.store.LabelStore;

/**
 * Exact labels whose shape and size are known, and which are still to be filled.
 *
 * <p>Eliminate the vertices one by one, and join the neighbours of each by shortcuts. A shortest path then climbs the
 * {@link EliminationTree} to one common ancestor of its ends, and descends again. The label of a vertex holds its
 * shortest climb to each ancestor, by depth, so the common ancestors of two vertices are a common prefix of their
 * labels, and the distance is the least sum over that prefix. The idea is that of H2H, by Ouyang and others, and of
 * Dual-Hierarchy Labelling, by Farhan, Koehler and Wang.
 *
 * <p>A directed graph is eliminated as if it had no directions. Each shortcut then has a weight each way, and each vertex
 * a second label, of the descents to it, which are the climbs of the reversed graph.
 *
 * <p>Labels are short only where cuts are small: on roads, trees and networks of pipes or wires.
 */
public final class LabelPlan {
    /** This small a part of a graph is cheap to try first. */
    private static final int WHOLE_PER_REHEARSAL = 16;

    /** A label of the whole has the cuts of the part, and one no smaller for each of the four halvings above it. */
    private static final int CUTS_OF_REHEARSAL_PER_LABEL = 7;

    /** Peeling may double the arcs, which must still fit an array. */
    private static final long MOST_ARCS = 1 << 29;

    private final LabelSurvey survey;
    private final EliminationTree tree;

    private LabelPlan(LabelSurvey survey, EliminationTree tree) {
        this.survey = survey;
        this.tree = tree;
    }

    /** Returns the plan, unless the cuts show that the mean label will have well over this many entries. */
    public static Optional<LabelPlan> of(LabelSurvey survey, double longestMean, Workers workers) {
        CsrGraph graph = survey.shape().graph();
        if (graph.arcCount() > MOST_ARCS) {
            return Optional.empty();
        }
        Skeleton whole = Skeleton.of(graph, survey.shape().verticesAt(0, graph.vertexCount()), (int) graph.arcCount());
        return Optional.ofNullable(Dissection.order(whole, longestMean * whole.size(), workers))
                .map(order -> new LabelPlan(survey, new EliminationTree(graph, order)))
                .filter(plan -> plan.tree.height() <= LabelStore.MAX_HEIGHT);
    }

    /**
     * Cuts one ball in the largest component, and returns false if the mean label would be longer than this, were the
     * rest of the component like the ball.
     */
    public static boolean passesRehearsal(Survey survey, double longestMean, Workers workers) {
        CsrGraph graph = survey.graph();
        int start = survey.startOfLargestComponent();
        int end = start;
        int arcs = 0;
        long mostArcs = Math.min(MOST_ARCS, graph.arcCount()) / WHOLE_PER_REHEARSAL;
        while (end - start < survey.largestComponent() / WHOLE_PER_REHEARSAL && arcs < mostArcs) {
            arcs += graph.degree(survey.vertexAt(end++));
        }
        double inComponent = longestMean * survey.vertexCount() / Math.max(1, survey.largestComponent());
        Skeleton ball = Skeleton.of(graph, survey.verticesAt(start, end), arcs);
        return Dissection.hasCut(ball, (int) (inComponent / CUTS_OF_REHEARSAL_PER_LABEL), workers);
    }

    public double meanLength() {
        return (double) tree.entryCount() / Math.max(1, tree.vertices.length);
    }

    /** Returns the bytes that the labels will take. */
    public long sizeInBytes() {
        return LabelStore.sizeInBytes(tree.vertices.length, tree.entryCount(), survey.bytesPerAncestor());
    }

    /** Returns bytes that the build is certain to fit in. */
    public long peakBytes() {
        long arcCount = tree.countUpwardArcs(survey.ways());
        long leftovers = 0;
        int[] pieces = tree.pieces();
        for (int piece = 0; piece < pieces.length - 1; piece++) {
            long depth = tree.isTrunk(pieces[piece]) ? 0 : tree.depths[pieces[piece]];
            leftovers += Math.min(arcCount, depth * depth / 2);
        }
        return listBytes(tree.vertices.length, arcCount) + Math.max(sizeInBytes(), listBytes(pieces.length, leftovers));
    }

    /** Lists grow in slabs that double, so half of the room may be empty. */
    private long listBytes(int listCount, long entryCount) {
        int entryBytes = Shortcuts.format(tree.height() * tree.height(), survey).bytes();
        return survey.ways().size()
                * (listCount * EntryLists.DIRECTORY_BYTES + 2 * entryCount * entryBytes + (1 << 16));
    }

    public LabelStore build(BuildProgress progress, MemoryScope scope) {
        int[] pieces = tree.pieces();
        try (MemoryScope temporary = scope.child()) {
            progress.begin(BuildProgress.Stage.SHORTCUTS);
            List<EntryLists> arcs = Shortcuts.of(survey, tree, pieces, progress.workers(), temporary);
            progress.begin(BuildProgress.Stage.LABELS);
            LabelStore store = LabelStore.allocate(
                    tree.vertices,
                    tree.depths,
                    survey.laneBytes(),
                    survey.graph().isDirected(),
                    scope);
            for (int way = 0; way < arcs.size(); way++) {
                LabelFill.fill(tree, pieces, arcs.get(way), way == 0 ? store : store.reversed(), progress.workers());
            }
            return store;
        }
    }
}
