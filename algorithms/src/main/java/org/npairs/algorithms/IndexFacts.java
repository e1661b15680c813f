package org.npairs.algorithms;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.LongSupplier;
import org.npairs.Algorithm;
import org.npairs.HierarchyKind;
import org.npairs.IndexInfo;
import org.npairs.Sweep;
import org.npairs.algorithms.index.ExactIndex;
import org.npairs.algorithms.index.Index;
import org.npairs.algorithms.index.Settings;
import org.npairs.algorithms.index.TreeIndex;
import org.npairs.memory.region.Hashes;

/** Describes an index from its sizes and settings, which stay on the heap after its memory is gone. */
final class IndexFacts implements IndexInfo {
    private final Index index;
    private final Sweep sweep;
    private final LongSupplier contentHash;
    private volatile long fingerprint;

    IndexFacts(Index index, Sweep sweep, LongSupplier contentHash) {
        this.index = index;
        this.sweep = sweep;
        this.contentHash = contentHash;
    }

    private record Layers(long shortcuts, int labelledVertices, int height, OptionalDouble queryNanos)
            implements Exact {}

    @Override
    public Optional<Exact> exact() {
        if (!(index instanceof ExactIndex exact)) {
            return Optional.empty();
        }
        int labelled = exact.labels().labelCount();
        return Optional.of(
                exact instanceof TreeIndex layers
                        ? new Layers(
                                layers.tree().topology().arcCount(),
                                labelled,
                                layers.tree().topology().height(),
                                OptionalDouble.of(layers.queryNanos()))
                        : new Layers(0, labelled, exact.labels().height(), OptionalDouble.empty()));
    }

    @Override
    public Algorithm algorithm() {
        return index.settings().algorithm();
    }

    @Override
    public int k() {
        return index.settings().k();
    }

    @Override
    public HierarchyKind hierarchy() {
        return index.settings().hierarchy();
    }

    @Override
    public Sweep sweep() {
        return sweep;
    }

    @Override
    public long seed() {
        return index.settings().seed();
    }

    @Override
    public int landmarks() {
        return index.landmarks();
    }

    @Override
    public long bunchEntries() {
        return index.bunchEntries();
    }

    @Override
    public long tableEntries() {
        return index.tableEntries();
    }

    @Override
    public long sizeInBytes() {
        return index.manifest().sizeInBytes();
    }

    @Override
    public long fingerprint() {
        if (fingerprint == 0) {
            fingerprint = Hashes.mix(contentHash.getAsLong(), Settings.code(sweep));
        }
        return fingerprint;
    }

    @Override
    public String toString() {
        if (index instanceof ExactIndex) {
            return "index of exact labels, " + bunchEntries() + " entries, " + sizeInBytes() + " bytes";
        }
        if (algorithm() == Algorithm.LANDMARKS) {
            return "index of " + landmarks() + " landmarks, " + sizeInBytes() + " bytes";
        }
        return algorithm() + " index, k = " + k() + ", " + hierarchy() + " hierarchy, " + landmarks() + " landmarks, "
                + sizeInBytes() + " bytes";
    }
}
