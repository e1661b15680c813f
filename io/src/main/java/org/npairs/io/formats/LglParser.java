package org.npairs.io.formats;

import java.io.IOException;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import org.npairs.io.GraphFormat;
import org.npairs.io.InputException;
import org.npairs.io.draft.GraphDraft;
import org.npairs.io.draft.ParsedGraph;
import org.npairs.io.draft.WeightReader;
import org.npairs.io.formats.GraphSyntax.Fit;
import org.npairs.io.ids.VertexIds;
import org.npairs.io.text.CurrentRow;
import org.npairs.io.text.FirstLines;
import org.npairs.io.text.LineReader;
import org.npairs.io.text.ReadOptions;

/** Reads the Large Graph Layout format: a line {@code # VERTEX}, then a line {@code NEIGHBOUR [WEIGHT]} for each edge. */
public final class LglParser {
    public static final GraphSyntax SYNTAX = new GraphSyntax() {
        @Override
        public Fit fit(FirstLines head) throws InputException {
            return fitOf(head);
        }

        @Override
        public boolean has(Feature feature) {
            return feature == Feature.LOOKS_LIKE_EDGES;
        }

        @Override
        public ParsedGraph read(LineReader lines, GraphDraft draft, ReadOptions options) throws IOException {
            return new LglParser(lines, draft, options).read();
        }
    };

    private final LineReader lines;
    private final CurrentRow row;
    private final GraphDraft draft;
    private final VertexIds ids;
    private final WeightReader weights;

    private LglParser(LineReader lines, GraphDraft draft, ReadOptions options) {
        this.lines = lines;
        this.draft = draft;
        row = new CurrentRow(lines, CurrentRow.BLANKS);
        ids = draft.newIds();
        weights = new WeightReader(lines.input, options);
    }

    /** It looks like an edge list with comments, unless the comments name what the other lines name. */
    private static Fit fitOf(FirstLines head) throws InputException {
        Set<String> owners = new HashSet<>();
        Set<String> neighbours = new HashSet<>();
        boolean edgesPossible = true;
        CurrentRow row = new CurrentRow(head.lines(), CurrentRow.BLANKS);
        while (row.lines.next()) {
            int size = row.split();
            if (size > 2 || (size > 0 && owners.isEmpty() && !row.is(0, '#'))) {
                return Fit.NO;
            }
            if (size > 0) {
                (row.is(0, '#') ? owners : neighbours).add(row.text(row.is(0, '#') ? 1 : 0));
                edgesPossible &= size == 2;
            }
        }
        if (head.input.extension().equals("lgl") && !owners.isEmpty()) {
            return Fit.CERTAIN;
        }
        if (owners.size() < 2 || Collections.disjoint(owners, neighbours)) {
            return Fit.NO;
        }
        return edgesPossible ? Fit.POSSIBLE : Fit.LIKELY;
    }

    private ParsedGraph read() throws InputException {
        int u = -1;
        while (lines.next()) {
            int size = row.split();
            if (size == 2 && row.is(0, '#')) {
                u = ids.of(row, 1);
            } else if (size > 2 || (size > 0 && (u < 0 || row.is(0, '#')))) {
                throw row.malformed("'# VERTEX', or below it a neighbour and perhaps a weight");
            } else if (size > 0) {
                draft.edge(u, ids.of(row, 0), size == 2 ? weights.of(row, 1) : 1);
            }
        }
        if (u < 0) {
            throw lines.input.error(0, "The file has no '# VERTEX'.", "Name its format with --format.");
        }
        return draft.finish(GraphFormat.LGL, ids.numbering());
    }
}
