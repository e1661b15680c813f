package org.npairs.io.formats;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.npairs.Graph;
import org.npairs.io.draft.GraphDraft;
import org.npairs.io.ids.Numbering;
import org.npairs.io.meaning.ColumnNames;
import org.npairs.io.meaning.Ends;
import org.npairs.io.spi.Refusal;
import org.npairs.io.spi.Remedy.Setting;
import org.npairs.io.spi.Zones;
import org.npairs.io.text.CurrentRow;
import org.npairs.io.text.DeclaredCount;
import org.npairs.io.text.Numerals;
import org.npairs.io.text.PeekedLines;

/** Reads TNTP networks: {@code <TAG> value} lines, comments after {@code ~}, and one link to a line, ended by ';'. */
public final class TntpParser extends Parser {

    private static final List<String> STANDARD_COLUMNS =
            List.of("init_node term_node capacity length free_flow_time b power speed toll link_type".split(" "));

    private List<String> header = STANDARD_COLUMNS;
    private @Nullable DeclaredCount nodes;
    private @Nullable DeclaredCount links;

    /** The nodes up to here are zones, if routes are to be kept out of them. */
    private long zones;

    public TntpParser(PeekedLines lines, GraphDraft draft) {
        super(lines, draft, CurrentRow.BLANKS);
    }

    @Override
    public Graph read() throws Refusal {
        boolean more = readMetadata();
        if (links == null) {
            throw input.error(
                    0, "The file has no <NUMBER OF LINKS>, so it is not a TNTP network.", "Name the _net.tntp file.");
        }
        int weightColumn = ColumnNames.require(
                header, header.size(), options.weightColumn == null ? "length" : options.weightColumn, input);
        long found = 0;
        for (; more; more = lines.next()) {
            lines.dropSuffix(';');
            if (lines.first() != '~' && !lines.isComment() && row.split() > 0) {
                int u = ids.of(row.whole(0, "the init node"));
                long v = row.whole(1, "the term node");
                draft.arc(u, ids.of(v >= 1 && v <= zones ? Zones.ARRIVAL + v : v), weights.of(row, weightColumn));
                found++;
            }
        }
        links.enforce(found, input);
        draft.roles.put("source", header.get(0));
        draft.roles.put("target", header.get(1));
        if (!options.unweighted) {
            draft.roles.put("weight", header.get(weightColumn));
        }
        return draft.finish(numbering());
    }

    /** Stops on the first link, or returns false if there is none. */
    private boolean readMetadata() throws Refusal {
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

    private void readTag(String line) throws Refusal {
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
        } else if (value > 1 && options.directed && options.skipsClosed(options.splitZones)) {
            zones = draft.declareVertices(value - 1, lines.number());
            input.note(
                    lines.number(), "No route passes the zones 1 to " + zones + "; each counts as two vertices.", "");
        } else if (value > 1 && !Boolean.FALSE.equals(options.skipClosed)) {
            input.warn(
                    lines.number(),
                    "The network bars through traffic from the nodes below " + value
                            + ", but routes here may pass through any node.",
                    "To bar it, use {} and {}.",
                    Setting.DIRECTED,
                    Setting.CLOSED.to("skip"));
        }
    }

    private void readHeader(String comment) {
        List<String> names = List.of(comment.split(comment.contains("\t") ? "\\s*\t\\s*" : "\\s+", -1));
        Ends ends = ColumnNames.ends(names);
        if (ends != null && ends.source() == 0 && ends.target() == 1) {
            header = names;
        }
    }

    private Numbering numbering() throws Refusal {
        for (long zone = 1; zone <= zones; zone++) {
            draft.arc(ids.of(zone), ids.of(Zones.ARRIVAL + zone), 0);
        }
        for (long node = 1; zones > 0 && nodes != null && ids.count() - zones < nodes.count(); node++) {
            ids.of(node);
        }
        if (nodes == null || zones > 0) {
            return ids.numbering();
        }
        long[] span = ids.span();
        if (span == null || (span[0] >= 1 && span[1] <= nodes.count())) {
            return ids.range(1, (int) nodes.count());
        }
        nodes.compare(ids.count(), input);
        return ids.numbering();
    }
}
