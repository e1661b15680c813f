package org.npairs;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How an index was built and how large it is. Exact labels have k = 1, the cover hierarchy, the full sweep, and neither
 * landmarks nor a table; a label counts as a bunch.
 */
public interface IndexInfo {
    /** The layers of an exact index. */
    interface Exact {
        /** Returns the edges and shortcuts of its hierarchy; 0 in a file of format 2, which has labels alone. */
        long shortcuts();

        /** Returns how many vertices have a label. The more, the quicker a query. */
        int labelledVertices();

        /** Returns the length of the longest path from a root of its tree, in vertices. */
        int height();

        /** Returns the nanoseconds that counts predict for a query between random vertices; format 2 has no figure. */
        OptionalDouble queryNanos();
    }

    /** Returns what an exact index consists of, or nothing for the paper's. */
    default Optional<Exact> exact() {
        return Optional.empty();
    }

    /** Returns the algorithm, never {@link Algorithm#AUTO}. */
    Algorithm algorithm();

    /** Returns the number of levels. */
    int k();

    /** Returns the hierarchy that was used, never {@link HierarchyKind#AUTO}. */
    HierarchyKind hierarchy();

    /** Returns the sweep that queries use. */
    Sweep sweep();

    /** Returns the seed of the build. */
    long seed();

    /** Returns the largest number of landmarks in one component. */
    int landmarks();

    /** Returns the members of all bunches together, landmarks left out. */
    long bunchEntries();

    /** Returns the entries of the H table. */
    long tableEntries();

    /** Returns the bytes of the index, with its graph and names. */
    long sizeInBytes();

    /**
     * Returns a hash of the index's content and the sweep; saving and reopening keeps it. On a freshly built oracle the
     * first call reads the whole index, so the oracle must be open.
     */
    long fingerprint();
}
