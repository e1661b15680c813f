package org.npairs.chronicle;

import java.lang.reflect.Method;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;

/**
 * Keeps the JVM from ending while a thread holds a lock in a store, which would stay in the file and shut out every
 * other process.
 *
 * <p>The gate shuts after the application's shutdown hooks have ended, since those may still use a store, or wait for
 * threads that do. Chronicle's own hook runs beside them and would fail them. A thread that meets the shut gate waits
 * there for the end, which is at hand.
 */
final class ExitGate {
    /** Each thread counts its calls on one of these cache lines, so that look-ups share no counter. */
    private static final int LINES = 64;

    private static final int INTS_PER_LINE = 16;
    private static final AtomicIntegerArray CALLS = new AtomicIntegerArray(LINES * INTS_PER_LINE);

    /** A call that takes longer is waiting for the lock of a killed process. */
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(10);

    private static final long POLL_NANOS = 100_000;

    /** The JVM runs its own hooks in the order of their slots; it has the first three, and the application's are in 1. */
    private static final int FIRST_FREE_SLOT = 3;

    private static final int LAST_SLOT = 9;

    private static volatile boolean shut;

    static {
        if (!registerAfterAllHooks()) {
            Runtime.getRuntime().addShutdownHook(new Thread(ExitGate::shutAndDrain, "npairs-exit-gate"));
        }
    }

    private ExitGate() {}

    /** No public API orders hooks, but Chronicle's flags have opened {@code java.lang}. */
    private static boolean registerAfterAllHooks() {
        for (int slot = LAST_SLOT; slot >= FIRST_FREE_SLOT; slot--) {
            try {
                Method add = Class.forName("java.lang.Shutdown")
                        .getDeclaredMethod("add", int.class, boolean.class, Runnable.class);
                add.setAccessible(true);
                add.invoke(null, slot, true, (Runnable) ExitGate::shutAndDrain);
                return true;
            } catch (ReflectiveOperationException takenOrGone) {
                // Another class loader's copy of this class may have the slot.
            }
        }
        return false;
    }

    /** Starts work that takes locks. It must not nest. */
    static void enter() {
        CALLS.incrementAndGet(place());
        if (shut) {
            leave();
        }
    }

    static void leave() {
        CALLS.decrementAndGet(place());
        while (shut) {
            LockSupport.park();
        }
    }

    /** Tells long work to let go of its locks and {@link #leave()}, which then never returns. */
    static boolean isShut() {
        return shut;
    }

    private static int place() {
        return (System.identityHashCode(Thread.currentThread()) & (LINES - 1)) * INTS_PER_LINE;
    }

    private static void shutAndDrain() {
        shut = true;
        long start = System.nanoTime();
        for (int place = 0; place < CALLS.length(); place += INTS_PER_LINE) {
            while (CALLS.get(place) > 0 && System.nanoTime() - start < PATIENCE_NANOS) {
                LockSupport.parkNanos(POLL_NANOS);
            }
        }
    }
}
