package org.npairs.algorithms.plan;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.npairs.Request;
import org.npairs.algorithms.elimination.TreeCost;
import org.npairs.algorithms.index.TreeIndex;

/** The forms that an elimination hierarchy can take for a demand, from full labels to none, and what each would cost. */
record HierarchyForms(GraphFacts facts, TreeCost cost, Demand demand) {
    /** Labels are chosen for an index that has no size until it is this large, or this large a vertex and way. */
    private static final long USUAL_BYTES = 2L << 30;

    private static final long USUAL_BYTES_PER_VERTEX = 1 << 10;

    /** Labels take far more memory than a stream, so for one job they must be clearly quicker. */
    private static final double GAIN_WORTH_LABELS = 1.2;

    int noLabels() {
        return cost.census().gradeCount();
    }

    /** Returns the bytes of the saved file at most. */
    long fileBytes(int grade) {
        return facts.graph().sizeInBytes() + cost.indexBytes(grade) + TreeIndex.FILE_OVERHEAD_BYTES;
    }

    long usualFileBytes() {
        long labels = Math.max(
                USUAL_BYTES,
                USUAL_BYTES_PER_VERTEX * cost.ways() * cost.census().vertexCount());
        return fileBytes(noLabels()) + labels;
    }

    /** Returns the quickest form within a file size and a memory limit: for the whole job, or else for a query. */
    Optional<Choice> quickest(long mostFileBytes, long limit) {
        Comparator<Choice> speed = Comparator.comparingDouble(form -> demand.request() == null
                ? cost.queryNanos(form.grade())
                : form.nanos() * (form.grade() < noLabels() ? GAIN_WORTH_LABELS : 1));
        return IntStream.rangeClosed(cost.census().leastGrade(), noLabels())
                .filter(grade -> fileBytes(grade) <= mostFileBytes && isAllowed(grade))
                .mapToObj(this::form)
                .filter(form -> form.bytes() <= limit)
                .min(speed);
    }

    private boolean isAllowed(int grade) {
        return demand.forced() == null || grade == (demand.forced() == Candidate.STREAM ? noLabels() : 0);
    }

    /** Returns the form that takes the least memory. */
    Choice smallest() {
        return form(demand.forced() == Candidate.LABELS ? 0 : noLabels());
    }

    private Choice form(int grade) {
        double nanos = TreeCost.orderNanos(facts.graph().csr()) + cost.buildNanos(grade);
        long bytes = cost.peakBytes(grade, facts.threads());
        Request request = demand.request();
        if (request != null) {
            double alone = cost.pairwiseNanos(grade, request);
            // A route climbs once for its length and once more for its arcs.
            double together =
                    request.wantsRoutes() || grade < noLabels() ? Double.POSITIVE_INFINITY : cost.batchNanos(request);
            nanos += demand.rounds() * Math.min(request.wantsRoutes() ? 2 * alone : alone, together);
            if (together < alone && !request.isMatrix()) {
                bytes = Math.max(bytes, cost.keptBytes(grade) + cost.streamBytes(request.size(), facts.threads()));
            }
        }
        long peak = facts.baseBytes() + Math.max(bytes, facts.orderBytes());
        return grade == noLabels()
                ? new Choice(Candidate.STREAM, grade, nanos, peak, "exact, from an elimination hierarchy", null)
                : new Choice(Candidate.LABELS, grade, nanos, peak, "exact, from labels", null);
    }
}
