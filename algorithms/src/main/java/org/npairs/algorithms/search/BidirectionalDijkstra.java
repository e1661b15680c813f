package org.npairs.algorithms.search;

import java.util.Arrays;
import org.agrona.collections.IntArrayList;
import org.jspecify.annotations.Nullable;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.graph.VertexSet;

/**
 * Dijkstra's search from both ends, a bucket at a time, on the side where fewer vertices wait.
 *
 * <p>No path that is still unknown is shorter than the least keys of the two sides together, which ends the search. An
 * arc whose head would get a key that passes the goal with the other side's least is not even followed: if it lies on a
 * better path, the other side has crossed it already. That spares most arcs of the outermost vertices, which are most.
 *
 * <p>With a {@link Guide}, a key is the label plus half of the bound ahead less half of the bound behind, so the two
 * sides agree on every path's length; and a vertex whose label and bound ahead pass the goal is dropped.
 *
 * <p>In an upward graph both ends first climb to the core, and may meet on the way.
 */
public final class BidirectionalDijkstra implements PairSearch {
    private static final double UNREACHED = Double.POSITIVE_INFINITY;

    /** Each side overshoots by up to a bucket, so these are finer than those of a {@link TreeSearch}. */
    private static final int FINER = 16;

    /** The counted time of a brief search: some 160 vertices, or a few dozen with a guide. */
    private static final double BRIEF_NANOS = 40_000;

    private final CsrGraph graph;
    private final @Nullable VertexSet landmarks;
    private final @Nullable VertexSet core;
    private final @Nullable Guide guide;
    private final double width;
    private final Side forward;
    private final Side backward;

    // The bounds of the heads that are being reached.
    private double[] fromSource = new double[0];
    private double[] toTarget = new double[0];

    // The vertices below the core that wait for a scan.
    private int[] climbers = new int[Lookahead.GROUP];
    private int climberCount;
    private long boundedVertices;

    // The search under way.
    private @Nullable VertexSet closed;
    private boolean keepsParents;
    private double tolerance;
    private double lower;
    private double slack;
    private double best;
    private int meeting;
    private double deadline = UNREACHED;

    /** Only a path shorter than this is worth finding. */
    private double goal;

    private static final class Side {
        final Extensions paths;
        final Buckets buckets = new Buckets();
        final IntArrayList reached = new IntArrayList();
        final double[] labels;

        /** A bit for each vertex whose label counts. The bits stay in cache, and most vertices that are met have none. */
        final long[] marks;

        int[] parents = new int[0];
        double leastKey;

        Side(CsrGraph graph, boolean lightestFirst) {
            paths = new Extensions(graph, lightestFirst);
            labels = new double[graph.vertexCount()];
            marks = new long[labels.length / Long.SIZE + 1];
        }

        /** Negative while the vertex waits for a scan. */
        double label(int vertex) {
            return (marks[vertex >>> 6] & (1L << vertex)) == 0 ? UNREACHED : labels[vertex];
        }

        void restart(double width) {
            for (int i = 0; i < reached.size(); i++) {
                marks[reached.getInt(i) >>> 6] = 0;
            }
            reached.clear();
            buckets.restart(width);
            leastKey = 0;
        }
    }

    public BidirectionalDijkstra(Terrain terrain, @Nullable Guide guide) {
        graph = terrain.graph();
        this.guide = guide;
        landmarks = terrain.closed();
        core = terrain.core();
        width = Buckets.widthFor(graph) / FINER;
        forward = new Side(graph, terrain.lightestFirst());
        backward = new Side(graph.reversed(), terrain.lightestFirst());
    }

    @Override
    public double shorten(int source, int target, double bound, double tolerance) {
        closed = landmarks;
        keepsParents = false;
        return search(source, target, bound, tolerance);
    }

    @Override
    public double shortenBriefly(int source, int target, double bound) {
        deadline = nanos() + BRIEF_NANOS;
        double found = shorten(source, target, bound, 1);
        deadline = UNREACHED;
        return isOpen() ? -found : found;
    }

    @Override
    public int[] shortestPath(int source, int target, double bound) {
        if (forward.parents.length == 0) {
            forward.parents = new int[graph.vertexCount()];
            backward.parents = new int[graph.vertexCount()];
        }
        closed = null;
        keepsParents = true;
        forward.parents[source] = Paths.NONE;
        backward.parents[target] = Paths.NONE;
        return search(source, target, bound, 1) < bound
                ? Paths.join(meeting, v -> forward.parents[v], backward.parents[meeting], v -> backward.parents[v])
                : new int[0];
    }

    @Override
    public double nanos() {
        long vertices = forward.paths.scannedVertices + backward.paths.scannedVertices;
        long arcs = forward.paths.scannedArcs + backward.paths.scannedArcs;
        return 120.0 * vertices + 6.0 * arcs + 30.0 * boundedVertices;
    }

