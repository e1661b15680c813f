package org.npairs.chronicle;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.OptionalDouble;
import org.npairs.DistanceOracle;

/** The options for opening an {@link AnswerStore}. */
public final class StoreOpener {
    private final Path file;
    private final DistanceOracle oracle;
    private OptionalDouble tolerance = OptionalDouble.empty();
    private long capacity;

    StoreOpener(Path file, DistanceOracle oracle) {
        this.file = Objects.requireNonNull(file);
        this.oracle = Objects.requireNonNull(oracle);
    }

    /** Asks for answers of at most this many times the true distance; 1 is exact. The default is plain estimates. */
    public StoreOpener tolerance(double tolerance) {
        oracle.distances(new int[0], new int[0], new double[0], tolerance); // Refuses a bad tolerance here and now.
        this.tolerance = OptionalDouble.of(tolerance);
        return this;
    }

    /**
     * Makes the file if there is none, with room for at least this many pairs. Of processes that race to make it, all
     * end up with the same store.
     */
    public StoreOpener createIfMissing(long capacity) {
        this.capacity = checkCapacity(capacity);
        return this;
    }

    static long checkCapacity(long capacity) {
        if (capacity < 1) {
            throw new IllegalArgumentException("The capacity must be 1 pair or more, but is " + capacity);
        }
        return capacity;
    }

    /**
     * Opens the store.
     *
     * @throws StaleStoreException if it holds the answers of another index or tolerance
     * @throws IllegalStateException if the JVM lacks flags that Chronicle Map needs; the message lists them
     */
    public AnswerStore open() throws IOException {
        ChronicleSetup.prepare();
        StoreIdentity wanted = new StoreIdentity(oracle.info().fingerprint(), tolerance);
        if (!Files.exists(file)) {
            create(wanted);
        }
        StoreFile store = StoreFile.open(file);
        try {
            store.label().requireSameAnswersAs(wanted, file);
            return new AnswerStore(store, wanted, oracle);
        } catch (IOException | RuntimeException e) {
            store.close();
            throw e;
        }
    }

    private void create(StoreIdentity label) throws IOException {
        if (capacity == 0) {
            throw new NoSuchFileException(file.toString(), null, "no such answer store; use createIfMissing()");
        }
        try {
            StoreFile.create(file, label, capacity, empty -> {});
        } catch (FileAlreadyExistsException rivalWasFirst) {
            // Its store is checked like any other.
        }
    }
}
