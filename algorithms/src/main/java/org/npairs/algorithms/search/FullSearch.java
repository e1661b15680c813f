package org.npairs.algorithms.search;

import java.util.ArrayDeque;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.npairs.memory.graph.CsrGraph;

/**
 * The distances from some sources to every vertex, for one thread.
 *
 * <p>Only the end result counts here, so the exact order that a heap buys is not needed. Vertices wait in buckets a
 * little narrower than a typical edge, as in Meyer and Sanders's delta-stepping, and the few that improve after their
 * scan are scanned again. The vertices of a bucket do not wait for each other, so their arcs are loaded together and
 * relaxed without a branch. Distances are ints, which keeps twice as many in cache. Dijkstra's search takes over for
 * other weights, and where they are so uneven that scans repeat too often.
 */
public final class FullSearch {
    private static final int UNREACHED = Integer.MAX_VALUE;
    private static final int[] NO_ROOM = {};
    private static final int BUCKETS = 256;
    private static final int SAMPLED_WEIGHTS = 101;
    private static final int MOST_SCANS_PER_VERTEX = 3;

    private final CsrGraph graph;
    private final int[] distances;
    private final byte[] waiting;
    private final int bucketShift;

    /** A ring; what lies beyond it waits in its last bucket. */
    private final int[][] buckets = new int[BUCKETS][0];

    private final int[] sizes = new int[BUCKETS];
    /** Arrays of emptied buckets. The last to be freed is taken first, as it is still in cache. */
    private final ArrayDeque<int[]> spare = new ArrayDeque<>();

    private int[] scanning = new int[1];
    private int[] improved = new int[0];
    private int current;
    private long queued;
    private @Nullable Dijkstra fallback;

    @SuppressWarnings("UnusedVariable") // Keeps the early loads from being optimised away.
    private int touched;

    /** Prepares searches in which no distance above {@code longest} matters. */
    public FullSearch(CsrGraph graph, double longest) {
        this.graph = graph;
        boolean fitsInts = graph.weights().whole() && longest < Integer.MAX_VALUE;
        fallback = fitsInts ? null : new Dijkstra(graph);
        distances = new int[fitsInts ? graph.vertexCount() : 0];
        waiting = new byte[distances.length];
        bucketShift = fitsInts && graph.arcCount() > 0 ? Math.min(30, Math.getExponent(bucketWidth(graph))) : 0;
    }

    private static double bucketWidth(CsrGraph graph) {
        double[] sample = new double[SAMPLED_WEIGHTS];
        Arrays.setAll(sample, i -> graph.weight(graph.arcCount() * i / sample.length * graph.arcBytes()));
        Arrays.sort(sample);
        // So light that a vertex has about one lighter arc, but not too narrow for the ring to hold most arcs.
        int light = (int) (sample.length * Math.min(0.25, graph.vertexCount() / (double) graph.arcCount()));
        return Math.max(1, Math.max(2 * sample[light], 4 * sample[sample.length * 9 / 10] / BUCKETS));
    }

    public void run(int... sources) {
        if (fallback == null) {
            Arrays.fill(distances, UNREACHED);
            if (graph.isWeighted() ? byBuckets(sources) : byBreadth(sources)) {
                return;
            }
            fallback = new Dijkstra(graph);
        }
        fallback.clear();
        Arrays.stream(sources).forEach(fallback::addSource);
        fallback.settleAll();
    }

    /** Returns the distance of a vertex from the nearest source of the last run. */
    public double distance(int vertex) {
        if (fallback != null) {
            return fallback.distances().get(vertex);
        }
        return distances[vertex] == UNREACHED ? Double.POSITIVE_INFINITY : distances[vertex];
    }

    private boolean byBreadth(int[] sources) {
        scanning = scanning.length > distances.length ? scanning : new int[distances.length + 1];
        int[] queue = scanning;
        Arrays.fill(waiting, (byte) 1);
        int tail = 0;
        for (int source : sources) {
            queue[tail] = source;
            tail += waiting[source];
            waiting[source] = 0;
        }
        for (int head = 0, depth = 0; head < tail; depth++) {
            for (int levelEnd = tail, groupEnd; head < levelEnd; head = groupEnd) {
                groupEnd = Math.min(levelEnd, head + Lookahead.GROUP);
                tail = extend(queue, head, groupEnd, tail, depth);
            }
        }
        return true;
    }

