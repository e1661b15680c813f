package org.npairs.algorithms.split;

import java.util.Arrays;

/**
 * Writes numbers into as few bytes as each needs, for an {@link Unpacker}.
 *
 * <pre>number: seven bits a byte, the lowest first; a set top bit means that more follow
 * length: the number 2x for a whole x, or else the number 1 and the 8 bytes of a double</pre>
 */
final class Packer {
    private static final int MOST_BYTES_OF_NUMBER = 10;

    private byte[] bytes = new byte[64];
    private int size;

    static boolean isWhole(double length) {
        return length < 0x1p53 && length == (double) (long) length;
    }

    Packer number(long number) {
        makeRoom();
        long rest = number;
        for (; rest >= 0x80; rest >>>= 7) {
            bytes[size++] = (byte) (rest | 0x80);
        }
        bytes[size++] = (byte) rest;
        return this;
    }

    Packer length(double length) {
        return isWhole(length)
                ? number(2 * (long) length)
                : number(1).fixed(Double.doubleToLongBits(length), Long.BYTES);
    }

    /** Writes the low bytes of a value, the lowest first. */
    Packer fixed(long value, int width) {
        makeRoom();
        for (int i = 0; i < width; i++) {
            bytes[size++] = (byte) (value >>> (i * Byte.SIZE));
        }
        return this;
    }

    private void makeRoom() {
        if (bytes.length - size < MOST_BYTES_OF_NUMBER) {
            bytes = Arrays.copyOf(bytes, Math.addExact(bytes.length, bytes.length / 2));
        }
    }

    boolean isEmpty() {
        return size == 0;
    }

    /** Returns what was written, and starts afresh. */
    byte[] finish() {
        byte[] written = Arrays.copyOf(bytes, size);
        size = 0;
        return written;
    }
}
