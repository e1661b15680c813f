package org.npairs.algorithms.plan;

import org.npairs.Algorithm;
import org.npairs.algorithms.aids.LandmarkBuilder;
import org.npairs.algorithms.elimination.LabelFill;
import org.npairs.algorithms.elimination.MetricFill;
import org.npairs.algorithms.elimination.TreeCost;
import org.npairs.algorithms.index.ExactIndex;
import org.npairs.algorithms.index.Index;
import org.npairs.algorithms.index.TreeIndex;
import org.npairs.algorithms.paper.BuildOptions;
import org.npairs.algorithms.paper.IndexBuilder;
import org.npairs.algorithms.parallel.BuildProgress;
import org.npairs.memory.region.MemoryScope;
import org.npairs.memory.store.Metric;
import org.npairs.memory.store.Topology;
import org.npairs.memory.store.TreeStore;

/** Builds the index that was chosen, into scopes that the caller closes if the build fails. */
public record Preparation(
        GraphFacts facts, BuildOptions options, BuildProgress progress, MemoryScope scope, MemoryScope topologyScope) {
    public Index build(Choice choice) {
        if (choice.isHierarchy()) {
            return hierarchy(choice.grade());
        }
        facts.dropTree();
        if (facts.graph().isDirected() || options.algorithm() == Algorithm.LANDMARKS) {
            return LandmarkBuilder.build(facts.graph(), options.seed(), progress, scope);
        }
        return new IndexBuilder(facts.graph(), facts.survey(), options, progress, scope).build();
    }

    private TreeIndex hierarchy(int grade) {
        TreeCost cost = facts.knownHierarchy().orElseThrow();
        scope.budget().reserve(facts.graph().sizeInBytes());
        Topology topology = facts.tree().topology(topologyScope);
        facts.dropTree();
        progress.begin(BuildProgress.Stage.SHORTCUTS);
        Metric metric = MetricFill.of(topology, facts.units(), progress.workers(), scope);
        progress.begin(BuildProgress.Stage.LABELS);
        TreeStore tree =
                new TreeStore(topology, metric, LabelFill.of(topology, metric, grade, progress.workers(), scope));
        progress.finish();
        return new TreeIndex(
                facts.graph(),
                ExactIndex.settings(options.seed()),
                tree,
                facts.units().scale(),
                grade,
                cost.queryNanos(grade));
    }
}
