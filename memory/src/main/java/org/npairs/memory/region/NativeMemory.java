package org.npairs.memory.region;

import java.io.IOException;
import java.nio.channels.FileChannel;

/**
 * Blocks of native memory that are freed together, at once.
 *
 * <p>{@code ByteBuffer.allocateDirect} would make users size {@code -XX:MaxDirectMemorySize}, and frees only after a
 * collection. No other way is open without a flag or a warning on all of Java 17 to 25, so there are two.
 */
public interface NativeMemory {
    /** Blocks start on a cache line. */
    int ALIGNMENT = 64;

    static NativeMemory open() {
        return Runtime.version().feature() >= 22 ? new ArenaMemory() : new UnsafeMemory();
    }

    /** Allocates a region; unless {@code zeroed}, its content may be anything. */
    Region allocate(long size, boolean zeroed);

    /** Maps part of a file read-only. The file must run {@link Region#SLACK} bytes past that part. */
    Region map(FileChannel file, long position, long size) throws IOException;

    void free();
}
