package org.npairs.algorithms.paper;

import org.jspecify.annotations.Nullable;
import org.npairs.MemoryLimitException;
import org.npairs.algorithms.aids.Rim;
import org.npairs.algorithms.index.PaperIndex;
import org.npairs.algorithms.index.SearchAids;
import org.npairs.algorithms.parallel.Workers;
import org.npairs.algorithms.survey.Survey;
import org.npairs.memory.region.MemoryScope;
import org.npairs.memory.store.LandmarkRows;

/** Adds to the paper's index what suits the exact searches of its graph: a {@link Rim} or a {@link ThinCore}. */
final class AidBuilder {
    /** Any search of a smaller graph is quick. */
    private static final int FEWEST_VERTICES = 5000;

    private static final int FEWEST_IN_COMPONENT = 100;

    /** How much larger an index may be for its aids and the radii of near pairs together. */
    private static final double LARGEST_GROWTH = 1.149;

    /** These fill a cache line. More prune more, but each costs a search to build and time in every query. */
    private static final int MOST_RIM_LANDMARKS = 32;

    private AidBuilder() {}

    /** Returns the index with its aids, or as it is if none pays or the memory limit has no room. */
    static PaperIndex aided(PaperIndex index, Survey survey, Workers workers, MemoryScope scope) {
        SearchAids aids = index.aids();
        if (aids == null || aids.contracted() != null || survey.largestComponent() < FEWEST_VERTICES) {
            return index;
        }
        double bytes = (double) index.manifest().sizeInBytes();
        // The radii count whether the index has them or not, so that its aids are the same either way.
        double radiusBytes = (double) Integer.BYTES * survey.vertexCount();
        double room = (LARGEST_GROWTH - 1) * (bytes - (index.nearRadii() == null ? 0 : radiusBytes)) - radiusBytes;
        MemoryScope attempt = scope.child();
        try {
            SearchAids better = !Rim.mayGuide(survey)
                    ? withThinCore(aids, index, survey, workers, attempt)
                    : withRim(aids, index, room, workers, attempt);
            if (better != null && (double) attempt.allocatedBytes() <= room) {
                return index.with(better);
            }
        } catch (MemoryLimitException noRoom) {
            // The index is whole without them.
        }
        attempt.close();
        return index;
    }

    private static @Nullable SearchAids withThinCore(
            SearchAids aids, PaperIndex index, Survey survey, Workers workers, MemoryScope scope) {
        return survey.graph().isWeighted()
                ? new SearchAids(
                        true, aids.landmarks(), ThinCore.of(index, aids.landmarks(), survey, workers, scope), null)
                : null;
    }

    private static @Nullable SearchAids withRim(
            SearchAids aids, PaperIndex index, double room, Workers workers, MemoryScope scope) {
        double lanes = room / index.graph().csr().vertexCount() / Rim.LANE_BYTES;
        int count = (int) Math.min(MOST_RIM_LANDMARKS, lanes) & -Rim.STRIP;
        if (count <= 0) {
            return null;
        }
        Rim rim = new Rim(index.graph(), index.scaledGraph(), FEWEST_IN_COMPONENT, workers);
        LandmarkRows rows = rim.rows(rim.farthestFirst(count), scope);
        return rim.guidesWell(rows) ? new SearchAids(aids.smallWorld(), aids.landmarks(), null, rows) : null;
    }
}
