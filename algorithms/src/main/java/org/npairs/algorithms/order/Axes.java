package org.npairs.algorithms.order;

import org.agrona.collections.IntArrayList;
import org.npairs.memory.region.IntArray;
import org.npairs.memory.region.MemoryScope;

/**
 * Lines the vertices of a connected part up, in several directions. For one thread.
 *
 * <p>A graph comes without coordinates, so two poles far apart stand in for an axis, and the difference of the hops to
 * them is a vertex's key along it. Each further axis starts at the vertex that is farthest from all poles so far.
 */
final class Axes {
    private final IntArray queue;
    private final IntArray fromPole;
    private final IntArray fromOpposite;
    private final IntArray toNearestPole;
    private final IntArrayList gates = new IntArrayList();

    Axes(int capacity, MemoryScope scope) {
        queue = IntArray.unfilled(capacity + 1L, scope);
        fromPole = IntArray.unfilled(capacity, scope);
        fromOpposite = IntArray.unfilled(capacity, scope);
        toNearestPole = IntArray.unfilled(capacity, scope);
    }

    /** Writes the keys of the first axes, at the part's own positions. They run from 0 to below twice its size. */
    void find(Skeleton part, IntArray[] keys, int axisCount) {
        // Parts are numbered by breadth, so the last vertex is on the rim.
        int pole = part.size() - 1;
        for (int axis = 0; axis < axisCount; axis++) {
            int opposite = farthestFrom(pole, part, fromPole);
            int reach = fromOpposite.get(farthestFrom(opposite, part, fromOpposite));
            writeKeys(part, keys[axis], reach - 1);
            pole = axis + 1 < axisCount ? nextPole(part.size(), axis == 0) : pole;
        }
    }

    private int farthestFrom(int root, Skeleton part, IntArray hops) {
        hops.fill(0, part.size(), 0);
        int farthest = queue.get(part.spread(root, hops, queue, 0, gates) - 1);
        for (int v = 0; !gates.isEmpty() && v < part.size(); v++) {
            farthest = hops.get(v) > hops.get(farthest) ? v : farthest;
        }
        return farthest;
    }

    private void writeKeys(Skeleton part, IntArray keys, int reach) {
        for (int v = 0; v < part.size(); v++) {
            keys.set(part.position() + v, reach + fromPole.get(v) - fromOpposite.get(v));
        }
    }

    private int nextPole(int size, boolean isSecond) {
        int pole = 0;
        for (int v = 0, farthest = 0; v < size; v++) {
            int hops = Math.min(fromPole.get(v), fromOpposite.get(v));
            hops = isSecond ? hops : Math.min(hops, toNearestPole.get(v));
            toNearestPole.set(v, hops);
            if (hops > farthest) {
                farthest = hops;
                pole = v;
            }
        }
        return pole;
    }
}
