package org.npairs.algorithms.steps;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.npairs.algorithms.hierarchy.Hierarchy;
import org.npairs.algorithms.survey.Survey;
import org.npairs.memory.graph.Components;

/** The landmarks of each component, by rising id, and the columns that they take. */
public final class Landmarks {
    private final Components components;
    private final int[] starts;
    private final int[] vertices;
    private final int firstColumn;
    private final int mostInComponent;

    public Landmarks(Survey survey, Hierarchy hierarchy) {
        firstColumn = 0;
        components = survey.components();
        starts = new int[components.count() + 1];
        for (int v = 0; v < survey.vertexCount(); v++) {
            starts[components.of(v)] += hierarchy.isLandmark(v) ? 1 : 0;
        }
        mostInComponent = Arrays.stream(starts).max().orElse(0);
        for (int component = 1; component < starts.length; component++) {
            starts[component] += starts[component - 1];
        }
        vertices = new int[starts[components.count()]];
        for (int v = survey.vertexCount() - 1; v >= 0; v--) {
            if (hierarchy.isLandmark(v)) {
                vertices[--starts[components.of(v)]] = v;
            }
        }
    }

    private Landmarks(Landmarks all, int fromColumn, int toColumn) {
        components = all.components;
        starts = all.starts;
        vertices = all.vertices;
        firstColumn = fromColumn;
        mostInComponent = toColumn - fromColumn;
    }

    /** Returns a range of the columns, numbered from 0, for rows that hold no others. */
    public Landmarks columns(int from, int to) {
        return new Landmarks(this, from, to);
    }

    public int mostInComponent() {
        return mostInComponent;
    }

    /** Returns the landmark that each component has in a column. */
    int[] inColumn(int column) {
        int[] landmarks = new int[components.count()];
        Arrays.setAll(landmarks, c -> vertices[starts[c] + (firstColumn + column) % (starts[c + 1] - starts[c])]);
        return landmarks;
    }

    /** Leaves out the components in which a column only repeats an earlier one. */
    int[] newInColumn(int column) {
        int[] landmarks = inColumn(column);
        return IntStream.range(0, landmarks.length)
                .filter(c -> column < starts[c + 1] - starts[c])
                .map(c -> landmarks[c])
                .toArray();
    }

    /** Returns after how many columns the row of a vertex repeats. */
    int period(int vertex) {
        int component = components.of(vertex);
        return starts[component + 1] - starts[component];
    }

    int columnOf(int landmark) {
        int component = components.of(landmark);
        return Arrays.binarySearch(vertices, starts[component], starts[component + 1], landmark) - starts[component];
    }
}
