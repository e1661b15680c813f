package org.npairs.algorithms;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;
import org.npairs.DistanceOracle;
import org.npairs.Sweep;
import org.npairs.algorithms.index.Index;
import org.npairs.memory.file.IndexReader;
import org.npairs.memory.region.Lease;
import org.npairs.memory.region.MemoryBudget;
import org.npairs.memory.region.MemoryScope;

/** The options for opening a saved index. The file is mapped read-only, so processes share its pages. */
public final class OracleOpener {
    private final Path file;
    private boolean fullCheck = true;
    private boolean preload;
    private @Nullable Sweep sweep;
    private ForkJoinPool pool = ForkJoinPool.commonPool();

    OracleOpener(Path file) {
        this.file = Objects.requireNonNull(file);
    }

    /**
     * Checks only the header and the length, so that opening takes milliseconds at any size. A file that is damaged
     * elsewhere may then give wrong answers or exceptions, but cannot crash or hang the JVM.
     */
    public OracleOpener quickCheck() {
        fullCheck = false;
        return this;
    }

    /** Reads every page in, so that the first queries do not wait for the disk. */
    public OracleOpener preload() {
        preload = true;
        return this;
    }

    /** Sets the sweep; the default is the one that the index was built with. */
    public OracleOpener sweep(Sweep sweep) {
        this.sweep = Objects.requireNonNull(sweep);
        return this;
    }

    /** Sets the pool for the oracle's batches, as {@link OracleBuilder#pool} does. */
    public OracleOpener pool(ForkJoinPool pool) {
        this.pool = Objects.requireNonNull(pool);
        return this;
    }

    /**
     * Opens the index. While it is open the file may be deleted or replaced by renaming, but not written to.
     * Windows allows none of these.
     *
     * @throws org.npairs.IndexFileException if the file is empty, foreign, newer, truncated or damaged
     */
    public DistanceOracle open() throws IOException {
        MemoryScope scope = new MemoryScope(new MemoryBudget(Long.MAX_VALUE));
        try (IndexReader reader = new IndexReader(file, scope)) {
            if (fullCheck) {
                reader.verifySections();
            }
            Index index = Index.readFrom(reader);
            if (preload) {
                index.manifest().touchPages();
            }
            Sweep chosen = Objects.requireNonNullElse(sweep, index.settings().sweep());
            return new GuardedOracle(
                    index,
                    chosen,
                    pool,
                    OptionalLong.of(reader.fingerprint()),
                    Long.MAX_VALUE,
                    new Lease("oracle", scope::close),
                    () -> {});
        } catch (IOException | RuntimeException | Error e) {
            scope.close();
            throw e;
        }
    }
}
