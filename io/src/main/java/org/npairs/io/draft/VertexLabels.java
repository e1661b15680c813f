package org.npairs.io.draft;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.npairs.VertexNames;
import org.npairs.io.GraphFormat;
import org.npairs.io.InputException;
import org.npairs.io.ids.Numbering;
import org.npairs.io.ids.VertexIds;
import org.npairs.io.text.InputFile;
import org.npairs.io.text.Numerals;
import org.npairs.io.text.ReadOptions;
import org.npairs.io.text.Readings;

/** The labels that GML, GraphML and Pajek give vertices beside their ids, and the choice between the two. */
public final class VertexLabels {
    private final InputFile input;
    private final @Nullable Boolean wanted;
    private final boolean idsArePositions;
    private final Map<Integer, String> labels = new HashMap<>();

    private boolean differFromIds;
    private boolean allNumbers = true;

    /**
     * Where ids are mere positions, networkx keeps the user's own ids in the labels. If those are numbers too, going by
     * position would answer for the wrong vertices without any error, so the labels win.
     */
    public VertexLabels(InputFile input, ReadOptions options, boolean idsArePositions) {
        this.input = input;
        wanted = options.labels;
        this.idsArePositions = idsArePositions;
    }

    public void put(int vertex, String id, @Nullable String label) {
        if (label != null && !label.isEmpty()) {
            labels.put(vertex, label);
            differFromIds |= !label.equals(id);
            allNumbers &= Numerals.id(label).isPresent();
        }
    }

    public ParsedGraph finish(GraphDraft draft, GraphFormat format, Numbering byId, @Nullable String weight)
            throws InputException {
        ParsedGraph.Columns columns = new ParsedGraph.Columns(null, null, weight);
        String flaw = flaw(byId.renamed() == null ? byId.count() : byId.renamed().length);
        if (flaw != null && Boolean.TRUE.equals(wanted)) {
            throw input.error(0, flaw, "Give each vertex a label of its own, or use --vertex-names id.");
        }
        boolean usable = flaw == null && differFromIds && !Boolean.FALSE.equals(wanted);
        if (!usable || (wanted == null && !(idsArePositions && allNumbers))) {
            ParsedGraph parsed = draft.finish(format, byId, columns, usable ? new Names(byId, labels) : null);
            if (wanted == null && differFromIds) {
                warnOfClash(parsed.graph().names(), byId, usable);
            }
            return parsed;
        }
        if (wanted == null) {
            choose(true, "The labels are numbers other than the ids.");
        }
        VertexIds byLabel = draft.newIds();
        for (int v = 0; v < labels.size(); v++) {
            byLabel.of(Objects.requireNonNull(labels.get(v)), 0);
        }
        if (byLabel.count() < labels.size()) {
            throw input.error(
                    0, "Several labels are spellings of one name.", "Use --match-names exact or --vertex-names id.");
        }
        return draft.finish(format, byLabel.numbering(), columns, null);
    }

    private void warnOfClash(VertexNames ids, Numbering byId, boolean usable) throws InputException {
        for (Map.Entry<Integer, String> label : labels.entrySet()) {
            int other = ids.vertexOf(label.getValue());
            if (other != VertexNames.NOT_FOUND && other != byId.finalVertex(label.getKey())) {
                String doubt = InputFile.quote(label.getValue()) + " is the label of one vertex and the id of another.";
                if (usable) {
                    choose(false, doubt);
                } else {
                    input.warn(
                            0,
                            doubt
                                    + " Not each vertex has a label of its own, so all go by their ids; to confirm, use --vertex-names id.");
                }
                return;
            }
        }
    }

    private void choose(boolean byLabel, String doubt) throws InputException {
        new Readings<Boolean>(input)
                .customary(false, "the vertices by their ids", "use --vertex-names id")
                .rival(true, byLabel, "the vertices by their labels", "use --vertex-names label")
                .choose(0, doubt);
    }

    private @Nullable String flaw(int vertexCount) {
        if (labels.size() < vertexCount) {
            return "Only " + labels.size() + " of " + vertexCount + " vertices have a label.";
        }
        Set<String> seen = new HashSet<>();
        for (String label : labels.values()) {
            if (!seen.add(label)) {
                return "Several vertices have the label " + InputFile.quote(label) + ".";
            }
        }
        return null;
    }

    private static final class Names implements VertexNames {
        private final String[] names;
        private final Map<String, Integer> vertices = new HashMap<>();

        Names(Numbering numbering, Map<Integer, String> labels) {
            names = new String[numbering.count()];
            labels.forEach((provisional, label) -> {
                names[numbering.finalVertex(provisional)] = label;
                vertices.put(label, numbering.finalVertex(provisional));
            });
        }

        @Override
        public boolean isNumeric() {
            return false;
        }

        @Override
        public int vertexOf(long id) {
            return vertexOf(Long.toString(id));
        }

        @Override
        public int vertexOf(String name) {
            return vertices.getOrDefault(name, NOT_FOUND);
        }

        @Override
        public long idOf(int vertex) {
            throw new IllegalStateException("Labels are text; call nameOf");
        }

        @Override
        public String nameOf(int vertex) {
            return names[vertex];
        }
    }
}