    private int extend(int[] queue, int from, int to, int oldTail, int depth) {
        touched = graph.touch(queue, from, to);
        int tail = oldTail;
        for (int i = from; i < to; i++) {
            int vertex = queue[i];
            distances[vertex] = depth;
            for (long arc = graph.firstArc(vertex), end = graph.firstArc(vertex + 1);
                    arc < end;
                    arc += CsrGraph.UNIT_ARC) {
                int head = graph.head(arc);
                queue[tail] = head;
                tail += waiting[head];
                waiting[head] = 0;
            }
        }
        return tail;
    }

    /** Returns false if it has given up. */
    private boolean byBuckets(int[] sources) {
        current = 0;
        for (int source : sources) {
            distances[source] = 0;
            enqueue(source);
        }
        for (long scansLeft = (long) MOST_SCANS_PER_VERTEX * distances.length; queued > 0; ) {
            if (sizes[current & (BUCKETS - 1)] == 0) {
                current++;
                continue;
            }
            int count = takeBucket();
            for (int start = 0; start < count; start += Lookahead.GROUP) {
                int end = Math.min(count, start + Lookahead.GROUP);
                touched = graph.touch(scanning, start, end);
                enqueueImproved(relax(start, end));
            }
            scansLeft -= count;
            if (scansLeft < 0) {
                return false;
            }
        }
        return true;
    }

    /** Moves the vertices of the current bucket that still wait to {@link #scanning}, and returns their number. */
    private int takeBucket() {
        int bucket = current & (BUCKETS - 1);
        int[] taken = buckets[bucket];
        int count = 0;
        for (int i = 0; i < sizes[bucket]; i++) {
            int vertex = taken[i];
            taken[count] = vertex;
            count += waiting[vertex];
            waiting[vertex] = 0;
        }
        queued -= sizes[bucket];
        sizes[bucket] = 0;
        buckets[bucket] = NO_ROOM;
        spare.push(scanning);
        scanning = taken;
        return count;
    }

    private int relax(int from, int to) {
        int count = 0;
        for (int i = from; i < to; i++) {
            int vertex = scanning[i];
            long first = graph.firstArc(vertex);
            long end = graph.firstArc(vertex + 1);
            if (count + (end - first) / CsrGraph.INT_ARC > improved.length) {
                improved = Arrays.copyOf(improved, 2 * (count + graph.degree(vertex) * 2));
            }
            count = relax(first, end, distances[vertex], count);
        }
        return count;
    }

    private int relax(long first, long end, long distance, int oldCount) {
        int count = oldCount;
        for (long arc = first; arc < end; arc += graph.arcBytes()) {
            int head = graph.head(arc);
            int old = distances[head];
            long change = distance + graph.wholeWeight(arc) - old;
            distances[head] = (int) (old + (change & (change >> 63)));
            improved[count] = head;
            count += (int) (change >>> 63);
        }
        return count;
    }

    private void enqueueImproved(int count) {
        for (int i = 0; i < count; i++) {
            enqueue(improved[i]);
        }
    }

    private void enqueue(int vertex) {
        int bucket = (current + Math.max(0, Math.min(BUCKETS - 1, (distances[vertex] >> bucketShift) - current)))
                & (BUCKETS - 1);
        if (sizes[bucket] == buckets[bucket].length) {
            makeRoom(bucket);
        }
        buckets[bucket][sizes[bucket]++] = vertex;
        waiting[vertex] = 1;
        queued++;
    }

    private void makeRoom(int bucket) {
        boolean reuses = sizes[bucket] == 0 && !spare.isEmpty();
        buckets[bucket] = reuses ? spare.pop() : Arrays.copyOf(buckets[bucket], sizes[bucket] * 2 + 16);
    }
}
