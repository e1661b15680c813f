package org.npairs.io.table;

import java.io.IOException;
import org.npairs.io.text.RowCells;

/** A source of rows that moves one line at a time, so that its user can stop before a line that has not yet come. */
public interface RowSource {
    /** Where a move has led. */
    enum Step {
        ROW,
        /** A row that has delimiters and nothing between them. */
        EMPTY_ROW,
        NO_DATA,
        END
    }

    /** Returns the current row. It is the same object for all rows. */
    RowCells row();

    /** Moves on by a line. At the end it reports what can be known only then, and must not be called again. */
    Step advance() throws IOException;

    /** Returns whether {@link #advance()} would wait for a producer that has gone quiet. */
    default boolean isPaused() throws IOException {
        return false;
    }

    /** Moves to the next row of data, or returns false at the end. */
    default boolean next() throws IOException {
        Step step = advance();
        while (step != Step.ROW && step != Step.END) {
            step = advance();
        }
        return step == Step.ROW;
    }
}
