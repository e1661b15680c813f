package org.npairs.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.npairs.Graph;
import org.npairs.VertexNames;
import org.npairs.io.draft.ParsedGraph;

/** A graph that has been read, and how it was read. Closing it closes the graph. */
public final class GraphFile implements AutoCloseable {
    private final Graph graph;
    private final GraphFormat format;
    private final ParsedGraph.Columns columns;
    private final @Nullable VertexNames labels;

    GraphFile(ParsedGraph parsed) {
        graph = parsed.graph();
        format = parsed.format();
        columns = parsed.columns();
        labels = parsed.labels();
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
        return Optional.ofNullable(columns.source());
    }

    /** Returns the same for the target column. */
    public Optional<String> targetColumn() {
        return Optional.ofNullable(columns.target());
    }

    /** Returns the column or attribute that gave the weights; empty if none did, or if the format leaves no choice. */
    public Optional<String> weightColumn() {
        return Optional.ofNullable(columns.weight());
    }

    /** Returns the labels of a GML, GraphML or Pajek file whose vertices go by id and each have a label of their own. */
    public Optional<VertexNames> labels() {
        return Optional.ofNullable(labels);
    }

    /** Returns the format and columns for people to read, such as {@code edges; source = u, target = v, weight = length}. */
    public String describe() {
        List<String> used = new ArrayList<>();
        if (columns.source() != null) {
            used.add("source = " + columns.source() + ", target = " + columns.target());
        }
        if (columns.weight() != null) {
            used.add("weight = " + columns.weight());
        } else if (!used.isEmpty()) {
            used.add("no weight");
        }
        return used.isEmpty() ? format.toString() : format + "; " + String.join(", ", used);
    }

    @Override
    public void close() {
        graph.close();
    }
}
