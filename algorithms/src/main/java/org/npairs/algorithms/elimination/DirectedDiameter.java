package org.npairs.algorithms.elimination;

import org.npairs.memory.graph.Components;
import org.npairs.memory.graph.CsrGraph;

/**
 * Bounds the finite distances of a directed graph, in two breadth-first passes.
 *
 * <p>Within a strong component, one can go to its root along one tree and on from there along another. Any other path
 * goes down a chain of components, so the bound is that of the longest chain. The sum of all weights would be a bound
 * too, but on a large network it would double the width of every entry.
 */
final class DirectedDiameter {
    private final Components components;
    private final int[] queue;

    /** The length of the tree's path to each vertex in the queue. */
    private final double[] treePaths;

    /** For each component that is done, a bound on the distances that end in it. */
    private final double[] bounds;

    private DirectedDiameter(int vertexCount, Components components) {
        this.components = components;
        queue = new int[vertexCount];
        treePaths = new double[vertexCount];
        bounds = new double[components.count()];
    }

    /** Returns the bound, given the strong components in topological order. */
    static double boundOf(CsrGraph graph, Components components) {
        int n = graph.vertexCount();
        int[] roots = new int[components.count()];
        for (int v = n - 1; v >= 0; v--) {
            roots[components.of(v)] = v;
        }
        DirectedDiameter diameter = new DirectedDiameter(n, components);
        CsrGraph reversed = graph.reversed();
        boolean[] reached = new boolean[n];
        boolean[] reaching = new boolean[n];
        double longest = 0;
        for (int component = 0; component < roots.length; component++) {
            diameter.bounds[component] = diameter.farthest(reversed, roots[component], reaching)
                    + diameter.farthest(graph, roots[component], reached);
            longest = Math.max(longest, diameter.bounds[component]);
        }
        return longest;
    }

    /** Returns the longest way from a root through its component's tree, and on into a component that is done. */
    private double farthest(CsrGraph graph, int root, boolean[] seen) {
        int component = components.of(root);
        double farthest = 0;
        seen[root] = true;
        queue[0] = root;
        for (int head = 0, tail = 1; head < tail; head++) {
            int vertex = queue[head];
            farthest = treePaths[head] > farthest ? treePaths[head] : farthest;
            for (long arc = graph.firstArc(vertex), end = graph.firstArc(vertex + 1);
                    arc < end;
                    arc += graph.arcBytes()) {
                int next = graph.head(arc);
                int other = components.of(next);
                if (other < component) {
                    farthest = Math.max(farthest, treePaths[head] + graph.weight(arc) + bounds[other]);
                } else if (other == component && !seen[next]) {
                    seen[next] = true;
                    treePaths[tail] = treePaths[head] + graph.weight(arc);
                    queue[tail++] = next;
                }
            }
        }
        return farthest;
    }
}
