package org.npairs.algorithms.plan;

import org.jspecify.annotations.Nullable;

/**
 * A method, with what it is expected to take on one core and at its peak, the graph included.
 *
 * @param grade from which the vertices of an elimination hierarchy get labels
 * @param reason one line for people to read
 * @param advice a sentence on what other options would gain or cost
 */
public record Choice(
        Candidate method,
        int grade,
        double nanos,
        long bytes,
        String reason,
        @Nullable String advice) {
    static Choice of(Candidate method, double nanos, double bytes, String reason) {
        return new Choice(method, 0, nanos, (long) bytes, reason, null);
    }

    Choice because(String why) {
        return new Choice(method, grade, nanos, bytes, why, advice);
    }

    Choice advising(@Nullable String sentence) {
        return new Choice(method, grade, nanos, bytes, reason, sentence);
    }

    public boolean isHierarchy() {
        return method == Candidate.STREAM || method == Candidate.LABELS;
    }
}
