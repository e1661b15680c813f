package org.npairs.bench.contenders;

import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import org.npairs.Algorithm;
import org.npairs.DistanceOracle;
import org.npairs.DistanceReader;
import org.npairs.Graph;
import org.npairs.HierarchyKind;
import org.npairs.IndexInfo;
import org.npairs.algorithms.OracleBuilder;
import org.npairs.algorithms.Oracles;
import org.npairs.algorithms.Plan;

/** An npairs oracle, used through the public API alone. */
public record OracleContender(String name, Algorithm algorithm, int k, double tolerance) implements Contender {
    /** The value of k that leaves the choice to the builder. */
    public static final int AUTO_K = 0;

    private static final double ESTIMATE = Double.POSITIVE_INFINITY;

    public static OracleContender defaults() {
        return new OracleContender("npairs", Algorithm.HEAVY_EDGE, AUTO_K, ESTIMATE);
    }

    public static OracleContender auto() {
        return new OracleContender("npairs --algorithm auto", Algorithm.AUTO, AUTO_K, ESTIMATE);
    }

    public static OracleContender withK(int k) {
        return new OracleContender("npairs -k " + k, Algorithm.HEAVY_EDGE, k, ESTIMATE);
    }

    public static OracleContender withTolerance(double tolerance) {
        String option = tolerance == DistanceReader.EXACT ? "--exact" : "--tolerance " + tolerance;
        return new OracleContender("npairs " + option, Algorithm.HEAVY_EDGE, AUTO_K, tolerance);
    }

    public static OracleContender of(Algorithm algorithm, int k) {
        return new OracleContender(algorithm.toString(), algorithm, k, ESTIMATE);
    }

    @Override
    public Supplier<Solver> load(Graph graph, ForkJoinPool pool) {
        return () -> {
            OracleBuilder builder = Oracles.builder(graph).pool(pool);
            if (equals(defaults())) {
                // This asks for the paper's index without naming it, so that near pairs are searched as by default.
                builder.hierarchy(HierarchyKind.AUTO);
            } else {
                builder.algorithm(algorithm);
            }
            if (tolerance != ESTIMATE) {
                builder.tolerance(tolerance);
            }
            Plan plan = (k == AUTO_K ? builder : builder.k(k)).plan();
            return new Built(plan, plan.oracle().orElseThrow(), tolerance);
        };
    }

    private record Built(Plan plan, DistanceOracle oracle, double tolerance) implements Solver {
        @Override
        public Query newQuery() {
            return new Reading(oracle.newReader(), tolerance);
        }

        @Override
        public void distances(int[] sources, int[] targets, double[] results, ForkJoinPool pool) {
            plan.distances(sources, targets, results);
        }

        @Override
        public double stretch() {
            return plan.stretch();
        }

        @Override
        public long sizeInBytes() {
            return oracle.info().sizeInBytes();
        }

        @Override
        public String choices() {
            IndexInfo info = oracle.info();
            return info.algorithm() == Algorithm.EXACT_LABELS
                    ? "exact labels"
                    : "k = " + info.k() + ", " + info.hierarchy();
        }

        @Override
        public void close() {
            plan.close();
        }
    }

    private record Reading(DistanceReader reader, double tolerance) implements Solver.Query {
        @Override
        public double distance(int source, int target) {
            return tolerance == ESTIMATE ? reader.distance(source, target) : reader.distance(source, target, tolerance);
        }

        @Override
        public void close() {
            reader.close();
        }
    }
}
