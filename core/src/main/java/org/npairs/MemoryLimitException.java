package org.npairs;

/** A graph or an index does not fit the memory allowed. All that the failed step had allocated is freed. */
public final class MemoryLimitException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final long neededBytes;
    private final long limitBytes;

    /** Makes an exception whose message gives the cause and the remedy. */
    public MemoryLimitException(String message, long neededBytes, long limitBytes) {
        super(message);
        this.neededBytes = neededBytes;
        this.limitBytes = limitBytes;
    }

    /** Returns a limit under which the refused build is expected to fit. Where the size of the work is not known, as in
     * the middle of a file, it is the need at the moment when the work stopped. */
    public long neededBytes() {
        return neededBytes;
    }

    /** Returns the limit that was in force. */
    public long limitBytes() {
        return limitBytes;
    }
}
