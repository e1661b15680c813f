package org.npairs.cli.job;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;

/** Spreads rows over a pool, giving each thread a reader or search of its own that lasts from batch to batch. */
final class ReaderPerThread<T> implements AutoCloseable {
    private final ForkJoinPool pool;
    private final Supplier<T> open;
    private final Consumer<T> close;
    private final List<T> members = new ArrayList<>();

    ReaderPerThread(ForkJoinPool pool, Supplier<T> open, Consumer<T> close) {
        this.pool = pool;
        this.open = open;
        this.close = close;
    }

    void forEachRow(int rows, ObjIntConsumer<T> work) {
        while (members.size() < Math.min(rows, pool.getParallelism())) {
            members.add(open.get());
        }
        // One search may cost a thousand times another, so threads take small shares as they become free.
        int share = 1 + rows / (64 * pool.getParallelism());
        AtomicInteger next = new AtomicInteger();
        List<ForkJoinTask<?>> tasks = new ArrayList<>();
        for (T member : members) {
            tasks.add(pool.submit(() -> {
                for (int from = next.getAndAdd(share); from < rows; from = next.getAndAdd(share)) {
                    for (int row = from; row < Math.min(rows, from + share); row++) {
                        work.accept(member, row);
                    }
                }
            }));
        }
        tasks.forEach(ForkJoinTask::quietlyJoin);
        tasks.forEach(ForkJoinTask::join);
    }

    @Override
    public void close() {
        members.forEach(close);
    }
}
