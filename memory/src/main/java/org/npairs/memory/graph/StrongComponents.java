package org.npairs.memory.graph;

import java.util.Arrays;
import org.npairs.memory.region.MemoryScope;

/**
 * Finds the strong components of a directed graph by Kosaraju's method. The vertex that a depth-first search finishes
 * last lies in a component that no other reaches, so a search against the arcs from there finds just that component.
 * They come out in topological order: no arc leads to a lower number.
 */
final class StrongComponents {
    private static final int UNSEEN = -1;

    private StrongComponents() {}

    static Components of(CsrGraph graph, MemoryScope scope) {
        int[] waiting = new int[graph.vertexCount()];
        int[] components = new int[waiting.length];
        int[] finished = finishingOrder(graph, waiting, components);
        Arrays.fill(components, UNSEEN);
        CsrGraph reversed = graph.reversed();
        int count = 0;
        for (int i = finished.length - 1; i >= 0; i--) {
            if (components[finished[i]] == UNSEEN) {
                spread(reversed, finished[i], count++, components, waiting);
            }
        }
        return Components.stored(components, count, scope);
    }

    /** Keeps a stack of its own, since a road network would overflow the thread's. */
    private static int[] finishingOrder(CsrGraph graph, int[] stack, int[] arcsTaken) {
        int[] finished = new int[stack.length];
        Arrays.fill(arcsTaken, UNSEEN);
        for (int root = 0, count = 0; root < stack.length; root++) {
            if (arcsTaken[root] == UNSEEN) {
                arcsTaken[root] = 0;
                stack[0] = root;
                for (int top = 0; top >= 0; ) {
                    int child = nextChild(graph, stack[top], arcsTaken);
                    if (child == UNSEEN) {
                        finished[count++] = stack[top--];
                    } else {
                        stack[++top] = child;
                    }
                }
            }
        }
        return finished;
    }

    private static int nextChild(CsrGraph graph, int vertex, int[] arcsTaken) {
        long arc = graph.firstArc(vertex) + (long) arcsTaken[vertex] * graph.arcBytes();
        for (long end = graph.firstArc(vertex + 1); arc < end; arc += graph.arcBytes()) {
            arcsTaken[vertex]++;
            int head = graph.head(arc);
            if (arcsTaken[head] == UNSEEN) {
                arcsTaken[head] = 0;
                return head;
            }
        }
        return UNSEEN;
    }

    private static void spread(CsrGraph graph, int root, int component, int[] components, int[] stack) {
        components[root] = component;
        stack[0] = root;
        for (int size = 1; size > 0; ) {
            int vertex = stack[--size];
            for (long arc = graph.firstArc(vertex), end = graph.firstArc(vertex + 1);
                    arc < end;
                    arc += graph.arcBytes()) {
                int head = graph.head(arc);
                if (components[head] == UNSEEN) {
                    components[head] = component;
                    stack[size++] = head;
                }
            }
        }
    }
}
