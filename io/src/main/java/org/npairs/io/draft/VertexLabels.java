package org.npairs.io.draft;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.npairs.Graph;
import org.npairs.VertexNames;
import org.npairs.io.ids.Numbering;
import org.npairs.io.ids.VertexIds;
import org.npairs.io.spi.Refusal;
import org.npairs.io.spi.Remedy.Setting;
import org.npairs.io.text.Numerals;
import org.npairs.io.text.Origin;
import org.npairs.io.text.Readings;

/** The labels that GML, GraphML and Pajek give vertices beside their ids, and the choice between the two. */
public final class VertexLabels {
    private final Origin input;
    private final @Nullable Boolean wanted;
    private final boolean idsArePositions;
    private final Map<Integer, String> labels = new HashMap<>();

    private boolean differFromIds;
    private boolean allNumbers = true;

    /**
     * Where ids are mere positions, networkx keeps the user's own ids in the labels. If those are numbers too, going by
     * position would answer for the wrong vertices without any error, so the labels win.
     */
    public VertexLabels(Origin input, boolean idsArePositions) {
        this.input = input;
        wanted = input.options.labels;
        this.idsArePositions = idsArePositions;
    }

    public void put(int vertex, String id, @Nullable String label) {
        if (label != null && !label.isEmpty()) {
            labels.put(vertex, label);
            differFromIds |= !label.equals(id);
            allNumbers &= Numerals.id(label).isPresent();
        }
    }

    public Graph finish(GraphDraft draft, Numbering byId) throws Refusal {

        String flaw = flaw(byId.renamed() == null ? byId.count() : byId.renamed().length);
        if (flaw != null && Boolean.TRUE.equals(wanted)) {
            throw input.error(
                    0, flaw, "Give each vertex a label of its own, or use {}.", Setting.VERTEX_NAMES.to("id"));
        }
        boolean usable = flaw == null && differFromIds && !Boolean.FALSE.equals(wanted);
        if (!usable || (wanted == null && !(idsArePositions && allNumbers))) {
            Graph parsed = draft.finish(byId);
            draft.labels = usable ? new Names(byId, labels) : null;
            if (wanted == null && differFromIds) {
                warnOfClash(parsed.names(), byId, usable);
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
                    0,
                    "Several labels are spellings of one name.",
                    "Use {} or {}.",
                    Setting.MATCH_NAMES.to("exact"),
                    Setting.VERTEX_NAMES.to("id"));
        }
        return draft.finish(byLabel.numbering());
    }

    private void warnOfClash(VertexNames ids, Numbering byId, boolean usable) throws Refusal {
        for (Map.Entry<Integer, String> label : labels.entrySet()) {
            int other = ids.vertexOf(label.getValue());
            if (other != VertexNames.NOT_FOUND && other != byId.finalVertex(label.getKey())) {
                String doubt = Refusal.quote(label.getValue()) + " is the label of one vertex and the id of another.";
                if (usable) {
                    choose(false, doubt);
                } else {
                    input.warn(
                            0,
                            doubt + " Not each vertex has a label of its own, so all go by their ids;",
                            "to confirm, use {}.",
                            Setting.VERTEX_NAMES.to("id"));
                }
                return;
            }
        }
    }

    private void choose(boolean byLabel, String doubt) throws Refusal {
        new Readings<Boolean>(input)
                .customary(false, "the vertices by their ids", Setting.VERTEX_NAMES.to("id"))
                .rival(true, byLabel, "the vertices by their labels", Setting.VERTEX_NAMES.to("label"))
                .choose(0, doubt);
    }

    private @Nullable String flaw(int vertexCount) {
        if (labels.size() < vertexCount) {
            return "Only " + labels.size() + " of " + vertexCount + " vertices have a label.";
        }
        Set<String> seen = new HashSet<>();
        for (String label : labels.values()) {
            if (!seen.add(label)) {
                return "Several vertices have the label " + Refusal.quote(label) + ".";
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
