package org.npairs.io.formats;

import java.io.IOException;
import org.npairs.io.InputException;
import org.npairs.io.draft.GraphDraft;
import org.npairs.io.draft.ParsedGraph;
import org.npairs.io.text.FirstLines;
import org.npairs.io.text.LineReader;
import org.npairs.io.text.ReadOptions;

/** How one format of graphs is recognised and read. */
public interface GraphSyntax {
    /** How the first lines of a file compare with the reading as an edge list. */
    enum Fit {
        NO,
        /** As likely: the file stays an edge list, with a warning. */
        POSSIBLE,
        /** Clearly likelier: it is read in this format, with a warning. */
        LIKELY,
        CERTAIN
    }

    /** What only some formats have, which decides the options that apply to them. */
    enum Feature {
        TABLE,
        NAMED_WEIGHTS,
        LABELS,
        /** Cells that may mean no edge. */
        GAPS,
        /** A file of this format may pass for an edge list. */
        LOOKS_LIKE_EDGES
    }

    /** Returns whether the first few kilobytes, stripped and in lower case, bear a mark of this format. */
    default boolean isMarked(String start) {
        return false;
    }

    /** Judges a file that bears no format's mark. */
    default Fit fit(FirstLines head) throws InputException {
        return Fit.NO;
    }

    default boolean has(Feature feature) {
        return false;
    }

    ParsedGraph read(LineReader lines, GraphDraft draft, ReadOptions options) throws IOException;
}
