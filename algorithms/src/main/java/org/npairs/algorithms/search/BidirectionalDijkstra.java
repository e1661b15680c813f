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
 */
public final class BidirectionalDijkstra implements PairSearch {
    private static final double UNREACHED = Double.POSITIVE_INFINITY;

    /** Each side overshoots by up to a bucket, so these are finer than those of a {@link TreeSearch}. */
    private static final int FINER = 8;

    private final CsrGraph graph;
    private final @Nullable VertexSet landmarks;
    private final @Nullable Guide guide;
    private final double width;
    private final Side forward;
    private final Side backward;

    // The bounds of the heads that are being reached.
    private double[] fromSource = new double[0];
    private double[] toTarget = new double[0];

    // The search under way.
    private @Nullable VertexSet closed;
    private boolean keepsParents;
    private double tolerance;
    private double lower;
    private double slack;
    private double best;
    private int meeting;

    /** Only a path shorter than this is worth finding. */
    private double goal;

    private static final class Side {
        final Extensions paths;
        final Buckets buckets = new Buckets();
        final IntArrayList reached = new IntArrayList();
        final double[] labels;
        int[] parents = new int[0];
        double leastKey;

        Side(CsrGraph graph) {
            paths = new Extensions(graph);
            labels = new double[graph.vertexCount()];
            Arrays.fill(labels, UNREACHED);
        }

        void start(int root, double width) {
            for (int i = 0; i < reached.size(); i++) {
                labels[reached.getInt(i)] = UNREACHED;
            }
            reached.clear();
            buckets.restart(width);
            reach(root, 0, 0);
            leastKey = buckets.advance();
        }

        void reach(int vertex, double length, double key) {
            if (labels[vertex] == UNREACHED) {
                reached.addInt(vertex);
            }
            labels[vertex] = -length;
            buckets.push(vertex, key);
        }
    }

    /** Prepares searches as {@link PairSearch#on} does, perhaps with a guide. */
    public BidirectionalDijkstra(CsrGraph graph, @Nullable VertexSet closed, @Nullable Guide guide) {
        this.graph = graph;
        this.guide = guide;
        landmarks = closed;
        width = Buckets.widthFor(graph) / FINER;
        forward = new Side(graph);
        backward = new Side(graph.reversed());
    }

    @Override
    public double shorten(int source, int target, double bound, double tolerance) {
        closed = landmarks;
        keepsParents = false;
        return search(source, target, bound, tolerance);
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
        return 120.0 * scannedVertices() + 15.0 * scannedArcs();
    }

    public long scannedVertices() {
        return forward.paths.scannedVertices + backward.paths.scannedVertices;
    }

    public long scannedArcs() {
        return forward.paths.scannedArcs + backward.paths.scannedArcs;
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
        forward.start(source, bucketWidth);
        backward.start(target, bucketWidth);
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
                side.paths.list(
                        side.buckets.taken(), from, Math.min(count, from + Lookahead.GROUP), side.labels, keepsParents);
                follow(side, side == forward ? backward : forward);
            }
            side.leastKey = side.buckets.advance();
        }
        return true;
    }

    private boolean isOpen() {
        return forward.leastKey + backward.leastKey + lower - slack < goal;
    }

    private void follow(Side side, Side other) {
        Extensions paths = side.paths;
        if (goal < UNREACHED) {
            paths.keepBelow(guide == null ? goal - other.leastKey : goal);
        }
        paths.keepImproving(side.labels);
        if (fromSource.length < paths.count) {
            fromSource = new double[paths.heads.length];
            toTarget = new double[paths.heads.length];
        }
        if (guide != null) {
            guide.bound(paths.heads, paths.count, fromSource, toTarget);
        }
        double[] ahead = side == forward ? toTarget : fromSource;
        double[] behind = side == forward ? fromSource : toTarget;
        for (int i = 0; i < paths.count; i++) {
            double length = paths.lengths[i];
            double key = length + (ahead[i] - behind[i] - lower) / 2;
            if (Math.max(length + ahead[i], key + other.leastKey + lower - slack) < goal) {
                reach(side, i, key, other);
            }
        }
    }

    private void reach(Side side, int path, double key, Side other) {
        int head = side.paths.heads[path];
        double length = side.paths.lengths[path];
        if (length < Math.abs(side.labels[head]) && (closed == null || !closed.contains(head))) {
            side.reach(head, length, key);
            if (keepsParents) {
                side.parents[head] = side.paths.tails[path];
            }
            if (length + Math.abs(other.labels[head]) < best) {
                improve(length + Math.abs(other.labels[head]));
                meeting = head;
            }
        }
    }
}
