package org.npairs.bench.jmh;

import java.util.SplittableRandom;
import org.npairs.bench.measuring.Pairs;
import org.npairs.memory.region.MemoryBudget;
import org.npairs.memory.region.MemoryScope;
import org.npairs.memory.simd.Bounds;
import org.npairs.memory.simd.RowKernel;
import org.npairs.memory.store.LandmarkRows;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** One pass over two landmark rows. By default the rows fit in the cache; {@code -p vertices=300000} makes them cold. */
@SuppressWarnings("NullAway.Init") // JMH runs the set-up first.
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
public class RowKernelBenchmark extends Defaults {
    /** A kernel and the bits of a lane: 8 hold the hops of a social network, and 32 the lengths of roads. */
    public enum Kernel {
        SCALAR_8(Byte.BYTES),
        WORD_8(Byte.BYTES),
        SCALAR_32(Integer.BYTES),
        WORD_32(Integer.BYTES),
        ARRAY_32(Integer.BYTES),
        VECTOR_32(Integer.BYTES);

        private final int laneBytes;

        Kernel(int laneBytes) {
            this.laneBytes = laneBytes;
        }

        RowKernel on(LandmarkRows rows) {
            return switch (this) {
                case SCALAR_8, SCALAR_32 -> RowKernel.scalar(rows.lengths(), rows.columns());
                case WORD_8, WORD_32 ->
                    RowKernel.wordParallel(rows.lengths(), rows.columns()).orElseThrow();
                case ARRAY_32 -> RowKernel.array(rows.lengths(), rows.columns()).orElseThrow();
                case VECTOR_32 ->
                    RowKernel.vector(rows.lengths(), rows.columns()).orElseThrow();
            };
        }
    }

    private static final int LONGEST_IN_A_BYTE = 63;

    @Param
    public Kernel kernel;

    @Param("64")
    public int landmarks;

    @Param("100")
    public int vertices;

    private final MemoryScope scope = new MemoryScope(new MemoryBudget(MemoryBudget.defaultLimit()));
    private final Bounds bounds = new Bounds();
    private RowKernel scanner;
    private Pairs pairs;
    private int next;

    @Setup
    public void fill() {
        LandmarkRows rows = LandmarkRows.allocate(vertices, landmarks, kernel.laneBytes, 0, scope);
        SplittableRandom random = new SplittableRandom(SEED);
        for (int vertex = 0; vertex < vertices; vertex++) {
            for (int column = 0; column < rows.columns(); column++) {
                rows.set(vertex, column, random.nextInt(LONGEST_IN_A_BYTE));
            }
        }
        scanner = kernel.on(rows);
        pairs = Pairs.random(vertices, COLD_KEYS, SEED);
    }

    @TearDown
    public void free() {
        scope.close();
    }

    @Benchmark
    public double scan() {
        int i = next++ & (COLD_KEYS - 1);
        scanner.scan(pairs.sources()[i], pairs.targets()[i], bounds);
        return bounds.upper - bounds.lower;
    }
}
