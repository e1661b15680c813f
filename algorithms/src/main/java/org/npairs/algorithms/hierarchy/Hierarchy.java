package org.npairs.algorithms.hierarchy;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.npairs.algorithms.survey.Survey;
import org.npairs.memory.graph.Components;

/**
 * The nested sets A_0, ..., A_{k-1}, as the highest level of each vertex. Every component has a landmark, a vertex of
 * level k - 1. A vertex may be {@link #OUTSIDE} even A_0: it then has a bunch, but is in nobody's.
 */
public final class Hierarchy {
    public static final int OUTSIDE = -1;

    private final int k;
    private final byte[] levels;

    /** Takes over the levels. Where a component has no landmark, its first vertex of highest level becomes one. */
    public Hierarchy(int k, byte[] levels, Components components) {
        this.k = k;
        this.levels = levels;
        int[] highest = new int[components.count()];
        Arrays.fill(highest, -1);
        for (int v = 0; v < levels.length; v++) {
            int component = components.of(v);
            if (highest[component] < 0 || levels[v] > levels[highest[component]]) {
                highest[component] = v;
            }
        }
        for (int vertex : highest) {
            levels[vertex] = (byte) (k - 1);
        }
    }

    /** Returns this hierarchy on the user's vertices as one on a renumbered survey. */
    public Hierarchy on(Survey survey) {
        byte[] moved = new byte[levels.length];
        for (int v = 0; v < moved.length; v++) {
            moved[v] = levels[survey.renumbering().userVertex(v)];
        }
        return new Hierarchy(k, moved, survey.components());
    }

    public int k() {
        return k;
    }

    public int level(int vertex) {
        return levels[vertex];
    }

    public boolean isLandmark(int vertex) {
        return levels[vertex] == k - 1;
    }

    public IntStream landmarks() {
        return IntStream.range(0, levels.length).filter(this::isLandmark);
    }

    /** Returns the size of A_i for each i. */
    public int[] sizes() {
        int[] sizes = new int[k];
        for (byte level : levels) {
            if (level != OUTSIDE) {
                sizes[level]++;
            }
        }
        for (int level = k - 2; level >= 0; level--) {
            sizes[level] += sizes[level + 1];
        }
        return sizes;
    }
}
