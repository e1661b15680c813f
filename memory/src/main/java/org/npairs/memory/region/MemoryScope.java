package org.npairs.memory.region;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.npairs.MemoryLimitException;

/** Owns regions and frees them all on close, along with any child scopes that are still open. Thread-safe. */
public final class MemoryScope implements AutoCloseable {
    private static final AtomicLong LIVE_BYTES = new AtomicLong();

    private final MemoryBudget budget;
    private final List<MemoryScope> children = new ArrayList<>();
    private @Nullable NativeMemory memory;
    private long allocatedBytes;
    private long mappedBytes;
    private boolean closed;

    public MemoryScope(MemoryBudget budget) {
        this.budget = budget;
    }

    /** Returns the bytes that all scopes of this JVM hold, allocated or mapped. */
    public static long liveBytes() {
        return LIVE_BYTES.get();
    }

    /** Returns the bytes allocated in this scope itself, and not in its children. */
    public synchronized long allocatedBytes() {
        return allocatedBytes;
    }

    public MemoryBudget budget() {
        return budget;
    }

    /** Returns a scope on the same budget for regions that can go sooner. */
    public synchronized MemoryScope child() {
        requireOpen();
        MemoryScope child = new MemoryScope(budget);
        children.add(child);
        return child;
    }

    /** Allocates a region of zeros. */
    public Region allocate(long size) {
        return allocate(size, true);
    }

    /** Allocates a region that the caller writes before reading. Its pages are first touched by whoever fills them. */
    public Region allocateUnfilled(long size) {
        return allocate(size, false);
    }

    private synchronized Region allocate(long size, boolean zeroed) {
        NativeMemory source = memory();
        budget.reserve(size);
        allocatedBytes += size;
        LIVE_BYTES.addAndGet(size);
        try {
            return source.allocate(size, zeroed);
        } catch (OutOfMemoryError e) {
            throw new MemoryLimitException(
                    "The system refused " + MemoryBudget.describe(size) + " of memory. Free some, or lower the"
                            + " limit with --max-memory or maxMemory() so that a smaller index is planned.",
                    size,
                    budget.limit());
        }
    }

    public synchronized Region map(FileChannel file, long position, long size) throws IOException {
        Region region = memory().map(file, position, size);
        mappedBytes += size;
        LIVE_BYTES.addAndGet(size);
        return region;
    }

    private NativeMemory memory() {
        requireOpen();
        if (memory == null) {
            memory = NativeMemory.open();
        }
        return memory;
    }

    private void requireOpen() {
        if (closed) {
            throw new IllegalStateException("The memory scope is closed");
        }
    }

    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        children.forEach(MemoryScope::close);
        if (memory != null) {
            memory.free();
        }
        budget.release(allocatedBytes);
        LIVE_BYTES.addAndGet(-allocatedBytes - mappedBytes);
    }
}
