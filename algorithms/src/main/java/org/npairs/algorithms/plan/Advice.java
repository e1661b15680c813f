package org.npairs.algorithms.plan;

import static org.npairs.memory.region.MemoryBudget.describe;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.npairs.MemoryLimitException;
import org.npairs.algorithms.elimination.TreeCost;
import org.npairs.algorithms.paper.PaperCost;
import org.npairs.memory.region.MemoryBudget;

/** Puts into words what another limit or option would gain, from the facts that the planner has found already. */
record Advice(GraphFacts facts, Demand demand, long limit) {
    /** Exact answers are within reach if they take no longer than this, or this many times the estimates. */
    private static final double REACH_NANOS = 600e9;

    private static final double REACH_FACTOR = 30;
    private static final double LONG_NANOS = 60e9;

    /** More memory is worth asking for if it would be this many times as quick. */
    private static final double WORTHWHILE_GAIN = 2;

    private static final String SEARCH_INSTEAD = " 'solve' and 'matrix' can search the graph, as can Oracles.solve.";

    /** Returns what to say about the choice for a job, if anything. */
    @Nullable
    String onJob(Choice choice, Choice search) {
        Choice unlimited = unlimitedHierarchy();
        boolean isExact = choice.method() != Candidate.ESTIMATE || !demand.allowsEstimates(facts.graph());
        if (isExact) {
            return unlimited.bytes() > limit
                            && unlimited.bytes() <= Math.max(limit, MemoryBudget.defaultLimit())
                            && WORTHWHILE_GAIN * unlimited.nanos() < choice.nanos()
                    ? "Within " + describe(limit) + " this should take " + time(choice.nanos()) + ", but only "
                            + time(unlimited.nanos()) + " within " + describe(unlimited.bytes()) + ". "
                            + MemoryBudget.howToRaise(unlimited.bytes())
                    : null;
        }
        boolean mayFit = unlimited.bytes() <= Math.max(limit, MemoryBudget.defaultLimit());
        Choice exact = mayFit && unlimited.nanos() < search.nanos() ? unlimited : search;
        double guided = PaperCost.nanos(facts.survey(), demand.answers(), false, 1, search.nanos());
        exact = guided < exact.nanos() ? Choice.of(Candidate.ESTIMATE, guided, (double) choice.bytes(), "") : exact;
        if (exact.nanos() > Math.max(REACH_NANOS, REACH_FACTOR * choice.nanos())) {
            return null;
        }
        return "Exact answers (--exact, or a tolerance of 1) would take " + time(exact.nanos()) + " and "
                + describe(exact.bytes()) + ", against " + time(choice.nanos()) + " for these estimates.";
    }

    static @Nullable String onLongWork(Choice choice) {
        return choice.nanos() > LONG_NANOS ? "This should take " + time(choice.nanos()) + "." : null;
    }

    /** Returns the hierarchy that more memory would allow: by its census if that is known, or else by its cuts. */
    private Choice unlimitedHierarchy() {
        return facts.knownHierarchy()
                .flatMap(cost -> new HierarchyForms(facts, cost, demand).quickest(Long.MAX_VALUE, Long.MAX_VALUE))
                .orElseGet(this::guessedHierarchy);
    }

    private Choice guessedHierarchy() {
        double cut = facts.likelyCut();
        double bytes = Math.max(TreeCost.guessBytes(facts.units(), cut), (double) facts.orderBytes());
        return Choice.of(
                Candidate.STREAM, TreeCost.guessNanos(facts.units(), cut), (double) facts.baseBytes() + bytes, "");
    }

    /** Returns what an exact index would cost in place of the paper's. */
    Optional<String> onExactIndex(HierarchyForms forms) {
        return forms.quickest(forms.usualFileBytes(), limit)
                .map(form -> "An exact index (the algorithm exact-labels) would take "
                        + describe(forms.fileBytes(form.grade()))
                        + " and " + microseconds(forms.cost().queryNanos(form.grade()))
                        + " a query; with --index-size or indexSize(), from "
                        + describe(forms.fileBytes(forms.noLabels())) + ".");
    }

    /** Explains why there is no exact index. */
    MemoryLimitException refusal(Optional<HierarchyForms> known) {
        String otherwise = facts.graph().isDirected()
                ? SEARCH_INSTEAD
                : " The algorithm auto may fit, and a tolerance of 1 makes its answers exact.";
        long least = known.map(forms -> forms.fileBytes(forms.noLabels())).orElse(0L);
        if (demand.indexBytes() != Demand.ANY_SIZE && least > demand.indexBytes()) {
            return new MemoryLimitException(
                    "No exact index of this graph fits in " + describe(demand.indexBytes()) + ": the least takes "
                            + describe(least) + ", graph included. Give --index-size " + MemoryBudget.asOption(least)
                            + " or more, or that to indexSize().",
                    least,
                    demand.indexBytes());
        }
        long need = known.map(HierarchyForms::smallest)
                .orElseGet(this::guessedHierarchy)
                .bytes();
        if (need > limit && (known.isPresent() || need <= MemoryBudget.defaultLimit())) {
            return new MemoryLimitException(
                    "Building exact labels needs " + (known.isPresent() ? "up to " : "roughly ") + describe(need)
                            + ", but the memory limit is " + describe(limit) + "." + otherwise + " "
                            + MemoryBudget.howToRaise(need),
                    need,
                    limit);
        }
        return new MemoryLimitException(
                "Exact labels do not suit this graph: no small cuts divide it, so they would be large and slow to build."
                        + (demand.insistsOnHierarchy() ? "" : " The algorithm exact-labels goes further for them.")
                        + otherwise,
                Long.MAX_VALUE,
                limit);
    }

    private static String microseconds(double nanos) {
        return String.format(
                Locale.ROOT, nanos < 9500 ? "about %.1f microseconds" : "about %.0f microseconds", nanos / 1e3);
    }

    private static String time(double nanos) {
        double seconds = Math.max(1, nanos / 1e9);
        return seconds < 120
                ? "about " + Math.round(seconds) + " s of CPU"
                : "about " + Math.round(seconds / 60) + " minutes of CPU";
    }
}
