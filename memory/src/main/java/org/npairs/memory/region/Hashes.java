package org.npairs.memory.region;

/** The one bit mixer of the project. Saved indexes depend on it, so it never changes. */
public final class Hashes {
    private Hashes() {}

    /** The SplitMix64 finaliser: a bijection in which every input bit moves every output bit. */
    public static long mix(long value) {
        long z = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }

    /** Folds one more value into a hash; also serves as the {@code value}-th random number of a seed. */
    public static long mix(long hash, long value) {
        return mix(mix(hash) + (value + 1) * 0x9E3779B97F4A7C15L);
    }

    /** Maps a hash evenly to a number from 0 up to 1. */
    public static double fraction(long hash) {
        return (double) (hash >>> 11) * 0x1p-53;
    }

    /** Maps a hash evenly to {@code 0 .. range - 1} without a division, so a table may have any size below 2^32. */
    public static long scale(int hash, long range) {
        return (Integer.toUnsignedLong(hash) * range) >>> 32;
    }
}
