package org.npairs.algorithms.elimination;

import org.npairs.Request;
import org.npairs.algorithms.order.Dissection;
import org.npairs.memory.graph.CsrGraph;
import org.npairs.memory.simd.LaneRows;
import org.npairs.memory.store.TopLabels;
import org.npairs.memory.store.Topology;

/**
 * The time and the memory of an elimination hierarchy in each of its forms, from its {@link Census} alone. A form is
 * the grade from which vertices get labels. Times are nanoseconds of one core, fitted on roads, surfaces and solids.
 *
 * @param ways 2 for a directed graph, else 1
 */
public record TreeCost(Census census, int laneBytes, int ways) {
    /** More scratch than this makes no batch quicker. */
    public static final long USUAL_SCRATCH_BYTES = 160 << 20;

    /** The guesses take the width that a ball predicts. On surfaces and solids that is this many times the largest cut. */
    public static final double WIDTH_PER_CUT = 1.8;

    private static final double NANOS_PER_RELAXED_BYTE = 0.02;
    private static final double NANOS_PER_SUMMED_BYTE = 0.12;
    private static final double NANOS_PER_STORED_BYTE = 1;

    /** A step along one arc, with the start of its loop. */
    private static final double NANOS_PER_ARC = 9;

    private static final double NANOS_PER_CLIMBED_ARC = 2;
    private static final double NANOS_PER_MISS = 100;

    private static final double GUESSED_BYTES_PER_VERTEX = 160;

    // What a hierarchy has for each power of its width; and as many arcs for each of the graph's own.
    private static final double ARCS_PER_SQUARED_CUT = 8;
    private static final double LANES_PER_CUBED_CUT = 8;

    /** Returns the time to find the order and the tree, and two fifths more, as that shares out less well than searches do. */
    public static double orderNanos(CsrGraph graph) {
        return 420.0 * graph.vertexCount() + 840.0 * (double) graph.arcCount();
    }

    /** Returns the most bytes in use until there is a census, without the graph and its survey. */
    public static long orderBytes(CsrGraph shape, int threads) {
        long n = shape.vertexCount();
        return 2 * n * Integer.BYTES
                + Math.max(Dissection.peakBytes(shape, threads), n * EliminationTree.PEAK_BYTES_PER_VERTEX);
    }

    /** Returns roughly the time of the order, the metric and a batch, knowing only how wide the graph is. */
    public static double guessNanos(LengthUnits units, double cut) {
        return 1.3 * orderNanos(units.graph()) + nanosPerCubedCut(units) * cut * cut * cut;
    }

    /** Returns bytes that should be enough for the same. */
    public static double guessBytes(LengthUnits units, double cut) {
        double asSquare = cut * cut + (double) units.graph().arcCount();
        return GUESSED_BYTES_PER_VERTEX * units.graph().vertexCount() + bytesPerSquaredCut(units) * asSquare;
    }

    /** Returns the cut beyond which this time would be overrun, or this memory by a lone clique of its size. */
    public static int largestCut(LengthUnits units, double nanos, double bytes) {
        double byTime = StrictMath.cbrt(nanos / nanosPerCubedCut(units)) / WIDTH_PER_CUT;
        double byMemory = Math.sqrt(2 * ARCS_PER_SQUARED_CUT * bytes / bytesPerSquaredCut(units));
        return (int) Math.min(1 << 30, Math.min(byTime, byMemory));
    }

    private static double nanosPerCubedCut(LengthUnits units) {
        return LANES_PER_CUBED_CUT * units.ways() * LaneRows.bytesPerLane(units.laneBytes()) * NANOS_PER_RELAXED_BYTE;
    }

    private static double bytesPerSquaredCut(LengthUnits units) {
        return ARCS_PER_SQUARED_CUT * (Short.BYTES + units.ways() * units.laneBytes());
    }

    private int rowLaneBytes() {
        return LaneRows.bytesPerLane(laneBytes);
    }

    private double relaxNanos(double arcs, double lanes) {
        return arcs * NANOS_PER_ARC + lanes * rowLaneBytes() * NANOS_PER_RELAXED_BYTE;
    }

    /** A lane is relaxed only by the heads at or below its depth, which are about half. */
    private double descentNanos(double arcs, double lanes) {
        return relaxNanos(arcs + lanes / 2 / LabelFill.BLOCK, lanes / 2);
    }

    /** Returns the time of all that comes after the order. */
    public double buildNanos(int grade) {
        double metric = relaxNanos(2.0 * (double) census.arcCount(), census.triangles());
        double labels = descentNanos((double) census.arcsFrom(grade), census.fillLanes(grade))
                + (double) census.entryCount(grade) * rowLaneBytes() * NANOS_PER_STORED_BYTE;
        return NANOS_PER_MISS * census.vertexCount() + ways * (metric + labels);
    }

