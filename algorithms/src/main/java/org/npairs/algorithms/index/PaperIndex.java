package org.npairs.algorithms.index;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.npairs.Guarantee;
import org.npairs.Sweep;
import org.npairs.algorithms.survey.WeightUnit;
import org.npairs.memory.file.Manifest;
import org.npairs.memory.graph.GraphStore;
import org.npairs.memory.region.IntArray;

/**
 * The index of one of the paper's algorithms: layers of landmark rows, bunches and H.
 *
 * @param nearRadii kept by an index that makes near pairs exact unless a request says otherwise
 */
public record PaperIndex(
        GraphStore graph,
        Settings settings,
        List<Layer> layers,
        @Nullable SearchAids aids,
        WeightUnit unit,
        @Nullable IntArray nearRadii)
        implements Index {
    private static final int MOST_LAYERS = 64;

    public PaperIndex withRadii(IntArray radii) {
        return new PaperIndex(graph, settings, layers, aids, unit, radii);
    }

    public PaperIndex with(SearchAids other) {
        return new PaperIndex(graph, settings, layers, other, unit, nearRadii);
    }

    @Override
    public int landmarks() {
        return layers.stream()
                .mapToInt(layer -> layer.shape().landmarks())
                .max()
                .orElse(0);
    }

    @Override
    public long bunchEntries() {
        return layers.stream().mapToLong(layer -> layer.bunches().memberCount()).sum();
    }

    @Override
    public long tableEntries() {
        return layers.stream()
                .mapToLong(layer -> layer.table() == null ? 0 : layer.table().entryCount())
                .sum();
    }

    @Override
    public Guarantee guarantee(Sweep sweep) {
        return Guarantee.of(
                settings.algorithm(),
                settings.k() + (unit.rounds() ? 1 : 0),
                sweep,
                graph.csr().isWeighted());
    }

    @Override
    public Manifest manifest() {
        boolean fitsFirstVersion = unit.equals(WeightUnit.AS_GIVEN)
                && settings.sweep() != Sweep.ADAPTIVE
                && layers.stream().allMatch(layer -> layer.bearings() == null);
        Manifest manifest = new Manifest().needsVersion(fitsFirstVersion ? 1 : 2);
        if (nearRadii != null || (aids != null && aids.needsParts())) {
            manifest.needsVersion(Manifest.FIRST_VERSION_WITH_PARTS);
        }
        settings.writeTo(manifest.part("settings"));
        graph.writeTo(manifest.part("graph"));
        manifest.part("layers").add(layers.size());
        layers.forEach(layer -> layer.writeTo(manifest, graph.components()));
        manifest.add(aids != null);
        if (aids != null) {
            aids.writeTo(manifest);
        }
        unit.writeTo(manifest);
        if (nearRadii != null) {
            manifest.part("near").add(nearRadii.bytes());
        }
        return manifest;
    }

    static PaperIndex readFrom(Manifest.Cursor cursor, GraphStore graph, Settings settings) throws IOException {
        List<Layer> layers = new ArrayList<>();
        for (int left = cursor.enter("layers").nextInt(1, MOST_LAYERS); left > 0; left--) {
            layers.add(Layer.readFrom(cursor, graph.components()));
        }
        SearchAids aids = cursor.nextFlag() ? SearchAids.readFrom(cursor) : null;
        WeightUnit unit = WeightUnit.readFrom(cursor);
        IntArray near = cursor.has("near") ? new IntArray(cursor.enter("near").nextRegion()) : null;
        return new PaperIndex(graph, settings, layers, aids, unit, near);
    }
}
