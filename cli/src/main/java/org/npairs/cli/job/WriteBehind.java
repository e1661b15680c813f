package org.npairs.cli.job;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;

/** Runs writes in their order on another thread, and lets the caller get two ahead at most. */
final class WriteBehind implements AutoCloseable {
    /** Fewer rows are written sooner than another thread wakes. */
    private static final int FEWEST_ROWS_HANDED_OVER = 64;

    interface Write {
        void run() throws IOException;
    }

    private final Executor pool;
    private CompletableFuture<Void> last = CompletableFuture.completedFuture(null);
    private CompletableFuture<Void> beforeLast = last;

    WriteBehind(Executor pool) {
        this.pool = pool;
    }

    /** Takes a write of so many rows, and throws the failure of an earlier one. */
    void add(int rows, Write write) {
        beforeLast.join();
        beforeLast = last;
        if (rows < FEWEST_ROWS_HANDED_OVER && last.isDone()) {
            last.join();
            run(write);
        } else {
            last = last.thenRunAsync(() -> run(write), pool);
        }
    }

    private static void run(Write write) {
        try {
            write.run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Waits for every write. */
    @Override
    public void close() {
        last.join();
    }
}
