package org.npairs.jgrapht;

import java.util.function.Consumer;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.AStarAdmissibleHeuristic;
import org.jgrapht.alg.interfaces.ManyToManyShortestPathsAlgorithm;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm;
import org.npairs.DistanceOracle;
import org.npairs.DistanceReader;
import org.npairs.Request;
import org.npairs.algorithms.OracleBuilder;
import org.npairs.algorithms.Oracles;

/**
 * A distance oracle for a JGraphT graph, asked in the graph's own vertex objects.
 *
 * <p>It describes the graph as it was at the build; build another after a change. Threads may share it and all that it
 * returns. A vertex that the graph did not have throws {@link IllegalArgumentException}, as in JGraphT, and use after
 * {@link #close()} throws {@link IllegalStateException}.
 *
 * @param <V> the type of the vertices
 * @param <E> the type of the edges
 */
public final class GraphOracle<V, E> implements AutoCloseable {
    private final NumberedGraph<V, E> graph;
    private final DistanceOracle oracle;
    private final Readers readers;

    private GraphOracle(NumberedGraph<V, E> graph, DistanceOracle oracle) {
        this.graph = graph;
        this.oracle = oracle;
        readers = new Readers(oracle);
    }

    /**
     * Builds an oracle with the default options. Loops and parallel edges are allowed. A directed or mixed
     * graph gets exact labels.
     *
     * @throws IllegalArgumentException if the graph has a negative, infinite or NaN weight
     * @throws org.npairs.MemoryLimitException if the index does not fit, as for a directed graph without small cuts
     */
    public static <V, E> GraphOracle<V, E> of(Graph<V, E> graph) {
        return of(graph, options -> {});
    }

    /** Like {@link #of(Graph)}, with options such as {@code options -> options.k(4).seed(7)}. */
    public static <V, E> GraphOracle<V, E> of(Graph<V, E> graph, Consumer<OracleBuilder> options) {
        NumberedGraph<V, E> numbered = new NumberedGraph<>(graph);
        try (org.npairs.Graph copy = numbered.copyOffHeap()) {
            OracleBuilder builder = Oracles.builder(copy);
            options.accept(builder);
            return new GraphOracle<>(numbered, builder.build());
        }
    }

    /** Returns an algorithm whose paths and weights are exact. */
    public ShortestPathAlgorithm<V, E> shortestPaths() {
        return shortestPaths(DistanceReader.EXACT);
    }

    /**
     * Returns a quicker algorithm whose paths and weights are at most {@code tolerance} times the shortest. The path of
     * a pair may then be shorter than the weight reported for that pair.
     *
     * @param tolerance 1 or more
     */
    public ShortestPathAlgorithm<V, E> shortestPaths(double tolerance) {
        return manyToManyPaths(tolerance);
    }

    /** Returns an exact algorithm that also finds the weights between two sets of vertices, in one parallel batch. */
    public ManyToManyShortestPathsAlgorithm<V, E> manyToManyPaths() {
        return manyToManyPaths(DistanceReader.EXACT);
    }

    /** Like {@link #manyToManyPaths()}, within a tolerance as for {@link #shortestPaths(double)}. */
    public ManyToManyShortestPathsAlgorithm<V, E> manyToManyPaths(double tolerance) {
        Request asked =
                Request.matrix(new int[0], new int[0]).withTolerance(tolerance).withExactNearPairs(false);
        oracle.answer(asked, none -> {}); // Refuses a closed oracle here and now.
        return new OraclePaths<>(graph, oracle, readers, asked);
    }

    /** Returns an estimate within the oracle's guarantee, without any search; positive infinity if there is no path. */
    public double estimate(V source, V target) {
        return readers.ask(reader -> reader.distance(numberOf(source), numberOf(target)));
    }

    /** Returns a value that is certain not to exceed the true distance, without any search. */
    public double lowerBound(V source, V target) {
        return readers.ask(reader -> reader.lowerBound(numberOf(source), numberOf(target)));
    }

    /**
     * Makes an A* heuristic that is admissible and consistent, and stays so when edges are later removed or made
     * heavier. That takes 17 searches of the whole graph and 150 bytes of heap for each vertex, and twice that if it
     * is directed, so keep the result.
     */
    public AStarAdmissibleHeuristic<V> heuristic() {
        return new LandmarkHeuristic<>(graph, oracle.graph());
    }

    /** Returns the oracle underneath, for batches and its guarantee. It is closed with this one. */
    public DistanceOracle oracle() {
        return oracle;
    }

    /** Returns the number of a vertex in {@link #oracle()}: its place in the order of the graph's vertex set. */
    public int numberOf(V vertex) {
        return graph.numberOf(vertex);
    }

    /** Frees the index, after any query in flight. Closing twice does nothing. */
    @Override
    public void close() {
        oracle.close();
        readers.close();
    }
}
