package org.npairs.io.text;

import org.jspecify.annotations.Nullable;
import org.npairs.io.InputException;

/** The cells of the row that a table has reached. A cell past the last reads as empty. */
public abstract class RowCells {
    /** What {@link #plain} returns for anything but up to 18 digits without a leading zero. */
    public static final long NOT_PLAIN = -1;

    /** Returns the line on which the row starts, or the number of the row where there are no lines. */
    public abstract long line();

    public abstract long plain(int cell);

    /** Returns a cell of digits, a point, signs and an exponent as a number, or else NaN. */
    public abstract double decimal(int cell);

    public abstract String text(int cell) throws InputException;

    public abstract boolean isQuoted(int cell);

    /** Returns the row in which this cell lies as bytes, for a look-up that makes no string; null if there is none. */
    public abstract @Nullable CurrentRow spelling(int cell);

    public abstract InputException error(String problem, String remedy);
}
