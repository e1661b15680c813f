package org.npairs.algorithms.build;

import java.util.function.IntUnaryOperator;
import org.npairs.algorithms.contraction.Contraction;
import org.npairs.algorithms.hierarchy.Survey;
import org.npairs.algorithms.parallel.Workers;
import org.npairs.algorithms.search.Dijkstra;
import org.npairs.algorithms.search.Labels;
import org.npairs.memory.CsrGraph;
import org.npairs.memory.LandmarkRows;
import org.npairs.memory.MemoryScope;

/**
 * Computes the landmark rows. One plain search per landmark would be most of a build, so there are two better ways.
 *
 * <p>On an unweighted graph, 64 breadth-first searches share one pass. On any other, each landmark is searched on the
 * core of the contracted graph alone, and the rest of the rows follow from the rows above them, all lanes at once.
 */
public final class RowFill {
    private static final int GRAIN = 1 << 11;

    private RowFill() {}

    public static LandmarkRows of(Survey survey, Landmarks landmarks, Workers workers, MemoryScope scope) {
        LandmarkRows rows =
                LandmarkRows.allocate(survey.vertexCount(), landmarks.mostInComponent(), survey.laneBytes(), scope);
        CsrGraph graph = survey.graph();
        if (!usesContraction(survey)) {
            int width = Math.min(Long.SIZE, Math.max(Byte.SIZE, (rows.columns() / workers.count()) & -Byte.SIZE));
            workers.forRanges(rows.columns(), width, () -> new SharedBfs(graph, landmarks, rows));
        } else {
            workers.forRanges(survey.vertexCount(), GRAIN, () -> rows::clear);
            searchUpwards(survey, landmarks, rows, workers, scope);
            sweepDown(survey.contraction(), rows, workers);
        }
        return rows;
    }

    public static boolean usesContraction(Survey survey) {
        return survey.graph().isWeighted()
                || (!survey.isSmallWorld() && survey.contraction().hasSmallCore());
    }

    private static void searchUpwards(
            Survey survey, Landmarks landmarks, LandmarkRows rows, Workers workers, MemoryScope scope) {
        CsrGraph upward = survey.contraction().upward();
        workers.forEach(SearchSpace.KNOWN_COLUMNS, () -> {
            Dijkstra search = new Dijkstra(upward);
            return column -> fillColumn(column, search, v -> v, v -> v, landmarks, rows);
        });
        try (MemoryScope temporary = scope.child()) {
            SearchSpace space = new SearchSpace(survey, landmarks, rows, workers, temporary);
            workers.forEach(rows.columns() - SearchSpace.KNOWN_COLUMNS, () -> {
                Dijkstra search = new Dijkstra(space.graph());
                return task -> fillColumn(
                        SearchSpace.KNOWN_COLUMNS + task, search, space::numberOf, space::vertexOf, landmarks, rows);
            });
        }
    }

    private static void fillColumn(
            int column,
            Dijkstra search,
            IntUnaryOperator numberOf,
            IntUnaryOperator vertexOf,
            Landmarks landmarks,
            LandmarkRows rows) {
        search.clear();
        landmarks.forEachIn(column, landmark -> search.addSource(numberOf.applyAsInt(landmark)));
        search.settleAll();
        Labels reached = search.distances();
        for (int i = 0; i < reached.count(); i++) {
            rows.set(vertexOf.applyAsInt(reached.item(i)), column, reached.get(reached.item(i)));
        }
    }

    private static void sweepDown(Contraction contraction, LandmarkRows rows, Workers workers) {
        CsrGraph upward = contraction.upward();
        for (int round = contraction.roundCount() - 1; round >= 0; round--) {
            int start = contraction.roundStart(round);
            workers.forRanges(contraction.roundStart(round + 1) - start, GRAIN, () -> (from, to) -> {
                for (int rank = start + from; rank < start + to; rank++) {
                    int v = contraction.vertexAt(rank);
                    for (long arc = upward.firstArc(v), end = upward.firstArc(v + 1);
                            arc < end;
                            arc += upward.arcBytes()) {
                        rows.relax(v, upward.head(arc), upward.weight(arc));
                    }
                }
            });
        }
    }
}
