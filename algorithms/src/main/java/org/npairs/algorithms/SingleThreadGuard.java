package org.npairs.algorithms;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.lang.ref.Reference;
import java.util.concurrent.locks.LockSupport;
import org.npairs.memory.region.Lease;

/**
 * Lets one call at a time into an object that is meant for one thread, and holds its lease. It costs one uncontended
 * compare-and-set a call, which is what makes closing from another thread safe.
 */
final class SingleThreadGuard {
    private static final int IDLE = 0;
    private static final int BUSY = 1;
    private static final long WAIT_NANOS = 10_000;
    private static final VarHandle STATE;

    static {
        try {
            STATE = MethodHandles.lookup().findVarHandle(SingleThreadGuard.class, "state", int.class);
        } catch (ReflectiveOperationException e) {
            throw new ExceptionInInitializerError(e);
        }
    }

    private final String holder;
    private final Lease lease;
    private volatile int state;
    private volatile boolean closed;

    SingleThreadGuard(String holder, Lease lease) {
        this.holder = holder;
        this.lease = lease;
    }

    void enter() {
        if (closed || !STATE.compareAndSet(this, IDLE, BUSY)) {
            throw new IllegalStateException(
                    "The " + holder + (closed ? " is closed" : " is in use by another thread; give each its own"));
        }
    }

    @SuppressWarnings("ReachabilityFenceUsage") // Callers call this from their finally blocks.
    void leave() {
        STATE.setRelease(this, IDLE);
        Reference.reachabilityFence(this);
    }

    /** Turns new calls away, waits for the one in flight, and gives up the lease. */
    synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        while (state != IDLE || !STATE.compareAndSet(this, IDLE, BUSY)) {
            LockSupport.parkNanos(WAIT_NANOS);
        }
        lease.close();
    }
}
