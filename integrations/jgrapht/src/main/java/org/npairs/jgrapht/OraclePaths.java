package org.npairs.jgrapht;

import java.util.Objects;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.interfaces.ManyToManyShortestPathsAlgorithm;
import org.jgrapht.util.VertexToIntegerMapping;
import org.jspecify.annotations.Nullable;
import org.npairs.DistanceOracle;
import org.npairs.Request;
import org.npairs.Route;

/** An oracle's answers in JGraphT's conventions: where there is no path, a null path and an infinite weight. */
final class OraclePaths<V, E> implements ManyToManyShortestPathsAlgorithm<V, E> {
    private final NumberedGraph<V, E> graph;
    private final DistanceOracle oracle;
    private final Readers readers;
    private final Request asked;

    OraclePaths(NumberedGraph<V, E> graph, DistanceOracle oracle, Readers readers, Request asked) {
        this.graph = graph;
        this.oracle = oracle;
        this.readers = readers;
        this.asked = asked;
    }

    @Override
    public @Nullable GraphPath<V, E> getPath(V source, V sink) {
        return readers.<@Nullable GraphPath<V, E>>ask(reader -> {
            Route route = reader.route(graph.numberOf(source), graph.numberOf(sink), asked.tolerance());
            return route.equals(Route.NONE) ? null : graph.pathOf(route, reader.graph());
        });
    }

    @Override
    public double getPathWeight(V source, V sink) {
        return readers.ask(reader -> reader.distance(graph.numberOf(source), graph.numberOf(sink), asked.tolerance()));
    }

    /** Returns a view that answers each sink when it is asked for. */
    @Override
    public SingleSourcePaths<V, E> getPaths(V source) {
        graph.numberOf(source); // Refuses an unknown source here and now.
        return new SingleSourcePaths<>() {
            @Override
            public Graph<V, E> getGraph() {
                return graph.original();
            }

            @Override
            public V getSourceVertex() {
                return source;
            }

            @Override
            public double getWeight(V sink) {
                return getPathWeight(source, sink);
            }

            @Override
            public @Nullable GraphPath<V, E> getPath(V sink) {
                return OraclePaths.this.getPath(source, sink);
            }
        };
    }

    /** Finds all the weights now, and each path when it is asked for. */
    @Override
    public ManyToManyShortestPaths<V, E> getManyToManyPaths(Set<V> sources, Set<V> targets) {
        VertexToIntegerMapping<V> rows = new VertexToIntegerMapping<>(sources);
        VertexToIntegerMapping<V> columns = new VertexToIntegerMapping<>(targets);
        int width = targets.size();
        double[][] weights = new double[sources.size()][width];
        oracle.answer(asked.about(numbersOf(rows), numbersOf(columns)), block -> {
            for (int i = 0; i < block.count(); i++) {
                long cell = block.first() + i;
                weights[(int) (cell / width)][(int) (cell % width)] = block.distances()[i];
            }
        });
        return new BaseManyToManyShortestPathsImpl<>(sources, targets) {
            @Override
            public double getWeight(V source, V target) {
                assertCorrectSourceAndTarget(source, target);
                return weights[placeIn(rows, source)][placeIn(columns, target)];
            }

            @Override
            public @Nullable GraphPath<V, E> getPath(V source, V target) {
                assertCorrectSourceAndTarget(source, target);
                return OraclePaths.this.getPath(source, target);
            }
        };
    }

    private int[] numbersOf(VertexToIntegerMapping<V> side) {
        return side.getIndexList().stream().mapToInt(graph::numberOf).toArray();
    }

    private int placeIn(VertexToIntegerMapping<V> side, V vertex) {
        return Objects.requireNonNull(side.getVertexMap().get(vertex), "The set has changed since it was asked about");
    }
}
