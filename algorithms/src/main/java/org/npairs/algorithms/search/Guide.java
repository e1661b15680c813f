package org.npairs.algorithms.search;

/** Lower bounds that give a search from both ends a sense of direction. For one thread. */
public interface Guide {
    /** Turns to a pair, and returns a lower bound on its distance. */
    double aim(int source, int target);

    /** Sets lower bounds on the distances of the first vertices of a list from the source, and to the target. */
    void bound(int[] vertices, int count, double[] fromSource, double[] toTarget);

    /** Returns by how much two bounds of one kind may differ beyond the distance between their vertices. */
    double slack();
}
