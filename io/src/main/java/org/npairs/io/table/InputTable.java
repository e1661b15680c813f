package org.npairs.io.table;

import java.io.Closeable;
import java.io.IOException;
import java.util.Set;
import org.npairs.io.meaning.TableLayout;
import org.npairs.io.spi.Cells;
import org.npairs.io.text.NumberRows;

/**
 * Rows in columns. It moves one line at a time, so that its user can stop before a line that has not yet come. Closing it
 * leaves its file open.
 */
public interface InputTable extends Closeable {
    /** Where a move has led. */
    enum Step {
        ROW,
        /** A row that has delimiters and nothing between them. */
        EMPTY_ROW,
        NO_DATA,
        END
    }

    TableLayout layout();

    /** Returns the current row. It is the same object for all rows. */
    Cells row();

    /** Moves on by a line. At the end it reports what can be known only then, and must not be called again. */
    Step advance() throws IOException;

    /** Moves to the next row of data, or returns false at the end. */
    default boolean next() throws IOException {
        Step step = advance();
        while (step != Step.ROW && step != Step.END) {
            step = advance();
        }
        return step == Step.ROW;
    }

    /** Returns whether {@link #advance()} would wait for a producer that has gone quiet. */
    default boolean isPaused() throws IOException {
        return false;
    }

    /** Says, before the first row, that no other columns will be read. */
    default void select(Set<Integer> columns) {}

    /** Says, before the first row, that no other part of a folder will be read. */
    default void only(int part) {}

    /** Takes the next rows in the quick way, as far as they allow, and returns their number. */
    default int readNumbers(NumberRows rows, boolean decimalPoints) {
        return 0;
    }

    @Override
    default void close() throws IOException {}
}
