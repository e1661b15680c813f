package org.npairs.memory.region;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Locale;
import org.npairs.MemoryLimitException;

/** Counts the native bytes of one piece of work against a limit. Thread-safe. */
public final class MemoryBudget {
    private final long limit;
    private long used;

    public MemoryBudget(long limit) {
        if (limit <= 0) {
            throw new IllegalArgumentException("The memory limit must be positive, but is " + limit);
        }
        this.limit = limit;
    }

    /** Returns nine tenths of the machine's or container's memory less the heap's share, but at least a quarter. */
    public static long defaultLimit() {
        return Machine.LIMIT;
    }

    /** Returns a size for people to read, such as {@code 1.5 GiB}. */
    public static String describe(long bytes) {
        if (bytes < 1024) {
            return bytes + " B";
        }
        int power = (63 - Long.numberOfLeadingZeros(bytes)) / 10;
        return String.format(Locale.ROOT, "%.1f %ciB", bytes / Math.pow(1024, power), "KMGTPE".charAt(power - 1));
    }

    /** Returns the sentence that tells how to set a limit of at least these bytes. */
    public static String howToRaise(long bytes) {
        return "Raise the limit with --max-memory " + asOption(bytes) + " or maxMemory().";
    }

    /** Returns a size as the command takes it, rounded up. */
    public static String asOption(long bytes) {
        long mebibytes = ((bytes - 1) >> 20) + 1;
        return mebibytes < 10 << 10 ? mebibytes + "m" : (((mebibytes - 1) >> 10) + 1) + "g";
    }

    /** Refuses a graph. What an index would add depends on the job, and is told once the graph is there. */
    public MemoryLimitException refusalOfGraph(long graphBytes) {
        return new MemoryLimitException(
                "The graph alone needs about " + describe(graphBytes) + ", but the limit is " + describe(limit) + ". "
                        + howToRaise(graphBytes) + " An index needs more.",
                graphBytes,
                limit);
    }

    public long limit() {
        return limit;
    }

    public synchronized long available() {
        return limit - used;
    }

    /** Throws unless this many more bytes would fit. The message names no need, since later steps may want more. */
    public synchronized void require(long bytes) {
        if (bytes > limit - used) {
            long needed = bytes > Long.MAX_VALUE - used ? Long.MAX_VALUE : used + bytes;
            throw new MemoryLimitException(
                    "Memory has run out: the limit is " + describe(limit) + ". Raise it with --max-memory or"
                            + " maxMemory(). Reading a graph takes up to 64 bytes an edge.",
                    needed,
                    limit);
        }
    }

    /** Counts bytes as used, or throws if they do not fit. */
    public synchronized void reserve(long bytes) {
        require(bytes);
        used += bytes;
    }

    public synchronized void release(long bytes) {
        used -= bytes;
    }

    /** Asks the JVM once, and only if no limit was given. */
    private static final class Machine {
        private static final long TOTAL = Math.min(
                ((OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean()).getTotalMemorySize(),
                ControlGroups.memoryLimit(Path.of("/")));
        static final long LIMIT =
                Math.max(TOTAL / 4, TOTAL / 10 * 9 - Runtime.getRuntime().maxMemory());
    }
}
