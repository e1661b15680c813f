package org.npairs.algorithms.index;

import java.io.IOException;
import org.npairs.Algorithm;
import org.npairs.Guarantee;
import org.npairs.Sweep;
import org.npairs.algorithms.survey.WeightUnit;
import org.npairs.memory.file.Manifest;
import org.npairs.memory.graph.GraphStore;
import org.npairs.memory.store.LandmarkRows;

/**
 * Landmark rows alone. In a directed graph a row has the distances from its landmarks, and then those to them.
 *
 * @param busy the rows of landmarks that many paths pass, for upper bounds
 * @param rim those of landmarks on the rim, for lower bounds
 * @param guides whether the rim saves a search more than it costs
 * @param scale what the user's weights were multiplied by
 */
public record LandmarkIndex(
        GraphStore graph, Settings settings, LandmarkRows busy, LandmarkRows rim, boolean guides, double scale)
        implements Index {
    private static final String PART = "rows";

    @Override
    public WeightUnit unit() {
        return new WeightUnit(scale, 0);
    }

    @Override
    public int landmarks() {
        return Math.min(graph.csr().vertexCount(), (busy.columns() + rim.columns()) / (graph.isDirected() ? 2 : 1));
    }

    @Override
    public long bunchEntries() {
        return 0;
    }

    @Override
    public long tableEntries() {
        return 0;
    }

    @Override
    public Guarantee guarantee(Sweep sweep) {
        return Guarantee.of(Algorithm.LANDMARKS, 1, sweep, graph.csr().isWeighted());
    }

    @Override
    public Manifest manifest() {
        Manifest manifest = new Manifest().needsVersion(Manifest.FIRST_VERSION_WITH_PARTS);
        settings.writeTo(manifest.part("settings"));
        graph.writeTo(manifest.part("graph"));
        graph.writeDirectionTo(manifest.part("arcs"));
        busy.writeTo(manifest.part(PART));
        rim.writeTo(manifest);
        return manifest.add(guides).add(scale);
    }

    static LandmarkIndex readFrom(Manifest.Cursor cursor, GraphStore graph, Settings settings) throws IOException {
        return new LandmarkIndex(
                graph.withDirectionFrom(cursor.enter("arcs")),
                settings,
                LandmarkRows.readFrom(cursor.enter(PART)),
                LandmarkRows.readFrom(cursor),
                cursor.nextFlag(),
                cursor.nextScale());
    }
}
