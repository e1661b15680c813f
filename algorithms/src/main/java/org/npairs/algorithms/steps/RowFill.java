package org.npairs.algorithms.steps;

import java.util.Arrays;
import org.npairs.algorithms.contraction.Contraction;
import org.npairs.algorithms.parallel.Workers;
import org.npairs.algorithms.search.TreeSearch;
import org.npairs.algorithms.survey.Renumbering;
import org.npairs.algorithms.survey.Survey;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.region.MemoryScope;
import org.npairs.memory.store.LandmarkRows;

/**
 * Computes the landmark rows, under the user's numbers.
 *
 * <p>Where {@link SharedBfs} suits the graph, it fills them. Otherwise each landmark gets a search of its own; where the
 * graph contracts, on the core alone, and the rest of the rows follow from the rows above them, all lanes at once. A task
 * of those searches collects a narrow strip of columns in cache, since writing single lanes would cost a miss each.
 * A small component is searched only for the few landmarks that it has.
 */
public final class RowFill {
    private static final int GRAIN = 1 << 11;

    private final Survey survey;
    private final Renumbering numbers;
    private final LayerDesign plan;
    private final Landmarks landmarks;
    private final Workers workers;
    private final LandmarkRows rows;

    private RowFill(LayerDesign plan, Landmarks landmarks, Workers workers, MemoryScope scope) {
        survey = plan.survey();
        numbers = survey.renumbering();
        this.plan = plan;
        this.landmarks = landmarks;
        this.workers = workers;
        rows = allocate(survey.vertexCount(), landmarks.mostInComponent(), scope);
    }

    public static LandmarkRows of(LayerDesign plan, Landmarks landmarks, Workers workers, MemoryScope scope) {
        RowFill fill = new RowFill(plan, landmarks, workers, scope);
        try (MemoryScope temporary = scope.child()) {
            if (SharedBfs.suits(plan.survey())) {
                new SharedBfs(plan.survey(), workers, temporary).fill(fill.rows, landmarks);
                workers.took(landmarks.mostInComponent() * plan.survey().graph().arcCount());
            } else {
                fill.throughCore(temporary);
            }
        }
        return fill.rows;
    }

    public static boolean usesContraction(Survey survey) {
        return !SharedBfs.suits(survey);
    }

    /** Returns about the bytes that the searches take beside the rows. */
    public static double scratchBytes(LayerDesign plan, double rowBytes) {
        Survey survey = plan.survey();
        if (SharedBfs.suits(survey)) {
            return SharedBfs.scratchBytes(survey);
        }
        double stripBytes = (double) survey.vertexCount() * LandmarkRows.rowBytes(1, 1);
        boolean smallCore = survey.mayContract() && !survey.isSmallWorld();
        return smallCore ? 0 : Math.min(rowBytes, stripBytes * survey.threadCount());
    }

    private LandmarkRows allocate(int vertexCount, int columns, MemoryScope scope) {
        return LandmarkRows.allocate(vertexCount, columns, plan.laneBytes(), plan.rowUnit(), scope);
    }

    private void throughCore(MemoryScope temporary) {
        Contraction contraction = survey.contraction();
        SearchSpace space = new SearchSpace(plan, workers, temporary);
        if (contraction.roundCount() > 0) {
            workers.forRanges(survey.vertexCount(), GRAIN, () -> rows::clear);
        }
        fillStrips(space, temporary);
        sweepDown(contraction);
        workers.forRanges(survey.vertexCount(), GRAIN, () -> (from, to) -> {
            for (int v = from; v < to; v++) {
                if (landmarks.period(v) < landmarks.mostInComponent()) {
                    rows.repeat(numbers.userVertex(v), landmarks.period(v), landmarks.mostInComponent());
                }
            }
        });
    }

    private void fillStrips(SearchSpace space, MemoryScope temporary) {
        int width = (int) (LandmarkRows.rowBytes(1, plan.laneBytes()) / plan.laneBytes());
        int height = space.graph().vertexCount();
        workers.forRanges(rows.columns(), width, () -> {
            TreeSearch search = new TreeSearch(space.graph());
            LandmarkRows strip = allocate(height, width, temporary);
            return (from, to) -> {
                for (int column = from; column < to; column++) {
                    // A column that only pads the row repeats the one before it.
                    if (column < landmarks.mostInComponent()) {
                        long before = search.scannedArcs();
                        search.run(Arrays.stream(landmarks.newInColumn(column))
                                .map(space::numberOf)
                                .toArray());
                        workers.took(search.scannedArcs() - before);
                    }
                    strip.setColumn(column - from, search::distance);
                }
                for (int i = 0; i < height; i++) {
                    rows.copyColumns(numbers.userVertex(space.vertexOf(i)), from, to, strip, i);
                }
            };
        });
    }

    private void sweepDown(Contraction contraction) {
        CsrGraph upward = contraction.upward();
        for (int round = contraction.roundCount() - 1; round >= 0; round--) {
            int start = contraction.roundStart(round);
            workers.forRanges(contraction.roundStart(round + 1) - start, GRAIN, () -> (from, to) -> {
                for (int rank = start + from; rank < start + to; rank++) {
                    int v = contraction.vertexAt(rank);
                    for (long arc = upward.firstArc(v), end = upward.firstArc(v + 1);
                            arc < end;
                            arc += upward.arcBytes()) {
                        rows.relax(numbers.userVertex(v), numbers.userVertex(upward.head(arc)), upward.weight(arc));
                    }
                }
            });
        }
    }
}
