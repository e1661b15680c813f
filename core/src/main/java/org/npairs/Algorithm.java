package org.npairs;

import java.util.Locale;

/** What an oracle stores and how it answers. {@link Guarantee#of} gives each one's promise. */
public enum Algorithm {
    /** The default, with the best bound: bunches joined through shared vertices and through edges. */
    HEAVY_EDGE,
    /** Bunches joined through shared vertices only; its bound weakens with the heaviest edge of the path. */
    MIDPOINT,
    /** {@link #THORUP_ZWICK} on a sparse stand-in for the graph; the quickest build on dense graphs. */
    EMULATOR,
    /** {@link #HEAVY_EDGE} on thinned graphs, one per scale. */
    SPARSIFIED,
    /** Bunches joined through edges only. */
    EDGE_ONLY,
    /** The best common member of the two bunches. */
    INTERSECTION,
    /** The best pivot of one end that lies in the bunch of the other. */
    THORUP_ZWICK,
    /**
     * Not from the paper: exact distances from an elimination hierarchy and its labels. It suits roads, trees, meshes and
     * other graphs that cuts divide, and is refused early on the others. It ignores k, the hierarchy and the sweep.
     */
    EXACT_LABELS,
    /**
     * {@link #EXACT_LABELS} if they are about as quick to build as {@link #HEAVY_EDGE}, at most about three times its size
     * and within the memory limit; otherwise, or if k, a hierarchy or levels are set, that. Chosen, never reported.
     */
    AUTO,
    /**
     * Not from the paper: distances to and from some landmarks, for a directed graph that no small cuts divide. Its
     * estimates have no proved stretch, so a {@link Request} without a tolerance gets exact answers, by a search that the
     * landmarks guide. It ignores k, the hierarchy and the sweep.
     */
    LANDMARKS;

    /** Returns the name used on the command line, such as {@code heavy-edge}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
