package org.npairs.algorithms.answer;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.npairs.algorithms.parallel.Workers;

/** Lends each thread of a block a tool of its own. A search's is as large as the graph, so later blocks reuse them. */
public final class Scratch<T> {
    /** A short list is cut into at least this many tasks a thread. */
    private static final int TASKS_PER_THREAD = 16;

    public interface Task<T> {
        void run(T tool, int from, int to);
    }

    private final Supplier<T> newTool;
    private final Workers workers;
    private final Queue<T> idle = new ConcurrentLinkedQueue<>();

    public Scratch(Supplier<T> newTool, Workers workers) {
        this.newTool = newTool;
        this.workers = workers;
    }

    /** Works on the calling thread. */
    <R> R with(Function<T, R> work) {
        T tool = take();
        R result = work.apply(tool);
        idle.add(tool);
        return result;
    }

    /** Works on the listed items in parallel, at most {@code grain} to a task. */
    void forEach(int[] items, int grain, ObjIntConsumer<T> work) {
        forRanges(
                items.length,
                Math.min(grain, 1 + items.length / (TASKS_PER_THREAD * workers.count())),
                (tool, from, to) -> {
                    for (int i = from; i < to; i++) {
                        work.accept(tool, items[i]);
                    }
                });
    }

    public void forRanges(int count, int grain, Task<T> task) {
        Queue<T> inUse = new ConcurrentLinkedQueue<>();
        workers.forRanges(count, grain, () -> {
            T tool = take();
            inUse.add(tool);
            return (from, to) -> task.run(tool, from, to);
        });
        idle.addAll(inUse);
    }

    private T take() {
        T tool = idle.poll();
        return tool != null ? tool : newTool.get();
    }

    Stream<T> idle() {
        return idle.stream();
    }

    /** Lets go of the tools that no block is using. */
    void drop() {
        idle.clear();
    }
}
