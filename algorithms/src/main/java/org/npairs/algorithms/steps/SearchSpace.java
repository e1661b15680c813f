package org.npairs.algorithms.steps;

import java.util.stream.IntStream;
import org.npairs.algorithms.contraction.Contraction;
import org.npairs.algorithms.hierarchy.Hierarchy;
import org.npairs.algorithms.parallel.Workers;
import org.npairs.algorithms.survey.ArcCopy;
import org.npairs.algorithms.survey.Detours;
import org.npairs.algorithms.survey.Survey;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.region.MemoryScope;

/**
 * The part of an upward graph that searches from landmarks need: the core, and what they reach on their way up to it.
 * It is renumbered so that their distances fit in cache, and leaves out the arcs that {@link Detours} beat.
 */
final class SearchSpace {
    private final int[] numbers;
    private final int[] vertices;
    private final CsrGraph graph;

    SearchSpace(LayerDesign plan, Workers workers, MemoryScope scope) {
        Survey survey = plan.survey();
        CsrGraph upward = survey.contraction().upward();
        vertices = reachable(survey.contraction(), plan.hierarchy());
        numbers = new int[upward.vertexCount()];
        for (int number = 0; number < vertices.length; number++) {
            numbers[vertices[number]] = number;
        }
        graph = survey.contraction().roundCount() == 0
                ? upward
                : new ArcCopy(
                                upward,
                                vertices,
                                numbers,
                                Detours.over(plan.hierarchy().landmarks(), upward, survey, workers))
                        .make(false, workers, scope);
    }

    CsrGraph graph() {
        return graph;
    }

    int numberOf(int vertex) {
        return numbers[vertex];
    }

    int vertexOf(int number) {
        return vertices[number];
    }

    private static int[] reachable(Contraction contraction, Hierarchy hierarchy) {
        boolean[] reached = new boolean[contraction.upward().vertexCount()];
        for (int rank = 0; rank < reached.length; rank++) {
            int vertex = contraction.vertexAt(rank);
            reached[vertex] |= rank >= contraction.coreStart() || hierarchy.isLandmark(vertex);
            if (reached[vertex] && rank < contraction.coreStart()) {
                contraction.upward().forEachEdgeOf(vertex, 0, (u, v, weight) -> reached[v] = true);
            }
        }
        return IntStream.range(0, reached.length).filter(v -> reached[v]).toArray();
    }
}
