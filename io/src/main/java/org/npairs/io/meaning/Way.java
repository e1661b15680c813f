package org.npairs.io.meaning;

/** Which ways a row leads. */
public enum Way {
    CLOSED(false, false),
    FORWARD(true, false),
    BACKWARD(false, true),
    BOTH(true, true),
    /** Both ways, but if the way back has a two-way row of its own, as in OSMnx, each keeps its weight. */
    PAIRED(true, true),
    /** Closed, and not to be opened by a two-way row that leads back. */
    PAIRED_CLOSED(false, false),
    /** One way or the other, by the time of day. */
    REVERSIBLE(true, true);

    public final boolean forth;
    public final boolean back;

    Way(boolean forth, boolean back) {
        this.forth = forth;
        this.back = back;
    }

    public static Way of(boolean forth, boolean back) {
        return forth ? (back ? BOTH : FORWARD) : back ? BACKWARD : CLOSED;
    }
}
