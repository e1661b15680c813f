package org.npairs.bench.contenders;

import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import org.npairs.Graph;
import org.npairs.algorithms.ExactSearch;

/** No index at all: {@link ExactSearch}, which is breadth-first on unweighted graphs and Dijkstra's on the others. */
public record SearchContender() implements Contender {
    @Override
    public String name() {
        return "bidirectional search";
    }

    @Override
    public Supplier<Solver> load(Graph graph, ForkJoinPool pool) {
        return () -> new Unindexed(graph);
    }

    private record Unindexed(Graph graph) implements Solver {
        @Override
        public Query newQuery() {
            return new Searching(ExactSearch.on(graph));
        }

        @Override
        public void distances(int[] sources, int[] targets, double[] results, ForkJoinPool pool) {
            ExactSearch.distances(graph, sources, targets, results, pool);
        }

        @Override
        public long sizeInBytes() {
            return graph.sizeInBytes();
        }
    }

    private record Searching(ExactSearch search) implements Solver.Query {
        @Override
        public double distance(int source, int target) {
            return search.distance(source, target);
        }

        @Override
        public void close() {
            search.close();
        }
    }
}
