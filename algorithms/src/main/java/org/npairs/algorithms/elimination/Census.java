package org.npairs.algorithms.elimination;

import static org.npairs.memory.store.Topology.NONE;

import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.agrona.collections.IntArrayList;
import org.npairs.memory.store.LabelStore;
import org.npairs.memory.store.Topology;

/**
 * The counts of an elimination tree from which every size and every amount of work follows.
 *
 * <p>Vertices are graded by the size of their subtrees, in eight grades to a doubling. Labels go to all vertices from
 * some grade up: grade 0 labels all, and {@link #gradeCount()} none. Means are over a random vertex or pair.
 */
public final class Census {
    private static final int GRADE_SHIFT = 49;

    private final int vertexCount;
    private final int gradeCount;
    private final long[] vertices;
    private final long[] arcs;
    private final long[] entries;

    /** The subtrees' sizes, by themselves and times the degree: how often a climb passes a vertex, and an arc. */
    private final double[] passes;

    private final double[] arcPasses;
    private final double[] squaredSizes;
    private final double[] arcLanes;

    /** By how much the heads that all climbs end with grow, when labels start at each grade. */
    private final double[] boundarySteps;

    private double triangles;
    private int height;
    private int largestDegree;
    private long leftoverLanes;

    Census(int[] ends, IntUnaryOperator parents, IntUnaryOperator degrees) {
        vertexCount = ends.length;
        gradeCount = gradeOf(Math.max(1, vertexCount)) + 1;
        vertices = new long[gradeCount];
        arcs = new long[gradeCount];
        entries = new long[gradeCount];
        passes = new double[gradeCount];
        arcPasses = new double[gradeCount];
        squaredSizes = new double[gradeCount];
        arcLanes = new double[gradeCount];
        boundarySteps = new double[gradeCount + 1];
        IntArrayList path = new IntArrayList();
        for (int place = 0; place < vertexCount; place++) {
            int parent = parents.applyAsInt(place);
            while (!path.isEmpty() && path.getInt(path.size() - 1) != parent) {
                path.removeAt(path.size() - 1);
            }
            count(
                    ends[place] - place,
                    path.size(),
                    degrees.applyAsInt(place),
                    parent == NONE ? 1 : ends[parent] - parent);
            path.addInt(place);
        }
        for (int root : Branches.roots(ends)) {
            leftoverLanes += Front.lanesBefore(degrees.applyAsInt(root));
        }
    }

    public static Census of(Topology topology) {
        return new Census(topology.subtrees().ends(), topology::parent, topology::degree);
    }

    private void count(int size, int depth, int degree, int sizeOfParent) {
        int grade = gradeOf(size);
        vertices[grade]++;
        arcs[grade] += degree;
        entries[grade] += depth + 1;
        passes[grade] += size;
        arcPasses[grade] += (double) size * degree;
        squaredSizes[grade] += (double) size * size;
        arcLanes[grade] += (double) depth * degree;
        boundarySteps[grade + 1] += (double) size * degree;
        boundarySteps[gradeOf(sizeOfParent) + 1] -= (double) size * degree;
        triangles += degree * (degree - 1.0) / 2;
        height = Math.max(height, depth + 1);
        largestDegree = Math.max(largestDegree, degree);
    }

    /** The leading bits of a double are a logarithm. */
    static int gradeOf(int size) {
        return (int) ((Double.doubleToRawLongBits(size) - Double.doubleToRawLongBits(1)) >> GRADE_SHIFT);
    }

    private double shareOfAll(int grade) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(1) + ((long) grade << GRADE_SHIFT)) / vertexCount;
    }

    private static double sum(int from, int to, IntToDoubleFunction term) {
        double sum = 0;
        for (int grade = from; grade < to; grade++) {
            sum += term.applyAsDouble(grade);
        }
        return sum;
    }

    private double mean(double[] counts, int from, int to) {
        return sum(from, to, grade -> counts[grade]) / Math.max(1, vertexCount);
    }

    public int vertexCount() {
        return vertexCount;
    }

    public int gradeCount() {
        return gradeCount;
    }

    /** Returns the least grade from which labels can be stored. */
    public int leastGrade() {
        return height > LabelStore.MAX_HEIGHT ? gradeCount : 0;
    }

    public int height() {
        return height;
    }

    int largestDegree() {
        return largestDegree;
    }

    /** Returns the lanes that the branches hand to the trunk. */
    long leftoverLanes() {
        return leftoverLanes;
    }

    public long arcCount() {
        return arcsFrom(0);
    }

    double triangles() {
        return triangles;
    }

    int labelCount(int from) {
        return (int) sum(from, gradeCount, grade -> (double) vertices[grade]);
    }

    long arcsFrom(int from) {
        return (long) sum(from, gradeCount, grade -> (double) arcs[grade]);
    }

    public long entryCount(int from) {
        return (long) sum(from, gradeCount, grade -> (double) entries[grade]);
    }

    /** Returns the lanes that filling the labels relaxes, at most. */
    double fillLanes(int from) {
        return sum(from, gradeCount, grade -> arcLanes[grade]);
    }

    /** Returns the mean number of vertices that a climb passes before it meets a label. */
    double climbVertices(int labelledFrom) {
        return mean(passes, 0, labelledFrom);
    }

    double climbArcs(int labelledFrom) {
        return mean(arcPasses, 0, labelledFrom);
    }

    /** Returns the mean number of labels that a climb ends with. */
    double boundary(int labelledFrom) {
        return Math.max(0, mean(boundarySteps, 0, labelledFrom + 1));
    }

    /** Returns the mean number of labelled ancestors that two vertices share. */
    double commonPrefix(int labelledFrom) {
        return mean(squaredSizes, labelledFrom, gradeCount) / Math.max(1, vertexCount);
    }

    /** Returns the expected arcs of all ancestors of some random vertices. */
    double arcsAbove(double count) {
        return sum(0, gradeCount, grade -> (double) arcs[grade] * -StrictMath.expm1(-count * shareOfAll(grade)));
    }

    /** Returns the expected lanes that random pairs need: a vertex needs those of each ancestor that holds a partner. */
    double streamLanes(double pairs) {
        return sum(0, gradeCount, grade -> arcs[grade] == 0 ? 0 : (double) arcs[grade] * lanesNeeded(grade, pairs));
    }

    private double lanesNeeded(int grade, double pairs) {
        double ends = 2 * pairs * shareOfAll(grade);
        return sum(
                grade, gradeCount, above -> passes[above] / vertexCount * -StrictMath.expm1(-ends * shareOfAll(above)));
    }
}
