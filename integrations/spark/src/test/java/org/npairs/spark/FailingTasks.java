package org.npairs.spark;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.TaskContext;
import org.apache.spark.api.plugin.DriverPlugin;
import org.apache.spark.api.plugin.ExecutorPlugin;
import org.apache.spark.api.plugin.SparkPlugin;
import org.apache.spark.util.TaskCompletionListener;

/** A plug-in of the tests' session. On demand it fails the first task of each stage, after its work is done. */
public final class FailingTasks implements SparkPlugin {
    private static final AtomicInteger FAILURES = new AtomicInteger();
    private static volatile int failingAttempts;

    interface Work {
        void run() throws IOException;
    }

    /** Fails so many attempts at each such task, and returns how many failed in all. */
    static int during(int attempts, Work work) throws IOException {
        FAILURES.set(0);
        failingAttempts = attempts;
        try {
            work.run();
        } finally {
            failingAttempts = 0;
        }
        return FAILURES.get();
    }

    @Override
    public DriverPlugin driverPlugin() {
        return new DriverPlugin() {};
    }

    @Override
    public ExecutorPlugin executorPlugin() {
        return new ExecutorPlugin() {
            @Override
            public void onTaskStart() {
                TaskContext task = TaskContext.get();
                if (task.partitionId() == 0 && task.attemptNumber() < failingAttempts) {
                    task.addTaskCompletionListener((TaskCompletionListener) done -> {
                        FAILURES.incrementAndGet();
                        throw new IllegalStateException("The test fails this task");
                    });
                }
            }
        };
    }
}
