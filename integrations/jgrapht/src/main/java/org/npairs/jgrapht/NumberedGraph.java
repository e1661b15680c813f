package org.npairs.jgrapht;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.graph.GraphWalk;
import org.jgrapht.util.VertexToIntegerMapping;
import org.npairs.EdgeVisitor;
import org.npairs.Route;
import org.npairs.algorithms.GraphBuilder;
import org.npairs.algorithms.Graphs;

/** Translates between a JGraphT graph's vertices and edges and the numbers that an oracle works with. */
final class NumberedGraph<V, E> {
    private final Graph<V, E> graph;
    private final Map<V, Integer> numbers;
    private final List<V> vertices;

    NumberedGraph(Graph<V, E> graph) {
        this.graph = graph;
        VertexToIntegerMapping<V> mapping = new VertexToIntegerMapping<>(graph.vertexSet());
        numbers = mapping.getVertexMap();
        vertices = mapping.getIndexList();
    }

    Graph<V, E> original() {
        return graph;
    }

    int numberOf(V vertex) {
        Integer number = numbers.get(vertex);
        if (number == null) {
            throw new IllegalArgumentException("The graph had no vertex " + vertex + " when the oracle was built");
        }
        return number;
    }

    org.npairs.Graph copyOffHeap() {
        try (GraphBuilder builder = Graphs.builder().vertices(vertices.size())) {
            if (graph.getType().isUndirected()) {
                graph.iterables().edges().forEach(edge -> copy(edge, graph.getEdgeSource(edge), builder::edge));
            } else {
                builder.directed();
                // In a mixed graph, nothing else tells which ways an edge leads.
                for (V vertex : vertices) {
                    graph.iterables().outgoingEdgesOf(vertex).forEach(edge -> copy(edge, vertex, builder::arc));
                }
            }
            return builder.build();
        }
    }

    private void copy(E edge, V source, EdgeVisitor copy) {
        V target = org.jgrapht.Graphs.getOppositeVertex(graph, edge, source);
        double weight = graph.getEdgeWeight(edge);
        if (!(weight >= 0 && weight <= org.npairs.Graph.MAX_WEIGHT)) {
            throw new IllegalArgumentException("The edge between " + source + " and " + target + " weighs " + weight
                    + ", but weights must be from 0 to " + org.npairs.Graph.MAX_WEIGHT);
        }
        copy.visit(numberOf(source), numberOf(target), weight);
    }

    /** Returns a route through the copy as a path of the original's own edges. */
    GraphPath<V, E> pathOf(Route route, org.npairs.Graph copy) {
        int[] stops = route.vertices();
        List<V> path = new ArrayList<>(stops.length);
        List<E> edges = new ArrayList<>(stops.length);
        for (int i = 0; i < stops.length; i++) {
            path.add(vertices.get(stops[i]));
            if (i > 0) {
                edges.add(edgeOf(path.get(i - 1), path.get(i), copy.weight(stops[i - 1], stops[i])));
            }
        }
        return new GraphWalk<>(graph, path.get(0), path.get(stops.length - 1), path, edges, route.length());
    }

    private E edgeOf(V from, V to, double weight) {
        for (E edge : Objects.requireNonNullElse(graph.getAllEdges(from, to), Set.<E>of())) {
            if (graph.getEdgeWeight(edge) == weight) {
                return edge;
            }
        }
        throw new IllegalStateException("The edge between " + from + " and " + to
                + " has changed or gone since the oracle was built. Build a new oracle.");
    }
}
