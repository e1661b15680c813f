package org.npairs.cli.job;

import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;
import org.npairs.DistanceOracle;
import org.npairs.DistanceReader;
import org.npairs.Route;
import org.npairs.cli.report.Figures;

/** Answers from an oracle, which stays open when this is closed. */
final class IndexAnswerer implements BatchAnswerer {
    /** The oracle keeps its promises on real weights to this relative error, so what follows from them must too. */
    private static final double ROUNDING = 1e-9;

    private final DistanceOracle oracle;
    private final Optional<Double> tolerance;
    private final ReaderPerThread<DistanceReader> readers;
    private @Nullable Boolean wholeWeights;

    IndexAnswerer(DistanceOracle oracle, Optional<Double> tolerance, ForkJoinPool pool) {
        this.oracle = oracle;
        this.tolerance = tolerance;
        readers = new ReaderPerThread<>(pool, oracle::newReader, DistanceReader::close);
    }

    @Override
    public double[] distances(int[] sources, int[] targets) {
        double[] distances = new double[sources.length];
        if (tolerance.isPresent()) {
            oracle.distances(sources, targets, distances, tolerance.get());
        } else {
            oracle.distances(sources, targets, distances);
        }
        return distances;
    }

    @Override
    public Route[] routes(int[] sources, int[] targets) {
        Route[] routes = new Route[sources.length];
        readers.forEachRow(
                routes.length,
                (reader, i) -> routes[i] = tolerance.isPresent()
                        ? reader.route(sources[i], targets[i], tolerance.get())
                        : reader.route(sources[i], targets[i]));
        return routes;
    }

    @Override
    public double[] lowerBounds(int[] sources, int[] targets, double[] answers) {
        if (isExact()) {
            return answers;
        }
        double[] lower = new double[sources.length];
        oracle.lowerBounds(sources, targets, lower);
        for (int i = 0; i < lower.length; i++) {
            // With real weights, a route added up in another order may round to just below the bound.
            lower[i] = Math.min(answers[i], Math.max(lower[i], provedBySearch(answers[i])));
        }
        return lower;
    }

    /** An answer within a tolerance X proves that the distance is at least answer / X. */
    private double provedBySearch(double answer) {
        if (tolerance.isEmpty() || Double.isInfinite(answer)) {
            return 0;
        }
        double bound = answer / tolerance.get() * (1 - ROUNDING);
        return hasWholeWeights() ? Math.ceil(bound) : bound;
    }

    private boolean hasWholeWeights() {
        if (wholeWeights == null) {
            boolean[] whole = {true};
            if (oracle.graph().isWeighted()) {
                oracle.graph().forEachEdge((u, v, weight) -> whole[0] &= weight == Math.rint(weight));
            }
            wholeWeights = whole[0];
        }
        return wholeWeights;
    }

    @Override
    public boolean[] within(int[] sources, int[] targets, double limit) {
        boolean[] within = new boolean[sources.length];
        readers.forEachRow(within.length, (reader, i) -> within[i] = reader.within(sources[i], targets[i], limit));
        return within;
    }

    @Override
    public String guarantee() {
        if (isExact()) {
            return EXACT;
        }
        return tolerance
                .filter(factor -> factor < oracle.guarantee().stretch())
                .map(factor -> "d <= answer <= " + Figures.plain(factor) + " d")
                .orElse(oracle.guarantee().toString());
    }

    private boolean isExact() {
        return tolerance.orElse(oracle.guarantee().stretch()) == DistanceReader.EXACT;
    }

    @Override
    public void close() {
        readers.close();
    }
}
