package org.npairs.algorithms.steps;

import java.io.IOException;
import java.util.function.IntUnaryOperator;
import org.agrona.collections.IntArrayList;
import org.npairs.algorithms.parallel.Workers;
import org.npairs.algorithms.search.Paths;
import org.npairs.algorithms.survey.Survey;
import org.npairs.memory.file.Manifest;
import org.npairs.memory.region.IntArray;
import org.npairs.memory.region.MemoryScope;
import org.npairs.memory.simd.LengthArray;

/** One level's heights h_i(u) = d(u, A_i) and pivots p_i(u), the nearest member of A_i with the smallest id. */
public final class Heights {
    private final LengthArray heights;
    private final IntArray pivots;
    private double highest;

    private Heights(Survey survey, MemoryScope scope) {
        heights = LengthArray.unfilled(survey.vertexCount(), survey.laneBytes(), scope);
        pivots = IntArray.unfilled(survey.vertexCount(), scope);
    }

    /** Reads what {@link #writeTo} wrote. */
    public Heights(Survey survey, Manifest.Cursor cursor) throws IOException {
        heights = new LengthArray(cursor.nextRegion(), survey.laneBytes());
        pivots = new IntArray(cursor.nextRegion());
        highest = cursor.nextDouble();
    }

    public void writeTo(Manifest manifest) {
        manifest.add(heights.bytes()).add(pivots.bytes()).add(highest);
    }

    /** Returns the heights of the levels below {@code levelCount}, by one search each. */
    public static Heights[] ofLevels(
            Survey survey, IntUnaryOperator levelOf, int levelCount, Workers workers, MemoryScope scope) {
        Heights[] levels = new Heights[levelCount];
        PivotSearch search = PivotSearch.on(survey);
        workers.forEach(levelCount, () -> task -> {
            int level = levelCount - 1 - task;
            IntArrayList members = new IntArrayList();
            for (int v = 0; v < survey.vertexCount(); v++) {
                if (levelOf.applyAsInt(v) >= level) {
                    members.addInt(v);
                }
            }
            levels[level] = new Heights(survey, scope);
            if (level == 0 && members.size() == survey.vertexCount()) {
                members.forEachInt(v -> levels[level].set(v, 0, v));
            } else {
                workers.took(survey.graph().arcCount());
                search.fill(survey.renumbering().byUserVertex(members.toIntArray()), levels[level]);
            }
        });
        return levels;
    }

    /** Records a vertex; the pivot is {@link Paths#NONE} where its component has no member. */
    void set(int vertex, double height, int pivot) {
        heights.set(vertex, height);
        pivots.set(vertex, pivot);
        if (height > highest && pivot != Paths.NONE) {
            highest = height;
        }
    }

    /** Returns the height of a vertex that has a pivot. */
    public double height(int vertex) {
        return heights.get(vertex);
    }

    public int pivot(int vertex) {
        return pivots.get(vertex);
    }

    public boolean hasPivot(int vertex) {
        return pivot(vertex) != Paths.NONE;
    }

    double highest() {
        return highest;
    }
}
