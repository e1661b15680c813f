package org.npairs.memory.graph;

import java.io.IOException;
import org.npairs.memory.file.Manifest;
import org.npairs.memory.region.MemoryScope;

/**
 * All the bytes of a user's graph. Unguarded: whoever reads them holds a {@link org.npairs.memory.region.Lease}.
 *
 * @param components those of the graph without its directions
 * @param strongComponents in topological order; in an undirected graph, the components
 */
public record GraphStore(CsrGraph csr, Components components, Components strongComponents, NameTable names) {
    static GraphStore of(CsrGraph csr, NameTable names, MemoryScope scope) {
        Components components = Components.of(csr, scope);
        return new GraphStore(csr, components, csr.isDirected() ? StrongComponents.of(csr, scope) : components, names);
    }

    public boolean isDirected() {
        return csr.isDirected();
    }

    /** Returns false if the components rule out a path. Only within one strong component is a path certain. */
    public boolean mayReach(int source, int target) {
        return components.connect(source, target) && strongComponents.of(source) <= strongComponents.of(target);
    }

    public long sizeInBytes() {
        long ofDirection = isDirected() ? strongComponents.sizeInBytes() : 0;
        return csr.sizeInBytes() + components.sizeInBytes() + ofDirection + names.sizeInBytes();
    }

    /** Lists the graph, but for what {@link #writeDirectionTo} adds. */
    public void writeTo(Manifest manifest) {
        csr.writeTo(manifest);
        components.writeTo(manifest);
        names.writeTo(manifest);
    }

    public static GraphStore readFrom(Manifest.Cursor cursor) throws IOException {
        CsrGraph csr = CsrGraph.readFrom(cursor);
        Components components = Components.readFrom(cursor);
        return new GraphStore(csr, components, components, NameTable.readFrom(cursor));
    }

    /** For the kinds of index that may have a directed graph. */
    public void writeDirectionTo(Manifest manifest) {
        manifest.add(isDirected());
        if (isDirected()) {
            csr.writeIncomingTo(manifest);
            strongComponents.writeTo(manifest);
        }
    }

    /** Returns this graph, completed by what {@link #writeDirectionTo} wrote. */
    public GraphStore withDirectionFrom(Manifest.Cursor cursor) throws IOException {
        if (!cursor.nextFlag()) {
            return this;
        }
        CsrGraph directed = csr.directed(cursor.nextRegion(), cursor.nextRegion());
        cursor.require(directed.reversed().vertexCount() == csr.vertexCount(), "its arcs differ with their direction");
        return new GraphStore(directed, components, Components.readFrom(cursor), names);
    }

    /** Returns the vertex, or throws if the graph has none of that number. */
    public int check(int vertex) {
        if (vertex < 0 || vertex >= csr.vertexCount()) {
            throw new IndexOutOfBoundsException("There is no vertex " + vertex + " in a graph of " + csr.vertexCount()
                    + " vertices, numbered from 0. Graph.names() translates your own ids.");
        }
        return vertex;
    }
}
