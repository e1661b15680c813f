package org.npairs.stress;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;

import java.util.concurrent.atomic.AtomicInteger;
import org.npairs.memory.region.Lease;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.I_Result;
import org.openjdk.jcstress.infra.results.LL_Result;

/** Memory is freed exactly once, and never under a call. */
public final class LeaseRaces {
    private LeaseRaces() {}

    /** A lease that counts how often it has freed its memory. */
    static class Counted {
        final AtomicInteger frees = new AtomicInteger();
        final Lease lease = new Lease("lease", frees::incrementAndGet);
    }

    @JCStressTest
    @State
    @Outcome(
            id = {"0, 1", "The lease is closed, 1"},
            expect = ACCEPTABLE)
    public static class CallAgainstClose extends Counted {
        @Actor
        public void call(LL_Result result) {
            result.r1 = MappedIndex.outcome(() -> {
                lease.enter();
                try {
                    return frees.get();
                } finally {
                    lease.leave();
                }
            });
        }

        @Actor
        public void close() {
            lease.close();
        }

        @Arbiter
        public void count(LL_Result result) {
            result.r2 = frees.get();
        }
    }

    @JCStressTest
    @State
    @Outcome(
            id = {"0, 1", "The lease is closed, 1"},
            expect = ACCEPTABLE)
    public static class ShareAgainstClose extends Counted {
        @Actor
        public void share(LL_Result result) {
            result.r1 = MappedIndex.outcome(() -> {
                Lease shared = lease.share("share");
                try (shared) {
                    return frees.get();
                }
            });
        }

        @Actor
        public void close() {
            lease.close();
        }

        @Arbiter
        public void count(LL_Result result) {
            result.r2 = frees.get();
        }
    }

    @JCStressTest
    @State
    @Outcome(id = "1", expect = ACCEPTABLE)
    public static class CloseAgainstClose extends Counted {
        private final Lease shared = lease.share("share");

        @Actor
        public void closeBoth() {
            lease.close();
            shared.close();
        }

        @Actor
        public void closeBothInReverse() {
            shared.close();
            lease.close();
        }

        @Arbiter
        public void count(I_Result result) {
            result.r1 = frees.get();
        }
    }
}
