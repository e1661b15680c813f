package org.npairs.io.output;

import org.npairs.io.spi.RowOutput;

/** The rows that wait for their answers, in order: what stands before and after the answer in each. */
public interface WaitingRows {
    boolean isEmpty();

    /** Returns whether the graph has both ends of the next row, which otherwise gets no answer. */
    boolean isKnown();

    /** Writes the source and the target of the next row. */
    void begin(RowOutput out);

    /** Writes its kept cells, and moves on. */
    void end(RowOutput out);
}
