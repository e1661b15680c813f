package org.npairs.algorithms.order;

import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.npairs.algorithms.parallel.Workers;

/**
 * Finds the vertices that join far places: hubs, and the ends of ferries, zone connectors and other long links.
 *
 * <p>A few of them put every place within a few hops of every other, so that hops no longer tell where a vertex lies
 * and no small cut is found. So {@link Axes} do not lead through a gate. The flow still sees it, and cuts it as high
 * in the tree as its links reach, where it adds one entry to a label.
 *
 * <p>A gate has a very high degree, or two neighbours that are not joined by any way near it.
 */
final class Gates {
    /** The vertices around a suspect in which its neighbours may still meet. */
    private static final int VICINITY = 384;

    private static final int SLOT_BITS = 11;
    private static final int SAMPLE = 256;

    /** Where more vertices than this share are gates, the graph has no places. */
    private static final double LARGEST_SHARE = 0.1;

    private static final int GRAIN = 1 << 12;

    private final Skeleton graph;
    private final int hubDegree;

    // What the search has seen, by hash. A collision only makes it see a vertex again.
    private final long[] seen = new long[1 << SLOT_BITS];
    private final int[] branchOfSlot = new int[1 << SLOT_BITS];
    private final int[] queue;
    private final int[] branches;

    // A branch starts at each neighbour. Those that meet are united, and count their waiting vertices together.
    private final int[] unions;
    private final int[] waiting;
    private int growing;
    private int tail;

    private Gates(Skeleton graph) {
        this.graph = graph;
        hubDegree = 16 + 4 * (graph.arcCount() / Math.max(1, graph.size()));
        queue = new int[VICINITY + 2 * hubDegree];
        branches = new int[queue.length];
        unions = new int[hubDegree];
        waiting = new int[hubDegree];
        Arrays.fill(seen, -1);
    }

    static void mark(Skeleton graph, Workers workers) {
        if (graph.size() < 4 * VICINITY || new Gates(graph).areEverywhere()) {
            return;
        }
        Queue<Integer> found = new ConcurrentLinkedQueue<>();
        workers.forRanges(graph.size(), GRAIN, () -> {
            Gates gates = new Gates(graph);
            return (from, to) -> {
                for (int v = from; v < to; v++) {
                    if (gates.isGate(v)) {
                        found.add(v);
                    }
                }
            };
        });
        found.forEach(graph::makeGate);
    }

    private boolean areEverywhere() {
        int count = 0;
        for (int i = 0; i < SAMPLE; i++) {
            count += isGate((int) ((long) i * graph.size() / SAMPLE)) ? 1 : 0;
        }
        return count > LARGEST_SHARE * SAMPLE;
    }

    private boolean isGate(int suspect) {
        int degree = graph.degree(suspect);
        if (degree > hubDegree) {
            return true;
        }
        tail = 0;
        growing = degree;
        for (int branch = 0; branch < degree; branch++) {
            unions[branch] = branch;
            waiting[branch] = 0;
            enqueue(suspect, graph.heads.get(graph.start(suspect) + branch), branch);
        }
        for (int head = 0; growing > 1 && tail < VICINITY + degree; head++) {
            grow(suspect, queue[head], root(branches[head]));
        }
        return growing > 1;
    }

    private void grow(int suspect, int v, int branch) {
        int start = graph.start(v);
        int end = graph.degree(v) > hubDegree ? start : graph.start(v + 1);
        for (int arc = start; arc < end; arc++) {
            int next = graph.heads.get(arc);
            if (seen[slot(next)] == key(suspect, next)) {
                unite(branch, root(branchOfSlot[slot(next)]));
            } else if (next != suspect) {
                enqueue(suspect, next, branch);
            }
        }
        growing -= --waiting[branch] == 0 ? 1 : 0;
    }

    private void enqueue(int suspect, int v, int branch) {
        seen[slot(v)] = key(suspect, v);
        branchOfSlot[slot(v)] = branch;
        queue[tail] = v;
        branches[tail++] = branch;
        waiting[branch]++;
    }

    private void unite(int branch, int other) {
        if (other != branch) {
            unions[other] = branch;
            growing -= waiting[other] > 0 ? 1 : 0;
            waiting[branch] += waiting[other];
        }
    }

    private int root(int branch) {
        int root = branch;
        while (unions[root] != root) {
            root = unions[root];
        }
        unions[branch] = root;
        return root;
    }

    private static int slot(int v) {
        return (v * 0x9E3779B9) >>> -SLOT_BITS;
    }

    private static long key(int suspect, int v) {
        return ((long) suspect << Integer.SIZE) | v;
    }
}
