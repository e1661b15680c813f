package org.npairs.bench.measuring;

import java.io.Serializable;
import org.HdrHistogram.Histogram;

/** How a run ended. */
sealed interface Outcome extends Serializable {
    /** The contender has no figures on this graph. */
    record Unfinished(String reason) implements Outcome {}

    /**
     * The contender's figures.
     *
     * @param stretch the factor that it promises
     * @param job its batch on the pairs of the job
     * @param known its batch on the pairs of known distance
     * @param latency the nanoseconds of single queries
     */
    record Finished(
            String choices, double stretch, long sizeInBytes, Build build, Batch job, Batch known, Histogram latency)
            implements Outcome {
        public double jobSeconds() {
            return build.fastest.seconds + job.whole().seconds;
        }

        public double jobCpuSeconds() {
            return build.fastest.cpuSeconds + job.whole().cpuSeconds;
        }
    }

    /** The first build runs on a cold JVM and gives the memory figures; the fastest gives the time. */
    record Build(Timing first, Timing fastest, MemoryWatch.Peak peak) implements Serializable {}

    /** The answers to the first of the {@code asked} pairs, or to all of them, and the time that those took. */
    @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
    record Batch(int asked, double[] answers, Timing timing) implements Serializable {
        boolean isSample() {
            return answers.length < asked;
        }

        double secondsPerPair() {
            return timing.seconds / answers.length;
        }

        /** Returns the time for all the pairs, extrapolated if this is a sample. */
        Timing whole() {
            double scale = (double) asked / answers.length;
            return new Timing(timing.seconds * scale, timing.cpuSeconds * scale);
        }
    }

    /** Wall time, and the CPU time of the whole process, compiler and collector included. */
    record Timing(double seconds, double cpuSeconds) implements Serializable {
        static Timing now() {
            long cpuNanos = ProcessHandle.current()
                    .info()
                    .totalCpuDuration()
                    .orElseThrow()
                    .toNanos();
            return new Timing(System.nanoTime() / 1e9, cpuNanos / 1e9);
        }

        Timing elapsed() {
            double end = System.nanoTime() / 1e9;
            return new Timing(end - seconds, now().cpuSeconds - cpuSeconds);
        }

        Timing orFaster(Timing other) {
            return other.seconds < seconds ? other : this;
        }
    }
}
