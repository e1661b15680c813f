package org.npairs.algorithms.split;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.npairs.Algorithm;
import org.npairs.MemoryLimitException;
import org.npairs.algorithms.index.Settings;
import org.npairs.algorithms.paper.BuildOptions;
import org.npairs.algorithms.paper.IndexBuilder;
import org.npairs.algorithms.paper.MemoryEstimate;
import org.npairs.algorithms.parallel.BuildProgress;
import org.npairs.algorithms.steps.LayerBuilder;
import org.npairs.algorithms.steps.LayerDesign;
import org.npairs.memory.graph.LeasedGraph;
import org.npairs.memory.region.Lease;
import org.npairs.memory.region.MemoryBudget;
import org.npairs.memory.region.MemoryScope;

/** What an oracle's builder was asked for, with its defaults filled in: the start of a split build. */
public record SplitBuild(LeasedGraph graph, BuildOptions options, BuildProgress progress) {
    /** Returns the bytes that a build may take on this machine unless it is given a limit. */
    public static long defaultMemoryLimit() {
        return MemoryBudget.defaultLimit();
    }

    /** Returns whether the request allows a heavy-edge index, the only kind that is split. */
    public boolean canBeSplit() {
        return !graph.isDirected()
                && (options.algorithm() == Algorithm.HEAVY_EDGE || options.algorithm() == Algorithm.AUTO);
    }

    /** Returns whether that index, at the k that it prefers, is likely to be built within this many bytes. */
    public boolean fitsIn(long bytes) {
        Lease lease = graph.share("graph");
        try (lease;
                MemoryScope scope = new MemoryScope(new MemoryBudget(bytes))) {
            MemoryEstimate.requireRoom(new LayerBuilder(plan(scope).getValue(), progress.silent(), scope), scope);
            return true;
        } catch (MemoryLimitException tooLarge) {
            return false;
        }
    }

    /** Chooses the hierarchy and finds its heights as a whole build does, and saves them for {@link Groundwork#open}. */
    public Outline layGroundwork(Path file, int leastBlocks) throws IOException {
        Lease lease = graph.share("graph");
        try (lease;
                MemoryScope scope = new MemoryScope(new MemoryBudget(options.maxMemory()))) {
            Map.Entry<Settings, LayerDesign> plan = plan(scope);
            Groundwork groundwork =
                    Groundwork.lay(plan.getValue(), graph.store().names(), leastBlocks, progress, scope);
            groundwork.save(file);
            return groundwork.outline(plan.getKey());
        }
    }

    private Map.Entry<Settings, LayerDesign> plan(MemoryScope scope) {
        if (!canBeSplit()) {
            throw new IllegalArgumentException("Only a " + Algorithm.HEAVY_EDGE + " index can be partitioned, not "
                    + (graph.isDirected()
                            ? "the labels of a directed graph. Ship"
                            : options.algorithm() + ". Use that algorithm, or ship")
                    + " the whole index.");
        }
        // This algorithm has one layer, which lies on the graph itself and lives as long as the scope.
        List<Map.Entry<Settings, LayerDesign>> layers = new ArrayList<>();
        new IndexBuilder(graph.store(), options.with(Algorithm.HEAVY_EDGE), progress, scope)
                .forEachLayer((settings, plan) -> layers.add(Map.entry(settings, plan)));
        return layers.get(0);
    }
}
