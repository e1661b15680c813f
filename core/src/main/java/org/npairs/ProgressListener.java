package org.npairs;

/** Follows a build. Calls come from any thread of the build, one at a time, and should return quickly. */
@FunctionalInterface
public interface ProgressListener {
    /**
     * Reports progress.
     *
     * @param stage a few words for people to read
     * @param fraction the share of the whole build that is done; it never falls, and ends at 1
     */
    void onProgress(String stage, double fraction);

    /** Hears which method was chosen and why, before its long work starts. If that does not fit, another may follow. */
    default void onChoice(String reason) {}

    /** Hears, before the long work starts, a sentence on what other options would gain or cost. */
    default void onAdvice(String advice) {}
}
