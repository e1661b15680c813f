package org.npairs.algorithms.elimination;

import java.util.Arrays;
import org.agrona.collections.IntArrayList;
import org.npairs.memory.store.Topology;

/** Some vertices of a list, sorted by their places, and all their ancestors. */
final class Ancestry {
    /** The places of the vertices, and where the list has each. */
    final int[] members;

    final int[] positions;

    /** The members and their ancestors, once each and in preorder. */
    final int[] places;

    /** Takes a range of what {@link #sort} returned. */
    Ancestry(Topology topology, long[] sorted, int from, int to) {
        members = new int[to - from];
        positions = new int[to - from];
        IntArrayList backwards = new IntArrayList();
        for (int i = to - 1; i >= from; i--) {
            members[i - from] = (int) (sorted[i] >> Integer.SIZE);
            positions[i - from] = (int) sorted[i];
            int before = i == from ? Topology.NONE : (int) (sorted[i - 1] >> Integer.SIZE);
            for (int place = members[i - from]; place > before; place = topology.parent(place)) {
                backwards.addInt(place);
            }
        }
        places = new int[backwards.size()];
        Arrays.setAll(places, i -> backwards.getInt(places.length - 1 - i));
    }

    static long[] sort(Topology topology, int[] vertices) {
        long[] sorted = new long[vertices.length];
        Arrays.setAll(sorted, i -> ((long) topology.place(vertices[i]) << Integer.SIZE) | i);
        Arrays.sort(sorted);
        return sorted;
    }
}
