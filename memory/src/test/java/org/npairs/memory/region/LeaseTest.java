package org.npairs.memory.region;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class LeaseTest {
    private final AtomicInteger releases = new AtomicInteger();

    @Test
    void releasesOnceAfterTheLastLease() {
        Lease first = new Lease("oracle", releases::incrementAndGet);
        Lease second = first.share("reader");
        first.close();
        first.close();
        assertThat(releases).hasValue(0);
        assertThatThrownBy(first::enter).hasMessage("The oracle is closed");
        assertThatThrownBy(() -> first.share("reader")).isInstanceOf(IllegalStateException.class);
        second.close();
        assertThat(releases).hasValue(1);
    }

    @Test
    void waitsForCallsInFlight() {
        Lease lease = new Lease("oracle", releases::incrementAndGet);
        lease.enter();
        lease.enter();
        lease.close();
        lease.leave();
        assertThat(releases).hasValue(0);
        lease.leave();
        assertThat(releases).hasValue(1);
    }

    @Test
    void releasesWhatWasNeverClosed() throws InterruptedException {
        new Lease("oracle", releases::incrementAndGet).share("reader");
        for (int tries = 0; tries < 500 && releases.get() == 0; tries++) {
            System.gc();
            Thread.sleep(10);
        }
        assertThat(releases).hasValue(1);
    }
}
