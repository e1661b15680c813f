package org.npairs.io;

import java.io.IOException;
import org.npairs.io.spi.RowOutput;

/** Writes pairs of vertices by their ids. */
public final class PairWriter {
    private final RowOutput rows;

    PairWriter(RowOutput rows) {
        this.rows = rows;
        rows.start(rows.ends(false));
    }

    /** Writes one row. */
    public void write(int source, int target) throws IOException {
        rows.vertex(source);
        rows.vertex(target);
        rows.endRow();
        rows.drainIfFull();
    }

    /** Ends the list, flushes the stream and leaves it open. */
    public void finish() throws IOException {
        rows.finish();
    }
}
