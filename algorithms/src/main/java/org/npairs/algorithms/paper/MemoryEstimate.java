package org.npairs.algorithms.paper;

import java.util.EnumSet;
import java.util.Set;
import org.npairs.Algorithm;
import org.npairs.HierarchyKind;
import org.npairs.algorithms.hierarchy.Hierarchies;
import org.npairs.algorithms.hierarchy.Hierarchy;
import org.npairs.algorithms.parallel.BuildProgress;
import org.npairs.algorithms.steps.LayerBuilder;
import org.npairs.algorithms.steps.LayerDesign;
import org.npairs.algorithms.steps.RowFill;
import org.npairs.algorithms.survey.Survey;
import org.npairs.memory.region.Hashes;
import org.npairs.memory.region.MemoryBudget;
import org.npairs.memory.region.MemoryScope;
import org.npairs.memory.store.BunchStore;
import org.npairs.memory.store.EntryFormat;
import org.npairs.memory.store.HubTable;
import org.npairs.memory.store.LandmarkRows;

/**
 * What a layer will take off the heap.
 *
 * <p>A formula from the sizes of the levels is several times too high on most graphs, and settles it when even that
 * fits. Otherwise the layer is built for a small random share p of its hubs: lists grow by 1/p from there, and H,
 * whose entries need two hubs, by 1/p^2.
 *
 * @param kept the bytes of the finished layer
 * @param peak the most bytes in use while it is built
 * @param roomyPeak the same if the last slabs of its lists are all but empty
 */
public record MemoryEstimate(long kept, long peak, long roomyPeak) {
    private static final double FEWEST_SAMPLED_HUBS = 2000;
    private static final double SAMPLED_HUBS_PER_BUNCH = 2;
    private static final int HEIGHT_BYTES = Double.BYTES + Integer.BYTES;

    /** Slabs double up to 8 MiB, so this is what a list can waste on eight threads. */
    private static final double MOST_SLAB_WASTE = 64 << 20;

    /** Unless a graph is like a random one, bunches overlap so much that H has at most this many entries a member. */
    private static final double ENTRIES_PER_MEMBER = 3;

    /** What an edge of a stand-in graph takes as a list, as adjacency lists and contracted. */
    private static final double STAND_IN_EDGE_BYTES = 64;

    /** Throws unless the layer is likely to fit. */
    public static void requireRoom(LayerBuilder builder, MemoryScope scope) {
        LayerDesign plan = builder.plan();
        MemoryBudget budget = scope.budget();
        if (byFormula(plan, Double.POSITIVE_INFINITY).peak() > budget.available()) {
            budget.require(sum(plan, rowBytes(plan), 0, 0, 0).peak());
            budget.require(bySample(builder, scope).peak() - builder.heightBytes());
        }
    }

    /** Returns a generous peak for a whole index. It takes nothing off the heap, so any limit has room for it. */
    static double guess(BuildOptions options, int k, Survey survey, BuildProgress progress, MemoryScope scope) {
        // Ranking by degree needs no contraction, and gives the levels of any informed hierarchy their sizes.
        HierarchyKind kind = options.hierarchy() == HierarchyKind.RANDOM ? HierarchyKind.RANDOM : HierarchyKind.DEGREE;
        GivenLevels given = options.levels();
        Hierarchy hierarchy = given != null
                ? given.on(survey.components(), k)
                : Hierarchies.of(kind, k, survey, options.seed(), progress.workers(), scope);
        Algorithm algorithm = options.algorithm();
        boolean hasTable = !EnumSet.of(Algorithm.EMULATOR, Algorithm.INTERSECTION, Algorithm.THORUP_ZWICK)
                .contains(algorithm);
        boolean expands =
                survey.isSmallWorld() && !survey.hasHubs() && survey.graph().arcCount() > 3L * survey.vertexCount();
        MemoryEstimate layer = byFormula(
                new LayerDesign(survey, hierarchy, hasTable ? HeavyEdgeAlgorithm.STEPS : Set.of()),
                expands ? Double.POSITIVE_INFINITY : ENTRIES_PER_MEMBER);
        double n = survey.vertexCount();
        double edges = (double) survey.graph().arcCount() / 2 + (algorithm == Algorithm.EMULATOR ? k * n : n);
        // The scales of a sparsified index have ever fewer hubs, but each has its rows and directories.
        double scales =
                algorithm == Algorithm.SPARSIFIED ? 2 + Math.log(2 * edges / Math.max(1, n) + 1) / Math.log(2) : 0;
        return (double) layer.peak()
                + edges * STAND_IN_EDGE_BYTES
                + scales * n * (BunchStore.DIRECTORY_BYTES + Math.pow(n, 1.0 / k) * survey.laneBytes() * 2 + 64);
    }

