package org.npairs.io.spi;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The cells of the row that a table has reached. One without a value reads as empty. */
@SuppressWarnings("exports") // The null marks are not needed to compile against this type.
public interface Cells {
    /** What {@link #plain} returns for anything but a whole number of 0 or more, without a leading zero. */
    long NOT_PLAIN = -1;

    /** What R, pandas, databases and people write for a missing value. */
    Set<String> MISSING_MARKS =
            Set.of("NA", "N/A", "n/a", "<NA>", "NaN", "nan", "NULL", "null", "None", "nil", "\\N", "-", "?", ".");

    /** Returns the line on which the row starts, or the number of the row where there are no lines. */
    long line();

    long plain(int cell);

    /** Returns a finite number that is not in doubt, or else NaN. */
    double decimal(int cell);

    String text(int cell) throws Refusal;

    default boolean isQuoted(int cell) {
        return false;
    }

    /** Returns the bytes in which a cell lies as UTF-8, for a look-up that makes no string; null if there are none. */
    default byte @Nullable [] bytes(int cell) {
        return null;
    }

    default int start(int cell) {
        return 0;
    }

    default int end(int cell) {
        return 0;
    }
}
