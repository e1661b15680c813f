package org.npairs.cli.options;

import org.npairs.io.PairReader;
import picocli.CommandLine.Option;

/** What becomes of the rows of a list, besides their answers. */
public final class RowOptions {
    public static final String HEADING = "%nRows of the input:%n";

    enum OnUnknown {
        fail,
        blank
    }

    @Option(
            names = "--on-unknown",
            paramLabel = "fail|blank",
            description = "At a vertex that the graph lacks, stop (the default) or leave its answers empty.")
    OnUnknown onUnknown = OnUnknown.fail;

    @Option(names = "--keep-columns", description = "Carry the other columns through to the output.")
    boolean keepColumns;

    public PairReader applyTo(PairReader reader) {
        if (onUnknown == OnUnknown.blank) {
            reader.blankUnknown();
        }
        return keepColumns ? reader.keepColumns() : reader;
    }
}
