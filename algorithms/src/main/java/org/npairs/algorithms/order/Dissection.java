package org.npairs.algorithms.order;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;
import org.npairs.algorithms.order.Splitter.Part;
import org.npairs.algorithms.order.VertexCut.Cut;
import org.npairs.algorithms.parallel.Workers;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.region.IntArray;
import org.npairs.memory.region.MemoryScope;

/**
 * Finds the order of elimination: {@link Peeling} first, then George's nested dissection of the core. A cut is
 * eliminated after the parts that it separates, so it lies above them in the tree, and each of its vertices takes one
 * entry in every label below. Balanced cuts make labels under half as long as eliminating by least degree does, and
 * the prefix that a random pair shares shorter still.
 *
 * <p>Large parts are cut a level at a time, with a task for each of their axes. A small part is one task with all
 * that lies below it, which then stays in cache. A graph without small cuts is given up at the first.
 */
public final class Dissection {
    /** Peeling may double the arcs, which are counted in ints. So are up to four fields for each vertex. */
    public static final long MOST_ARCS = 1 << 29;

    private static final int LARGEST_SMALL_PART = 1 << 13;
    private static final int MOST_AXES = 3;
    private static final int SIZE_WORTH_TWO_AXES = 16_000;

    /** The work below a cut grows as its cube. From here on a little less of it is worth a search along every axis. */
    private static final double CUBED_CUT_PER_ARC_WORTH_ALL_AXES = 100;

    /** What the axes, the flow or the splitting of a part take at most for each of its vertices. */
    private static final int BYTES_OF_TOOL = 24;

    private final IntArray order;
    private final int firstRank;
    private final int largestCut;
    private final Workers workers;
    private final MemoryScope scope;
    private final IntArray[] keys = new IntArray[MOST_AXES];
    private final Queue<Part> parts = new ConcurrentLinkedQueue<>();
    private volatile boolean givenUp;

    private Dissection(
            CsrGraph graph, int[] members, IntArray order, int largestCut, Workers workers, MemoryScope scope) {
        this.order = order;
        this.largestCut = largestCut;
        this.workers = workers;
        this.scope = scope;
        MemoryScope first = scope.child();
        long arcs = members.length == graph.vertexCount()
                ? graph.arcCount()
                : Arrays.stream(members).mapToLong(graph::degree).sum();
        Skeleton core = Peeling.peel(Skeleton.of(graph, members, arcs, first), first, order, workers, scope);
        firstRank = members.length - core.size();
        Arrays.setAll(keys, axis -> IntArray.unfilled(core.size(), scope));
        Skeleton spare = Skeleton.unfilled(core.size(), core.arcCount(), scope);
        split(new Part(core, spare, 0), new int[0]);
    }

    /**
     * Returns the vertices in their order of elimination, unless that takes a larger cut than is allowed.
     *
     * @param members all vertices of an undirected graph, with neighbours close together
     */
    public static Optional<IntArray> order(
            CsrGraph graph, int[] members, int largestCut, Workers workers, MemoryScope scope) {
        IntArray order = IntArray.unfilled(members.length, scope);
        try (MemoryScope temporary = scope.child()) {
            Dissection dissection = new Dissection(graph, members, order, largestCut, workers, temporary);
            dissection.cutAll();
            return dissection.givenUp ? Optional.empty() : Optional.of(order);
        }
    }

    /** Returns the size of one cut through the graph among some vertices, or more than {@code most}. */
    public static int firstCut(CsrGraph graph, int[] members, int most, Workers workers, MemoryScope scope) {
        try (MemoryScope temporary = scope.child()) {
            IntArray order = IntArray.unfilled(members.length, temporary);
            Dissection dissection = new Dissection(graph, members, order, most, workers, temporary);
            return dissection.parts.stream()
                    .map(Part::graph)
                    .max(Comparator.comparingInt(Skeleton::arcCount))
                    .map(part -> {
                        dissection.findAxes(part, 1);
                        Cut cut = dissection.cut(part, 0);
                        return cut == null ? most + 1 : cut.members().length;
                    })
                    .orElse(0);
        }
    }

