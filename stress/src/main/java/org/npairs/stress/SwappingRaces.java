package org.npairs.stress;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;

import org.npairs.DistanceOracle;
import org.npairs.algorithms.LiveOracle;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.LL_Result;
import org.openjdk.jcstress.infra.results.L_Result;

/** A request sees the old index or the new one, never a mix or a failure, and no index is left open. */
public final class SwappingRaces {
    private SwappingRaces() {}

    /** An index being served, and the next. */
    static class Serving {
        final LiveOracle live = LiveOracle.of(MappedIndex.OLD.open());
        final DistanceOracle next = MappedIndex.NEW.open();
    }

    @JCStressTest
    @State
    @Outcome(
            id = {"3 3, 7", "3 7, 7", "7 7, 7"},
            expect = ACCEPTABLE)
    public static class RequestsAgainstSwap extends Serving {
        @Actor
        public void request(LL_Result result) {
            try (LiveOracle.Cursor cursor = live.newCursor()) {
                result.r1 = MappedIndex.request(cursor.current()) + " " + MappedIndex.request(cursor.current());
            }
        }

        @Actor
        public void swap() {
            live.swap(next);
        }

        @Arbiter
        public void requestAfterwards(LL_Result result) {
            try (live;
                    LiveOracle.Cursor cursor = live.newCursor()) {
                result.r2 = MappedIndex.request(cursor.current());
            }
        }
    }

    @JCStressTest
    @State
    @Outcome(
            id = {"3", "7", "The (live )?oracle is closed"},
            expect = ACCEPTABLE)
    public static class RequestAgainstSwapAndClose extends Serving {
        private final LiveOracle.Cursor cursor = live.newCursor();

        @Actor
        public void request(L_Result result) {
            try (cursor) {
                result.r1 = MappedIndex.outcome(() -> MappedIndex.request(cursor.current()));
            }
        }

        @Actor
        public void swapAndClose() {
            live.swap(next);
            live.close();
        }
    }

    /** The next index is closed with the live oracle, or else it was refused and is still the caller's. */
    @JCStressTest
    @State
    @Outcome(
            id = {"swapped, The oracle is closed", "The live oracle is closed, 2"},
            expect = ACCEPTABLE)
    public static class SwapAgainstClose extends Serving {
        @Actor
        public void swap(LL_Result result) {
            result.r1 = MappedIndex.outcome(() -> {
                live.swap(next);
                return "swapped";
            });
        }

        @Actor
        public void close() {
            live.close();
        }

        @Arbiter
        public void useTheNext(LL_Result result) {
            try (next) {
                result.r2 = MappedIndex.outcome(() -> next.graph().degree(1));
            }
        }
    }
}
