package org.npairs.algorithms.build;

import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.npairs.algorithms.hierarchy.Survey;
import org.npairs.algorithms.index.Layer;
import org.npairs.algorithms.parallel.Workers;
import org.npairs.memory.BunchStore;
import org.npairs.memory.HubTable;
import org.npairs.memory.HubTableBuilder;
import org.npairs.memory.IntArray;
import org.npairs.memory.LandmarkRows;
import org.npairs.memory.MemoryScope;

/** Builds one layer: heights, clusters, bunches, H and landmark rows. Each step frees what no later one reads. */
public final class LayerBuilder {
    private static final int GRAIN = 1 << 12;

    /** The bunches and H of a layer, and the bytes that went into making them. */
    record HubData(
            BunchStore bunches, int largestBunch, @Nullable HubTable table, long listBytes, long slotBytes) {}

    private final LayerPlan plan;
    private final Survey survey;
    private final BuildProgress progress;
    private final Workers workers;

    public LayerBuilder(LayerPlan plan, BuildProgress progress) {
        this.plan = plan;
        this.progress = progress;
        survey = plan.survey();
        workers = progress.workers();
    }

    public Layer build(MemoryScope scope) {
        Landmarks landmarks = new Landmarks(survey, plan.hierarchy());
        Hubs hubs = hubs(vertex -> true);
        IntArray pivotColumns = null;
        HubData hubData;
        try (MemoryScope heightScope = scope.child()) {
            Heights[] heights = heights(heightScope);
            if (plan.steps() == Steps.PIVOTS_ONLY) {
                pivotColumns = pivotColumns(heights[heights.length - 1], landmarks, scope);
            }
            hubData = hubData(hubs, heights, heightScope, scope);
        }
        progress.begin(BuildProgress.Stage.ROWS);
        LandmarkRows rows = RowFill.of(survey, landmarks, workers, scope);
        Layer.Shape shape = new Layer.Shape(
                landmarks.mostInComponent(), hubData.largestBunch(), hubs.levelEnds(), survey.roundingSlack());
        return new Layer(shape, survey.components(), rows, hubData.bunches(), hubData.table(), pivotColumns);
    }

    Hubs hubs(IntPredicate included) {
        return new Hubs(survey, plan.hierarchy(), included);
    }

    public Heights[] heights(MemoryScope scope) {
        progress.begin(BuildProgress.Stage.HEIGHTS);
        return Heights.ofLevels(
                survey, plan.hierarchy()::level, plan.hierarchy().k(), workers, scope);
    }

    private IntArray pivotColumns(Heights top, Landmarks landmarks, MemoryScope scope) {
        IntArray columns = IntArray.unfilled(survey.vertexCount(), scope);
        for (int v = 0; v < survey.vertexCount(); v++) {
            columns.set(v, landmarks.columnOf(top.pivot(v)));
        }
        return columns;
    }

    /** Makes the bunches and H over some hubs. It closes the scope of the heights once it is done with them. */
    HubData hubData(Hubs hubs, Heights[] heights, MemoryScope heightScope, MemoryScope scope) {
        try (MemoryScope rowScope = scope.child()) {
            MemoryScope listScope = rowScope.child();
            progress.begin(BuildProgress.Stage.CLUSTERS);
            Clusters clusters = Clusters.of(plan, hubs, heights, workers, listScope);
            heightScope.close();

            progress.begin(BuildProgress.Stage.BUNCHES);
            Transposition members = new Transposition(clusters.members(), survey.vertexCount(), workers);
            BunchStore bunches = members.store(survey.isExact(), workers, scope);
            long listBytes =
                    clusters.members().entryBytes() + 2 * clusters.fringes().entryBytes();
            if (!plan.steps().hasTable()) {
                measureExtents(bunches, null);
                return new HubData(bunches, members.largestSize(), null, listBytes, 0);
            }
            Transposition fringes = new Transposition(clusters.fringes(), survey.vertexCount(), workers);
            TableFill.Input input = new TableFill.Input(
                    plan.steps(), clusters, bunches, fringes.store(survey.isExact(), workers, listScope));

            progress.begin(BuildProgress.Stage.TABLE);
            double longest = members.longest() + Math.max(members.longest(), fringes.longest());
            HubTableBuilder rows = new HubTableBuilder(hubs.count(), longest, survey.isExact(), scope, rowScope);
            hubs.forRanges(workers, () -> new TableFill(input, rows.newRowWriter()::write));
            listScope.close();
            HubTable table = rows.layOut(scope);
            workers.forRanges(hubs.count(), GRAIN, () -> rows::moveRows);
            measureExtents(bunches, table);
            return new HubData(bunches, members.largestSize(), table, listBytes, rows.slotBytes());
        }
    }

    private void measureExtents(BunchStore bunches, @Nullable HubTable table) {
        workers.forRanges(survey.vertexCount(), GRAIN, () -> (from, to) -> {
            for (int v = from; v < to; v++) {
                double radius = 0;
                double reach = 0;
                for (long member = bunches.first(v), end = bunches.first(v + 1);
                        member < end;
                        member += bunches.memberBytes()) {
                    double distance = bunches.distance(member);
                    radius = Math.max(radius, distance);
                    reach = Math.max(
                            reach,
                            distance + (table == null ? 0 : table.longest(BunchStore.numberIn(bunches.key(member)))));
                }
                bunches.setExtent(v, radius, reach);
            }
        });
    }
}
