package org.npairs.algorithms.answer;

import org.jspecify.annotations.Nullable;
import org.npairs.Answers;
import org.npairs.Request;
import org.npairs.Route;

/** The columns that a request wants, for some of its answers. */
final class Block implements Answers {
    private final long first;
    private final int count;
    private final double @Nullable [] distances;
    private final double @Nullable [] lowerBounds;
    private final Route @Nullable [] routes;
    private final boolean @Nullable [] within;

    Block(Request request, long first, int count) {
        this.first = first;
        this.count = count;
        within = request.limit().isPresent() ? new boolean[count] : null;
        distances = within == null ? new double[count] : null;
        lowerBounds = request.wantsLowerBounds() ? new double[count] : null;
        routes = request.wantsRoutes() ? new Route[count] : null;
    }

    /** Sets answer {@code at + i} to answer {@code start + places[i]} of another block of the same request. */
    void gather(int at, Block other, int start, int[] places) {
        if (distances != null) {
            gather(distances, at, other.distances(), start, places);
        }
        if (lowerBounds != null) {
            gather(lowerBounds, at, other.lowerBounds(), start, places);
        }
        for (int i = 0; routes != null && i < places.length; i++) {
            routes[at + i] = other.routes()[start + places[i]];
        }
        for (int i = 0; within != null && i < places.length; i++) {
            within[at + i] = other.within()[start + places[i]];
        }
    }

    private static void gather(double[] to, int at, double[] from, int start, int[] places) {
        for (int i = 0; i < places.length; i++) {
            to[at + i] = from[start + places[i]];
        }
    }

    @Override
    public long first() {
        return first;
    }

    @Override
    public int count() {
        return count;
    }

    @Override
    public double[] distances() {
        return wanted(distances, "has a limit, so it gets no distances");
    }

    @Override
    public double[] lowerBounds() {
        return wanted(lowerBounds, "did not ask for lower bounds; use withLowerBounds()");
    }

    @Override
    public Route[] routes() {
        return wanted(routes, "did not ask for routes; use withRoutes()");
    }

    @Override
    public boolean[] within() {
        return wanted(within, "has no limit; use within(limit)");
    }

    private static <T> T wanted(@Nullable T column, String otherwise) {
        if (column == null) {
            throw new IllegalStateException("The request " + otherwise);
        }
        return column;
    }
}
