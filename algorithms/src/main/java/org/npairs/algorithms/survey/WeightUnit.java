package org.npairs.algorithms.survey;

import java.io.IOException;
import java.util.Optional;
import org.npairs.memory.file.Manifest;
import org.npairs.memory.graph.CsrGraph;

/**
 * The unit in which an index counts the user's weights.
 *
 * @param scale a stored length is the user's times this
 * @param inflation the largest share by which a weight was then rounded up; 0 if none was
 */
public record WeightUnit(double scale, double inflation) {
    public static final WeightUnit AS_GIVEN = new WeightUnit(1, 0);

    // Fine enough for lower bounds to stay sharp and for typical errors to vanish, and no finer, as entries widen.
    private static final double UNITS_IN_LIGHTEST = 256;
    private static final double UNITS_IN_MEAN = 4096;

    private static final double FEWEST_UNITS_IN_LIGHTEST = 16;

    /**
     * Returns a power of two in which real weights can be rounded up to whole ones, or nothing if they span too wide a
     * range. Whole numbers halve an index and the time to build it.
     */
    public static Optional<WeightUnit> roundingUp(Survey survey) {
        CsrGraph graph = survey.graph();
        double lightest = Double.POSITIVE_INFINITY;
        double heaviest = survey.longestDistance();
        for (long arc = 0, end = graph.firstArc(graph.vertexCount()); arc < end; arc += graph.arcBytes()) {
            double weight = graph.weight(arc);
            lightest = weight > 0 && weight < lightest ? weight : lightest;
            heaviest = weight > heaviest ? weight : heaviest;
        }
        double mean = 2 * graph.weights().total() / (double) graph.arcCount();
        double wanted = 2 * Math.max(UNITS_IN_LIGHTEST / lightest, UNITS_IN_MEAN / mean);
        double scale = Math.scalb(1.0, Math.getExponent(Math.min(wanted, 0x1p30 / heaviest)));
        return Double.isFinite(scale) && lightest * scale >= FEWEST_UNITS_IN_LIGHTEST
                ? Optional.of(new WeightUnit(scale, 1 / (lightest * scale)))
                : Optional.empty();
    }

    public boolean rounds() {
        return inflation > 0;
    }

    /** Returns the user's graph with its true weights in this unit. */
    public CsrGraph view(CsrGraph graph) {
        return graph.scaled(scale, !rounds());
    }

    /** Returns what a lower bound on a distance in the rounded graph must be multiplied by to hold in the true one. */
    public double deflation() {
        return rounds() ? Math.nextDown(1 / (1 + inflation)) : 1;
    }

    public void writeTo(Manifest manifest) {
        manifest.addSince(2, scale).addSince(2, inflation);
    }

    public static WeightUnit readFrom(Manifest.Cursor cursor) throws IOException {
        WeightUnit unit = new WeightUnit(cursor.nextDoubleSince(2, 1), cursor.nextDoubleSince(2, 0));
        cursor.require(
                unit.scale > 0 && Double.isFinite(unit.scale) && unit.inflation >= 0 && unit.inflation < 1,
                "its unit of length is impossible");
        return unit;
    }
}
