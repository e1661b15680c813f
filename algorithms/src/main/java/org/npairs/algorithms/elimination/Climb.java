package org.npairs.algorithms.elimination;

import static org.npairs.memory.store.Topology.NONE;

import org.agrona.collections.IntArrayList;
import org.npairs.memory.simd.LaneRows;
import org.npairs.memory.simd.LengthArray;
import org.npairs.memory.store.LabelStore;
import org.npairs.memory.store.TopLabels;
import org.npairs.memory.store.Topology;

/**
 * One end of a query, for one thread. It relaxes the arcs of one vertex after another up to the first that has a label.
 * The heads of the last of them are the boundary, which every longer climb passes, so their labels give the rest.
 */
final class Climb {
    /** An end has a row of lengths by depth, one for the label that it joins, one to load a label into, and one for the first label above. */
    static final int ROWS = 4;

    final int lengthRow;
    final int labelRow;
    final int topRow;
    private final int loadRow;
    private final Topology topology;
    private final TopLabels labels;
    private final LabelStore store;
    private final LengthArray weights;
    private final LaneRows rows;

    /** The places passed, by depth. */
    private final int[] path;

    private final int[] boundary;
    private final long[] labelStarts;
    private int boundarySize;
    private int startPlace;
    private int startDepth = NONE;
    private int topDepth = NONE;
    private int topKey = NONE;

    @SuppressWarnings("UnusedVariable") // Keeps the early loads from being optimised away.
    private int touched;

    Climb(Topology topology, LengthArray weights, TopLabels labels, LabelStore store, LaneRows rows, int firstRow) {
        this.topology = topology;
        this.weights = weights;
        this.labels = labels;
        this.store = store;
        this.rows = rows;
        lengthRow = firstRow;
        labelRow = firstRow + 1;
        loadRow = firstRow + 2;
        topRow = firstRow + 3;
        for (int row = firstRow; row < firstRow + ROWS; row++) {
            rows.clear(row, topology.height());
        }
        path = new int[topology.height()];
        boundary = new int[topology.height() + 1];
        labelStarts = new long[boundary.length];
    }

    /** Starts loading what a climb from a vertex reads first, so that both ends wait for memory together. */
    void touch(int vertex) {
        long arc = topology.firstArc(topology.place(vertex));
        touched = topology.touch(arc) + weights.bytes().touch(arc * weights.laneBytes());
    }

    /** Climbs from a vertex and, unless it is {@link Topology#NONE}, from a neighbour too. Each starts with a length. */
    void from(int vertex, double length, int neighbour, double neighbourLength) {
        for (int i = 0; i < boundarySize; i++) {
            rows.set(lengthRow, boundary[i], rows.far());
        }
        for (int depth = topDepth + 1; depth <= startDepth; depth++) {
            rows.set(lengthRow, depth, rows.far());
        }
        boundarySize = 0;
        int place = seed(vertex, length);
        if (neighbour != NONE) {
            place = Math.max(place, seed(neighbour, neighbourLength));
        }
        startPlace = place;
        startDepth = topology.depth(place);
        topKey = labels.key(place, topology);
        for (topDepth = startDepth; topKey == NONE && place != NONE; topDepth--) {
            place = pass(place);
        }
    }

    private int seed(int vertex, double length) {
        int place = topology.place(vertex);
        boundary[boundarySize] = topology.depth(place);
        rows.lower(lengthRow, boundary[boundarySize++], length);
        return place;
    }

    private int pass(int place) {
        long first = topology.firstArc(place);
        path[topDepth] = place;
        boundarySize = (int) (topology.firstArc(place + 1) - first);
        topology.heads(first, boundarySize, boundary);
        rows.spread(lengthRow, topDepth, boundary, weights, first, boundarySize);
        int parent = topology.parent(place);
        topKey = parent == NONE ? NONE : labels.key(parent, topology);
        return parent;
    }

    /** Returns the key of the first label above, or {@link Topology#NONE}. */
    int topKey() {
        return topKey;
    }

    int topDepth() {
        return topDepth;
    }

    /** Returns the depth below the last vertex without a label that both climbs passed. */
    int endOfSharedPath(Climb other) {
        int depth = topDepth + 1;
        while (topDepth == other.topDepth
                && depth <= Math.min(startDepth, other.startDepth)
                && path[depth] == other.path[depth]) {
            depth++;
        }
        return depth;
    }

