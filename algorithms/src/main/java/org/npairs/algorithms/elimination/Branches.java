package org.npairs.algorithms.elimination;

import org.agrona.collections.IntArrayList;

/** Shares a forest out among threads: a branch is a subtree that is worth a task, and the rest is the trunk. */
final class Branches {
    private static final int FEWEST = 32;
    private static final int MOST = 2048;

    private Branches() {}

    /** Returns the rising places at which the branches start, given where each subtree ends. */
    static int[] roots(int[] ends) {
        IntArrayList roots = new IntArrayList();
        for (int place = 0; place < ends.length; ) {
            int size = ends[place] - place;
            if (size > Math.max(8, ends.length / FEWEST)) {
                place++;
            } else {
                if (size > Math.max(2, ends.length / MOST)) {
                    roots.addInt(place);
                }
                place += size;
            }
        }
        return roots.toIntArray();
    }
}
