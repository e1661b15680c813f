package org.npairs;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A path through real edges, without a repeated vertex. */
public final class Route {
    /** The route where there is no path: no vertices and infinite length. */
    public static final Route NONE = new Route(new int[0], Double.POSITIVE_INFINITY);

    private final int[] vertices;
    private final double length;

    /** Makes a route of a copy of these vertices. */
    public Route(int[] vertices, double length) {
        this.vertices = vertices.clone();
        this.length = length;
    }

    /** Returns a copy of the vertices, from the source to the target. */
    public int[] vertices() {
        return vertices.clone();
    }

    /** Returns the weights of the edges, added up from the source. */
    public double length() {
        return length;
    }

    @Override
    @SuppressWarnings("exports") // The annotation is not needed to compile against this class.
    public boolean equals(@Nullable Object other) {
        return other instanceof Route that
                && Double.compare(length, that.length) == 0
                && Arrays.equals(vertices, that.vertices);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(vertices) + Double.hashCode(length);
    }

    @Override
    public String toString() {
        return Arrays.toString(vertices) + " of length " + length;
    }
}
