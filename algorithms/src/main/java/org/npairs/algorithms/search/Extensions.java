package org.npairs.algorithms.search;

import java.util.Arrays;
import java.util.Objects;
import org.npairs.memory.graph.CsrGraph;

/**
 * The paths that a group of labelled vertices extends by one arc, as flat lists.
 *
 * <p>Whether an arc improves its head is a coin toss to the branch predictor, and each label is a cache miss. So the
 * lists are thinned in loops without a branch, whose misses overlap, and a search acts only on the few that are left.
 */
final class Extensions {
    int[] heads = new int[0];
    double[] lengths = new double[0];

    /** Filled only for a search that keeps parents. */
    int[] tails = new int[0];

    int count;
    long scannedVertices;
    long scannedArcs;

    private final CsrGraph graph;
    private final Lookahead lookahead;
    private final boolean lightestFirst;
    private boolean keepsTails;

    Extensions(CsrGraph graph, boolean lightestFirst) {
        this.graph = graph;
        this.lightestFirst = lightestFirst;
        lookahead = new Lookahead(graph);
    }

    /** Lists the paths below a limit, from up to a {@link Lookahead#GROUP}. A label counts without its sign. */
    void list(int[] vertices, int from, int to, double[] labels, double limit, boolean withTails) {
        if (lightestFirst) {
            lookahead.loadStarts(vertices, from, to);
        } else {
            lookahead.load(vertices, from, to);
        }
        keepsTails = withTails;
        int listed = 0;
        for (int i = from; i < to; i++) {
            int vertex = vertices[i];
            long first = graph.firstArc(vertex);
            long end = graph.firstArc(vertex + 1);
            if (listed + (end - first) / CsrGraph.UNIT_ARC > heads.length) {
                // A damaged file could claim any degree.
                Objects.checkFromToIndex(first, end, graph.arcCount() * graph.arcBytes());
                makeRoom(listed + graph.degree(vertex));
            }
            int start = listed;
            double label = Math.abs(labels[vertex]);
            listed = lightestFirst
                    ? graph.extendBelow(limit, first, end, label, heads, lengths, start)
                    : graph.extend(first, end, label, heads, lengths, start);
            if (withTails) {
                Arrays.fill(tails, start, listed, vertex);
            }
        }
        count = listed;
        scannedVertices += to - from;
        scannedArcs += listed;
        if (!lightestFirst && limit < Double.POSITIVE_INFINITY) {
            keepBelow(limit);
        }
    }

    private void makeRoom(int needed) {
        if (needed > heads.length) {
            heads = Arrays.copyOf(heads, Math.max(1 << 10, needed + needed / 2));
            lengths = Arrays.copyOf(lengths, heads.length);
            tails = Arrays.copyOf(tails, heads.length);
        }
    }

    private void keepBelow(double limit) {
        int kept = 0;
        for (int i = 0; i < count; i++) {
            move(i, kept);
            kept += isNegative(lengths[i] - limit);
        }
        count = kept;
    }

    /** Keeps the paths that are shorter than the labels of their heads. Several may have one head. */
    void keepImproving(double[] labels) {
        int kept = 0;
        for (int i = 0; i < count; i++) {
            move(i, kept);
            kept += isNegative(lengths[i] - Math.abs(labels[heads[i]]));
        }
        count = kept;
    }

    /** Likewise where only the labels of the marked vertices count, and the others are not even loaded. */
    void keepImproving(double[] labels, long[] marks) {
        int kept = 0;
        for (int i = 0; i < count; i++) {
            int head = heads[i];
            int marked = (int) (marks[head >>> 6] >>> head) & 1;
            move(i, kept);
            kept += isNegative(lengths[i] - Math.abs(labels[head & -marked])) | (1 - marked);
        }
        count = kept;
    }

    private void move(int from, int to) {
        heads[to] = heads[from];
        lengths[to] = lengths[from];
        if (keepsTails) {
            tails[to] = tails[from];
        }
    }

    /** Returns 1 or 0, with no branch. */
    static int isNegative(double value) {
        return (int) (Double.doubleToRawLongBits(value) >>> 63);
    }
}
