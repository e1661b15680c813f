package org.npairs.algorithms.query;

import org.npairs.algorithms.index.ExactIndex;
import org.npairs.algorithms.search.Lookahead;
import org.npairs.memory.region.Region;
import org.npairs.memory.simd.RowKernel;
import org.npairs.memory.store.LabelStore;

/** Answers from exact labels: two records, and then the least sum over the common prefix of two labels. */
final class LabelAnswerer extends ExactAnswerer {
    private final LabelStore labels;
    private final LabelStore targetLabels;
    private final double unreachable;
    private final Region entries;
    private final RowKernel kernel;

    // For each pair of a group: where its two labels start, and how long their common prefix is.
    private final long[] firsts = new long[Lookahead.GROUP];
    private final long[] seconds = new long[Lookahead.GROUP];
    private final int[] prefixes = new int[Lookahead.GROUP];

    @SuppressWarnings("UnusedVariable") // Keeps the early loads from being optimised away.
    private int touched;

    LabelAnswerer(ExactIndex index) {
        super(index);
        labels = index.labels();
        targetLabels = labels.reversed();
        unreachable = index.unreachable();
        entries = labels.entries().bytes();
        kernel = RowKernel.fastest(labels.entries(), labels.height());
    }

    @Override
    public double estimate(int u, int v) {
        if (u == v) {
            return 0;
        }
        long first = labels.start(u);
        long second = targetLabels.start(v);
        int prefix = labels.commonAncestors(u, v);
        touched = touch(first, second, prefix);
        return leastSum(first, second, prefix);
    }

    @Override
    public void estimate(int[] sources, int[] targets, double[] results, int from, int to) {
        for (int start = from; start < to; start += prefixes.length) {
            int count = Math.min(prefixes.length, to - start);
            locate(sources, targets, start, count);
            for (int i = 0; i < count; i++) {
                boolean same = sources[start + i] == targets[start + i];
                results[start + i] = same ? 0 : leastSum(firsts[i], seconds[i], prefixes[i]);
            }
        }
    }

    private void locate(int[] sources, int[] targets, int start, int count) {
        for (int i = 0; i < count; i++) {
            firsts[i] = labels.start(sources[start + i]);
            seconds[i] = targetLabels.start(targets[start + i]);
        }
        for (int i = 0; i < count; i++) {
            boolean same = sources[start + i] == targets[start + i];
            prefixes[i] = same ? 0 : labels.commonAncestors(sources[start + i], targets[start + i]);
        }
        int sink = 0;
        for (int i = 0; i < count; i++) {
            sink += touch(firsts[i], seconds[i], prefixes[i]);
        }
        touched = sink;
    }

    private int touch(long first, long second, int prefix) {
        int sink = 0;
        // From the end, so that a prefix which straddles two lines gets both.
        for (int at = prefix * labels.entries().laneBytes() - 1; at >= 0; at -= Region.CACHE_LINE) {
            sink += entries.getByte(first + at) + entries.getByte(second + at);
        }
        return sink + entries.getByte(first) + entries.getByte(second);
    }

    private double leastSum(long first, long second, int prefix) {
        double sum = prefix == 0 ? unreachable : kernel.leastSum(first, second, prefix);
        return sum < unreachable ? sum : Double.POSITIVE_INFINITY;
    }
}
