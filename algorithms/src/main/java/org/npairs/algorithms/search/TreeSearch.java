package org.npairs.algorithms.search;

import java.util.Arrays;
import org.npairs.memory.graph.CsrGraph;

/**
 * The distances from some sources, at a cost that follows what is reached. For one thread.
 *
 * <p>It takes a bucket of vertices at a time, or on an unweighted graph a level. Where weights are so uneven
 * that scans repeat too often, it starts again in the exact order.
 */
public final class TreeSearch {
    private static final double UNREACHED = Double.POSITIVE_INFINITY;

    private final CsrGraph graph;
    private final Lookahead lookahead;
    private final Extensions paths;
    private final double width;
    private final Buckets buckets = new Buckets();

    /** Negated while the vertex waits for a scan. */
    private final double[] labels;

    /** Without weights, 1 for a vertex that has not been reached. A byte stays in cache where a label does not. */
    private final byte[] unseen;

    private final int[] parents;
    private final int[] reached;
    private int reachedCount;
    private double radius;

    /** Says when a search may stop. */
    public interface Goal {
        Goal EVERY_VERTEX = radius -> false;

        /** Returns whether it is enough that all distances up to the radius are known. */
        boolean isMetWithin(double radius);
    }

    /** Makes a search that knows distances only. */
    public TreeSearch(CsrGraph graph) {
        this(graph, false);
    }

    public TreeSearch(CsrGraph graph, boolean keepParents) {
        this.graph = graph;
        lookahead = new Lookahead(graph);
        paths = new Extensions(graph, false);
        width = Buckets.widthFor(graph);
        labels = new double[graph.vertexCount()];
        unseen = new byte[graph.isWeighted() ? 0 : labels.length];
        parents = new int[keepParents ? labels.length : 0];
        reached = new int[labels.length + 1];
        reachedCount = labels.length;
    }

    /** Returns about the heap that a search takes. */
    public static long heapBytes(CsrGraph graph, boolean keepParents) {
        return graph.vertexCount() * (keepParents ? 24L : 20L);
    }

    /** Returns about the nanoseconds of a search that reaches every vertex. */
    public static double nanosOfWhole(CsrGraph graph) {
        return nanos(graph, graph.vertexCount(), graph.arcCount());
    }

    /** Returns about the nanoseconds that all searches so far have taken, from counts alone. */
    public double nanos() {
        return nanos(graph, paths.scannedVertices, paths.scannedArcs);
    }

    /** Returns how many arcs all searches so far have scanned. */
    public long scannedArcs() {
        return paths.scannedArcs;
    }

    private static double nanos(CsrGraph graph, long vertices, long arcs) {
        return graph.isWeighted() ? 100.0 * vertices + 9.0 * arcs : 45.0 * vertices + 4.0 * arcs;
    }

    /** Finds the distance of every vertex from the nearest source. */
    public void run(int... sources) {
        run(sources, Goal.EVERY_VERTEX);
    }

    /** Searches until a goal is met, or nothing is left. */
    public void run(int[] sources, Goal goal) {
        if (!graph.isWeighted()) {
            byBreadth(sources, goal);
            return;
        }
        start(sources);
        if (!byBuckets(sources, goal, width)) {
            start(sources);
            byBuckets(sources, goal, 0);
        }
    }

    /**
     * Adds sources to a search that has run to its end, at the cost of the vertices that come nearer. It takes the exact
     * order, as it could not start again.
     */
    public void add(int[] sources) {
        byBuckets(sources, Goal.EVERY_VERTEX, graph.isWeighted() ? 0 : 1);
    }

    /** Searches until it knows about this many vertices, and returns those that it knows, the closest first. */
    public int[] closest(int source, int count) {
        long before = paths.scannedVertices;
        run(
                new int[] {source},
                radius -> (graph.isWeighted() ? paths.scannedVertices - before : reachedCount) >= count);
        if (!graph.isWeighted()) {
            return Arrays.copyOf(reached, Math.min(count, reachedCount));
        }
        PairHeap known = new PairHeap();
        for (int i = 0; i < reachedCount; i++) {
            if (labels[reached[i]] >= 0) {
                known.push(reached[i], Math.abs(labels[reached[i]]));
            }
        }
        int[] closest = new int[Math.min(count, known.size())];
        Arrays.setAll(closest, rank -> known.pop());
        return closest;
    }

