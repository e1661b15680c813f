package org.npairs.algorithms.parallel;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs numbered tasks on a ForkJoin pool. The calling thread is one of the workers, so a busy pool slows the work but
 * never stalls it. A call returns or throws only when no worker is inside a task, so memory may be freed right after.
 */
public final class Workers {
    /** Work on the items from {@code from} up to {@code to}. */
    public interface RangeTask {
        void run(int from, int to);
    }

    /** Hears of each task before it starts, on any thread, and may throw to stop the work. */
    public interface Monitor {
        void beforeTask(int task, int taskCount);
    }

    /** What {@link #watched} has set for the call that a thread is in. */
    private static final ThreadLocal<@Nullable Monitor> OF_THIS_CALL = new ThreadLocal<>();

    private final ForkJoinPool pool;
    private final Monitor monitor;
    private final LongAdder steps = new LongAdder();

    public Workers(ForkJoinPool pool) {
        this(pool, (task, taskCount) -> {});
    }

    public Workers(ForkJoinPool pool, Monitor monitor) {
        this.pool = pool;
        this.monitor = monitor;
    }

    /** Runs a call whose tasks a second monitor hears of, though the workers that it uses are shared with other calls. */
    public static void watched(Monitor monitor, Runnable call) {
        Monitor outer = OF_THIS_CALL.get();
        OF_THIS_CALL.set(monitor);
        try {
            call.run();
        } finally {
            OF_THIS_CALL.set(outer);
        }
    }

    private Monitor monitors() {
        Monitor ofCall = OF_THIS_CALL.get();
        if (ofCall == null) {
            return monitor;
        }
        return (task, taskCount) -> {
            ofCall.beforeTask(task, taskCount);
            monitor.beforeTask(task, taskCount);
        };
    }

    /** Returns how many threads work at once. The common pool is sized to leave one core to the caller. */
    public int count() {
        return pool.equals(ForkJoinPool.commonPool())
                ? Math.min(pool.getParallelism() + 1, Runtime.getRuntime().availableProcessors())
                : pool.getParallelism();
    }

    /** Notes that a task has taken some steps, such as scanning an arc. Tests hold their growth to the time bounds. */
    public void took(long stepCount) {
        steps.add(stepCount);
    }

    public long steps() {
        return steps.sum();
    }

    /** Lets the monitor stop a long stretch of work on the calling thread. */
    public void checkIn() {
        monitors().beforeTask(0, 1);
    }

    /** Runs tasks, started in order. Each thread asks once for its worker, which may hold scratch. */
    public void forEach(int taskCount, Supplier<IntConsumer> newWorker) {
        TaskBatch job = new TaskBatch(taskCount, newWorker, monitors());
        try {
            for (int others = Math.min(count(), taskCount) - 1; others > 0 && !pool.isShutdown(); others--) {
                pool.execute(job::work);
            }
            job.work();
        } finally {
            job.finish();
        }
    }

    /** Runs over {@code 0 .. itemCount - 1} in ranges of {@code grain} items. */
    public void forRanges(int itemCount, int grain, Supplier<RangeTask> newWorker) {
        forEach((int) ((itemCount + (long) grain - 1) / grain), () -> {
            RangeTask worker = newWorker.get();
            return task -> worker.run(task * grain, (int) Math.min(itemCount, (task + 1L) * grain));
        });
    }
}
