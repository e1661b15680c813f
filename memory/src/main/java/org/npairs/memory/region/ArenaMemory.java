package org.npairs.memory.region;

import static org.npairs.memory.region.Reflection.call;
import static org.npairs.memory.region.Reflection.method;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/** Native memory from a shared {@code java.lang.foreign.Arena}, on Java 22 and later. */
final class ArenaMemory implements NativeMemory {
    private static final Class<?> ARENA = Reflection.type("java.lang.foreign.Arena");
    private static final Class<?> SEGMENT = Reflection.type("java.lang.foreign.MemorySegment");
    private static final Method OF_SHARED = method(ARENA, "ofShared");
    private static final Method ALLOCATE = method(ARENA, "allocate", long.class, long.class);
    private static final Method CLOSE = method(ARENA, "close");
    private static final Method AS_SLICE = method(SEGMENT, "asSlice", long.class, long.class);
    private static final Method AS_BYTE_BUFFER = method(SEGMENT, "asByteBuffer");
    private static final Method MAP =
            method(FileChannel.class, "map", FileChannel.MapMode.class, long.class, long.class, ARENA);

    private final Object arena = call(OF_SHARED, null);

    @Override
    public Region allocate(long size, boolean zeroed) {
        return regionOf(call(ALLOCATE, arena, size + Region.SLACK, (long) ALIGNMENT), size);
    }

    @Override
    public Region map(FileChannel file, long position, long size) throws IOException {
        try {
            return regionOf(call(MAP, file, FileChannel.MapMode.READ_ONLY, position, size + Region.SLACK, arena), size);
        } catch (IllegalStateException e) {
            if (e.getCause() instanceof IOException failure) {
                throw failure;
            }
            throw e;
        }
    }

    private static Region regionOf(Object segment, long size) {
        return Region.over(size, (offset, length) ->
                (ByteBuffer) call(AS_BYTE_BUFFER, call(AS_SLICE, segment, offset, (long) length)));
    }

    @Override
    public void free() {
        call(CLOSE, arena);
    }
}
