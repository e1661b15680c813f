package org.npairs.algorithms;

/** The checks that several public calls share. */
final class Arguments {
    private Arguments() {}

    static double tolerance(double tolerance) {
        if (!(tolerance >= 1 && tolerance < Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException(
                    "The tolerance is a factor of 1 or more, such as 1.1 for ten percent, but is " + tolerance);
        }
        return tolerance;
    }
}
