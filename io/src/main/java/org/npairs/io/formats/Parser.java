package org.npairs.io.formats;

import java.io.IOException;
import org.npairs.Graph;
import org.npairs.io.draft.GraphDraft;
import org.npairs.io.draft.WeightReader;
import org.npairs.io.ids.VertexIds;
import org.npairs.io.spi.Refusal;
import org.npairs.io.spi.Remedy.Setting;
import org.npairs.io.text.CurrentRow;
import org.npairs.io.text.InputFile;
import org.npairs.io.text.PeekedLines;
import org.npairs.io.text.ReadOptions;

/** What the parsers of all formats share. */
public abstract class Parser {
    /** How the first lines of a file compare with the reading as an edge list. */
    public enum Fit {
        NO,
        /** As likely: the file stays an edge list, with a warning. */
        POSSIBLE,
        /** Clearly likelier: it is read in this format, with a warning. */
        LIKELY,
        CERTAIN
    }

    final PeekedLines lines;
    final InputFile input;
    final ReadOptions options;
    final CurrentRow row;
    final GraphDraft draft;
    final VertexIds ids;
    final WeightReader weights;

    Parser(PeekedLines lines, GraphDraft draft, char delimiter) {
        this.lines = lines;
        this.draft = draft;
        input = lines.input;
        options = input.options;
        row = new CurrentRow(lines, delimiter);
        ids = draft.newIds();
        weights = new WeightReader(input, delimiter, false);
    }

    public abstract Graph read() throws IOException;

    /** Returns the graph of the ids that appeared, of which there must be some. */
    Graph finishByIds() throws Refusal {
        if (ids.count() == 0) {
            throw input.error(0, "The file has no vertices.", "Check that it is whole and is the right file.");
        }
        return draft.finish(ids.numbering());
    }

    Refusal lacks(String mark) {
        return input.error(0, "The file has no '" + mark + "'.", "Name its format with {}.", Setting.FORMAT);
    }
}
