package org.npairs.algorithms.hierarchy;

import java.util.function.IntPredicate;
import org.npairs.HierarchyKind;
import org.npairs.algorithms.parallel.Workers;
import org.npairs.algorithms.survey.Survey;
import org.npairs.memory.graph.Components;
import org.npairs.memory.region.Hashes;
import org.npairs.memory.region.MemoryScope;

/** The built-in hierarchies, and the choices that {@code auto} makes from the graph. */
public final class Hierarchies {
    /** The largest k whose heavy-edge stretch is 7. */
    private static final int LARGEST_DEFAULT_K = 6;

    /** A level about this many times the next keeps bunches small enough for one more level not to pay. */
    private static final double LARGEST_DEFAULT_RATIO = 7.5;

    /**
     * Where a few hubs have most of the edges, nearly all is within a hop or two of the next level up; and on a mesh, ties
     * between hop counts keep bunches small.
     */
    private static final double LARGEST_DEFAULT_RATIO_OF_HOPS = 15;

    /** A larger mesh that is still shallow fills a volume, and needs more landmarks than a flat one. */
    private static final int LARGEST_SHALLOW_GRID = 1 << 16;

    private Hierarchies() {}

    public static HierarchyKind resolve(HierarchyKind kind, Survey survey) {
        if (kind != HierarchyKind.AUTO) {
            return kind;
        }
        return survey.isSmallWorld() ? HierarchyKind.DEGREE : HierarchyKind.COVER;
    }

    /** Returns the smallest k, and so the best guarantee, at which the index is still small. */
    public static int defaultK(HierarchyKind kind, Survey survey) {
        int size = survey.largestComponent();
        boolean amongHubs = kind == HierarchyKind.DEGREE && !survey.graph().isWeighted() && survey.hasHubs();
        boolean flat = kind == HierarchyKind.COVER && !survey.graph().isWeighted() && survey.isMesh();
        double ratio = amongHubs || flat ? LARGEST_DEFAULT_RATIO_OF_HOPS : LARGEST_DEFAULT_RATIO;
        for (int k = 1; k < LARGEST_DEFAULT_K; k++) {
            double landmarks = kind == HierarchyKind.RANDOM ? ratio : widening(survey, k);
            if (size <= landmarks * Math.pow(ratio, k - 1)) {
                return k;
            }
        }
        return LARGEST_DEFAULT_K;
    }

    /** Returns how many landmarks an informed hierarchy has at least. A high k asks for a small index, so fewer. */
    private static int widening(Survey survey, int k) {
        // No vertex of a mesh lies on many paths, so it takes more: the cheaper their searches, the more.
        boolean solid = survey.isShallow() && survey.largestComponent() > LARGEST_SHALLOW_GRID;
        int ofMesh = survey.graph().isWeighted() ? 96 : solid ? 256 : 128;
        int landmarks = survey.laneBytes() == 1 ? 128 : survey.isMesh() ? ofMesh : 64;
        return k <= LARGEST_DEFAULT_K ? landmarks : k <= LARGEST_DEFAULT_K + 2 ? landmarks / 2 : landmarks / 4;
    }

    public static Hierarchy of(
            HierarchyKind kind, int k, Survey survey, long seed, Workers workers, MemoryScope scope) {
        if (kind == HierarchyKind.RANDOM || k == 1) {
            return uniform(k, survey.vertexCount(), vertex -> true, survey.components(), seed);
        }
        int size = Math.max(1, survey.largestComponent());
        int landmarks = Math.min(size, Math.max(widening(survey, k), (int) Math.ceil(Math.pow(size, 1.0 / k))));
        InformedLevels levels = new InformedLevels(survey, k, landmarks, seed);
        return levels.promoteBy(
                kind == HierarchyKind.DEGREE
                        ? DegreeRanking.of(survey.graph(), seed)
                        : CoverRanking.of(survey, landmarks, seed, workers, scope));
    }

    /** The paper's hierarchy inside a set S: each level keeps a member of the one below with chance |S|^(-1/k). */
    public static Hierarchy uniform(int k, int vertexCount, IntPredicate inside, Components components, long seed) {
        int size = 0;
        for (int v = 0; v < vertexCount; v++) {
            size += inside.test(v) ? 1 : 0;
        }
        double chance = Math.pow(Math.max(1, size), -1.0 / k);
        byte[] levels = new byte[vertexCount];
        for (int v = 0; v < vertexCount; v++) {
            levels[v] = (byte) (inside.test(v) ? climb(v, 0, k - 1, chance, seed) : Hierarchy.OUTSIDE);
        }
        return new Hierarchy(k, levels, components);
    }

    /** Raises a vertex from one level towards another, for as long as its coins come up. */
    public static int climb(int vertex, int from, int highest, double chance, long seed) {
        int level = from;
        while (level < highest && Hashes.fraction(Hashes.mix(seed, ((long) level << 32) | vertex)) < chance) {
            level++;
        }
        return level;
    }
}
