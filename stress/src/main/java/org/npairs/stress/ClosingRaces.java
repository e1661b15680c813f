package org.npairs.stress;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;

import org.npairs.DistanceOracle;
import org.npairs.DistanceReader;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.L_Result;

/** A call on a handle that another thread closes gives the right answer, or says that the handle is closed. */
public final class ClosingRaces {
    private ClosingRaces() {}

    @JCStressTest
    @State
    @Outcome(
            id = {"3", "The reader is closed"},
            expect = ACCEPTABLE)
    public static class QueryAgainstClose {
        private final DistanceReader reader = MappedIndex.OLD.lastReader();

        @Actor
        public void query(L_Result result) {
            result.r1 = MappedIndex.outcome(() -> MappedIndex.request(reader));
        }

        @Actor
        public void close() {
            reader.close();
        }
    }

    @JCStressTest
    @State
    @Outcome(
            id = {"3", "The oracle is closed"},
            expect = ACCEPTABLE)
    public static class NewReaderAgainstClose {
        private final DistanceOracle oracle = MappedIndex.OLD.open();

        @Actor
        public void query(L_Result result) {
            result.r1 = MappedIndex.outcome(() -> {
                try (DistanceReader reader = oracle.newReader()) {
                    return MappedIndex.request(reader);
                }
            });
        }

        @Actor
        public void close() {
            oracle.close();
        }
    }

    @JCStressTest
    @State
    @Outcome(
            id = {"4", "The oracle is closed"},
            expect = ACCEPTABLE)
    public static class BatchAgainstClose {
        private final DistanceOracle oracle = MappedIndex.OLD.open();

        @Actor
        public void batch(L_Result result) {
            result.r1 = MappedIndex.outcome(() -> {
                double[] answers = new double[2];
                oracle.distances(new int[] {0, 0}, new int[] {1, 2}, answers);
                return (int) (answers[0] + answers[1]);
            });
        }

        @Actor
        public void close() {
            oracle.close();
        }
    }
}
