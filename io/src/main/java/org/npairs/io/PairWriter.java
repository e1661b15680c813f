package org.npairs.io;

import java.io.IOException;
import org.npairs.io.output.CsvOutput;

/** Writes pairs of vertices by their ids. */
public final class PairWriter {
    private final CsvOutput csv;

    PairWriter(CsvOutput csv) {
        this.csv = csv;
        csv.ascii("source,target\n");
    }

    /** Writes one row. */
    public void write(int source, int target) throws IOException {
        csv.pair(source, target);
        csv.newline();
        csv.drainIfFull();
    }

    /** Flushes the stream and leaves it open. */
    public void finish() throws IOException {
        csv.flush();
    }
}
