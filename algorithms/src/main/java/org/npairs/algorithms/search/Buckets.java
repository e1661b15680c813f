package org.npairs.algorithms.search;

import java.util.ArrayDeque;
import java.util.Arrays;
import org.npairs.memory.graph.CsrGraph;

/**
 * Vertices waiting in a search, by their keys rounded down to a width, as in Meyer and Sanders's delta-stepping.
 *
 * <p>The vertices of a bucket do not wait for each other, so a search loads their arcs together, and scans again the
 * few that improve afterwards. Near buckets are a ring, and what lies beyond it waits in a heap. With a width of 0 all
 * do, which gives the exact order that very uneven weights need.
 */
final class Buckets {
    /** Where a search scans each vertex more often than this, the buckets are too wide. */
    static final int MOST_SCANS_PER_VERTEX = 3;

    private static final int RING = 512;
    private static final int SAMPLED_WEIGHTS = 101;
    private static final int[] NO_ROOM = {};

    private final int[][] ring = new int[RING][];
    private final int[] sizes = new int[RING];
    private final PairHeap beyond = new PairHeap();

    /** Arrays of emptied buckets. The last to be freed is taken first, as it is still in cache. */
    private final ArrayDeque<int[]> spare = new ArrayDeque<>();

    private int[] taken = new int[1];
    private long[] bits = new long[0];
    private double width;
    private double perWidth;
    private long current;
    private int inRing;

    Buckets() {
        Arrays.fill(ring, NO_ROOM);
    }

    /** Returns a width below which a vertex has about one arc, but at which the ring holds most arcs. */
    static double widthFor(CsrGraph graph) {
        double[] sample = new double[SAMPLED_WEIGHTS];
        int count = 0;
        double vertices = 0;
        for (int i = 0; i < sample.length && graph.arcCount() > 0; i++) {
            long arc = graph.arcCount() * i / sample.length * graph.arcBytes();
            int degree = graph.degree(graph.head(arc));
            // No path goes on from a leaf, so many of them must not widen the buckets of a dense part.
            if (graph.weight(arc) > 0 && degree > (graph.isDirected() ? 0 : 1)) {
                sample[count++] = graph.weight(arc);
                vertices += 1.0 / degree;
            }
        }
        Arrays.sort(sample, 0, count);
        int light = (int) Math.min(count / 4.0, vertices);
        return count == 0 ? 1 : Math.max(2 * sample[light], 8 * sample[count * 9 / 10] / RING);
    }

    /** Empties the buckets, and gives them the power of two at or below a width. */
    void restart(double widest) {
        for (; inRing > 0; current++) {
            int slot = slot(current);
            if (sizes[slot] > 0) {
                spare.push(empty(slot));
            }
        }
        beyond.clear();
        current = 0;
        width = widest < Double.MIN_NORMAL ? 0 : Math.scalb(1.0, Math.min(1000, Math.getExponent(widest)));
        perWidth = 1 / width;
    }

    int size() {
        return inRing + beyond.size();
    }

    /** Adds a vertex, again if its key has fallen. A key below the current bucket counts as in it. */
    void push(int vertex, double key) {
        long bucket = Math.max(current, (long) (key * perWidth));
        if (bucket - current >= RING || width == 0) {
            beyond.push(vertex, Math.max(0, key));
            return;
        }
        int slot = slot(bucket);
        int size = sizes[slot];
        if (size == ring[slot].length) {
            ring[slot] = size == 0 && !spare.isEmpty() ? spare.pop() : Arrays.copyOf(ring[slot], size * 2 + 16);
        }
        ring[slot][size] = vertex;
        sizes[slot] = size + 1;
        inRing++;
    }

    /** Returns what {@link #advance} would, without moving on, so that a lesser key may still be pushed. */
    double peek() {
        if (inRing == 0) {
            double least = beyond.isEmpty() ? Double.POSITIVE_INFINITY : beyond.leastKey();
            return width == 0 ? least : Math.floor(least * perWidth) * width;
        }
        long first = current;
        while (sizes[slot(first)] == 0) {
            first++;
        }
        return (double) first * width;
    }

    /** Moves on to the first bucket that holds a vertex, and returns its least key; infinity if there is none. */
    double advance() {
        if (size() == 0) {
            return Double.POSITIVE_INFINITY;
        }
        if (width == 0) {
            return beyond.leastKey();
        }
        if (inRing == 0) {
            current = (long) (beyond.leastKey() * perWidth);
        } else {
            while (sizes[slot(current)] == 0) {
                current++;
            }
        }
        while (!beyond.isEmpty() && (long) (beyond.leastKey() * perWidth) - current < RING) {
            double key = beyond.leastKey();
            push(beyond.pop(), key);
        }
        return (double) current * width;
    }

    /**
     * After {@link #advance}, moves the vertices of that bucket to {@link #taken()}, and returns their number. A vertex
     * waits while its label is negated: this drops those that were taken since they were pushed, and clears the sign.
     */
    int take(double[] labels) {
        int count = 1;
        if (width == 0) {
            taken[0] = beyond.pop();
        } else {
            count = sizes[slot(current)];
            spare.push(taken);
            taken = empty(slot(current));
        }
        if (count > labels.length / Long.SIZE + Long.SIZE) {
            count = sortTaken(count, labels.length);
        }
        int kept = 0;
        for (int i = 0; i < count; i++) {
            int vertex = taken[i];
            taken[kept] = vertex;
            kept += Extensions.isNegative(labels[vertex]);
            labels[vertex] = Math.abs(labels[vertex]);
        }
        return kept;
    }

    /** A bucket that holds a fair share of the graph is quicker to scan in the order of memory. */
    private int sortTaken(int count, int vertexCount) {
        bits = bits.length > 0 ? bits : new long[vertexCount / Long.SIZE + 1];
        for (int i = 0; i < count; i++) {
            bits[taken[i] / Long.SIZE] |= 1L << taken[i];
        }
        int distinct = 0;
        for (int word = 0; word < bits.length; word++) {
            for (long left = bits[word]; left != 0; left &= left - 1) {
                taken[distinct++] = word * Long.SIZE + Long.numberOfTrailingZeros(left);
            }
            bits[word] = 0;
        }
        return distinct;
    }

    int[] taken() {
        return taken;
    }

    private int[] empty(int slot) {
        int[] vertices = ring[slot];
        ring[slot] = NO_ROOM;
        inRing -= sizes[slot];
        sizes[slot] = 0;
        return vertices;
    }

    private static int slot(long bucket) {
        return (int) bucket & (RING - 1);
    }
}
