package org.npairs.memory.simd;

import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import org.npairs.memory.region.Reflection;
import org.npairs.memory.region.Region;

/**
 * Scans two rows of int lanes with the Vector API, straight from native memory.
 *
 * <p>The API is still incubating: compiling against it draws a warning, and the way to load a vector differs between
 * Java 17 and 25. So it is called through constant method handles, which the JIT inlines to the same instructions.
 */
final class VectorKernel implements RowKernel {
    private static final Class<?> INT_VECTOR = Reflection.type("jdk.incubator.vector.IntVector");
    private static final Class<?> VECTOR = Reflection.type("jdk.incubator.vector.Vector");
    private static final Class<?> SPECIES = Reflection.type("jdk.incubator.vector.VectorSpecies");
    private static final Class<?> OPERATORS = Reflection.type("jdk.incubator.vector.VectorOperators");
    private static final Class<?> REDUCTION = Reflection.type("jdk.incubator.vector.VectorOperators$Associative");

    /** Loads come from a ByteBuffer up to Java 18 and from a MemorySegment after it. */
    private static final boolean FROM_BUFFER = Runtime.version().feature() <= 18;

    private static final Class<?> SOURCE =
            FROM_BUFFER ? ByteBuffer.class : Reflection.type("java.lang.foreign.MemorySegment");

    /** Wider vectors would not divide every row. */
    private static final int BYTES = Math.min(32, preferredBytes());

    private static final MethodHandle LOAD = load();
    private static final MethodHandle ADD = operation("add", VECTOR);
    private static final MethodHandle SUBTRACT = operation("sub", VECTOR);
    private static final MethodHandle MIN = operation("min", VECTOR);
    private static final MethodHandle MAX = operation("max", VECTOR);
    private static final MethodHandle ABS = operation("abs");
    private static final MethodHandle LEAST_LANE = reduction("MIN");
    private static final MethodHandle LARGEST_LANE = reduction("MAX");

    private final Object[] chunks;
    private final long rowBytes;

    private final RowKernel forShortRuns;

    private VectorKernel(LengthArray cells, int columns) {
        forShortRuns = new WordKernel(cells, columns);
        chunks = cells.bytes().chunks().stream().map(VectorKernel::sourceOf).toArray();
        rowBytes = (long) columns * Integer.BYTES;
    }

    static Optional<RowKernel> on(LengthArray cells, int columns) {
        return BYTES < 16 ? Optional.empty() : Optional.of(new VectorKernel(cells, columns));
    }

    @Override
    public void scan(int u, int v, Bounds bounds) {
        long first = u * rowBytes;
        long second = v * rowBytes;
        try {
            Object a = vectorAt(first);
            Object b = vectorAt(second);
            Object least = (Object) ADD.invokeExact(a, b);
            Object largest = (Object) ABS.invokeExact((Object) SUBTRACT.invokeExact(a, b));
            for (long i = BYTES; i < rowBytes; i += BYTES) {
                a = vectorAt(first + i);
                b = vectorAt(second + i);
                least = (Object) MIN.invokeExact(least, (Object) ADD.invokeExact(a, b));
                largest = (Object)
                        MAX.invokeExact(largest, (Object) ABS.invokeExact((Object) SUBTRACT.invokeExact(a, b)));
            }
            bounds.lower = (int) LARGEST_LANE.invokeExact(largest);
            bounds.upper = (int) LEAST_LANE.invokeExact(least);
        } catch (Throwable e) {
            throw unchecked(e);
        }
    }

    @Override
    public double leastSum(long first, long second, int lanes) {
        int last = lanes * Integer.BYTES - BYTES;
        // A run may start anywhere, and a vector cannot straddle two chunks.
        if (last < 0 || Math.max(Region.within(first), Region.within(second)) > Region.CHUNK_SIZE - last - BYTES) {
            return forShortRuns.leastSum(first, second, lanes);
        }
        try {
            // The last vector overlaps the one before it, which does a least value no harm.
            Object least = (Object) ADD.invokeExact(vectorAt(first + last), vectorAt(second + last));
            for (int i = 0; i < last; i += BYTES) {
                least = (Object)
                        MIN.invokeExact(least, (Object) ADD.invokeExact(vectorAt(first + i), vectorAt(second + i)));
            }
            return (int) LEAST_LANE.invokeExact(least);
        } catch (Throwable e) {
            throw unchecked(e);
        }
    }

    private static RuntimeException unchecked(Throwable thrown) {
        if (thrown instanceof Error error) {
            throw error;
        }
        return thrown instanceof RuntimeException failure ? failure : new IllegalStateException(thrown);
    }

    private Object vectorAt(long offset) throws Throwable {
        return (Object) LOAD.invokeExact(chunks[(int) (offset >>> Region.CHUNK_SHIFT)], Region.within(offset));
    }

    private static Object sourceOf(ByteBuffer chunk) {
        return FROM_BUFFER ? chunk : Reflection.call(Reflection.method(SOURCE, "ofBuffer", Buffer.class), null, chunk);
    }

    private static int preferredBytes() {
        return (Integer) Reflection.call(
                Reflection.method(SPECIES, "vectorByteSize"), Reflection.constant(INT_VECTOR, "SPECIES_PREFERRED"));
    }

    private static MethodHandle load() {
        MethodHandle load = FROM_BUFFER
                ? handle("fromByteBuffer", SPECIES, SOURCE, int.class, ByteOrder.class)
                : handle("fromMemorySegment", SPECIES, SOURCE, long.class, ByteOrder.class);
        Object species = Reflection.constant(INT_VECTOR, BYTES == 32 ? "SPECIES_256" : "SPECIES_128");
        return MethodHandles.insertArguments(load.bindTo(species), 2, ByteOrder.LITTLE_ENDIAN)
                .asType(methodType(Object.class, Object.class, int.class));
    }

    private static MethodHandle operation(String name, Class<?>... parameters) {
        MethodHandle operation = handle(name, parameters);
        return operation.asType(operation.type().erase());
    }

    private static MethodHandle reduction(String operator) {
        return MethodHandles.insertArguments(
                operation("reduceLanes", REDUCTION), 1, Reflection.constant(OPERATORS, operator));
    }

    private static MethodHandle handle(String name, Class<?>... parameters) {
        try {
            return MethodHandles.publicLookup().unreflect(Reflection.method(INT_VECTOR, name, parameters));
        } catch (IllegalAccessException e) {
            throw Reflection.unsupported(e);
        }
    }
}
