package org.npairs.memory.region;

import static org.npairs.memory.region.Reflection.call;
import static org.npairs.memory.region.Reflection.method;

import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.List;

/** Native memory from {@code sun.misc.Unsafe}, on Java 17 to 21, where using it draws no warning. */
final class UnsafeMemory implements NativeMemory {
    private static final Class<?> TYPE = Reflection.type("sun.misc.Unsafe");
    private static final Method ALLOCATE = method(TYPE, "allocateMemory", long.class);
    private static final Method FREE = method(TYPE, "freeMemory", long.class);
    private static final Method FILL = method(TYPE, "setMemory", long.class, long.class, byte.class);
    private static final Method UNMAP = method(TYPE, "invokeCleaner", ByteBuffer.class);
    private static final Method PUT_LONG = method(TYPE, "putLong", Object.class, long.class, long.class);
    private static final Method PUT_INT = method(TYPE, "putInt", Object.class, long.class, int.class);
    private static final ByteBuffer TEMPLATE = ByteBuffer.allocateDirect(0);
    private static final Object UNSAFE;
    private static final Object ADDRESS_FIELD;
    private static final Object CAPACITY_FIELD;

    static {
        try {
            Field instance = TYPE.getDeclaredField("theUnsafe");
            instance.setAccessible(true);
            UNSAFE = instance.get(null);
            Method offsetOf = method(TYPE, "objectFieldOffset", Field.class);
            ADDRESS_FIELD = call(offsetOf, UNSAFE, Buffer.class.getDeclaredField("address"));
            CAPACITY_FIELD = call(offsetOf, UNSAFE, Buffer.class.getDeclaredField("capacity"));
        } catch (ReflectiveOperationException e) {
            throw Reflection.unsupported(e);
        }
    }

    private final List<Long> blocks = new ArrayList<>();
    private final List<ByteBuffer> mappings = new ArrayList<>();

    @Override
    public Region allocate(long size, boolean zeroed) {
        long block = (Long) call(ALLOCATE, UNSAFE, size + Region.SLACK + ALIGNMENT);
        blocks.add(block);
        long start = (block + ALIGNMENT - 1) & -ALIGNMENT;
        if (zeroed) {
            call(FILL, UNSAFE, start, size + Region.SLACK, (byte) 0);
        }
        return Region.over(size, (offset, length) -> bufferAt(start + offset, length));
    }

    /** Points a direct buffer that owns nothing at our memory, as JNI's NewDirectByteBuffer does. */
    private static ByteBuffer bufferAt(long address, int length) {
        ByteBuffer buffer = TEMPLATE.duplicate();
        call(PUT_LONG, UNSAFE, buffer, ADDRESS_FIELD, address);
        call(PUT_INT, UNSAFE, buffer, CAPACITY_FIELD, length);
        return buffer.clear();
    }

    @Override
    public Region map(FileChannel file, long position, long size) throws IOException {
        return Region.over(size, (offset, length) -> {
            ByteBuffer mapping = file.map(FileChannel.MapMode.READ_ONLY, position + offset, length);
            mappings.add(mapping);
            return mapping;
        });
    }

    @Override
    public void free() {
        blocks.forEach(block -> call(FREE, UNSAFE, block));
        mappings.forEach(mapping -> call(UNMAP, UNSAFE, mapping));
    }
}
