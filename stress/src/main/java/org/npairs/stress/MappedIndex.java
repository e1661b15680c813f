package org.npairs.stress;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.npairs.DistanceOracle;
import org.npairs.DistanceReader;
import org.npairs.Graph;
import org.npairs.algorithms.Graphs;
import org.npairs.algorithms.Oracles;

/** Two tiny index files. Closing one unmaps it, so a read after that crashes the JVM and cannot pass unseen. */
enum MappedIndex {
    /** Ids 10 and 30 are 3 apart. */
    OLD(1, 10, 20, 30),

    /** They are 7 apart, and have other vertex numbers: mixing the two indexes gives 2 or 9. */
    NEW(7, 30, 10, 20);

    @SuppressWarnings("ImmutableEnumChecker") // A path is immutable.
    private final Path file;

    MappedIndex(int firstWeight, long... ids) {
        try (Graph graph = Graphs.builder()
                        .edge(0, 1, firstWeight)
                        .edge(1, 2, 2)
                        .ids(ids)
                        .build();
                DistanceOracle oracle = Oracles.builder(graph).build()) {
            file = Files.createTempFile("npairs-", ".index");
            file.toFile().deleteOnExit();
            oracle.save(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    DistanceOracle open() {
        try {
            return Oracles.opener(file).quickCheck().open();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns a reader that alone keeps the file mapped. */
    DistanceReader lastReader() {
        try (DistanceOracle oracle = open()) {
            return oracle.newReader();
        }
    }

    static int request(DistanceReader reader) {
        return (int) reader.distance(
                reader.graph().names().vertexOf(10), reader.graph().names().vertexOf(30));
    }

    /** Returns a call's result, or the message of its refusal. */
    static String outcome(Supplier<?> call) {
        try {
            return String.valueOf(call.get());
        } catch (IllegalStateException refusal) {
            return String.valueOf(refusal.getMessage());
        }
    }
}
