package org.npairs.spark;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.apache.spark.TaskContext;
import org.apache.spark.util.TaskCompletionListener;
import org.npairs.algorithms.split.Groundwork;

/**
 * What a task of a partitioned build carries in place of its {@link Groundwork}. The tasks of an executor share one
 * mapping. Nothing tells an executor that a build is over, so it lets go of one that has not been used for a while.
 */
record SharedGroundwork(UUID build, BroadcastFile file) implements Serializable {
    private static final int IDLE_SECONDS = 30;
    private static final Map<UUID, Use> MAPPED_HERE = new HashMap<>();

    private static final class Use {
        final Groundwork groundwork;
        long begun;
        long ended;

        Use(Groundwork groundwork) {
            this.groundwork = groundwork;
        }
    }

    /** Returns the groundwork, which stays open until the calling task ends. */
    Groundwork forThisTask() {
        Use use;
        synchronized (MAPPED_HERE) {
            use = MAPPED_HERE.computeIfAbsent(build, absent -> new Use(file.mapHere(Groundwork::open)));
            use.begun++;
        }
        TaskContext.get().addTaskCompletionListener((TaskCompletionListener) task -> end(build, use));
        return use.groundwork;
    }

    private static void end(UUID build, Use use) {
        synchronized (MAPPED_HERE) {
            long ended = ++use.ended;
            CompletableFuture.delayedExecutor(IDLE_SECONDS, TimeUnit.SECONDS)
                    .execute(() -> closeIfIdle(build, use, ended));
        }
    }

    private static void closeIfIdle(UUID build, Use use, long endedThen) {
        synchronized (MAPPED_HERE) {
            if (use.begun == endedThen && MAPPED_HERE.remove(build, use)) {
                use.groundwork.close();
            }
        }
    }
}
