package org.npairs.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.spark.executor.TaskMetrics;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerExecutorRemoved;
import org.apache.spark.scheduler.SparkListenerTaskEnd;

/** Measures the tasks and the executor processes that this JVM started, and kills one of those on request. */
final class ClusterWatch extends SparkListener {
    /** The tasks that succeeded in some span of time. The resident memory is the most that any executor has had. */
    record Figures(
            double taskSeconds,
            double largestTaskSeconds,
            long largestTaskBytes,
            long shuffleBytes,
            long residentBytes,
            int executorsLost) {}

    private final List<SparkListenerTaskEnd> tasks = new ArrayList<>();
    private long residentBytes;
    private int executorsLost;
    private boolean toKill;

    /** Kills an executor as soon as a task has read a shuffle, so that finished work is lost with it. */
    synchronized void killOne() {
        toKill = true;
    }

    @Override
    public synchronized void onTaskEnd(SparkListenerTaskEnd end) {
        // A task whose output is lost is announced again, without metrics.
        if (!end.taskInfo().successful() || end.taskMetrics() == null) {
            return;
        }
        tasks.add(end);
        List<ProcessHandle> executors = ProcessHandle.current()
                .descendants()
                .filter(process -> process.info().command().orElse("").endsWith("java"))
                .toList();
        executors.forEach(executor ->
                residentBytes = Math.max(residentBytes, peakResident(executor).orElse(0L)));
        if (toKill && end.taskMetrics().shuffleReadMetrics().totalBytesRead() > 0) {
            toKill = !executors.get(0).destroyForcibly();
        }
    }

    @Override
    public synchronized void onExecutorRemoved(SparkListenerExecutorRemoved removed) {
        executorsLost++;
    }

    /** Reads Linux's high-water mark, which counts the heap, the JVM itself, and mapped files. */
    private static Optional<Long> peakResident(ProcessHandle process) {
        try {
            return Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), "status")).stream()
                    .filter(line -> line.startsWith("VmHWM"))
                    .map(line -> 1024 * Long.parseLong(line.replaceAll("\\D", "")))
                    .findFirst();
        } catch (IOException endedOrNotLinux) {
            return Optional.empty();
        }
    }

    /** Returns the figures since the last call. */
    synchronized Figures take() {
        List<TaskMetrics> metrics =
                tasks.stream().map(SparkListenerTaskEnd::taskMetrics).toList();
        Figures figures = new Figures(
                metrics.stream().mapToLong(TaskMetrics::executorRunTime).sum() / 1e3,
                metrics.stream().mapToLong(TaskMetrics::executorRunTime).max().orElse(0) / 1e3,
                metrics.stream()
                        .mapToLong(task -> Math.max(
                                task.shuffleReadMetrics().totalBytesRead(),
                                task.shuffleWriteMetrics().bytesWritten()))
                        .max()
                        .orElse(0),
                metrics.stream()
                        .mapToLong(task -> task.shuffleWriteMetrics().bytesWritten())
                        .sum(),
                residentBytes,
                executorsLost);
        tasks.clear();
        executorsLost = 0;
        return figures;
    }
}
