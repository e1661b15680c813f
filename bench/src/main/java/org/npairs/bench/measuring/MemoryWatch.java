package org.npairs.bench.measuring;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import org.npairs.bench.contenders.Solver;
import org.npairs.memory.region.MemoryScope;

/** Follows the memory of this JVM from the moment that it is made. */
public final class MemoryWatch {
    private static final Path STATUS = Path.of("/proc/self/status");
    private static final Path CLEAR_REFS = Path.of("/proc/self/clear_refs");
    private static final String RESET_HIGH_WATER_MARK = "5";

    /**
     * The most memory seen.
     *
     * @param offHeapBytes all that npairs holds off the heap, the graph included
     * @param heldBytes the same plus the growth of the heap
     * @param residentBytes the whole process as Linux counts it, or {@link Solver#UNKNOWN_SIZE} on other systems
     */
    public record Peak(long offHeapBytes, long heldBytes, long residentBytes) implements Serializable {}

    private final long heapAtStart;
    private final boolean watchesResident;
    private long offHeapBytes;
    private long heldBytes;

    MemoryWatch() throws IOException {
        System.gc();
        heapAtStart = heapInUse();
        watchesResident = Files.isWritable(CLEAR_REFS);
        if (watchesResident) {
            Files.writeString(CLEAR_REFS, RESET_HIGH_WATER_MARK);
        }
    }

    void sample() {
        long offHeap = MemoryScope.liveBytes();
        offHeapBytes = Math.max(offHeapBytes, offHeap);
        heldBytes = Math.max(heldBytes, offHeap + Math.max(0, heapInUse() - heapAtStart));
    }

    Peak peak() throws IOException {
        sample();
        return new Peak(offHeapBytes, heldBytes, watchesResident ? residentHighWaterMark() : Solver.UNKNOWN_SIZE);
    }

    private static long heapInUse() {
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }

    private static long residentHighWaterMark() throws IOException {
        return Files.readAllLines(STATUS).stream()
                .filter(line -> line.startsWith("VmHWM:"))
                .mapToLong(line -> 1024 * Long.parseLong(line.replaceAll("\\D", "")))
                .findFirst()
                .orElse(Solver.UNKNOWN_SIZE);
    }
}
