package org.npairs.cli.streams;

import org.npairs.ProgressListener;

/** Shows that a step is under way. Until it hears of a fraction, the step is of unknown length. */
public interface Progress extends ProgressListener, AutoCloseable {
    Progress HIDDEN = new Progress() {};

    @Override
    default void onProgress(String stage, double fraction) {}

    /** Reports how many rows of an unknown total are done. */
    default void onRows(long rows) {}

    @Override
    default void close() {}
}
