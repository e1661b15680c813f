package org.npairs.bench.measuring;

import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import org.npairs.Answers;
import org.npairs.MemoryLimitException;
import org.npairs.Request;
import org.npairs.algorithms.OracleBuilder;
import org.npairs.algorithms.Plan;

/** The time to plan, build and answer one request, in a run that is given up at a deadline. */
public final class TimedPlan {
    public static final TimedPlan NOT_RUN = new TimedPlan();

    private double seconds = Double.POSITIVE_INFINITY;
    private String reason = "not built";
    private boolean exact;
    private boolean finished;
    private long answered;
    private long lastAnswerAt;
    private double sum;

    private TimedPlan() {}

    /** Makes a plan from a builder, and answers the request by it. */
    public static TimedPlan of(
            OracleBuilder builder, BiFunction<OracleBuilder, Request, Plan> planning, Request request, double limit) {
        TimedPlan run = new TimedPlan();
        long start = System.nanoTime();
        BooleanSupplier late = () -> (System.nanoTime() - start) / 1e9 > limit;
        try (Plan plan = planning.apply(builder.cancelWhen(late), request)) {
            run.reason = plan.reason();
            run.exact = plan.stretch() == 1;
            run.answer(plan, request.cancelWhen(late), start);
        } catch (CancellationException | MemoryLimitException givenUp) {
            // Its time stays unknown.
        }
        return run;
    }

    private void answer(Plan plan, Request request, long start) {
        long built = System.nanoTime();
        try {
            plan.answer(request, this::take);
            finished = true;
        } finally {
            if (answered > 0) {
                seconds =
                        ((double) (built - start) + (double) (lastAnswerAt - built) / answered * request.size()) / 1e9;
            }
        }
    }

    private void take(Answers block) {
        for (double distance : block.distances()) {
            sum += distance < Double.POSITIVE_INFINITY ? distance : 0;
        }
        answered += block.count();
        lastAnswerAt = System.nanoTime();
    }

    /** Returns the whole time, extrapolated if the run was given up, and infinite if it had no answer by then. */
    public double seconds() {
        return seconds;
    }

    public TimedPlan orFaster(TimedPlan other) {
        return other.seconds < seconds ? other : this;
    }

    public boolean finished() {
        return finished;
    }

    public String reason() {
        return reason;
    }

    /** Throws if both runs claim every exact answer, and their sums differ. */
    public void requireAgrees(TimedPlan other) {
        if (finished && exact && other.finished && other.exact && Math.abs(sum - other.sum) > 1e-7 * sum) {
            throw new WrongAnswerException("The distances add up to " + sum + " by \"" + reason + "\", but to "
                    + other.sum + " by \"" + other.reason + "\"");
        }
    }

    @Override
    public String toString() {
        return seconds == Double.POSITIVE_INFINITY ? "given up" : (finished ? "" : "~") + Units.time(seconds);
    }
}
