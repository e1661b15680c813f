package org.npairs.bench.measuring;

import java.util.SplittableRandom;
import org.HdrHistogram.Histogram;
import org.npairs.bench.contenders.Solver;

/** Times single queries on cold pairs: each is drawn afresh, so its data is in the cache only by chance. */
public final class QueryTimer {
    private static final int SIGNIFICANT_DIGITS = 3;
    private static final long LONGEST_NANOS = 3600_000_000_000L;

    private QueryTimer() {}

    /** Returns the nanoseconds of each query, one reading of the clock included, until either limit is met. */
    public static Histogram of(
            Solver.Query query, int vertices, SplittableRandom random, long mostQueries, double seconds) {
        Histogram nanos = new Histogram(LONGEST_NANOS, SIGNIFICANT_DIGITS);
        long deadline = System.nanoTime() + (long) (seconds * 1e9);
        long end;
        do {
            int source = random.nextInt(vertices);
            int target = random.nextInt(vertices);
            long start = System.nanoTime();
            double answer = query.distance(source, target);
            // Using the answer also keeps the compiler from dropping the query.
            if (!(answer >= 0)) {
                throw new WrongAnswerException("The answer for (" + source + ", " + target + ") is " + answer);
            }
            end = System.nanoTime();
            nanos.recordValue(end - start);
        } while (nanos.getTotalCount() < mostQueries && end - deadline < 0);
        return nanos;
    }

    /** Returns a percentile for a table, or a dash if too few queries were timed to have one. */
    public static String percentile(Histogram nanos, double percent) {
        boolean enough = nanos.getTotalCount() * (100 - percent) >= 100;
        return enough ? Units.time(nanos.getValueAtPercentile(percent) / 1e9) : Units.NONE;
    }
}
