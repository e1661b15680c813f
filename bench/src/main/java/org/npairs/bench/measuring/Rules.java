package org.npairs.bench.measuring;

import java.io.Serializable;

/**
 * The terms on which every contender is measured.
 *
 * @param builds how often the build is run, as far as the time limit allows
 * @param buildLimitSeconds the time after which a build is given up
 * @param sampleSeconds about the longest that a batch may take; a slower contender answers only its first pairs
 */
public record Rules(int threads, int builds, double buildLimitSeconds, double sampleSeconds) implements Serializable {
    public Rules {
        if (threads < 1 || builds < 1 || !(buildLimitSeconds > 0) || !(sampleSeconds > 0)) {
            throw new IllegalArgumentException("--threads, --builds, --time-limit and --sample-time must be above 0");
        }
    }

    public Rules withThreads(int count) {
        return new Rules(count, builds, buildLimitSeconds, sampleSeconds);
    }
}
