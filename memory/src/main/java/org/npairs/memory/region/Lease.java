package org.npairs.memory.region;

import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * One holder's right to use some memory. The memory goes when the last lease on it has closed and its last call has
 * left, so closing under a running call is safe. A lease that is dropped unclosed is closed after a collection.
 */
public final class Lease implements AutoCloseable {
    private static final Cleaner CLEANER = Cleaner.create();
    private static final int CLOSED = Integer.MIN_VALUE;

    private final String holder;
    private final Uses uses;
    private final Cleaner.Cleanable closing;

    /** Makes the first lease on memory that {@code release} frees. The holder is named in messages. */
    public Lease(String holder, Runnable release) {
        this(holder, new Resource(release));
    }

    private Lease(String holder, Resource resource) {
        this.holder = holder;
        resource.leases.incrementAndGet();
        uses = new Uses(resource);
        closing = CLEANER.register(this, uses::close);
    }

    /** Returns another lease on the same memory, which outlives this one. */
    public Lease share(String newHolder) {
        enter();
        try {
            return new Lease(newHolder, uses.resource);
        } finally {
            leave();
        }
    }

    /** Pins the memory until {@link #leave()}, or throws if this lease is closed. */
    public void enter() {
        int seen;
        do {
            seen = uses.state.get();
            if (seen < 0) {
                throw new IllegalStateException("The " + holder + " is closed");
            }
        } while (!uses.state.compareAndSet(seen, seen + 1));
    }

    public void leave() {
        try {
            if (uses.state.decrementAndGet() == CLOSED) {
                uses.resource.drop();
            }
        } finally {
            Reference.reachabilityFence(this);
        }
    }

    @Override
    public void close() {
        closing.clean();
    }

    private static final class Resource {
        final AtomicInteger leases = new AtomicInteger();
        private final Runnable release;

        Resource(Runnable release) {
            this.release = release;
        }

        void drop() {
            if (leases.decrementAndGet() == 0) {
                release.run();
            }
        }
    }

    private static final class Uses {
        /** The calls in flight, with the sign bit set once the lease is closed. */
        final AtomicInteger state = new AtomicInteger();

        final Resource resource;

        Uses(Resource resource) {
            this.resource = resource;
        }

        void close() {
            if (state.addAndGet(CLOSED) == CLOSED) {
                resource.drop();
            }
        }
    }
}
