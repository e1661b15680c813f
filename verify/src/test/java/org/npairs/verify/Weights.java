package org.npairs.verify;

import java.util.Random;
import java.util.function.ToDoubleFunction;

/** Families of edge weights. Path lengths in the whole ones fall on both sides of each width of storage. */
enum Weights {
    UNIT(random -> 1),
    ZERO_OR_ONE(random -> random.nextInt(2)),
    TIES_AND_ZEROS(random -> random.nextInt(4)),
    TIES(random -> 1 + random.nextInt(3)),
    AROUND_8_BITS(random -> 1 + random.nextInt(100)),
    AROUND_16_BITS(random -> 1 + random.nextInt(25_000)),
    AROUND_32_BITS(random -> 1 + random.nextInt(1_200_000_000)),
    AT_THE_LIMITS(random ->
            Math.scalb(1.0, new int[] {1, 7, 8, 15, 16, 31, 32}[random.nextInt(7)]) - random.nextInt(3)),
    POWERS_OF_TWO(random -> Math.scalb(1.0, random.nextInt(20))),
    /** The longest path that the generators make stays below 2^53, so no bit may be lost. */
    NEAR_53_BITS(random -> 0x1p47 + random.nextInt(8)),
    /** Not whole, yet every sum is exact. */
    EIGHTHS(random -> random.nextInt(24) / 8.0),
    /** Sums round, but never tie. */
    REAL(random -> random.nextDouble()),
    /** Sums that are equal on paper round apart, unless they are counted in tenths. */
    TENTHS(random -> random.nextInt(1, 8) / 10.0),
    /** The same, but no power of ten makes them whole. */
    SEVENTHS(random -> random.nextInt(1, 14) / 7.0),
    /** Light edges vanish in sums with heavy ones. */
    REAL_OF_ANY_SIZE(random -> Math.pow(10, random.nextDouble(-9, 9))),
    BEYOND_53_BITS(random -> Math.scalb(1.0 + random.nextInt(3), random.nextBoolean() ? 0 : 52)),
    HUGE(random -> Math.pow(10, random.nextDouble(200, 250)));

    private final ToDoubleFunction<Random> draw;

    Weights(ToDoubleFunction<Random> draw) {
        this.draw = draw;
    }

    double draw(Random random) {
        return draw.applyAsDouble(random);
    }

    /** Returns false where rounding can decide who is in a bunch, so that two correct oracles may differ. */
    boolean haveOneAnswer() {
        return compareTo(REAL) <= 0;
    }
}
