package org.npairs.algorithms.steps;

import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.npairs.algorithms.index.Layer;
import org.npairs.algorithms.parallel.BuildProgress;
import org.npairs.algorithms.parallel.Workers;
import org.npairs.algorithms.survey.Renumbering;
import org.npairs.algorithms.survey.Survey;
import org.npairs.memory.region.IntArray;
import org.npairs.memory.region.MemoryScope;
import org.npairs.memory.store.BunchStore;
import org.npairs.memory.store.HubBearings;
import org.npairs.memory.store.HubTable;
import org.npairs.memory.store.HubTableBuilder;
import org.npairs.memory.store.LandmarkRows;

/** Builds one layer: heights, clusters, bunches, H and landmark rows. Each step frees what no later one reads. */
public final class LayerBuilder {
    private static final int GRAIN = 1 << 12;

    /** The bunches and H of a layer, and the bytes that went into making them. */
    public record HubData(
            BunchStore bunches, int largestBunch, @Nullable HubTable table, long listBytes, long slotBytes) {}

    private final LayerDesign plan;
    private final Survey survey;
    private final BuildProgress progress;
    private final Workers workers;
    private final MemoryScope heightScope;
    private Heights @Nullable [] knownHeights;

    /** Prepares a build whose heights lie in {@code temporary} until the clusters have grown. */
    public LayerBuilder(LayerDesign plan, BuildProgress progress, MemoryScope temporary) {
        this.plan = plan;
        this.progress = progress;
        survey = plan.survey();
        workers = progress.workers();
        heightScope = temporary.child();
    }

    public Layer build(MemoryScope scope) {
        Landmarks landmarks = plan.landmarks();
        Hubs hubs = new Hubs(survey, plan.hierarchy(), vertex -> true);
        Heights[] heights = heights();
        IntArray pivotColumns = plan.steps().contains(Step.PIVOT_LOOKUP)
                ? pivotColumns(heights[heights.length - 1], landmarks, scope)
                : null;
        HubData hubData = hubData(hubs, heights, scope);
        progress.begin(BuildProgress.Stage.ROWS);
        LandmarkRows rows = RowFill.of(plan, landmarks, workers, scope);
        Layer.Shape shape = new Layer.Shape(
                landmarks.mostInComponent(), hubData.largestBunch(), hubs.levelEnds(), plan.roundingSlack());
        return new Layer(
                shape,
                survey.userComponents(),
                rows,
                hubData.bunches(),
                hubData.table(),
                pivotColumns,
                plan.hasBearings() ? bearings(hubs, rows, scope) : null);
    }

    /** Hubs of level 0 are too many, and too near to the ends of a query for their direction to matter. */
    private HubBearings bearings(Hubs hubs, LandmarkRows rows, MemoryScope scope) {
        HubBearings bearings = HubBearings.allocate(hubs.levelEnds()[1], rows, scope);
        workers.forRanges(bearings.hubCount(), GRAIN, () -> (from, to) -> {
            for (int hub = from; hub < to; hub++) {
                bearings.set(hub, rows, survey.renumbering().userVertex(hubs.vertex(hub)));
            }
        });
        return bearings;
    }

    public LayerDesign plan() {
        return plan;
    }

    /** Returns the heights, which a sample and the build share. */
    public Heights[] heights() {
        if (knownHeights == null) {
            progress.begin(BuildProgress.Stage.HEIGHTS);
            knownHeights = Heights.ofLevels(
                    survey, plan.hierarchy()::level, plan.hierarchy().k(), workers, heightScope);
        }
        return knownHeights;
    }

    /** Returns the bytes that the heights take, if they have been found. */
    public long heightBytes() {
        return heightScope.allocatedBytes();
    }

    /** Makes the bunches and H over some hubs only, as work on the side. */
    public HubData sample(IntPredicate included, MemoryScope scope) {
        return new LayerBuilder(plan, progress.silent(), scope)
                .hubData(new Hubs(survey, plan.hierarchy(), included), heights(), scope);
    }

    private IntArray pivotColumns(Heights top, Landmarks landmarks, MemoryScope scope) {
        IntArray columns = IntArray.unfilled(survey.vertexCount(), scope);
        for (int v = 0; v < survey.vertexCount(); v++) {
            columns.set(survey.renumbering().userVertex(v), landmarks.columnOf(top.pivot(v)));
        }
        return columns;
    }

    private HubData hubData(Hubs hubs, Heights[] heights, MemoryScope scope) {
        try (MemoryScope bunchScope = scope.child()) {
            MemoryScope rowScope = bunchScope.child();
            MemoryScope listScope = rowScope.child();
            progress.begin(BuildProgress.Stage.CLUSTERS);
            Clusters clusters = Clusters.of(plan, hubs, heights, workers, listScope);
            heightScope.close();

            progress.begin(BuildProgress.Stage.BUNCHES);
            Transposition members = new Transposition(clusters.members(), survey.vertexCount(), workers);
            BunchStore bunches = members.store(survey.isExact(), workers, bunchScope);
            long listBytes =
                    clusters.members().entryBytes() + 2 * clusters.fringes().entryBytes();
            if (!plan.hasTable()) {
                listScope.close();
                return new HubData(finish(bunches, null, scope), members.largestSize(), null, listBytes, 0);
            }
            Transposition fringes = new Transposition(clusters.fringes(), survey.vertexCount(), workers);
            TableFill.Input input =
                    new TableFill.Input(plan, clusters, bunches, fringes.store(survey.isExact(), workers, listScope));

            progress.begin(BuildProgress.Stage.TABLE);
            double longest = members.longest() + Math.max(members.longest(), fringes.longest());
            HubTableBuilder rows = new HubTableBuilder(hubs.count(), longest, survey.isExact(), scope, rowScope);
            hubs.forRanges(workers, () -> {
                TableFill fill = new TableFill(input, rows.newRowWriter()::write);
                return (from, to) -> workers.took(fill.run(from, to));
            });
            listScope.close();
            HubTable table = rows.layOut(scope);
            workers.forRanges(hubs.count(), GRAIN, () -> rows::moveRows);
            long slotBytes = rows.slotBytes();
            rowScope.close();
            return new HubData(finish(bunches, table, scope), members.largestSize(), table, listBytes, slotBytes);
        }
    }

    /** Returns the bunches under the user's numbers, with their extents. */
    private BunchStore finish(BunchStore bunches, @Nullable HubTable table, MemoryScope scope) {
        Renumbering numbers = survey.renumbering();
        int[] sizes = new int[survey.vertexCount()];
        for (int v = 0; v < sizes.length; v++) {
            sizes[numbers.userVertex(v)] = bunches.size(v);
        }
        BunchStore finished = BunchStore.allocate(sizes, bunches.format(), scope);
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
                finished.copy(numbers.userVertex(v), bunches, v);
                finished.setExtent(numbers.userVertex(v), radius, reach);
            }
        });
        return finished;
    }
}
