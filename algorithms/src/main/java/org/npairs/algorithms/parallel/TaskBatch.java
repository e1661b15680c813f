package org.npairs.algorithms.parallel;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The tasks of one {@link Workers} call. Threads claim them one by one, and the first failure cancels the rest. */
final class TaskBatch {
    private final int taskCount;
    private final Supplier<IntConsumer> newWorker;
    private final Workers.Monitor monitor;
    private final AtomicLong nextTask = new AtomicLong();
    private int threadsInside;
    private @Nullable Throwable failure;

    TaskBatch(int taskCount, Supplier<IntConsumer> newWorker, Workers.Monitor monitor) {
        this.taskCount = taskCount;
        this.newWorker = newWorker;
        this.monitor = monitor;
    }

    void work() {
        synchronized (this) {
            threadsInside++;
        }
        Throwable thrown = null;
        try {
            IntConsumer worker = null;
            for (long task = nextTask.getAndIncrement(); task < taskCount; task = nextTask.getAndIncrement()) {
                monitor.beforeTask((int) task, taskCount);
                worker = worker == null ? newWorker.get() : worker;
                worker.accept((int) task);
            }
        } catch (Throwable e) {
            nextTask.set(taskCount);
            thrown = e;
        } finally {
            leave(thrown);
        }
    }

    private synchronized void leave(@Nullable Throwable thrown) {
        failure = failure == null ? thrown : failure;
        threadsInside--;
        notifyAll();
    }

    /** Waits for the tasks in flight, and throws the first failure. A thread that comes later finds no task. */
    synchronized void finish() {
        nextTask.set(taskCount);
        boolean interrupted = false;
        while (threadsInside > 0) {
            try {
                wait();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        if (failure instanceof Error error) {
            throw error;
        } else if (failure != null) {
            throw failure instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(failure);
        }
    }
}
