package org.npairs.memory.simd;

/**
 * Arithmetic on the small numbers packed side by side in one {@code long}: SIMD within a register.
 *
 * <p>A stored value leaves the top two bits of its lane clear. One takes the carry of a sum and the other the borrow
 * of a comparison, so no lane disturbs its neighbour.
 */
public final class Lanes {
    private final int bits;
    private final long ones;
    private final long topBits;

    /** Bit i of each lane i. */
    private final long diagonal;

    public Lanes(int laneBytes) {
        bits = laneBytes * Byte.SIZE;
        ones = Long.divideUnsigned(-1L, -1L >>> -bits);
        topBits = ones << (bits - 1);
        long ownBits = 0;
        for (int bit = 0; bit < Long.SIZE; bit += bits + 1) {
            ownBits |= 1L << bit;
        }
        diagonal = ownBits;
    }

    /** Returns the largest value that a lane of this size may store. */
    public static long largest(int laneBytes) {
        return (1L << (laneBytes * Byte.SIZE - 2)) - 1;
    }

    /** Returns the word whose lane i is bit i of a value. */
    public long spread(long value) {
        return ((((value & 0xFF) * ones & diagonal) + topBits - ones) >>> (bits - 1)) & ones;
    }

    public long repeat(long value) {
        return value * ones;
    }

    public long min(long a, long b) {
        return a ^ swap(a, b);
    }

    public long max(long a, long b) {
        return b ^ swap(a, b);
    }

    public long absoluteDifference(long a, long b) {
        long swap = swap(a, b);
        return (b ^ swap) - (a ^ swap);
    }

    /** Returns the word that has {@link #largest} in each lane in which {@code a >= b}, and 0 in the others. */
    public long whereNotBelow(long a, long b) {
        long noBorrow = ((a | topBits) - b) & topBits;
        return (noBorrow >>> 1) - (noBorrow >>> (bits - 1));
    }

    /** Returns the top bit of each lane in which two words agree. */
    public long equalLanes(long a, long b) {
        return ~(((a ^ b) | topBits) - ones) & topBits;
    }

    long leastLane(long word) {
        long least = word;
        for (int shift = Integer.SIZE; shift >= bits; shift >>= 1) {
            least = min(least, least >>> shift);
        }
        return least & (-1L >>> -bits);
    }

    long largestLane(long word) {
        long largest = word;
        for (int shift = Integer.SIZE; shift >= bits; shift >>= 1) {
            largest = max(largest, largest >>> shift);
        }
        return largest & (-1L >>> -bits);
    }

    /** Returns the word whose two halves start with the largest lane of each of two words. Lanes are ints or narrower. */
    public long largestLanes(long a, long b) {
        long largest = max((a & 0xFFFF_FFFFL) | (b << Integer.SIZE), (a >>> Integer.SIZE) | (b & ~0xFFFF_FFFFL));
        for (int shift = Short.SIZE; shift >= bits; shift >>= 1) {
            largest = max(largest, largest >>> shift);
        }
        return largest;
    }

    /** Returns the bits to flip in both words to exchange the lanes in which {@code a >= b}. */
    private long swap(long a, long b) {
        long noBorrow = ((a | topBits) - b) & topBits;
        return (a ^ b) & (noBorrow - (noBorrow >>> (bits - 1)));
    }
}
