package org.npairs.algorithms.order;

import static org.npairs.algorithms.order.Skeleton.ABSENT;

import org.npairs.algorithms.parallel.Workers;
import org.npairs.memory.region.IntArray;
import org.npairs.memory.region.MemoryScope;

/**
 * Eliminates the vertices of low degree, which are most of a road network and all of a tree.
 *
 * <p>Each round takes vertices of which no two are adjacent, so it adds at most one to the height of the elimination
 * tree: a path of n vertices goes in about log n rounds. The degree allowed rises only once a round takes few, which
 * keeps a tree a tree.
 */
final class Peeling {
    /** A higher degree leaves less to dissect, but blurs the small cuts. */
    private static final int HIGHEST_DEGREE = 7;

    private static final double LEAST_SHARE = 0.12;

    // What a round has decided about a vertex, until those that stay get their new numbers.
    private static final int OPEN = 0;
    private static final int STAYING = 1;

    private final IntArray order;
    private final IntArray numbers;
    private final IntArray lastJoinedTo;
    private Skeleton rest;
    private int ranked;
    private long mostArcs;

    private Peeling(Skeleton graph, IntArray order, MemoryScope temporary) {
        this.order = order;
        rest = graph;
        numbers = IntArray.unfilled(graph.size(), temporary);
        lastJoinedTo = IntArray.unfilled(graph.size(), temporary);
    }

    /**
     * Puts the eliminated vertices at the start of {@code order}, and returns the core that is left, with its gates.
     * The graph's own scope is closed once it is not needed.
     */
    static Skeleton peel(Skeleton graph, MemoryScope graphScope, IntArray order, Workers workers, MemoryScope scope) {
        try (MemoryScope temporary = scope.child()) {
            Peeling peeling = new Peeling(graph, order, temporary);
            MemoryScope holder = graphScope;
            for (int degree = 2; degree <= HIGHEST_DEGREE && peeling.rest.size() > 0; ) {
                workers.checkIn();
                int count = peeling.pick(degree);
                if (count >= LEAST_SHARE * peeling.rest.size()) {
                    MemoryScope next = scope.child();
                    peeling.takeOut(count, next);
                    holder.close();
                    holder = next;
                } else if (degree++ == 2) {
                    // Chains are single edges by now, and no long link has been smeared over its neighbours yet.
                    Gates.mark(peeling.rest, workers);
                }
            }
            return peeling.rest;
        }
    }

    /** Picks greedily, first those whose going adds no arc; ranks them for the time being, and returns their number. */
    private int pick(int highestDegree) {
        numbers.fill(0, rest.size(), OPEN);
        mostArcs = rest.arcCount();
        return pickUpTo(highestDegree, pickUpTo(Math.min(3, highestDegree - 1), ranked)) - ranked;
    }

    private int pickUpTo(int highestDegree, int firstRank) {
        int rank = firstRank;
        for (int v = 0; v < rest.size(); v++) {
            int degree = rest.degree(v);
            if (degree <= highestDegree && numbers.get(v) == OPEN && !rest.isGate(v)) {
                numbers.set(v, ABSENT);
                order.set(rank++, rest.vertex(v));
                mostArcs += (long) degree * (degree - 3);
                for (int arc = rest.start(v), end = arc + degree; arc < end; arc++) {
                    numbers.set(rest.heads.get(arc), STAYING);
                }
            }
        }
        return rank;
    }

    /** Takes out the picked vertices, and joins the neighbours of each. */
    private void takeOut(int count, MemoryScope scope) {
        Skeleton next = Skeleton.unfilled(rest.size() - count, mostArcs, scope);
        for (int v = 0, staying = 0; v < rest.size(); v++) {
            int isLeaving = numbers.get(v) >> 31;
            numbers.set(v, staying | isLeaving);
            staying += 1 + isLeaving;
        }
        lastJoinedTo.fill(0, next.size(), ABSENT);
        for (int v = 0; v < rest.size(); v++) {
            if (numbers.get(v) != ABSENT) {
                join(v, next);
            }
        }
        rest = next;
        ranked += count;
    }

    private void join(int vertex, Skeleton next) {
        int v = numbers.get(vertex);
        int count = next.start(v);
        int mass = rest.mass(vertex);
        lastJoinedTo.set(v, v);
        for (int arc = rest.start(vertex), end = rest.start(vertex + 1); arc < end; arc++) {
            int via = rest.heads.get(arc);
            // A neighbour that stays is joined itself, and one that leaves hands on its own.
            boolean stays = numbers.get(via) != ABSENT;
            int from = stays ? arc : rest.start(via);
            int to = stays ? arc + 1 : rest.start(via + 1);
            mass += !stays && rest.heads.get(from) == vertex ? rest.mass(via) : 0;
            for (int onward = from; onward < to; onward++) {
                int head = numbers.get(rest.heads.get(onward));
                next.heads.set(count, head);
                count += lastJoinedTo.get(head) == v ? 0 : 1;
                lastJoinedTo.set(head, v);
            }
        }
        next.describe(v, rest.name(vertex), mass, count);
    }
}