    /** Returns the distance of a vertex if that is within the last {@link #radius}, and otherwise something above. */
    public double distance(int vertex) {
        return Math.abs(labels[vertex]);
    }

    /** Returns the radius at which the last search stopped; infinity if nothing was left. */
    public double radius() {
        return radius;
    }

    /** Returns the vertex before this one on its path, or {@link Paths#NONE} for a source. */
    public int parent(int vertex) {
        return parents[vertex];
    }

    /** Returns how many vertices have a finite label. */
    public int reachedCount() {
        return reachedCount;
    }

    public int reached(int index) {
        return reached[index];
    }

    private void start(int[] sources) {
        if (reachedCount > labels.length / 16) {
            Arrays.fill(labels, UNREACHED);
            Arrays.fill(unseen, (byte) 1);
        } else {
            for (int i = 0; i < reachedCount; i++) {
                labels[reached[i]] = UNREACHED;
            }
            for (int i = 0; i < reachedCount && unseen.length > 0; i++) {
                unseen[reached[i]] = 1;
            }
        }
        reachedCount = 0;
        for (int i = 0; i < sources.length && parents.length > 0; i++) {
            parents[sources[i]] = Paths.NONE;
        }
    }

    private void byBreadth(int[] sources, Goal goal) {
        start(sources);
        for (int source : sources) {
            reached[reachedCount] = source;
            reachedCount += unseen[source];
            unseen[source] = 0;
        }
        for (int head = 0, depth = 0; head < reachedCount; depth++) {
            int levelEnd = reachedCount;
            for (int i = head; i < levelEnd; i++) {
                labels[reached[i]] = depth;
            }
            radius = depth;
            if (goal.isMetWithin(depth)) {
                return;
            }
            paths.scannedVertices += levelEnd - head;
            for (int groupEnd; head < levelEnd; head = groupEnd) {
                groupEnd = Math.min(levelEnd, head + Lookahead.GROUP);
                extend(head, groupEnd);
            }
        }
        radius = UNREACHED;
    }

    private void extend(int from, int to) {
        int[] queue = reached;
        lookahead.load(queue, from, to);
        int tail = reachedCount;
        for (int i = from; i < to; i++) {
            int vertex = queue[i];
            int firstChild = tail;
            long end = graph.firstArc(vertex + 1);
            paths.scannedArcs += (end - graph.firstArc(vertex)) / CsrGraph.UNIT_ARC;
            for (long arc = graph.firstArc(vertex); arc < end; arc += CsrGraph.UNIT_ARC) {
                int head = graph.head(arc);
                queue[tail] = head;
                tail += unseen[head];
                unseen[head] = 0;
            }
            for (int child = firstChild; parents.length > 0 && child < tail; child++) {
                parents[queue[child]] = vertex;
            }
        }
        reachedCount = tail;
    }

    /** Returns false if it has given up. */
    private boolean byBuckets(int[] sources, Goal goal, double bucketWidth) {
        buckets.restart(bucketWidth);
        for (int source : sources) {
            reach(source, 0);
        }
        long scans = 0;
        for (radius = buckets.advance(); radius < UNREACHED && !goal.isMetWithin(radius); radius = buckets.advance()) {
            int count = buckets.take(labels);
            scans += count;
            if (scans > (long) Buckets.MOST_SCANS_PER_VERTEX * reachedCount && bucketWidth > 0) {
                return false;
            }
            for (int from = 0; from < count; from += Lookahead.GROUP) {
                scan(from, Math.min(count, from + Lookahead.GROUP));
            }
        }
        return true;
    }

    private void scan(int from, int to) {
        paths.list(buckets.taken(), from, to, labels, UNREACHED, parents.length > 0);
        paths.keepImproving(labels);
        for (int i = 0; i < paths.count; i++) {
            if (reach(paths.heads[i], paths.lengths[i]) && parents.length > 0) {
                parents[paths.heads[i]] = paths.tails[i];
            }
        }
    }

    private boolean reach(int vertex, double length) {
        double old = distance(vertex);
        if (!(length < old)) {
            return false;
        }
        reached[reachedCount] = vertex;
        reachedCount += Extensions.isNegative(Double.MAX_VALUE - old);
        labels[vertex] = -length;
        buckets.push(vertex, length);
        return true;
    }
}
