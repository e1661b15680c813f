package org.npairs.algorithms.plan;

import java.util.Optional;
import org.npairs.Algorithm;
import org.npairs.MemoryLimitException;
import org.npairs.Request;
import org.npairs.algorithms.aids.LandmarkBuilder;
import org.npairs.algorithms.answer.SearchMethod;
import org.npairs.algorithms.elimination.TreeCost;
import org.npairs.algorithms.paper.PaperCost;
import org.npairs.memory.graph.CsrGraph;

/**
 * Chooses how to answer: by exact search, from an elimination hierarchy, or from the paper's index. An estimate is worth
 * having only where exactness costs clearly more.
 *
 * <p>The choice is a function of the facts, the demand and the memory limit, and builds nothing. Each method states its
 * own cost: {@link SearchMethod}, {@link TreeCost} and {@link PaperCost}.
 */
public record Planner(GraphFacts facts, Demand demand, long limit) {
    /** Exact answers may take this many times as long as estimates. */
    private static final double EXACT_ALLOWANCE = 1.5;

    /** Where the paper's index would have to search, or is not to be had, an exact index may take this long again. */
    private static final double FURTHER_WITHOUT_ESTIMATES = 8;

    /** A saved index is as quick to query as the paper's if it takes no longer than this. */
    private static final double QUICK_QUERY_NANOS = 2500;

    // Nobody minds this time or this size, whatever the paper's index would take.
    private static final double NO_TIME_NANOS = 1e6;
    private static final long SMALL_INDEX_BYTES = 1 << 20;

    // A cut through an eighth of a large graph divides nothing: the hierarchy would be a table of most pairs.
    private static final int VERTICES_PER_USEFUL_CUT = 8;
    private static final int CUT_OF_ANY_GRAPH = 1 << 13;

    private static final String SMALL_CUTS = ": small cuts divide this graph";

    /** Returns the choice, or throws a {@link MemoryLimitException} if no method suits. */
    public Choice choose() {
        Request request = demand.request();
        if (demand.forced() == Candidate.SEARCH && request != null) {
            return search(request).because("exact, by plain search, as asked");
        }
        if (demand.insistsOnHierarchy()) {
            return hierarchyAsAsked();
        }
        if (demand.algorithm() != Algorithm.AUTO) {
            String index = demand.algorithm() == Algorithm.LANDMARKS ? "landmarks" : "the paper's index";
            return Choice.of(Candidate.ESTIMATE, 0, 0, index + ", as asked");
        }
        return request == null ? forUnknownQuestions() : forJob(request);
    }

    private Choice forJob(Request request) {
        Choice search = search(request);
        if (search.nanos() <= TreeCost.orderNanos(facts.graph().csr())) {
            return search.because("exact, by plain search: it is cheaper than any index for these pairs");
        }
        Optional<Choice> estimate = estimate(search.nanos());
        double allowance = demand.allowsEstimates(facts.graph()) ? EXACT_ALLOWANCE : 1;
        double affordable =
                estimate.map(rival -> allowance * rival.nanos() + NO_TIME_NANOS).orElse(search.nanos());
        Choice exact = forms(Math.min(search.nanos(), affordable))
                .flatMap(forms -> forms.quickest(Long.MAX_VALUE, limit))
                // The order has been paid for by now, whichever method goes on.
                .filter(form -> form.nanos() - TreeCost.orderNanos(facts.graph().csr()) < search.nanos())
                .map(form -> form.because(form.reason() + SMALL_CUTS))
                .orElse(search);
        Choice choice = exact.nanos() <= affordable || estimate.isEmpty() ? exact : estimate.get();
        return choice.advising(new Advice(facts, demand, limit).onJob(choice, search));
    }

    private Choice search(Request request) {
        return Choice.of(
                Candidate.SEARCH,
                SearchMethod.nanos(facts.graph(), request) * demand.rounds(),
                (double) facts.graph().sizeInBytes()
                        + (double) SearchMethod.heapBytes(facts.graph(), request, facts.threads()),
                facts.graph().isDirected()
                        ? "exact, by plain search: an index would be slower or too large on this directed graph"
                        : "exact, by plain search: for these pairs it is about as quick as an estimate, or quicker");
    }

