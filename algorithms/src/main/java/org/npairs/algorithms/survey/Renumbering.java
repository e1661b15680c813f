package org.npairs.algorithms.survey;

import java.util.Arrays;
import org.npairs.algorithms.parallel.Workers;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.region.MemoryScope;

/** The numbers that a build gives the user's vertices. An index is stored under the user's. */
public final class Renumbering {

    /** Keeps every number. */
    static final Renumbering NONE = new Renumbering(new int[0]);

    private final int[] userVertices;

    /** Gives the number i to {@code order[i]}. */
    Renumbering(int[] order) {
        userVertices = order;
    }

    public int userVertex(int number) {
        return userVertices.length == 0 ? number : userVertices[number];
    }

    /** Sorts some vertices by the user's numbers, which break ties between pivots. */
    public int[] byUserVertex(int[] vertices) {
        long[] keyed = new long[vertices.length];
        Arrays.setAll(keyed, i -> ((long) userVertex(vertices[i]) << 32) | vertices[i]);
        Arrays.sort(keyed);
        Arrays.setAll(vertices, i -> (int) keyed[i]);
        return vertices;
    }

    int[] userVertices() {
        return userVertices;
    }

    /** Returns a copy of the user's graph under the build's numbers, in whole units if it has a unit of its own. */
    CsrGraph apply(CsrGraph graph, WeightUnit unit, ArcCopy.Filter filter, Workers workers, MemoryScope scope) {
        ArcCopy copy = unit.rounds()
                ? new ArcCopy(
                        unit.view(graph),
                        userVertices,
                        inverse(),
                        (u, v, weight) -> filter.keeps(u, v, weight / unit.scale()))
                : new ArcCopy(graph, userVertices, inverse(), filter);
        return copy.make(!unit.equals(WeightUnit.AS_GIVEN), workers, scope);
    }

    /** Returns a copy of one of the build's graphs under the user's numbers. */
    public CsrGraph undo(CsrGraph graph, Workers workers, MemoryScope scope) {
        return new ArcCopy(graph, inverse(), userVertices, ArcCopy.Filter.ALL).make(false, workers, scope);
    }

    private int[] inverse() {
        int[] numbers = new int[userVertices.length];
        for (int number = 0; number < numbers.length; number++) {
            numbers[userVertices[number]] = number;
        }
        return numbers;
    }
}
