package org.npairs.algorithms.build;

import org.npairs.algorithms.hierarchy.Survey;
import org.npairs.memory.BunchStore;
import org.npairs.memory.EntryFormat;
import org.npairs.memory.Hashes;
import org.npairs.memory.HubTable;
import org.npairs.memory.LandmarkRows;
import org.npairs.memory.MemoryScope;

/**
 * What a layer will take off the heap.
 *
 * <p>A formula from the sizes of the levels is several times too high on most graphs, and settles it when even that
 * fits. Otherwise the layer is built for a small random share p of its hubs: lists grow by 1/p from there, and H,
 * whose entries need two hubs, by 1/p^2.
 *
 * @param kept the bytes of the finished layer
 * @param peak the most bytes in use while it is built
 */
public record MemoryEstimate(long kept, long peak) {
    private static final double FEWEST_SAMPLED_HUBS = 2000;
    private static final double SAMPLED_HUBS_PER_BUNCH = 2;
    private static final int HEIGHT_BYTES = Double.BYTES + Integer.BYTES;

    public static MemoryEstimate of(LayerPlan plan, BuildProgress progress, MemoryScope scope) {
        Survey survey = plan.survey();
        double n = survey.vertexCount();
        int landmarks = new Landmarks(survey, plan.hierarchy()).mostInComponent();
        double rows = n * (double) LandmarkRows.rowBytes(landmarks, survey.laneBytes());
        int[] sizes = plan.hierarchy().sizes();
        double bunch = 0;
        for (int level = 0; level + 1 < sizes.length; level++) {
            bunch += (double) sizes[level] / Math.max(1, sizes[level + 1]);
        }
        int entryBytes = EntryFormat.of(2L * survey.vertexCount(), survey.longestDistance(), survey.isExact())
                .bytes();
        double fringes = plan.steps().hasEdgeStep() ? (double) survey.graph().arcCount() * sizes.length : 0;
        double entries = plan.steps().hasTable() ? Math.min(n * n / 2, (n * bunch / 2 + fringes) * bunch) : 0;
        MemoryEstimate rough =
                sum(plan, rows, n * bunch * entryBytes, (n * bunch + 2 * fringes) * entryBytes, entries * entryBytes);
        long available = scope.budget().available();
        if (rough.peak() <= available) {
            return rough;
        }
        if (bunch == 0 || sum(plan, 0, 0, 0, 0).peak() > available / 2) {
            // No room even for a sample, so this is the part that does not depend on the hubs.
            return sum(plan, rows, 0, 0, 0);
        }
        double share = Math.min(1, Math.max(SAMPLED_HUBS_PER_BUNCH / bunch, FEWEST_SAMPLED_HUBS / n));
        return sampled(plan, rows, share, progress, scope);
    }

    private static MemoryEstimate sampled(
            LayerPlan plan, double rows, double share, BuildProgress progress, MemoryScope scope) {
        LayerBuilder builder = new LayerBuilder(plan, progress.silent());
        try (MemoryScope trial = scope.child()) {
            MemoryScope heightScope = trial.child();
            Hubs hubs = builder.hubs(vertex -> Hashes.fraction(Hashes.mix(vertex)) < share);
            LayerBuilder.HubData sample = builder.hubData(hubs, builder.heights(heightScope), heightScope, trial);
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

    private static MemoryEstimate sum(LayerPlan plan, double rows, double bunches, double lists, double slots) {
        double n = plan.survey().vertexCount();
        double hubData = n * (BunchStore.DIRECTORY_BYTES + HubTable.DIRECTORY_BYTES) + bunches + slots;
        double growing = n * HEIGHT_BYTES * plan.hierarchy().k() + lists;
        double filling = hubData + Math.max(slots, lists + n * BunchStore.DIRECTORY_BYTES);
        return new MemoryEstimate((long) (hubData + rows), (long) Math.max(hubData + rows, Math.max(growing, filling)));
    }
}
