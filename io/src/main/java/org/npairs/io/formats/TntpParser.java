package org.npairs.io.formats;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.npairs.io.GraphFormat;
import org.npairs.io.InputException;
import org.npairs.io.draft.GraphDraft;
import org.npairs.io.draft.ParsedGraph;
import org.npairs.io.draft.WeightReader;
import org.npairs.io.ids.Numbering;
import org.npairs.io.ids.VertexIds;
import org.npairs.io.table.ColumnNames;
import org.npairs.io.text.CurrentRow;
import org.npairs.io.text.DeclaredCount;
import org.npairs.io.text.LineReader;
import org.npairs.io.text.Numerals;
import org.npairs.io.text.ReadOptions;

/** Reads TNTP networks: {@code <TAG> value} lines, comments after {@code ~}, and one link to a line, ended by ';'. */
public final class TntpParser {
    public static final GraphSyntax SYNTAX = new GraphSyntax() {
        @Override
        public boolean isMarked(String start) {
            return start.contains("<number of ") && !start.startsWith("<?xml");
        }

        @Override
        public boolean has(Feature feature) {
            return feature == Feature.NAMED_WEIGHTS;
        }

        @Override
        public ParsedGraph read(LineReader lines, GraphDraft draft, ReadOptions options) throws IOException {
            return new TntpParser(lines, draft, options).read();
        }
    };

    private static final List<String> STANDARD_COLUMNS = List.of(
            "init_node",
            "term_node",
            "capacity",
            "length",
            "free_flow_time",
            "b",
            "power",
            "speed",
            "toll",
            "link_type");

    private final LineReader lines;
    private final CurrentRow row;
    private final GraphDraft draft;
    private final ReadOptions options;
    private final WeightReader weights;
    private final VertexIds ids;
    private List<String> header = STANDARD_COLUMNS;
    private @Nullable DeclaredCount nodes;
    private @Nullable DeclaredCount links;

    private TntpParser(LineReader lines, GraphDraft draft, ReadOptions options) {
        this.lines = lines;
        row = new CurrentRow(lines, CurrentRow.BLANKS);
        this.draft = draft;
        this.options = options;
        weights = new WeightReader(lines.input, options);
        ids = draft.newIds();
    }

    private ParsedGraph read() throws InputException {
        boolean more = readMetadata();
        if (links == null) {
            throw lines.input.error(
                    0, "The file has no <NUMBER OF LINKS>, so it is not a TNTP network.", "Name the _net.tntp file.");
        }
        int weightColumn = ColumnNames.require(
                header, header.size(), options.weightColumn == null ? "length" : options.weightColumn, lines.input);
        long found = 0;
        for (; more; more = lines.next()) {
            lines.dropSuffix(';');
            if (lines.first() != '~' && !lines.isComment() && row.split() > 0) {
                int u = ids.of(row.whole(0, "the init node"));
                draft.arc(u, ids.of(row.whole(1, "the term node")), weights.of(row, weightColumn));
                found++;
            }
        }
        links.enforce(found, lines.input);
        String weight = options.unweighted ? null : header.get(weightColumn);
        return draft.finish(
                GraphFormat.TNTP, numbering(), new ParsedGraph.Columns(header.get(0), header.get(1), weight), null);
    }

    /** Stops on the first link, or returns false if there is none. */
    private boolean readMetadata() throws InputException {
        while (lines.next()) {
            if (lines.first() == '<') {
                readTag(lines.ascii().strip());
            } else if (lines.first() == '~') {
                readHeader(lines.ascii().strip().substring(1).replace(';', ' ').strip());
            } else if (lines.first() != 0 && !lines.isComment()) {
                return true;
            }
        }
        return false;
    }

    private void readTag(String line) throws InputException {
        int close = line.indexOf('>');
        String tag = line.substring(0, close + 1).toUpperCase(Locale.ROOT);
        if (!Set.of("<NUMBER OF NODES>", "<NUMBER OF LINKS>", "<FIRST THRU NODE>")
                .contains(tag)) {
            return;
        }
        long value = Numerals.count(line.substring(close + 1).strip());
        if (value < 0) {
            throw lines.error("The value of " + tag + " is not a whole number.", "Correct it.");
        }
        if (tag.endsWith("NODES>")) {
            nodes = new DeclaredCount(draft.declareVertices(value, lines.number()), "nodes", lines.number());
        } else if (tag.endsWith("LINKS>")) {
            links = new DeclaredCount(value, "links", lines.number());
        } else if (value > 1) {
            lines.input.warn(
                    lines.number(),
                    "The network bars through traffic from the nodes below " + value
                            + ", but routes here may pass through any node.");
        }
    }

    private void readHeader(String comment) {
        List<String> names = List.of(comment.split(comment.contains("\t") ? "\\s*\t\\s*" : "\\s+", -1));
        ColumnNames.Ends ends = ColumnNames.ends(names);
        if (ends != null && ends.source() == 0 && ends.target() == 1) {
            header = names;
        }
    }

    private Numbering numbering() throws InputException {
        if (nodes == null) {
            return ids.numbering();
        }
        long[] span = ids.span();
        if (span == null || (span[0] >= 1 && span[1] <= nodes.count())) {
            return ids.range(1, (int) nodes.count());
        }
        nodes.compare(ids.count(), lines.input);
        return ids.numbering();
    }
}
