package org.npairs.io.draft;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.npairs.Graph;
import org.npairs.io.ids.VertexIds;
import org.npairs.io.spi.Refusal;
import org.npairs.io.text.Numerals;
import org.npairs.io.text.Origin;

/** The vertices of a format that declares each one, before or after the edges that use it. */
public final class DeclaredNodes {
    private final Origin input;
    private final VertexIds ids;
    private final VertexLabels labels;
    private final BitSet declared = new BitSet();

    public DeclaredNodes(Origin input, GraphDraft draft, VertexLabels labels) {
        this.input = input;
        this.labels = labels;
        ids = draft.newIds();
    }

    public int vertex(@Nullable String id, String role, long line) throws Refusal {
        if (id == null) {
            throw input.error(line, "This " + role + " is missing.", "Add it, or remove the element.");
        }
        return ids.of(Numerals.strip(id), line);
    }

    public void declare(@Nullable String id, @Nullable String label, long line) throws Refusal {
        int vertex = vertex(id, "node's id", line);
        if (declared.get(vertex)) {
            input.warn(
                    line,
                    "The node " + Refusal.quote(String.valueOf(id)) + " is declared again; it is one vertex.",
                    "");
        }
        declared.set(vertex);
        labels.put(vertex, String.valueOf(id), label == null ? null : Numerals.strip(label));
    }

    public Graph finish(GraphDraft draft) throws Refusal {
        int undeclared = ids.count() - declared.cardinality();
        if (undeclared > 0) {
            input.warn(0, "Edges use nodes that are not declared (" + undeclared + " in all).", "They are added.");
        }
        return labels.finish(draft, ids.numbering());
    }
}
