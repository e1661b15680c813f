package org.npairs.cli.report;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.npairs.DistanceOracle;
import org.npairs.verify.PairSample;

/** The answers to a sample of pairs, each divided by its true distance. */
public final class Stretches {
    /** Sums of real weights differ in their last digits when they are added in another order. */
    private static final double ROUNDING = 1e-9;

    private final double[] distances;
    private final double[] answers;
    private final double[] sorted;

    /** Takes at least one pair, with true distances that are positive and finite. */
    Stretches(double[] distances, double[] answers) {
        this.distances = distances;
        this.answers = answers;
        sorted = IntStream.range(0, size()).mapToDouble(this::of).sorted().toArray();
    }

    /** Returns the least of the sorted values that this share of them does not exceed. */
    static double quantile(double[] sorted, double share) {
        return sorted[Math.max(0, (int) Math.ceil(share * sorted.length) - 1)];
    }

    double quantile(double share) {
        return quantile(sorted, share);
    }

    int size() {
        return distances.length;
    }

    double distance(int pair) {
        return distances[pair];
    }

    double answer(int pair) {
        return answers[pair];
    }

    double of(int pair) {
        double stretch = answers[pair] / distances[pair];
        return Math.abs(stretch - 1) <= ROUNDING ? 1 : stretch;
    }

    public double mean() {
        return Arrays.stream(sorted).average().orElseThrow();
    }

    public double worst() {
        return quantile(1);
    }

    int worstPair() {
        return IntStream.range(0, size()).reduce(0, (a, b) -> of(b) > of(a) ? b : a);
    }

    double shareWithin(double stretch) {
        return (double) Arrays.stream(sorted).takeWhile(s -> s <= stretch).count() / size();
    }

    /** Has an oracle answer a sample, which must not be empty. */
    public static Stretches of(DistanceOracle oracle, PairSample sample) {
        double[] answers = new double[sample.size()];
        oracle.distances(sample.sources(), sample.targets(), answers);
        return new Stretches(sample.distances(), answers);
    }
}
