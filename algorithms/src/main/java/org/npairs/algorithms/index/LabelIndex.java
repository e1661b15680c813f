package org.npairs.algorithms.index;

import java.io.IOException;
import org.npairs.Algorithm;
import org.npairs.Guarantee;
import org.npairs.HierarchyKind;
import org.npairs.Sweep;
import org.npairs.algorithms.survey.WeightUnit;
import org.npairs.memory.file.Manifest;
import org.npairs.memory.graph.GraphStore;
import org.npairs.memory.store.LabelStore;

/** Exact labels on a graph. */
public record LabelIndex(GraphStore graph, Settings settings, LabelStore labels, double scale) implements Index {
    private static final int FIRST_VERSION = 2;

    /** Labels are exact as one level is, put the vertices that many paths cross on top, and are scanned in full. */
    public static LabelIndex of(GraphStore graph, LabelStore labels, double scale, long seed) {
        return new LabelIndex(
                graph, new Settings(Algorithm.EXACT_LABELS, 1, HierarchyKind.COVER, Sweep.FULL, seed), labels, scale);
    }

    @Override
    public WeightUnit unit() {
        return new WeightUnit(scale, 0);
    }

    @Override
    public int landmarks() {
        return 0;
    }

    @Override
    public long bunchEntries() {
        return labels.entryCount();
    }

    @Override
    public long tableEntries() {
        return 0;
    }

    @Override
    public Guarantee guarantee(Sweep sweep) {
        return Guarantee.of(Algorithm.EXACT_LABELS, 1, sweep, graph.csr().isWeighted());
    }

    @Override
    public Manifest manifest() {
        Manifest manifest = new Manifest().needsVersion(FIRST_VERSION);
        settings.writeTo(manifest);
        graph.writeTo(manifest);
        graph.writeDirectionTo(manifest);
        labels.writeTo(manifest);
        return manifest.add(scale);
    }

    static LabelIndex readFrom(Manifest.Cursor cursor, GraphStore graph, Settings settings) throws IOException {
        GraphStore whole = graph.withDirectionFrom(cursor);
        return new LabelIndex(whole, settings, LabelStore.readFrom(cursor, whole.isDirected()), cursor.nextScale());
    }
}
