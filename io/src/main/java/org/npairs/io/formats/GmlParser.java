package org.npairs.io.formats;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.npairs.Graph;
import org.npairs.io.draft.DeclaredNodes;
import org.npairs.io.draft.GraphDraft;
import org.npairs.io.draft.VertexLabels;
import org.npairs.io.draft.WeightAttribute;
import org.npairs.io.spi.Refusal;
import org.npairs.io.spi.Remedy.Setting;
import org.npairs.io.text.CurrentRow;
import org.npairs.io.text.Numerals;
import org.npairs.io.text.PeekedLines;

/** Reads GML: nested lists of keys and values, of which {@code graph}, {@code node} and {@code edge} matter. */
public final class GmlParser extends Parser {

    /** Comments and simple keys such as Creator, and then the graph. */
    private static final String START =
            "(?:\\s*+(?:#[^\\r\\n]*+|(?!graph\\b)[a-z]\\w*+\\s++(?:\"[^\"]*+\"|\\S++)))*+\\s*+graph\\s*+\\[";

    static final int MAX_DEPTH = 64;

    private static final int MAX_ATTRIBUTES = 10_000;

    private record FlaggedEdge(int u, int v, double weight, boolean directed) {}

    private final GmlTokens tokens;
    private final DeclaredNodes nodes;
    private final WeightAttribute weight;
    private boolean byGephi;

    public GmlParser(PeekedLines lines, GraphDraft draft) {
        super(lines, draft, CurrentRow.BLANKS);
        tokens = new GmlTokens(lines);
        nodes = new DeclaredNodes(input, draft, new VertexLabels(input, true));
        weight = new WeightAttribute(input);
    }

    public static boolean isMarked(String start) {
        return Pattern.compile(START).matcher(start).lookingAt();
    }

    @Override
    public Graph read() throws Refusal {
        boolean found = false;
        while (tokens.next() != GmlTokens.Kind.END) {
            boolean isGraph = key().equalsIgnoreCase("graph");
            if (value() != null) {
                continue;
            }
            if (isGraph && found) {
                throw lines.error("The file holds a second graph.", "Put each graph in a file of its own.");
            }
            if (isGraph) {
                readGraph();
                found = true;
            } else {
                readList(1);
            }
        }
        if (!found) {
            throw lacks("graph [ ... ]");
        }
        weight.finish(draft);
        return nodes.finish(draft);
    }

    private void readGraph() throws Refusal {
        boolean directed = false;
        // The graph's own flag may come last, so edges with a flag of their own wait until it has been applied.
        List<FlaggedEdge> flagged = new ArrayList<>();
        while (tokens.next() != GmlTokens.Kind.CLOSE) {
            String key = key();
            long line = lines.number();
            String value = value();
            if (value != null) {
                directed |= key.equalsIgnoreCase("directed") && value.equals("1");
                continue;
            }
            Map<String, String> attributes = readList(2);
            if (key.equalsIgnoreCase("node")) {
                nodes.declare(attributes.get("id"), attributes.getOrDefault("label", attributes.get("name")), line);
            } else if (key.equalsIgnoreCase("edge")) {
                int u = nodes.vertex(attributes.remove("source"), "edge's source", line);
                int v = nodes.vertex(attributes.remove("target"), "edge's target", line);
                String flag = attributes.remove("directed");
                if (flag == null) {
                    draft.arc(u, v, weight.of(attributes, line));
                } else {
                    flagged.add(new FlaggedEdge(u, v, weight.of(attributes, line), flag.equals("1")));
                }
            }
        }
        if (!directed) {
            draft.forgetDirections();
        }
        flagged.forEach(edge -> draft.link(edge.u, edge.v, edge.weight, edge.directed));
    }

    /** Reads to the end of a list and returns its simple values. */
    private Map<String, String> readList(int depth) throws Refusal {
        if (depth > MAX_DEPTH) {
            throw lines.error("Lists are nested more than " + MAX_DEPTH + " deep.", "Check the brackets.");
        }
        Map<String, String> attributes = new LinkedHashMap<>();
        while (tokens.next() != GmlTokens.Kind.CLOSE) {
            String key = key().toLowerCase(Locale.ROOT);
            String value = value();
            if (value == null) {
                readList(depth + 1);
            } else if (attributes.size() < MAX_ATTRIBUTES) {
                attributes.put(key, value);
            } else {
                throw lines.error("A list has more than " + MAX_ATTRIBUTES + " keys.", "Check the brackets.");
            }
        }
        return attributes;
    }

    private String key() throws Refusal {
        if (tokens.kind() != GmlTokens.Kind.WORD || Numerals.isNumber(tokens.text())) {
            throw unexpected("a key");
        }
        return tokens.text();
    }

    /** Returns the next value, or null if it is a list, which is then open. */
    private @Nullable String value() throws Refusal {
        boolean creator = tokens.text().equalsIgnoreCase("creator");
        GmlTokens.Kind kind = tokens.next();
        byGephi |= creator && tokens.text().equals("Gephi");
        return switch (kind) {
            // Gephi writes one key to a line, and ids without quotes whatever they hold.
            case WORD -> byGephi ? tokens.text() + tokens.restOfPlainLine() : tokens.text();
            case STRING -> tokens.text();
            case OPEN -> null;
            case CLOSE, END -> throw unexpected("a value");
        };
    }

    private Refusal unexpected(String expected) {
        return tokens.kind() == GmlTokens.Kind.END
                ? lines.error("The file is cut short: it ends inside a list.", "Fetch it again, or add the missing ].")
                : lines.error(
                        "Expected " + expected + ", but found " + Refusal.quote(tokens.text()) + ".",
                        "Correct the line, or name the file's format with {}.",
                        Setting.FORMAT);
    }
}