    /** Returns about the most bytes that finding the order takes. */
    public static long peakBytes(CsrGraph graph, int threads) {
        long n = graph.vertexCount();
        long tools = Math.min(threads, MOST_AXES) * n + 2L * threads * Math.min(n, LARGEST_SMALL_PART);
        return 3 * Skeleton.bytes(graph.vertexCount(), graph.arcCount())
                + (MOST_AXES + 1) * n * Integer.BYTES
                + tools * BYTES_OF_TOOL;
    }

    private void cutAll() {
        List<Part> small = new ArrayList<>();
        while (!parts.isEmpty() && !givenUp) {
            List<Part> large = new ArrayList<>();
            for (Part part = parts.poll(); part != null; part = parts.poll()) {
                (part.graph().size() > LARGEST_SMALL_PART ? large : small).add(part);
            }
            cutLevel(largestFirst(large));
        }
        cutThrough(largestFirst(small));
    }

    private static List<Part> largestFirst(List<Part> parts) {
        parts.sort(Comparator.comparingInt(part -> -part.graph().size()));
        return parts;
    }

    private static int axisCount(Part part) {
        if (Math.pow(part.cutAbove(), 3)
                > CUBED_CUT_PER_ARC_WORTH_ALL_AXES * part.graph().arcCount()) {
            return MOST_AXES;
        }
        return part.graph().size() < SIZE_WORTH_TWO_AXES ? 1 : 2;
    }

    private void cutLevel(List<Part> level) {
        @Nullable Cut[][] cuts = new Cut[level.size()][];
        Arrays.setAll(cuts, i -> new Cut[axisCount(level.get(i))]);
        workers.forEach(cuts.length, () -> i -> findAxes(level.get(i).graph(), cuts[i].length));
        workers.forEach(cuts.length * MOST_AXES, () -> task -> {
            int i = task / MOST_AXES;
            if (task % MOST_AXES < cuts[i].length) {
                cuts[i][task % MOST_AXES] = cut(level.get(i).graph(), task % MOST_AXES);
            }
        });
        workers.forEach(cuts.length, () -> i -> best(cuts[i]).ifPresent(cut -> split(level.get(i), cut.members())));
    }

    private void findAxes(Skeleton part, int count) {
        try (MemoryScope temporary = scope.child()) {
            new Axes(part.size(), temporary).find(part, keys, count);
        }
    }

    private @Nullable Cut cut(Skeleton part, int axis) {
        try (MemoryScope temporary = scope.child()) {
            return new VertexCut(part.size(), temporary).across(part, keys[axis], largestCut);
        }
    }

    private void split(Part part, int[] cut) {
        try (MemoryScope temporary = scope.child()) {
            new Splitter(part.graph().size(), order, firstRank, temporary).split(part, cut, parts::add);
        }
    }

    /** Returns the best of some tries, and gives up if each was too large. */
    private Optional<Cut> best(@Nullable Cut[] tries) {
        Cut best = null;
        for (Cut cut : tries) {
            best = best == null || (cut != null && cut.cost() < best.cost()) ? cut : best;
        }
        if (best == null) {
            givenUp = true;
        }
        return Optional.ofNullable(best);
    }

    private void cutThrough(List<Part> small) {
        int size = small.isEmpty() ? 0 : small.get(0).graph().size();
        workers.forEach(small.size(), () -> {
            Axes axes = new Axes(size, scope);
            VertexCut flow = new VertexCut(size, scope);
            Splitter splitter = new Splitter(size, order, firstRank, scope);
            return task -> cutThrough(small.get(task), axes, flow, splitter);
        });
    }

    private void cutThrough(Part top, Axes axes, VertexCut flow, Splitter splitter) {
        Deque<Part> open = new ArrayDeque<>(List.of(top));
        while (!open.isEmpty() && !givenUp) {
            Part part = open.pop();
            @Nullable Cut[] tries = new Cut[axisCount(part)];
            axes.find(part.graph(), keys, tries.length);
            for (int axis = 0; axis < tries.length; axis++) {
                tries[axis] = flow.across(part.graph(), keys[axis], largestCut);
            }
            best(tries).ifPresent(cut -> splitter.split(part, cut.members(), open::push));
        }
    }
}