    private static double rowBytes(LayerDesign plan) {
        Survey survey = plan.survey();
        int landmarks = plan.landmarks().mostInComponent();
        double rowCount =
                survey.vertexCount() + (plan.hasBearings() ? plan.hierarchy().sizes()[1] : 0.0);
        return rowCount * (double) LandmarkRows.rowBytes(landmarks, plan.laneBytes());
    }

    public static double expectedBunch(int[] sizes) {
        double bunch = 0;
        for (int level = 0; level + 1 < sizes.length; level++) {
            bunch += (double) sizes[level] / Math.max(1, sizes[level + 1]);
        }
        return bunch;
    }

    private static MemoryEstimate byFormula(LayerDesign plan, double mostEntriesPerMember) {
        Survey survey = plan.survey();
        double n = survey.vertexCount();
        int[] sizes = plan.hierarchy().sizes();
        double bunch = expectedBunch(sizes);
        int entryBytes = EntryFormat.of(2L * survey.vertexCount(), survey.longestDistance(), survey.isExact())
                .bytes();
        double fringes = plan.hasEdgeStep() ? (double) survey.graph().arcCount() * sizes.length : 0;
        double entries = plan.hasTable()
                ? Math.min(n * n / 2, Math.min(n * bunch / 2 + fringes, (n + 1) * mostEntriesPerMember) * bunch)
                : 0;
        return sum(
                plan,
                rowBytes(plan),
                n * bunch * entryBytes,
                (n * bunch + 2 * fringes) * entryBytes,
                entries * entryBytes);
    }

    /** Builds the layer for a share of its hubs, which throws if even that does not fit. */
    static MemoryEstimate bySample(LayerBuilder builder, MemoryScope scope) {
        LayerDesign plan = builder.plan();
        double rows = rowBytes(plan);
        double bunch = expectedBunch(plan.hierarchy().sizes());
        if (bunch == 0) {
            return sum(plan, rows, 0, 0, 0);
        }
        double share = Math.min(
                1,
                Math.max(
                        SAMPLED_HUBS_PER_BUNCH / bunch,
                        FEWEST_SAMPLED_HUBS / plan.survey().vertexCount()));
        try (MemoryScope trial = scope.child()) {
            LayerBuilder.HubData sample = builder.sample(vertex -> Hashes.fraction(Hashes.mix(vertex)) < share, trial);
            // All hubs need longer keys than the sample's, by about a byte.
            double widening = 1 + (share < 1 ? 0.7 / sample.bunches().memberBytes() : 0);
            double bunches =
                    (double) sample.bunches().memberCount() * sample.bunches().memberBytes();
            return sum(
                    plan,
                    rows,
                    widening * bunches / share,
                    (double) sample.listBytes() / share,
                    widening * (double) sample.slotBytes() / share / share);
        }
    }

    private static MemoryEstimate sum(LayerDesign plan, double rows, double bunches, double lists, double slots) {
        double n = plan.survey().vertexCount();
        double hubData = n * (BunchStore.DIRECTORY_BYTES + HubTable.DIRECTORY_BYTES) + bunches + slots;
        double growing = n * HEIGHT_BYTES * plan.hierarchy().k() + lists;
        double filling = hubData + Math.max(slots, lists + n * BunchStore.DIRECTORY_BYTES);

        double kept = hubData + rows;
        double measuring = kept + RowFill.scratchBytes(plan, rows);
        double busiest = Math.max(growing, filling);
        double waste = Math.min(lists, MOST_SLAB_WASTE) + Math.min(slots, MOST_SLAB_WASTE);
        return new MemoryEstimate(
                (long) kept, (long) Math.max(measuring, busiest), (long) Math.max(measuring, busiest + waste));
    }
}
