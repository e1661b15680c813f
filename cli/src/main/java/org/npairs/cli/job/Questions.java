package org.npairs.cli.job;

import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.npairs.Request;
import org.npairs.io.PairBatch;

/** What a job has to answer, as one request or several in turn. */
public interface Questions {
    /** Returns what to plan for: all the questions, or a start that says so. */
    Request preview() throws IOException;

    /** Reads enough that a list of the wrong vertices fails before a build. */
    default void checkStart() throws IOException {}

    /**
     * Returns the next request, or null at the end.
     *
     * @param large whether to gather as many as memory allows, and not just those at hand
     * @param rows receives the rows that the request answers, unless the writer has them already
     */
    @Nullable
    Request next(boolean large, Consumer<PairBatch> rows) throws IOException;

    /** Returns the rows of output so far, with those that name an unknown vertex. */
    long rowCount();

    /** Returns the questions of a matrix that fills so many rows. */
    static Questions of(Request matrix, long rowCount) {
        return new Questions() {
            private boolean asked;

            @Override
            public Request preview() {
                return matrix;
            }

            @Override
            public @Nullable Request next(boolean large, Consumer<PairBatch> rows) {
                Request next = asked ? null : matrix;
                asked = true;
                return next;
            }

            @Override
            public long rowCount() {
                return rowCount;
            }
        };
    }
}
