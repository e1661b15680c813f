package org.npairs.algorithms.labels;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A small cut through the middle of a connected skeleton.
 *
 * <p>A graph comes without coordinates, so two vertices far apart stand in for an axis: the difference of the hops to
 * them lines all vertices up, and the cut separates the two ends of the line. A large part tries several axes, since
 * each vertex of its cut costs an entry in every label below.
 *
 * @param graph the skeleton, renumbered along the axis
 * @param size the vertices in the cut
 */
record Bisection(Skeleton graph, VertexCut cut, int size) {
    /** The share of the line at each end; the cut falls anywhere between. */
    private static final double TERMINAL_SHARE = 0.25;

    private static final int SIZE_WORTH_MORE_AXES = 4000;
    private static final int MOST_AXES = 2;

    /** Returns the best cut found, or null if the first that it tries has over {@code most} vertices. */
    static @Nullable Bisection of(Skeleton part, int most) {
        return of(part, most, part.size() < SIZE_WORTH_MORE_AXES ? 1 : MOST_AXES);
    }

    static @Nullable Bisection of(Skeleton part, int most, int axisCount) {
        int[] queue = new int[part.size() + 1];
        int[] toNearestPole = new int[part.size()];
        Arrays.fill(toNearestPole, Integer.MAX_VALUE);
        // Parts are numbered by breadth, so the last vertex is on the rim.
        int pole = part.size() - 1;
        Bisection best = null;
        for (int axes = axisCount; axes > 0; axes--) {
            int[] fromPole = hopsFrom(pole, part, queue);
            int[] fromOpposite = hopsFrom(queue[part.size() - 1], part, queue);
            Skeleton line = lineUp(part, fromPole, fromOpposite);
            VertexCut cut = new VertexCut(line, Math.max(1, (int) (TERMINAL_SHARE * line.size())));
            Bisection tried = new Bisection(line, cut, cut.find(most));
            if (tried.size > most) {
                return best;
            }
            best = best == null || tried.cost() < best.cost() ? tried : best;
            for (int v = 0; axes > 1 && v < toNearestPole.length; v++) {
                toNearestPole[v] = Math.min(toNearestPole[v], Math.min(fromPole[v], fromOpposite[v]));
                pole = v == 0 || toNearestPole[v] > toNearestPole[pole] ? v : pole;
            }
        }
        return best;
    }

    /** Returns the size for each bit that the cut tells about where a vertex is. */
    private double cost() {
        double share = (cut.nearMass() + 0.5) / (graph.mass() + 1.0);
        return size / -(share * StrictMath.log(share) + (1 - share) * StrictMath.log(1 - share));
    }

    private static int[] hopsFrom(int root, Skeleton part, int[] queue) {
        int[] hops = new int[part.size()];
        part.spread(root, hops, queue, 0);
        return hops;
    }

    /** Sorts by counting. */
    private static Skeleton lineUp(Skeleton part, int[] fromPole, int[] fromOpposite) {
        int size = part.size();
        int reach = 0;
        for (int hops : fromPole) {
            reach = Math.max(reach, hops);
        }
        int[] starts = new int[2 * reach + 1];
        for (int v = 0; v < size; v++) {
            starts[reach + fromPole[v] - fromOpposite[v] + 1]++;
        }
        for (int i = 1; i < starts.length; i++) {
            starts[i] += starts[i - 1];
        }
        int[] members = new int[size];
        int[] numbers = new int[size];
        for (int v = 0; v < size; v++) {
            numbers[v] = starts[reach + fromPole[v] - fromOpposite[v]]++;
            members[numbers[v]] = v;
        }
        return part.among(members, 0, size, numbers);
    }
}
