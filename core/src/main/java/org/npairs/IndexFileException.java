package org.npairs;

import java.io.IOException;
import java.util.Optional;

/** A file cannot be opened as an index. The message names the file, the cause and the remedy. */
public final class IndexFileException extends IOException {
    private static final long serialVersionUID = 1;

    /** What is wrong with the file. */
    public enum Problem {
        /** It has no bytes. */
        EMPTY,
        /** It is some other kind of file. */
        FOREIGN,
        /** A later release wrote it. */
        NEWER,
        /** It ends too early. */
        TRUNCATED,
        /** Its bytes have changed since it was written. */
        DAMAGED
    }

    private final Problem problem;

    /** Makes an exception for one problem. */
    public IndexFileException(Problem problem, String message) {
        super(message);
        this.problem = problem;
    }

    /**
     * Returns the damage that a failure of a saved index points to, if it is of a kind that only contradictory contents
     * cause, given valid vertices. Checksums miss those of a file that was changed and then given new ones.
     */
    public static Optional<IndexFileException> ofContradiction(String file, Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof IndexOutOfBoundsException
                    || cause instanceof NegativeArraySizeException
                    || cause instanceof ArithmeticException
                    || cause instanceof IllegalStateException) {
                return Optional.of(new IndexFileException(
                        Problem.DAMAGED,
                        file + " is damaged: its checksums hold, but its contents contradict each other ("
                                + cause.getMessage() + "). Build it again, and report it if a new one fails too."));
            }
        }
        return Optional.empty();
    }

    /** Returns what is wrong with the file. */
    public Problem problem() {
        return problem;
    }
}
