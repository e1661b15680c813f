package org.npairs.algorithms.plan;

import static org.npairs.memory.region.MemoryBudget.describe;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.npairs.Algorithm;
import org.npairs.MemoryLimitException;
import org.npairs.Request;
import org.npairs.algorithms.answer.SearchMethod;
import org.npairs.algorithms.index.Index;
import org.npairs.algorithms.index.LabelIndex;
import org.npairs.algorithms.labels.LabelPlan;
import org.npairs.algorithms.labels.LabelSurvey;
import org.npairs.algorithms.paper.BuildOptions;
import org.npairs.algorithms.paper.IndexBuilder;
import org.npairs.algorithms.paper.PaperCost;
import org.npairs.algorithms.parallel.BuildProgress;
import org.npairs.algorithms.survey.Survey;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.graph.GraphStore;
import org.npairs.memory.region.MemoryBudget;
import org.npairs.memory.region.MemoryScope;
import org.npairs.memory.store.LabelStore;

/**
 * Chooses how to answer: by exact search, from exact labels, or from the paper's index. An estimate is worth having only
 * where exactness costs clearly more. A directed graph has no estimate, so there labels compete with search
 * alone. Every decision rests on counts, so it is the same on any machine.
 */
public final class Planner {
    public static final double NO_TOLERANCE = Double.POSITIVE_INFINITY;

    /** Exact search may take this many times as long as the estimate. */
    private static final double SEARCH_ALLOWANCE = 1.5;

    /** Exact labels may be this many times the size of the paper's index. */
    private static final double SIZE_ALLOWANCE = 3;

    /** With a tolerance the paper's index has to search too, so labels may be this much longer again. */
    private static final double FURTHER_FOR_TOLERANCE = 4;

    /** A list of unknown length is taken to be this many times its start. */
    private static final int UNKNOWN_LIST_FACTOR = 2;

    /** What a byte of a long label costs to compute and to store, in the nanoseconds of {@link Costs}. */
    private static final double NANOS_PER_LABEL_BYTE = 2;

    /** The triangles of the top cuts grow as the cube of the mean label. This is for both ways of a directed graph. */
    private static final double NANOS_PER_CUBED_LABEL = 4;

    private static final String SEARCH_INSTEAD =
            " A directed graph has no other index, but 'solve' and 'matrix' can search it, as can Oracles.solve.";

