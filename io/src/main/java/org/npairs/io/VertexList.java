package org.npairs.io;

import java.util.stream.IntStream;
import org.npairs.Graph;
import org.npairs.VertexNames;
import org.npairs.io.output.ListedVertices;
import org.npairs.io.spi.Zones;

/** A list of single vertices, with its unknown vertices and kept columns: one side of a matrix. */
public final class VertexList {
    final ListedVertices rows;

    VertexList(ListedVertices rows) {
        this.rows = rows;
    }

    /** Returns the list of all vertices of a graph, in which a zone of {@link GraphReader#splitZones} stands once. */
    public static VertexList all(Graph graph) {
        Zones zones = Zones.of(graph.names());
        return new VertexList(ListedVertices.of(IntStream.range(0, graph.vertexCount())
                .filter(vertex -> zones.shown(vertex) == vertex)
                .toArray()));
    }

    /** Returns the vertex of each row that has a known one, in order. */
    public int[] vertices() {
        return IntStream.range(0, rows.size())
                .map(rows::vertex)
                .filter(vertex -> vertex != VertexNames.NOT_FOUND)
                .toArray();
    }

    /** Returns the same as targets. They differ only for the zones of {@link GraphReader#splitZones}. */
    public int[] targets(VertexNames names) {
        return IntStream.of(vertices()).map(Zones.of(names)::arrival).toArray();
    }

    /** Returns the number in {@link PairReader#valueColumn} for each of {@link #vertices()}; 1 without that column. */
    public double[] values() {
        return IntStream.range(0, rows.size())
                .filter(row -> rows.vertex(row) != VertexNames.NOT_FOUND)
                .mapToDouble(rows::value)
                .toArray();
    }

    /** Returns the number of rows, with those that have an unknown vertex. */
    public int rowCount() {
        return rows.size();
    }

    /** Returns about how many bytes the ids and the kept cells of all rows take as CSV. */
    public long textBytes(VertexNames names) {
        return rows.textBytes(names);
    }
}
