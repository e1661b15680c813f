package org.npairs.algorithms.nearest;

/** One way to the targets of a single source, for one thread. It checks neither vertices nor leases. */
public interface Finder {
    /** Offers, in any order, every target that belongs to the answer, and perhaps others. */
    void find(int source, Found found);
}
