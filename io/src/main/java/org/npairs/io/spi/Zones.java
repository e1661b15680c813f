package org.npairs.io.spi;

import java.util.Arrays;
import org.npairs.VertexNames;

/**
 * The zones of a traffic network, at which a route may start or end, but which it may not pass. No graph of the same
 * vertices has such distances, so a zone is two: routes leave from the one with its id, and arrive at a second, whose id
 * is out of the way. The ids are all that an index has to keep.
 */
public record Zones(VertexNames names, boolean exist) {
    /** What the id of an arrival is above that of its zone. Zones count from 1. */
    public static final long ARRIVAL = Long.MAX_VALUE - (1L << Integer.SIZE);

    public static Zones of(VertexNames names) {
        return new Zones(names, names.isNumeric() && names.vertexOf(ARRIVAL + 1) != VertexNames.NOT_FOUND);
    }

    /** Returns the vertex at which routes to a vertex end. */
    public int arrival(int vertex) {
        return exist ? Math.max(vertex, names.vertexOf(ARRIVAL + names.idOf(vertex))) : vertex;
    }

    /** Returns the vertex that has the id of the file. */
    public int shown(int vertex) {
        return exist && names.idOf(vertex) > ARRIVAL ? names.vertexOf(names.idOf(vertex) - ARRIVAL) : vertex;
    }

    public int[] shown(int[] route) {
        return exist ? Arrays.stream(route).map(this::shown).distinct().toArray() : route;
    }
}
