package org.npairs.io.text;

/** Counts the rows of some kind, and remembers the first for a message. */
public final class Tally {
    public long rows;
    public long line;
    public String mark = "";

    public void add(long at, String text) {
        if (rows++ == 0) {
            line = at;
            mark = text;
        }
    }

    /** Returns the end of a sentence. */
    public String inAll() {
        return " (" + rows + " in all).";
    }
}