    private double search(int source, int target, double bound, double allowed) {
        tolerance = allowed;
        lower = guide == null ? 0 : guide.aim(source, target);
        slack = guide == null ? 0 : guide.slack();
        improve(bound);
        if (!meet(source, target, width)) {
            improve(bound);
            meet(source, target, 0);
        }
        return best;
    }

    private void improve(double length) {
        best = length;
        // A whole length below another is so by 1, and keys are multiples of a half.
        goal = Rounding.isExact(graph, 8 * length) ? Math.ceil(length / tolerance) - 0.75 : length / tolerance;
    }

    /** Returns false if it has given up, as the buckets are too wide. */
    private boolean meet(int source, int target, double bucketWidth) {
        forward.restart(bucketWidth);
        backward.restart(bucketWidth);
        start(forward, source, backward);
        start(backward, target, forward);
        forward.leastKey = forward.buckets.advance();
        backward.leastKey = backward.buckets.advance();
        long scans = 0;
        while (isOpen()) {
            Side side = forward.buckets.size() <= backward.buckets.size() ? forward : backward;
            int count = side.buckets.take(side.labels);
            scans += count;
            long reached = (long) forward.reached.size() + backward.reached.size();
            if (scans > Buckets.MOST_SCANS_PER_VERTEX * reached && bucketWidth > 0) {
                return false;
            }
            for (int from = 0; from < count && isOpen(); from += Lookahead.GROUP) {
                int to = Math.min(count, from + Lookahead.GROUP);
                if (nanos() >= deadline) {
                    return true;
                }
                scan(side, side.buckets.taken(), from, to, side == forward ? backward : forward);
            }
            side.leastKey = side.buckets.advance();
        }
        return true;
    }

    private void start(Side side, int root, Side other) {
        climberCount = 0;
        label(side, root, 0, 0, other);
        for (int from = 0, to; from < climberCount; from = to) {
            to = Math.min(climberCount, from + Lookahead.GROUP);
            for (int i = from; i < to; i++) {
                side.labels[climbers[i]] = Math.abs(side.labels[climbers[i]]);
            }
            scan(side, climbers, from, to, other);
        }
    }

    private boolean isOpen() {
        return forward.leastKey + backward.leastKey + lower - slack < goal;
    }

    private void scan(Side side, int[] vertices, int from, int to, Side other) {
        Extensions paths = side.paths;
        paths.list(vertices, from, to, side.labels, guide == null ? goal - other.leastKey : UNREACHED, keepsParents);
        paths.keepImproving(side.labels, side.marks);
        if (fromSource.length < paths.count) {
            fromSource = new double[paths.heads.length];
            toTarget = new double[paths.heads.length];
        }
        if (guide != null) {
            guide.bound(paths.heads, paths.count, fromSource, toTarget);
            boundedVertices += paths.count;
        }
        double[] ahead = side == forward ? toTarget : fromSource;
        double[] behind = side == forward ? fromSource : toTarget;
        for (int i = 0; i < paths.count; i++) {
            double length = paths.lengths[i];
            double key = length + (ahead[i] - behind[i] - lower) / 2;
            if (Math.max(length + ahead[i], key + other.leastKey + lower - slack) < goal) {
                reach(side, i, key, other);
            } else if (guide != null) {
                // Its label turns away the longer paths to it, before they cost a row.
                reach(side, i, UNREACHED, other);
            }
        }
    }

    private void reach(Side side, int path, double key, Side other) {
        int head = side.paths.heads[path];
        double length = side.paths.lengths[path];
        if (length < Math.abs(side.label(head)) && (closed == null || !closed.contains(head))) {
            label(side, head, length, key, other);
            if (keepsParents) {
                side.parents[head] = side.paths.tails[path];
            }
        }
    }

    private void label(Side side, int vertex, double length, double key, Side other) {
        double old = side.label(vertex);
        if (old == UNREACHED) {
            side.reached.addInt(vertex);
            side.marks[vertex >>> 6] |= 1L << vertex;
        }
        boolean waits = key < UNREACHED;
        side.labels[vertex] = waits ? -length : length;
        if (waits && (core == null || core.contains(vertex))) {
            side.buckets.push(vertex, key);
        } else if (waits && Extensions.isNegative(old) == 0) {
            climbers = climberCount < climbers.length ? climbers : Arrays.copyOf(climbers, 2 * climberCount);
            climbers[climberCount++] = vertex;
        }
        if (length + Math.abs(other.label(vertex)) < best) {
            improve(length + Math.abs(other.label(vertex)));
            meeting = vertex;
        }
    }
}
