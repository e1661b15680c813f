package org.npairs.io;

import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.npairs.Graph;
import org.npairs.VertexNames;
import org.npairs.io.draft.GraphDraft;

/** A graph that has been read, and how it was read. Closing it closes the graph. */
public final class GraphFile implements AutoCloseable {
    private final Graph graph;
    private final GraphFormat format;
    private final Map<String, String> roles;
    private final @Nullable VertexNames labels;

    GraphFile(Graph graph, GraphFormat format, GraphDraft draft) {
        this.graph = graph;
        this.format = draft.dialect == null ? format : GraphFormat.named(draft.dialect);
        roles = draft.roles;
        labels = draft.labels;
    }

    /** Returns the graph. Its vertices are numbered by rising id if the ids are numbers, or else by first appearance. */
    public Graph graph() {
        return graph;
    }

    /** Returns the format that was given or recognised. */
    public GraphFormat format() {
        return format;
    }

    /** Returns the header of the source column, or a text such as {@code column 1}; empty if the format has no columns. */
    public Optional<String> sourceColumn() {
        return Optional.ofNullable(roles.get("source"));
    }

    /** Returns the same for the target column. */
    public Optional<String> targetColumn() {
        return Optional.ofNullable(roles.get("target"));
    }

    /** Returns the column or attribute that gave the weights; empty if none did, or if the format leaves no choice. */
    public Optional<String> weightColumn() {
        return Optional.ofNullable(roles.get("weight"));
    }

    /** Returns the labels of a GML, GraphML or Pajek file whose vertices go by id and each have a label of their own. */
    public Optional<VertexNames> labels() {
        return Optional.ofNullable(labels);
    }

    /** Returns the format and columns for people to read, such as {@code edges; source = u, target = v, weight = length}. */
    public String describe() {
        StringJoiner used = new StringJoiner(", ", format + "; ", "").setEmptyValue(format.toString());
        roles.forEach((role, column) -> used.add(role + " = " + column));
        return used + (roles.containsKey("source") && !roles.containsKey("weight") ? ", no weight" : "");
    }

    @Override
    public void close() {
        graph.close();
    }
}
