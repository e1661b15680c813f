package org.npairs.bench.measuring;

/** A contender broke its promise, so its times mean nothing and the race stops. */
public final class WrongAnswerException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public WrongAnswerException(String message) {
        super(message);
    }
}
