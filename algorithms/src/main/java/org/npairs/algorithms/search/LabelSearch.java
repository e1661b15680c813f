package org.npairs.algorithms.search;

import org.npairs.algorithms.parallel.Workers;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.region.Region;

/**
 * One search from many roots, in which every vertex keeps labels for the few nearest, and of two as near the earlier.
 *
 * <p>A root that is not among the best of a vertex is not among the best of any vertex behind it, so only kept labels
 * are passed on. Any order of scans ends in the same labels; buckets make a second scan of one rare. The vertices are cut
 * into ranges, whatever the threads, and each is a {@link LabelRange}. They take one bucket in parallel, and then read
 * what the others have offered them.
 *
 * <pre>labels: | length: 8 | root's place in the list: 4 | as many for each vertex, best first; infinite if unused</pre>
 */
public final class LabelSearch {
    public static final int LABEL_BYTES = 12;

    private static final int MOST_RANGE_BITS = 4;
    private static final int LEAST_VERTEX_BITS = 10;

    /** A round with less work than this is over before another thread wakes. */
    private static final int FEWEST_SHARED_SCANS = 512;

    private static final int ROUNDS_PER_CHECK = 256;

    private LabelSearch() {}

    /** Gives each vertex {@code count} labels, none longer than the limit. */
    public static void fill(Region labels, CsrGraph graph, int[] roots, int count, double limit, Workers workers) {
        int vertexBits = Integer.SIZE - Integer.numberOfLeadingZeros(graph.vertexCount());
        double width = Math.scalb(1.0, Math.min(1000, Math.getExponent(2 * Buckets.widthFor(graph))));
        LabelRange.Task inBuckets = new LabelRange.Task(
                graph,
                labels,
                count,
                limit,
                graph.isWeighted() ? width : 1,
                Math.max(LEAST_VERTEX_BITS, vertexBits - MOST_RANGE_BITS));
        boolean numbersEveryBucket = graph.weights().total() / width < 0x1p52 && width >= Double.MIN_NORMAL;
        if (!numbersEveryBucket || !run(inBuckets, roots, workers)) {
            run(new LabelRange.Task(graph, labels, count, limit, 0, vertexBits), roots, workers);
        }
    }

    /** Returns about the nanoseconds of a search that makes this many labels. */
    public static double nanos(CsrGraph graph, int count, double labelCount) {
        double degree = (double) graph.arcCount() / Math.max(1, graph.vertexCount());
        return labelCount * (90 + 4.0 * count + degree * (12 + 2.0 * count)) + 4.0 * count * graph.vertexCount();
    }

    /** Returns false if it has given up, because weights are so uneven that scans repeat too often. */
    private static boolean run(LabelRange.Task task, int[] roots, Workers workers) {
        double[] waiting = new double[task.graph().vertexCount()];
        LabelRange[] ranges = new LabelRange[(waiting.length >>> task.rangeShift()) + 1];
        workers.forEach(ranges.length, () -> place -> ranges[place] = new LabelRange(task, ranges, place, waiting));
        for (int root = 0; root < roots.length; root++) {
            ranges[roots[root] >>> task.rangeShift()].offer(roots[root], 0, root);
        }
        long lastScans = 0;
        for (long round = 0; ; round++) {
            double least = Double.POSITIVE_INFINITY;
            long scans = 0;
            long used = 0;
            for (LabelRange range : ranges) {
                least = Math.min(least, range.leastWaiting());
                scans += range.scans;
                used += range.used;
            }
            if (least == Double.POSITIVE_INFINITY
                    || (task.width() > 0 && scans > Buckets.MOST_SCANS_PER_VERTEX * used)) {
                return least == Double.POSITIVE_INFINITY;
            }
            double start = task.width() > 0 ? Math.floor(least / task.width()) * task.width() : least;
            int side = (int) (round & 1);
            if (scans - lastScans >= FEWEST_SHARED_SCANS || round % ROUNDS_PER_CHECK == 0) {
                workers.forEach(ranges.length, () -> place -> ranges[place].takeRound(start, side));
            } else {
                for (LabelRange range : ranges) {
                    range.takeRound(start, side);
                }
            }
            lastScans = scans;
        }
    }
}
