package org.npairs.algorithms.labels;

import java.util.Arrays;

/**
 * The fewest vertices that separate the first vertices of a skeleton from the last, by Menger's theorem: as many as
 * there are disjoint paths between the two ends.
 *
 * <p>Paths are found by depth-first searches that may reroute earlier paths, in the manner of Pothen and Fan. The
 * searches of one pass share their marks, so a pass takes linear time and finds many. The skeleton's lists fall, so a
 * search heads straight for the far end, and a few passes are enough. The pass that finds none has marked the cut.
 */
final class VertexCut {
    private static final int FREE = -1;
    private static final int START = -2;

    private final Skeleton graph;
    private final int sourceCount;
    private final int firstSink;

    /** The vertex before each on its path. */
    private final int[] before;

    // The last pass that came to each vertex, and the last that went on from it.
    private final int[] entered;
    private final int[] left;

    // The search's stack: a vertex that it goes on from, and the arc that it tries; past the arcs, it tries itself.
    private final int[] stack;
    private final int[] arcs;
    private int pass;

    /** Prepares a cut between the first and the last {@code terminals} vertices, which may be cut themselves. */
    VertexCut(Skeleton graph, int terminals) {
        this.graph = graph;
        sourceCount = terminals;
        firstSink = graph.size() - terminals;
        before = new int[graph.size()];
        entered = new int[graph.size()];
        left = new int[graph.size()];
        stack = new int[graph.size()];
        arcs = new int[graph.size()];
        Arrays.fill(before, FREE);
    }

    /** Finds the cut and returns its size, or gives up and returns more than {@code most}. */
    int find(int most) {
        int paths = 0;
        for (int known = -1; known < paths && paths <= most; ) {
            known = paths;
            Arrays.fill(entered, 0, sourceCount, ++pass);
            for (int source = sourceCount - 1; source >= 0 && paths <= most; source--) {
                if (before[source] == FREE && addPathFrom(source)) {
                    paths++;
                }
            }
        }
        return paths;
    }

    boolean contains(int v) {
        return entered[v] == pass && left[v] != pass;
    }

    /** Returns the mass on the side of the first vertices. */
    long nearMass() {
        long mass = 0;
        for (int v = 0; v < left.length; v++) {
            mass += left[v] == pass ? graph.masses[v] : 0;
        }
        return mass;
    }

    private boolean addPathFrom(int source) {
        for (int top = push(source, -1); top >= 0; ) {
            int next = advance(top);
            if (next == FREE) {
                top--;
                continue;
            }
            entered[next] = pass;
            if (before[next] != FREE) {
                // The path that holds it has to find another way from its previous vertex.
                top = push(before[next], top);
            } else if (next < firstSink) {
                top = push(next, top);
            } else {
                before[source] = START;
                reroute(top);
                return true;
            }
        }
        return false;
    }

    private int push(int v, int top) {
        left[v] = pass;
        stack[top + 1] = v;
        arcs[top + 1] = graph.starts[v];
        return top + 1;
    }

    /** Returns the next vertex to enter from the top of the stack, or {@link #FREE} if there is none. */
    private int advance(int top) {
        int v = stack[top];
        int end = graph.starts[v + 1];
        int arc = arcs[top];
        while (arc < end && entered[graph.heads[arc]] == pass) {
            arc++;
        }
        arcs[top] = arc;
        return arc < end ? graph.heads[arc] : entered[v] != pass ? v : FREE;
    }

    private void reroute(int top) {
        for (int i = 0; i <= top; i++) {
            int v = stack[i];
            if (arcs[i] < graph.starts[v + 1]) {
                before[graph.heads[arcs[i]]] = v;
            } else {
                before[v] = FREE;
            }
        }
    }
}
