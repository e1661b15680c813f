package org.npairs.bench.jmh;

import java.util.concurrent.TimeUnit;
import org.npairs.DistanceOracle;
import org.npairs.DistanceReader;
import org.npairs.Graph;
import org.npairs.algorithms.Oracles;
import org.npairs.bench.measuring.GraphSource;
import org.npairs.bench.measuring.Pairs;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** The build, a single query and a pair of a batch, with default options. {@code -p graph=FILE} reads a file. */
@SuppressWarnings("NullAway.Init") // JMH runs the set-up first.
public class OracleBenchmark extends Defaults {
    @Param({"road:300000", "power-law:300000"})
    public String graph;

    private Graph opened;
    private DistanceOracle oracle;
    private DistanceReader reader;
    private Pairs pairs;
    private final double[] results = new double[COLD_KEYS];
    private int next;

    @Setup
    public void open() {
        opened = new GraphSource(graph, false, SEED).open();
        oracle = Oracles.builder(opened).build();
        reader = oracle.newReader();
        pairs = Pairs.random(opened.vertexCount(), COLD_KEYS, SEED);
    }

    @TearDown
    public void close() {
        reader.close();
        oracle.close();
        opened.close();
    }

    @Benchmark
    @BenchmarkMode(Mode.SingleShotTime)
    @OutputTimeUnit(TimeUnit.MILLISECONDS)
    public long build() {
        try (DistanceOracle built = Oracles.builder(opened).build()) {
            return built.info().sizeInBytes();
        }
    }

    @Benchmark
    public double query() {
        int i = next++ & (COLD_KEYS - 1);
        return reader.distance(pairs.sources()[i], pairs.targets()[i]);
    }

    @Benchmark
    @OperationsPerInvocation(COLD_KEYS)
    public double[] batch() {
        oracle.distances(pairs.sources(), pairs.targets(), results);
        return results;
    }
}