    private final GraphStore graph;
    private final BuildOptions options;
    private final double tolerance;
    private final BuildProgress progress;
    private final MemoryScope scope;
    private final MemoryScope shapeScope;
    private @Nullable IndexBuilder paper;
    private @Nullable LabelSurvey survey;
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
        shapeScope = scope.child();
    }

    /** Returns what the last decision chose, and why. */
    public String reason() {
        return reason;
    }

    public boolean prefersSearch(Request request) {
        if (options.algorithm() != Algorithm.AUTO) {
            return false;
        }
        CsrGraph csr = graph.csr();
        long pairs = request.totalSize().orElse(UNKNOWN_LIST_FACTOR * request.size());
        double search = SearchMethod.nanos(graph, request) * pairs / Math.max(1, request.size());
        if (search <= Costs.ofLabels(csr)) {
            reason = "exact, by plain search: it is cheaper than any index for these pairs";
            return true;
        }
        if (graph.isDirected()) {
            reason = "exact, by plain search: labels would be slower or too large on this directed graph";
            return !labelsBeat(search);
        }
        if (labelsPay()) {
            return false;
        }
        double byIndex = PaperCost.nanos(paper().survey(), pairs, request.isMatrix(), tolerance, search);
        reason = "exact, by plain search: for these pairs it is about as quick as an estimate, or quicker";
        return search <= SEARCH_ALLOWANCE * byIndex;
    }

    /** Search is all that is left for a directed graph, so labels may take as long as it would, but must be sure to fit. */
    private boolean labelsBeat(double search) {
        try {
            if (!labelsPay()) {
                double bytes = Math.min(
                        search / NANOS_PER_LABEL_BYTE, (double) scope.budget().available());
                double longestMean = Math.min(longestMeanIn(bytes), StrictMath.cbrt(search / NANOS_PER_CUBED_LABEL));
                if (longestMean > usualLongestMean(1)) {
                    tryLabels(longestMean);
                }
            }
            return labels != null && labels.peakBytes() <= scope.budget().available();
        } catch (MemoryLimitException noRoomToSurvey) {
            return false;
        }
    }

    /** Returns whether exact labels are about as quick to build as the paper's index, not much larger, and fit. */
    public boolean labelsPay() {
        if (!labelsTried) {
            labelsTried = true;
            double further = tolerance == NO_TOLERANCE || graph.isDirected() ? 1 : FURTHER_FOR_TOLERANCE;
            tryLabels(Math.min(usualLongestMean(further), longestMeanIn((double)
                    scope.budget().available())));
        }
        return labels != null;
    }

    private double usualLongestMean(double further) {
        Survey shape = survey().shape();
        return Math.min(
                further
                        * SIZE_ALLOWANCE
                        * PaperCost.indexBytes(shape)
                        / Math.max(1, shape.vertexCount())
                        / shape.laneBytes(),
                Math.sqrt(further) * Costs.longestQuickLabel(graph.csr()));
    }

    private void tryLabels(double longestMean) {
        if (LabelPlan.passesRehearsal(survey().shape(), longestMean, progress.workers())) {
            labels = LabelPlan.of(survey(), longestMean, progress.workers())
                    .filter(plan -> plan.meanLength() <= longestMean)
                    .orElse(null);
        }
    }

    private double longestMeanIn(double bytes) {
        return bytes / survey().bytesPerAncestor() / Math.max(1, graph.csr().vertexCount());
    }

    /** Builds the index that was asked for, or else the one that suits the graph. */
    public Index build() {
        if (options.algorithm() == Algorithm.EXACT_LABELS) {
            choose("exact, from labels, as asked");
            return labelsAtAnyCost();
        }
        if (graph.isDirected()) {
            choose("exact, from labels: small cuts divide this directed graph");
            return labelsOfDirectedGraph();
        }
        if (options.algorithm() != Algorithm.AUTO) {
            choose("the paper's index, as asked");
            return paper().build();
        }
        if (labelsPay()) {
            try {
                choose("exact, from labels: small cuts divide this graph");
                return build(Objects.requireNonNull(labels));
            } catch (MemoryLimitException tooLarge) {
                // The paper's index can shrink to fit.
            }
        }
        labels = null;
        choose("the paper's index: exact labels would be too large here, and plain search is slower or ruled out");
        return paper().build();
    }

    private void choose(String why) {
        reason = why;
        progress.announce(why);
    }

    /** No other index would do, so labels may be as long as for a tolerance. Beyond that they have to be asked for. */
    private Index labelsOfDirectedGraph() {
        if (labels == null) {
            tryLabels(usualLongestMean(FURTHER_FOR_TOLERANCE));
        }
        if (labels == null) {
            throw new MemoryLimitException(
                    "Exact labels do not suit this graph: no small cuts divide it, so they would be large and slow to build."
                            + SEARCH_INSTEAD + " The algorithm exact-labels builds them all the same, if they fit.",
                    Long.MAX_VALUE,
                    scope.budget().limit());
        }
        return labelsAtAnyCost();
    }

    private Index labelsAtAnyCost() {
        MemoryBudget budget = scope.budget();
        long most = Math.max(budget.limit(), MemoryBudget.defaultLimit());
        // The plan doubles what it has counted, to foresee the rest; here only the certain counts.
        LabelPlan plan = Optional.ofNullable(labels)
                .or(() -> LabelPlan.of(survey(), 2 * longestMeanIn((double) most), progress.workers()))
                .orElseThrow(() -> new MemoryLimitException(
                        "Exact labels do not suit this graph: no small cuts divide it, so they would take over "
                                + describe(most) + " or over " + LabelStore.MAX_HEIGHT + " entries for one vertex."
                                + (graph.isDirected()
                                        ? SEARCH_INSTEAD
                                        : " Use the algorithm auto, or heavy-edge with a tolerance of 1 for exact answers."),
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
                                    + describe(budget.limit()) + "."
                                    + (graph.isDirected() ? SEARCH_INSTEAD : " The algorithm auto may fit.") + " "
                                    + MemoryBudget.howToRaise(need),
                            need,
                            budget.limit());
        }
    }

    private Index build(LabelPlan plan) {
        MemoryScope attempt = scope.child();
        try {
            shapeScope.close();
            LabelStore store = plan.build(progress, attempt);
            if (paper != null) {
                paper.dropSurvey();
            }
            progress.finish();
            return LabelIndex.of(graph, store, survey().scale(), options.seed());
        } catch (MemoryLimitException e) {
            attempt.close();
            throw e;
        }
    }

    private LabelSurvey survey() {
        if (survey == null && graph.isDirected()) {
            scope.budget().reserve(graph.sizeInBytes());
            survey = LabelSurvey.ofDirected(graph, progress.workers(), shapeScope);
        } else if (survey == null) {
            survey = LabelSurvey.ofUndirected(paper().survey());
        }
        return survey;
    }

    /** The survey is made once, for either kind of index, and not at all for a short list of pairs. */
    private IndexBuilder paper() {
        if (paper == null) {
            paper = new IndexBuilder(graph, options, progress, scope);
        }
        return paper;
    }
}
