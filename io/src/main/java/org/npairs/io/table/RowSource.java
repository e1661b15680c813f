package org.npairs.io.table;

import org.npairs.io.InputException;
import org.npairs.io.text.CurrentRow;

/** A source of rows that moves one line at a time, so that its user can stop before a line that has not yet come. */
public interface RowSource {
    CurrentRow row();

    /** Splits the line that {@code row().lines} has just moved to, and returns whether it holds data. */
    boolean accept() throws InputException;

    /** Reports what can be known only at the end. */
    void finish() throws InputException;
}
