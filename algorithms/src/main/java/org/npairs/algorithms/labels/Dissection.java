package org.npairs.algorithms.labels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.npairs.algorithms.parallel.Workers;
import org.npairs.memory.store.LabelStore;

/**
 * Finds the order of elimination: {@link Peeling} first, then George's nested dissection of the core. A cut is
 * eliminated after the parts that it separates, so it lies above them in the tree, and each of its vertices takes one
 * entry in every label below. Balanced cuts make labels under half as long as eliminating by least degree does, and
 * the prefix that a random pair shares shorter still.
 *
 * <p>The entries add up level by level, so a graph without small cuts is given up at the first, by counting alone.
 */
final class Dissection {
    private static final int LARGEST_UNCUT_PART = 8;

    /** A connected piece that takes the ranks from {@code firstRank} on, below {@code depth} vertices of cuts. */
    private record Part(Skeleton graph, int firstRank, int depth) {}

    private final int[] order;
    private final double mostEntries;
    private final Workers workers;
    private final AtomicLong entries = new AtomicLong();
    private volatile boolean givenUp;

    private Dissection(int size, double mostEntries, Workers workers) {
        order = new int[size];
        this.mostEntries = mostEntries;
        this.workers = workers;
    }

    /**
     * Returns the vertices in their order of elimination, or null if the labels will be too high or have over {@code
     * mostEntries}. The levels still to come are taken to add as much as the last one did, as they do on any mesh.
     */
    static int @Nullable [] order(Skeleton graph, double mostEntries, Workers workers) {
        Dissection dissection = new Dissection(graph.size(), mostEntries, workers);
        Skeleton core = Peeling.peel(graph, dissection.order, workers::checkIn);
        List<Part> parts = dissection.split(core, new int[core.size()], graph.size() - core.size(), 0);
        while (!parts.isEmpty() && !dissection.givenUp) {
            parts = dissection.cutAll(parts);
        }
        return dissection.givenUp ? null : dissection.order;
    }

    /** Returns whether what peeling leaves of a graph can be cut by this many vertices. */
    static boolean hasCut(Skeleton graph, int most, Workers workers) {
        Dissection dissection = new Dissection(graph.size(), 0, workers);
        Skeleton core = Peeling.peel(graph, dissection.order, workers::checkIn);
        return dissection.split(core, new int[core.size()], 0, 0).stream()
                .allMatch(part -> part.graph.size() <= most || Bisection.of(part.graph, most, 1) != null);
    }

    private List<Part> cutAll(List<Part> parts) {
        long before = entries.get();
        double allowed = (mostEntries - (double) before) / 2;
        Queue<Part> below = new ConcurrentLinkedQueue<>();
        workers.forEach(parts.size(), () -> task -> cut(parts.get(task), allowed, below));
        givenUp |= (double) (entries.get() - before) > allowed;
        return new ArrayList<>(below);
    }

    private void cut(Part part, double allowedEntries, Queue<Part> below) {
        long mass = part.graph.mass();
        int most = (int) Math.min(LabelStore.MAX_HEIGHT - part.depth, allowedEntries / (double) mass);
        Bisection bisection = givenUp ? null : Bisection.of(part.graph, most);
        if (bisection == null) {
            givenUp = true;
            return;
        }
        Skeleton graph = bisection.graph();
        int[] hops = new int[graph.size()];
        for (int v = 0, rank = part.firstRank + graph.size(); v < hops.length; v++) {
            if (bisection.cut().contains(v)) {
                hops[v] = 1;
                order[--rank] = graph.vertices[v];
            }
        }
        entries.addAndGet(bisection.size() * mass);
        below.addAll(split(graph, hops, part.firstRank, part.depth + bisection.size()));
    }

    /** Returns the components among the vertices whose hops are 0, but ranks those too small to be worth a cut. */
    private List<Part> split(Skeleton graph, int[] hops, int firstRank, int depth) {
        List<Part> parts = new ArrayList<>();
        int[] queue = new int[graph.size() + 1];
        int[] numbers = new int[graph.size()];
        Arrays.fill(numbers, Skeleton.ABSENT);
        for (int root = 0, start = 0; root < hops.length; root++) {
            if (hops[root] == 0) {
                int end = graph.spread(root, hops, queue, start);
                for (int i = start; i < end; i++) {
                    numbers[queue[i]] = i - start;
                    order[firstRank + i] = graph.vertices[queue[i]];
                }
                if (end - start > LARGEST_UNCUT_PART) {
                    parts.add(new Part(graph.among(queue, start, end, numbers), firstRank + start, depth));
                }
                start = end;
            }
        }
        return parts;
    }
}