    /** Finds the boundary's labels. */
    void locate() {
        for (int i = 0; i < boundarySize; i++) {
            labelStarts[i] = store.index(keyAt(boundary[i]), 0);
        }
    }

    void touchLabels(int depth) {
        int sink = 0;
        for (int i = 0; i < boundarySize; i++) {
            sink += store.entries().bytes().touch((labelStarts[i] + depth) * weights.laneBytes());
        }
        touched = sink;
    }

    int boundarySize() {
        return boundarySize;
    }

    /**
     * Loads the first entries of the first label above, and returns the least by which this end's own would exceed them.
     * That label is no longer than a climb to any vertex of the boundary and on from there.
     */
    double loadTop(int lanes) {
        long top = store.index(topKey, 0);
        rows.load(topRow, store.entries(), top, lanes);
        double least = rows.far();
        for (int i = 0; i < boundarySize; i++) {
            double length = rows.get(lengthRow, boundary[i]);
            least = length < rows.far()
                    ? Math.min(least, length - store.entries().get(top + boundary[i]))
                    : least;
        }
        return least;
    }

    private int keyAt(int depth) {
        return labels.ancestor(topKey, topDepth, depth, topology);
    }

    /** Makes some entries of the label that this end would have, in the first lanes of its row. */
    void join(int from, int to) {
        rows.clear(labelRow, to - from);
        for (int i = boundarySize - 1; i >= 0; i--) {
            int depth = boundary[i];
            double length = rows.get(lengthRow, depth);
            // A way that is no shorter than one through a deeper label adds nothing.
            if (depth >= from && length < (depth < to ? rows.get(labelRow, depth - from) : rows.far())) {
                int count = Math.min(to, depth + 1) - from;
                rows.load(loadRow, store.entries(), labelStarts[i] + from, count);
                rows.relax(labelRow, loadRow, length, count);
            }
        }
    }

    /** Appends the places of a shortest climb from a single vertex to its ancestor at a depth, the ancestor first. */
    void trace(int summit, IntArrayList places) {
        int depth = summit;
        if (summit <= topDepth) {
            depth = bestBoundary(summit);
            followLabels(depth, summit, places);
        } else {
            places.addInt(path[depth]);
        }
        while (depth < startDepth) {
            depth = depthBefore(depth);
            places.addInt(path[depth]);
        }
    }

    private int bestBoundary(int summit) {
        int best = topDepth;
        double shortest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < boundarySize; i++) {
            double length = boundary[i] < summit
                    ? shortest
                    : rows.get(lengthRow, boundary[i]) + store.get(keyAt(boundary[i]), summit);
            if (length < shortest) {
                shortest = length;
                best = boundary[i];
            }
        }
        return best;
    }

    private void followLabels(int fromDepth, int summit, IntArrayList places) {
        int place = topDepth == startDepth ? startPlace : topology.parent(path[topDepth + 1]);
        for (int depth = topDepth; depth >= summit; depth--, place = topology.parent(place)) {
            path[depth] = place;
        }
        int mark = places.size();
        for (int depth = fromDepth; ; depth = depthAfter(depth, summit)) {
            places.addInt(mark, path[depth]);
            if (depth == summit) {
                return;
            }
        }
    }

    /** Returns the head that the label of a vertex on the path got its entry from. */
    private int depthAfter(int depth, int summit) {
        int best = depth - 1;
        double shortest = Double.POSITIVE_INFINITY;
        for (long arc = topology.firstArc(path[depth]), end = topology.firstArc(path[depth] + 1); arc < end; arc++) {
            int head = topology.head(arc);
            double length = head < summit || head >= depth
                    ? shortest
                    : weights.get(arc) + store.get(labels.key(path[head], topology), summit);
            if (length < shortest) {
                shortest = length;
                best = head;
            }
        }
        return best;
    }

    /** Returns the vertex on the path that a depth got its length from. The lowest makes for the fewest arcs. */
    private int depthBefore(int depth) {
        for (int below = startDepth; below > Math.max(depth, topDepth); below--) {
            long arc = topology.arcTo(path[below], depth);
            if (arc != NONE && rows.get(lengthRow, below) + weights.get(arc) == rows.get(lengthRow, depth)) {
                return below;
            }
        }
        throw TreeQuery.damaged();
    }
}
