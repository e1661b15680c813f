package org.npairs.algorithms.steps;

import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.agrona.collections.IntArrayList;
import org.npairs.algorithms.hierarchy.Hierarchy;
import org.npairs.algorithms.parallel.Workers;
import org.npairs.algorithms.survey.Survey;

/**
 * The vertices that can be in a bunch without being landmarks, numbered by falling level.
 *
 * <p>A pair of hubs is kept in the row of the larger number, that is of the lower level, so rows stay short, and those
 * that all queries read are few and side by side. Within a level, hubs that are near in the graph get near numbers.
 */
public final class Hubs {
    private static final int TASKS_PER_LEVEL = 64;

    private final int[] vertices;
    private final int[] levelEnds;
    private final int[] taskStarts;

    public Hubs(Survey survey, Hierarchy hierarchy, IntPredicate included) {
        levelEnds = new int[hierarchy.k()];
        IntPredicate isHub = v -> hierarchy.level(v) >= 0 && !hierarchy.isLandmark(v) && included.test(v);
        for (int v = 0; v < survey.vertexCount(); v++) {
            if (isHub.test(v)) {
                levelEnds[hierarchy.level(v)]++;
            }
        }
        int[] next = new int[hierarchy.k()];
        IntArrayList starts = new IntArrayList();
        for (int level = hierarchy.k() - 2; level >= 0; level--) {
            int size = levelEnds[level];
            next[level] = levelEnds[level + 1];
            levelEnds[level] += next[level];
            for (int hub = next[level]; hub < levelEnds[level]; hub += size / TASKS_PER_LEVEL + 1) {
                starts.addInt(hub);
            }
        }
        starts.addInt(levelEnds[0]);
        taskStarts = starts.toIntArray();
        vertices = new int[levelEnds[0]];
        // In a small world no order keeps neighbours together, and that of the ids at least reads memory in order.
        boolean byId = survey.isSmallWorld();
        for (int place = 0; place < survey.vertexCount(); place++) {
            int v = byId ? place : survey.vertexAt(place);
            if (isHub.test(v)) {
                vertices[next[hierarchy.level(v)]++] = v;
            }
        }
    }

    public int count() {
        return vertices.length;
    }

    int vertex(int hub) {
        return vertices[hub];
    }

    /** Returns for each level the number of hubs at that level or above. */
    public int[] levelEnds() {
        return levelEnds.clone();
    }

    /** Runs over all hubs. Each level has about the same work in all, so each is cut into as many tasks. */
    void forRanges(Workers workers, Supplier<Workers.RangeTask> newWorker) {
        workers.forEach(taskStarts.length - 1, () -> {
            Workers.RangeTask worker = newWorker.get();
            return task -> worker.run(taskStarts[task], taskStarts[task + 1]);
        });
    }
}