    /** Returns the paper's index, which can shrink to fit a limit; on a directed graph landmarks, if they fit. */
    private Optional<Choice> estimate(double searchNanos) {
        if (facts.graph().isDirected()) {
            CsrGraph arcs = facts.graph().csr();
            return Optional.of(Choice.of(
                            Candidate.ESTIMATE,
                            LandmarkBuilder.nanos(
                                    arcs, facts.survey(), demand.answers(), demand.tolerance(), searchNanos),
                            (double) facts.baseBytes() + (double) LandmarkBuilder.peakBytes(arcs, facts.threads()),
                            "searches guided by landmarks: no small cuts divide this directed graph"))
                    .filter(landmarks -> landmarks.bytes() <= limit);
        }
        Request request = demand.request();
        boolean isMatrix = request != null && request.isMatrix();
        return Optional.of(Choice.of(
                Candidate.ESTIMATE,
                PaperCost.nanos(facts.survey(), demand.answers(), isMatrix, demand.tolerance(), searchNanos),
                (double) facts.baseBytes() + PaperCost.peakBytes(facts.survey()),
                "the paper's index: exact answers would take clearly longer here, or more memory"));
    }

    /** Returns the forms of a hierarchy, unless the cuts show that it would overrun this time or the limit. */
    private Optional<HierarchyForms> forms(double nanos) {
        long room = limit - facts.baseBytes();
        if (facts.orderBytes() > room) {
            return Optional.empty();
        }
        int largestCut = Math.min(
                TreeCost.largestCut(facts.units(), nanos, (double) room),
                Math.max(CUT_OF_ANY_GRAPH, facts.survey().vertexCount() / VERTICES_PER_USEFUL_CUT));
        boolean isWorthTrying = demand.insistsOnHierarchy()
                || (facts.leastCut() <= TreeCost.WIDTH_PER_CUT * largestCut
                        && TreeCost.guessNanos(facts.units(), facts.leastCut()) <= nanos);
        return (isWorthTrying ? facts.hierarchy(largestCut) : facts.knownHierarchy())
                .map(cost -> new HierarchyForms(facts, cost, demand));
    }

    private Choice forUnknownQuestions() {
        Optional<Choice> estimate = estimate(0);
        boolean estimatesWillDo = demand.allowsEstimates(facts.graph());
        double affordable = (estimatesWillDo ? 1 : FURTHER_WITHOUT_ESTIMATES)
                        * EXACT_ALLOWANCE
                        * PaperCost.nanos(facts.survey(), 0, false, Demand.NO_TOLERANCE, 0)
                + NO_TIME_NANOS;
        Optional<HierarchyForms> forms = forms(affordable);
        Optional<Choice> exact = forms.flatMap(found ->
                        estimatesWillDo ? asGoodAsEstimates(found) : found.quickest(found.usualFileBytes(), limit))
                .filter(form -> form.nanos() <= affordable)
                .map(form -> form.because(form.reason() + SMALL_CUTS));
        Advice advice = new Advice(facts, demand, limit);
        return exact.or(() -> estimate.map(choice ->
                        choice.advising(forms.flatMap(advice::onExactIndex).orElse(null))))
                .orElseThrow(() -> advice.refusal(forms));
    }

    private Optional<Choice> asGoodAsEstimates(HierarchyForms forms) {
        double papers = PaperCost.indexBytes(facts.survey());
        long graphBytes = facts.graph().sizeInBytes();
        long most = Math.max(SMALL_INDEX_BYTES, (long) (demand.sizeAllowance() * (papers + (double) graphBytes)));
        return forms.quickest(most, limit)
                .filter(form -> form.grade() == 0 || forms.cost().queryNanos(form.grade()) <= QUICK_QUERY_NANOS);
    }

    private Choice hierarchyAsAsked() {
        Optional<HierarchyForms> forms = forms(Double.POSITIVE_INFINITY);
        return forms.flatMap(found -> found.quickest(mostFileBytes(found), limit))
                .map(form -> form.because(form.reason() + ", as asked").advising(Advice.onLongWork(form)))
                .orElseThrow(() -> new Advice(facts, demand, limit).refusal(forms));
    }

    private long mostFileBytes(HierarchyForms forms) {
        if (demand.indexBytes() != Demand.ANY_SIZE) {
            return demand.indexBytes();
        }
        return demand.request() == null ? forms.usualFileBytes() : Long.MAX_VALUE;
    }
}
