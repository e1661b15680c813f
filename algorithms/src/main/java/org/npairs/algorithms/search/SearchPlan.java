package org.npairs.algorithms.search;

import java.util.function.IntToDoubleFunction;
import org.agrona.collections.IntArrayList;
import org.npairs.algorithms.parallel.Workers;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.graph.GraphStore;
import org.npairs.memory.region.Hashes;

/**
 * How to answer a list of pairs with no index, and what that costs.
 *
 * <p>Pairs are grouped by their more frequent end. A group is answered by one search of the whole graph if that is
 * cheaper than a bidirectional search for each pair. The cost of the latter is sampled by counting the arcs that it
 * scans, so the plan never depends on a clock. In a directed graph a vertex is two ends, one as a source and one as a
 * target, whose search runs against the arcs.
 */
public final class SearchPlan {
    // What scanning an arc costs, in the nanoseconds of the other costs that a planner compares.
    private static final double NANOS_PER_ARC = 7;
    private static final double NANOS_PER_WEIGHTED_ARC = 40;

    private static final int MOST_SAMPLED_PAIRS = 1000;
    private static final int PAIRS_PER_TASK = 16;

    private final GraphStore graph;
    private final int[] sources;
    private final int[] targets;

    /** What a target's number as an end exceeds its number as a vertex by. */
    private final int targetShift;

    /** How many pairs have each end, and how many are grouped by it. */
    private final int[] uses;

    private final int[] groupSizes;

    /** The share of the graph that a pair scans, once it has been sampled. */
    private double pairCost = Double.NaN;

    public SearchPlan(GraphStore graph, int[] sources, int[] targets) {
        this.graph = graph;
        this.sources = sources;
        this.targets = targets;
        targetShift = graph.isDirected() ? graph.csr().vertexCount() : 0;
        uses = new int[Math.addExact(targetShift, graph.csr().vertexCount())];
        for (int i = 0; i < sources.length; i++) {
            uses[sources[i]]++;
            uses[targetShift + targets[i]]++;
        }
        groupSizes = new int[uses.length];
        for (int i = 0; i < sources.length; i++) {
            groupSizes[sharedEnd(i)]++;
        }
    }

    private int sharedEnd(int pair) {
        int target = targetShift + targets[pair];
        return uses[sources[pair]] >= uses[target] ? sources[pair] : target;
    }

    public int groupCount() {
        int count = 0;
        for (int size : groupSizes) {
            count += Math.min(1, size);
        }
        return count;
    }

    /** Returns the expected cost of {@link #answer}. */
    public double nanos() {
        double wholeSearches = 0;
        for (int size : groupSizes) {
            wholeSearches += size == 0 ? 0 : Math.min(1, size * pairCost());
        }
        CsrGraph csr = graph.csr();
        return wholeSearches * (double) csr.arcCount() * (csr.isWeighted() ? NANOS_PER_WEIGHTED_ARC : NANOS_PER_ARC);
    }

    /** Samples a small part of the pairs, and stops after about one search of the whole graph. */
    private double pairCost() {
        if (Double.isNaN(pairCost)) {
            CsrGraph csr = graph.csr();
            BidirectionalSearch search = BidirectionalSearch.on(csr.inLastDecimal(), null);
            double wholeBytes = Math.max(1.0, (double) csr.arcCount() * csr.arcBytes());
            int most = Math.min(MOST_SAMPLED_PAIRS, 1 + sources.length / PAIRS_PER_TASK);
            int samples = 0;
            while (samples < most && (double) search.scannedBytes() < wholeBytes) {
                int i = Math.floorMod(Hashes.mix(++samples), sources.length);
                if (sources[i] != targets[i] && graph.mayReach(sources[i], targets[i])) {
                    search.shorten(sources[i], targets[i], Double.POSITIVE_INFINITY, 1);
                }
            }
            pairCost = (search.scannedBytes() + 1.0) / samples / wholeBytes;
        }
        return pairCost;
    }

    private boolean sharesSearch(int end) {
        return groupSizes[end] > 1 && groupSizes[end] * pairCost() > 1;
    }

    public void answer(double[] results, Workers workers) {
        int[] grouped = new int[sources.length];
        int[] next = new int[groupSizes.length];
        IntArrayList taskStarts = new IntArrayList();
        for (int v = 0, start = 0, taskEnd = 0; v < next.length; start += groupSizes[v++]) {
            next[v] = start;
            if (sharesSearch(v)) {
                taskStarts.addInt(start);
                taskEnd = start + groupSizes[v];
            }
            // A short list is cut finer, so that every thread gets some.
            while (taskEnd < start + groupSizes[v]) {
                taskStarts.addInt(taskEnd);
                taskEnd += Math.min(PAIRS_PER_TASK, 1 + sources.length / (PAIRS_PER_TASK * workers.count()));
            }
        }
        taskStarts.addInt(grouped.length);
        for (int i = 0; i < grouped.length; i++) {
            grouped[next[sharedEnd(i)]++] = i;
        }
        workers.forEach(taskStarts.size() - 1, () -> {
            PlainSearch search = new PlainSearch(graph);
            return task -> answer(grouped, taskStarts.getInt(task), taskStarts.getInt(task + 1), search, results);
        });
    }

    private IntToDoubleFunction searchFrom(int end, PlainSearch search) {
        return end < graph.csr().vertexCount() ? search.distancesFrom(end) : search.distancesTo(end - targetShift);
    }

    private void answer(int[] grouped, int start, int end, PlainSearch search, double[] results) {
        int root = sharedEnd(grouped[start]);
        IntToDoubleFunction distances = sharesSearch(root) ? searchFrom(root, search) : null;
        for (int place = start; place < end; place++) {
            int i = grouped[place];
            results[i] = distances == null
                    ? search.distance(sources[i], targets[i])
                    : distances.applyAsDouble(sources[i] == root ? targets[i] : sources[i]);
        }
    }
}
