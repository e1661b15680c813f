package org.npairs.memory.simd;

import java.util.Optional;

/** One pass over two rows of lengths, several lanes at a time. All kernels agree. Each is for one thread. */
public interface RowKernel {
    /** Scans the landmark rows of two vertices of a component. */
    void scan(int u, int v, Bounds bounds);

    /** Returns the least sum of two runs of one lane or more, at any byte positions and no longer than a row. */
    double leastSum(long first, long second, int lanes);

    /** Returns the fastest kernel for rows whose lanes count in a unit; 0 stands for none. */
    static RowKernel fastest(LengthArray cells, int columns, double unit) {
        return unit > 0 ? new UnitKernel(fastest(cells, columns), unit) : fastest(cells, columns);
    }

    /** Returns the fastest kernel that this JVM has for rows of this many columns. */
    static RowKernel fastest(LengthArray cells, int columns) {
        // Before Java 21 the JIT vectorises a least or largest value poorly.
        return vector(cells, columns)
                .or(() -> Runtime.version().feature() >= 21 ? array(cells, columns) : Optional.empty())
                .or(() -> wordParallel(cells, columns))
                .orElseGet(() -> scalar(cells, columns));
    }

    /** Returns the kernel that takes a lane at a time. */
    static RowKernel scalar(LengthArray cells, int columns) {
        return new ScalarKernel(cells, columns);
    }

    /** Returns the kernel that takes 64 bits at a time, unless the lanes are doubles. */
    static Optional<RowKernel> wordParallel(LengthArray cells, int columns) {
        return cells.laneBytes() == Double.BYTES ? Optional.empty() : Optional.of(new WordKernel(cells, columns));
    }

    /** Returns the kernel that the JIT vectorises, if the lanes are ints. */
    static Optional<RowKernel> array(LengthArray cells, int columns) {
        return cells.laneBytes() == Integer.BYTES ? Optional.of(new ArrayKernel(cells, columns)) : Optional.empty();
    }

    /** Returns the Vector API kernel, if the lanes are ints and the JVM has {@code jdk.incubator.vector}. */
    static Optional<RowKernel> vector(LengthArray cells, int columns) {
        boolean present = ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();
        return present && cells.laneBytes() == Integer.BYTES ? VectorKernel.on(cells, columns) : Optional.empty();
    }
}
