package org.npairs.algorithms.elimination;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLongArray;
import org.npairs.algorithms.parallel.Workers;
import org.npairs.memory.region.MemoryBudget;
import org.npairs.memory.region.MemoryScope;
import org.npairs.memory.simd.LaneRows;
import org.npairs.memory.simd.LengthArray;
import org.npairs.memory.store.Metric;
import org.npairs.memory.store.Topology;
import org.npairs.memory.store.TreeStore;

/**
 * Answers a known batch of pairs from their labels, and stores none.
 *
 * <p>A {@link Descent} makes one block of entries of every label. The earlier end of a pair puts its block aside, the
 * later end takes the least sum with it, and both are forgotten. A subtree gets only the entries that its pairs have in
 * common, and most pairs share little more than the top cut, so this is less work than filling the labels.
 */
public final class PairStream {
    /** Narrower blocks spend more on starting their loops than on lanes, and wider ones leave the cache. */
    static final int NARROWEST = 16;

    static final int WIDEST_BYTES = 1 << 10;

    private static final int FEWEST_BLOCKS = 4;

    private final Topology topology;
    private final PairSchedule pairs;
    private final int width;
    private final int[] ends;
    private final Descent[] ways;
    private final LengthArray slots;

    /** The bits of the least sum so far, which order as the lengths do. They are inverted, so that 0 is no sum. */
    private final AtomicLongArray sums;

    private PairStream(
            Topology topology, Metric metric, PairSchedule pairs, int width, AtomicLongArray sums, MemoryScope scope) {
        this.topology = topology;
        this.pairs = pairs;
        this.width = width;
        this.sums = sums;
        ends = topology.subtrees().ends();
        Descent up = new Descent(topology, metric.up());
        ways = metric.isDirected() ? new Descent[] {up, new Descent(topology, metric.down())} : new Descent[] {up};
        up.rows.clear(Descent.SPARE, width);
        ways[pairs.wayBits].rows.clear(Descent.SPARE, width);
        // Slots are as wide as rows, so that a block is put aside by a plain copy.
        slots = LengthArray.unfilled(
                (long) pairs.slotCount() * width, LaneRows.bytesPerLane(metric.laneBytes()), scope);
    }

    /** Returns the lanes of a block, if each thread's slots are to stay within some bytes. */
    private static int width(int height, double slotCount, int laneBytes, double bytes) {
        double fitting = Math.min(WIDEST_BYTES, bytes / Math.max(1, slotCount)) / LaneRows.bytesPerLane(laneBytes);
        // In a low tree, few pairs would fill a wide block, and few threads would get one.
        return Math.max(NARROWEST, Math.min((int) fitting, height / FEWEST_BLOCKS) & -NARROWEST);
    }

    /** Returns the distances in the metric's own unit. The waiting ends take about {@code scratchBytes} at most. */
    public static double[] distances(TreeStore tree, int[] sources, int[] targets, long scratchBytes, Workers workers) {
        Topology topology = tree.topology();
        Metric metric = tree.metric();
        double[] results = new double[sources.length];
        PairSchedule pairs = new PairSchedule(topology, metric.isDirected(), sources, targets);
        int width = width(
                topology.height(), pairs.slotCount(), metric.laneBytes(), (double) scratchBytes / workers.count());
        List<Integer> starts = starts(topology, pairs, width);
        AtomicLongArray sums = new AtomicLongArray(results.length);
        try (MemoryScope scope = new MemoryScope(new MemoryBudget(Long.MAX_VALUE))) {
            workers.forEach(starts.size(), () -> {
                PairStream stream = new PairStream(topology, metric, pairs, width, sums, scope);
                return task -> workers.took(stream.walk(starts.get(task)));
            });
        }
        for (int pair = 0; pair < results.length; pair++) {
            double sum = Double.longBitsToDouble(Long.MAX_VALUE - sums.getPlain(pair));
            results[pairs.positions[pair]] = sum < metric.far() ? sum : Double.POSITIVE_INFINITY;
        }
        return results;
    }

    /** Returns the places at which a block starts, the largest subtree first. */
    private static List<Integer> starts(Topology topology, PairSchedule pairs, int width) {
        int[] ends = topology.subtrees().ends();
        List<Integer> starts = new ArrayList<>();
        for (int place = 0; place < ends.length; ) {
            int depth = topology.depth(place);
            if (pairs.neededAt(place) <= depth) {
                place = ends[place];
                continue;
            }
            if (depth % width == 0) {
                starts.add(place);
            }
            place++;
        }
        starts.sort(Comparator.comparingInt(place -> place - ends[place]));
        return starts;
    }

    /** Returns the number of vertices that it has visited. */
    private int walk(int root) {
        int startDepth = topology.depth(root);
        int visited = 0;
        for (int place = root; place < ends[root]; visited++) {
            if (pairs.neededAt(place) <= startDepth) {
                place = ends[place];
                continue;
            }
            for (int way = 0; way < ways.length; way++) {
                visit(place, way, startDepth);
            }
            place++;
        }
        return visited;
    }

    private void visit(int place, int way, int startDepth) {
        int end = (place << pairs.wayBits) | way;
        if (pairs.needed[end] <= startDepth) {
            return;
        }
        Descent descent = ways[way];
        int row = descent.label(place, topology.depth(place), startDepth, lanes(pairs.needed[end], startDepth));
        if (pairs.kept[end] > startDepth) {
            descent.rows.save(row, slots, (long) pairs.slots[end] * width, lanes(pairs.kept[end], startDepth));
        }
        for (int pair = pairs.starts[end]; pair < pairs.starts[end + 1]; pair++) {
            if (pairs.prefixes[pair] > startDepth) {
                join(pair, descent, row, lanes(pairs.prefixes[pair], startDepth));
            }
        }
    }

    private int lanes(int prefix, int startDepth) {
        return Math.min(width, prefix - startDepth);
    }

    private void join(int pair, Descent descent, int row, int lanes) {
        descent.rows.load(Descent.SPARE, slots, (long) pairs.slots[pairs.earlierEnds[pair]] * width, lanes);
        long sum = Long.MAX_VALUE - Double.doubleToRawLongBits(descent.rows.leastSum(row, Descent.SPARE, 0, lanes));
        if (sum > sums.get(pair)) {
            sums.accumulateAndGet(pair, sum, Math::max);
        }
    }
}