    /** Returns the time to read the common prefix of one label. Narrow lanes are widened one by one. */
    private double prefixNanos(int grade) {
        double perLane = laneBytes < Integer.BYTES && grade > 0 ? 1 : laneBytes * NANOS_PER_SUMMED_BYTE;
        return census.commonPrefix(grade) * perLane;
    }

    /** Returns the mean time of one query between random vertices. */
    public double queryNanos(int grade) {
        if (grade == 0) {
            return 5 * NANOS_PER_MISS + 2 * prefixNanos(grade);
        }
        double climb = census.climbArcs(grade) * NANOS_PER_CLIMBED_ARC + census.climbVertices(grade) * NANOS_PER_ARC;
        return 2 * (4 * NANOS_PER_MISS + climb + census.boundary(grade) * (3 * NANOS_PER_ARC + prefixNanos(grade)));
    }

    /** Returns the time of a request's distances a pair at a time. A batch waits less for full labels, and a matrix not at all. */
    public double pairwiseNanos(int grade, Request request) {
        double missesSaved = grade > 0 ? 0 : request.isMatrix() ? 4.7 : 3;
        return (queryNanos(grade) - missesSaved * NANOS_PER_MISS) * (double) request.size();
    }

    public double streamNanos(double pairs) {
        double prefix = census.commonPrefix(0);
        double join =
                NANOS_PER_MISS * (3 + prefix / LabelFill.BLOCK) + 2 * prefix * rowLaneBytes() * NANOS_PER_SUMMED_BYTE;
        return ways
                        * (NANOS_PER_MISS * census.vertexCount() / 2
                                + descentNanos(census.arcsAbove(2 * pairs / ways), census.streamLanes(pairs / ways)))
                + pairs * join;
    }

    public double sweepNanos(int sources, int targets) {
        double lanes = Math.min(sources, targets);
        double others = Math.max(sources, targets);
        double groups = Math.ceil(lanes / MatrixSweep.WIDEST);
        double arcs = census.arcsAbove(others) + census.arcsAbove(lanes / Math.max(1, groups));
        return relaxNanos(groups * arcs, lanes * arcs / 2) + others * (NANOS_PER_MISS + 6 * lanes);
    }

    /** Returns the time of a request's distances if they are found together, and not a pair at a time. */
    public double batchNanos(Request request) {
        return request.isMatrix()
                ? sweepNanos(request.sources().length, request.targets().length)
                : streamNanos((double) request.size());
    }

    /** Returns the bytes of the three layers. */
    public long indexBytes(int grade) {
        int n = census.vertexCount();
        return Topology.sizeInBytes(n, census.arcCount(), census.height())
                + census.arcCount() * ways * laneBytes
                + TopLabels.sizeInBytes(n, census.labelCount(grade), census.entryCount(grade), ways * laneBytes);
    }

    /** Returns the bytes of the three layers, and of the subtrees on the heap. */
    public long keptBytes(int grade) {
        return indexBytes(grade) + 2L * Integer.BYTES * census.vertexCount();
    }

    /** Returns the most bytes in use from the census on, on and off the heap, without the graph and any batch. */
    public long peakBytes(int grade, int threads) {
        long n = census.vertexCount();
        double side =
                Math.min(census.height(), census.largestDegree() / MetricFill.LEAST_DENSITY + MetricFill.SPARE_ROWS);
        // The fronts inside the largest are together no larger than it.
        long fronts = Math.round(side * side * ways * rowLaneBytes());
        long leftovers = census.leftoverLanes() * ways * laneBytes;
        long labels =
                indexBytes(grade) - indexBytes(census.gradeCount()) + 2L * Integer.BYTES * census.labelCount(grade);
        long rows = (long) threads * census.height() * LabelFill.BLOCK * rowLaneBytes();
        return keptBytes(census.gradeCount())
                + Math.max(3 * Integer.BYTES * n, Math.max(fronts + leftovers, labels + (labels > n ? rows : 0)));
    }

    /** Returns the least scratch in which a stream takes this many pairs at once, at about its best speed. */
    public long streamBytes(long pairs, int threads) {
        long slots = Math.min(pairs, (long) ways * census.vertexCount()) / 2;
        return listBytes(pairs) + threads * slots * PairStream.NARROWEST * rowLaneBytes();
    }

    /** Returns the heap that a stream takes for its list of pairs. */
    public long listBytes(long pairs) {
        return pairs * PairSchedule.BYTES_PER_PAIR + (long) ways * census.vertexCount() * PairSchedule.BYTES_PER_END;
    }
}
