package org.npairs.algorithms.plan;

import static org.npairs.memory.MemoryBudget.describe;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.npairs.Algorithm;
import org.npairs.MemoryLimitException;
import org.npairs.algorithms.build.BuildOptions;
import org.npairs.algorithms.build.BuildProgress;
import org.npairs.algorithms.build.IndexBuilder;
import org.npairs.algorithms.hierarchy.Survey;
import org.npairs.algorithms.index.Index;
import org.npairs.algorithms.index.LabelIndex;
import org.npairs.algorithms.labels.LabelPlan;
import org.npairs.algorithms.search.SearchPlan;
import org.npairs.memory.CsrGraph;
import org.npairs.memory.GraphStore;
import org.npairs.memory.LabelStore;
import org.npairs.memory.MemoryBudget;
import org.npairs.memory.MemoryScope;

/**
 * Chooses how to answer: by exact search, from exact labels, or from the paper's index. An estimate is worth having only
 * where exactness costs clearly more. Every decision rests on counts, so it is the same on any machine.
 */
public final class Planner {
    public static final double NO_TOLERANCE = Double.POSITIVE_INFINITY;

    /** Exact search may take this many times as long as the estimate. */
    private static final double SEARCH_ALLOWANCE = 1.5;

    /** Exact labels may be this many times the size of the paper's index. */
    private static final double SIZE_ALLOWANCE = 3;

    /** With a tolerance the paper's index has to search too, so labels may be this much longer again. */
    private static final double FURTHER_FOR_TOLERANCE = 4;

    /** The share of a search that is left where the index guides it; on unweighted graphs of few hops, all. */
    private static final double SHARE_OF_GUIDED_SEARCH = 0.1;

    /** With a group of pairs for this many vertices, search cannot beat labels, and is not sampled before them. */
    private static final int VERTICES_PER_SCATTERED_GROUP = 16;

    private final GraphStore graph;
    private final BuildOptions options;
    private final double tolerance;
    private final BuildProgress progress;
    private final MemoryScope scope;
    private @Nullable IndexBuilder paper;
    private @Nullable LabelPlan labels;
    private boolean labelsTried;
    private String reason = "";

    /** Prepares to build into a scope, which the caller closes if there is no index to keep. */
    public Planner(
            GraphStore graph, BuildOptions options, double tolerance, BuildProgress progress, MemoryScope scope) {
        this.graph = graph;
        this.options = options;
        this.tolerance = tolerance;
        this.progress = progress;
        this.scope = scope;
    }

    /** Returns what the last decision chose, and why. */
    public String reason() {
        return reason;
    }

    public boolean prefersSearch(int[] sources, int[] targets) {
        if (options.algorithm() != Algorithm.AUTO) {
            return false;
        }
        CsrGraph csr = graph.csr();
        SearchPlan search = new SearchPlan(graph, sources, targets);
        boolean scattered = search.groupCount() > 1000 + csr.vertexCount() / VERTICES_PER_SCATTERED_GROUP;
        if (!scattered && search.nanos() <= Costs.ofLabels(csr)) {
            reason = "exact, by plain search: it is cheaper than any index for these pairs";
            return true;
        }
        if (labelsPay()) {
            return false;
        }
        double byIndex = Costs.ofEstimates(csr, sources.length);
        if (tolerance != NO_TOLERANCE) {
            boolean unguided = !csr.isWeighted() && paper().survey().isSmallWorld();
            byIndex += search.nanos() * (unguided ? 1 : SHARE_OF_GUIDED_SEARCH) / tolerance;
        }
        reason = "exact, by plain search: for these pairs it is about as quick as an estimate, or quicker";
        return search.nanos() <= SEARCH_ALLOWANCE * byIndex;
    }

    /** Returns whether exact labels are about as quick to build as the paper's index, not much larger, and fit. */
    public boolean labelsPay() {
        if (!labelsTried) {
            labelsTried = true;
            Survey survey = paper().survey();
            double further = tolerance == NO_TOLERANCE ? 1 : FURTHER_FOR_TOLERANCE;
            double longestMean = Math.min(
                    Math.min(
                            further * SIZE_ALLOWANCE * Costs.bytesOfEstimates(survey) / survey.laneBytes(),
                            Math.sqrt(further) * Costs.longestQuickLabel(graph.csr())),
                    longestMeanIn(scope.budget().available()));
            if (LabelPlan.passesRehearsal(survey, longestMean, progress.workers())) {
                labels = LabelPlan.of(survey, longestMean, progress.workers())
                        .filter(plan -> plan.meanLength() <= longestMean)
                        .orElse(null);
            }
        }
        return labels != null;
    }

    private double longestMeanIn(long bytes) {
        return (double) bytes
                / paper().survey().laneBytes()
                / Math.max(1, graph.csr().vertexCount());
    }

    /** Builds the index that was asked for, or else the one that suits the graph. */
    public Index build() {
        if (options.algorithm() == Algorithm.EXACT_LABELS) {
            reason = "exact, from labels, as asked";
            return labelsAtAnyCost();
        }
        if (options.algorithm() != Algorithm.AUTO) {
            reason = "the paper's index, as asked";
            return paper().build();
        }
        if (labelsPay()) {
            try {
                reason = "exact, from labels: small cuts divide this graph";
                return build(Objects.requireNonNull(labels));
            } catch (MemoryLimitException tooLarge) {
                // The paper's index can shrink to fit.
            }
        }
        labels = null;
        reason = "the paper's index: exact labels would be too large here, and plain search is slower or ruled out";
        return paper().build();
    }

    private Index labelsAtAnyCost() {
        MemoryBudget budget = scope.budget();
        long most = Math.max(budget.limit(), MemoryBudget.defaultLimit());
        // The plan doubles what it has counted, to foresee the rest; here only the certain counts.
        LabelPlan plan = LabelPlan.of(paper().survey(), 2 * longestMeanIn(most), progress.workers())
                .orElseThrow(() -> new MemoryLimitException(
                        "Exact labels do not suit this graph: no small cuts divide it, so they would take over "
                                + describe(most) + " or over " + LabelStore.MAX_HEIGHT + " entries for one vertex."
                                + " Use the algorithm auto, or heavy-edge with a tolerance of 1 for exact answers.",
                        Long.MAX_VALUE,
                        budget.limit()));
        try {
            budget.require(plan.sizeInBytes());
            return build(plan);
        } catch (MemoryLimitException stop) {
            long need = budget.limit() - budget.available() + plan.peakBytes();
            throw stop.neededBytes() <= budget.limit()
                    ? stop
                    : new MemoryLimitException(
                            "Building exact labels needs up to " + describe(need) + ", but the memory limit is "
                                    + describe(budget.limit()) + ". The algorithm auto may fit. "
                                    + MemoryBudget.howToRaise(need),
                            need,
                            budget.limit());
        }
    }

    private Index build(LabelPlan plan) {
        MemoryScope attempt = scope.child();
        try {
            LabelStore store = plan.build(progress, attempt);
            double scale = paper().survey().scale();
            paper().dropSurvey();
            progress.finish();
            return LabelIndex.of(graph, store, scale, options.seed());
        } catch (MemoryLimitException e) {
            attempt.close();
            throw e;
        }
    }

    /** The survey is made once, for either kind of index, and not at all for a short list of pairs. */
    private IndexBuilder paper() {
        if (paper == null) {
            paper = new IndexBuilder(graph, options, progress, scope);
        }
        return paper;
    }
}
