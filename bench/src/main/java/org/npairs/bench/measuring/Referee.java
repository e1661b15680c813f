package org.npairs.bench.measuring;

import java.util.List;

/** Holds answers to their promises: against the known distances, and against every exact contender on the job. */
final class Referee {
    /** Sums of real weights depend on their order. */
    private static final double ROUNDING = 1e-9;

    private Referee() {}

    /** Checks a result by itself, and both ways against each earlier one on the same workload. */
    static void check(Result result, List<Result> earlier) {
        double[] answers = result.figures().known().answers();
        for (int i = 0; i < answers.length; i++) {
            Workload.KnownPair pair = result.workload().known().get(i);
            check(result, pair.source(), pair.target(), answers[i], "a plain search", pair.distance());
        }
        for (Result other : earlier) {
            checkJob(result, other);
            checkJob(other, result);
        }
    }

    private static void checkJob(Result result, Result witness) {
        if (witness.figures().stretch() != 1) {
            return;
        }
        Pairs pairs = result.workload().job();
        double[] answers = result.figures().job().answers();
        double[] distances = witness.figures().job().answers();
        for (int i = 0; i < Math.min(answers.length, distances.length); i++) {
            check(result, pairs.sources()[i], pairs.targets()[i], answers[i], witness.name(), distances[i]);
        }
    }

    private static void check(Result result, int source, int target, double answer, String witness, double distance) {
        double stretch = result.figures().stretch();
        if (!(answer >= distance * (1 - ROUNDING) && answer <= stretch * distance * (1 + ROUNDING))) {
            throw new WrongAnswerException(result.name() + " promises a stretch of " + stretch + " but answers "
                    + answer + " for vertices " + source + " and " + target + " of " + result.graphName() + ", where "
                    + witness + " finds " + distance);
        }
    }
}
