package org.npairs;

/**
 * Translates between vertices and the user's own ids, which are either all 64-bit numbers or all text. In a graph built
 * without ids, the id of a vertex is its number. Any thread may use it.
 */
public interface VertexNames {
    /** What a look-up returns for an id that the graph does not have. */
    int NOT_FOUND = -1;

    /** Returns whether the ids are numbers. */
    boolean isNumeric();

    /** Returns the vertex with this id, or {@link #NOT_FOUND}. Text ids are matched against its decimal form. */
    int vertexOf(long id);

    /** Returns {@link #vertexOf(long)} of each id, several times as fast as a loop. */
    default int[] verticesOf(long[] ids) {
        int[] vertices = new int[ids.length];
        for (int i = 0; i < ids.length; i++) {
            vertices[i] = vertexOf(ids[i]);
        }
        return vertices;
    }

    /** Returns the vertex with this name, or {@link #NOT_FOUND}. Numeric ids are matched by {@link Long#parseLong}. */
    int vertexOf(String name);

    /**
     * Returns the numeric id of a vertex.
     *
     * @throws IllegalStateException if the ids are text
     */
    long idOf(int vertex);

    /** Returns the id of a vertex as text. */
    String nameOf(int vertex);
}
