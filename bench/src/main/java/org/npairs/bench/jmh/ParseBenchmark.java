package org.npairs.bench.jmh;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.TimeUnit;
import org.npairs.Graph;
import org.npairs.bench.measuring.GraphSource;
import org.npairs.bench.measuring.Pairs;
import org.npairs.io.GraphFile;
import org.npairs.io.GraphFiles;
import org.npairs.io.InputException;
import org.npairs.io.PairBatch;
import org.npairs.io.PairFile;
import org.npairs.io.PairFiles;
import org.npairs.io.PairWriter;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Reads a graph's edge list and a list of its pairs, as plain CSV in memory. The rows named megabytes are in MB/s. */
@SuppressWarnings("NullAway.Init") // JMH runs the set-up first.
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.SECONDS)
public class ParseBenchmark extends Defaults {
    private static final int PAIRS = 1_000_000;
    private static final int BATCH_ROWS = 1 << 16;

    /** JMH reports the field as a rate. */
    @State(Scope.Thread)
    @AuxCounters
    public static class Volume {
        public double megabytes;
    }

    @Param("road:300000")
    public String graph;

    private Graph opened;
    private byte[] edgeList;
    private byte[] spoiltEdgeList;
    private byte[] pairList;

    @Setup
    public void write() throws IOException {
        opened = new GraphSource(graph, false, SEED).open();
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        GraphFiles.write(opened, text);
        edgeList = text.toByteArray();
        text.writeBytes("0,1,-1\n".getBytes(StandardCharsets.US_ASCII));
        spoiltEdgeList = text.toByteArray();

        text.reset();
        PairWriter writer = PairFiles.writer(opened.names(), text);
        Pairs pairs = Pairs.random(opened.vertexCount(), PAIRS, SEED);
        for (int i = 0; i < PAIRS; i++) {
            writer.write(pairs.sources()[i], pairs.targets()[i]);
        }
        writer.finish();
        pairList = text.toByteArray();
    }

    @TearDown
    public void close() {
        opened.close();
    }

    /** From text to a finished graph: ids are numbered, edges sorted and components found. */
    @Benchmark
    public long edges(Volume volume) throws IOException {
        volume.megabytes += edgeList.length / 1e6;
        try (GraphFile file = GraphFiles.reader().read(new ByteArrayInputStream(edgeList), "edges.csv")) {
            return file.graph().edgeCount();
        }
    }

    /** Parsing alone, into the list of edges: a bad last row stops the reader before it makes the graph. */
    @Benchmark
    public InputException edgesParsed(Volume volume) throws IOException {
        volume.megabytes += edgeList.length / 1e6;
        try (GraphFile file = GraphFiles.reader().read(new ByteArrayInputStream(spoiltEdgeList), "edges.csv")) {
            throw new IllegalStateException("The bad row was accepted in " + file.graph());
        } catch (InputException atTheLastRow) {
            return atTheLastRow;
        }
    }

    /** From text to batches of vertices. */
    @Benchmark
    public long pairs(Volume volume) throws IOException {
        volume.megabytes += pairList.length / 1e6;
        try (PairFile file = PairFiles.reader(opened.names()).open(new ByteArrayInputStream(pairList), "pairs.csv")) {
            long rows = 0;
            for (PairBatch batch = file.next(BATCH_ROWS); batch != null; batch = file.next(BATCH_ROWS)) {
                rows += batch.rowCount();
            }
            return rows;
        }
    }
}
