package org.npairs.algorithms.paper;

import java.util.Arrays;
import org.npairs.Guarantee;
import org.npairs.algorithms.hierarchy.Hierarchy;
import org.npairs.memory.graph.Components;

/** The caller's own level for each vertex. */
public final class GivenLevels {
    private final byte[] levels;
    private final int highest;

    public GivenLevels(int[] given, int vertexCount) {
        if (given.length != vertexCount) {
            throw new IllegalArgumentException("The graph has " + vertexCount + " vertices but there are "
                    + given.length + " levels. Give one level for each vertex.");
        }
        levels = new byte[vertexCount];
        for (int v = 0; v < vertexCount; v++) {
            if (given[v] < 0 || given[v] >= Guarantee.MAX_K) {
                throw new IllegalArgumentException("Vertex " + v + " has level " + given[v]
                        + ". A level must be from 0 to " + (Guarantee.MAX_K - 1) + ".");
            }
            levels[v] = (byte) given[v];
        }
        highest = Arrays.stream(given).max().orElse(0);
    }

    /** Returns the k that goes with these levels, given the caller's own or {@link BuildOptions#AUTO_K}. */
    public int k(int asked) {
        if (asked != BuildOptions.AUTO_K && asked <= highest) {
            throw new IllegalArgumentException("k = " + asked + " allows levels up to " + (asked - 1)
                    + ", but a vertex has level " + highest + ". Raise k or leave it out.");
        }
        return Math.max(asked, highest + 1);
    }

    Hierarchy on(Components components, int k) {
        return new Hierarchy(k, levels.clone(), components);
    }
}
