package org.npairs.algorithms.split;

/** Reads what a {@link Packer} wrote. */
final class Unpacker {
    private final byte[] bytes;
    private int at;

    Unpacker(byte[] bytes) {
        this.bytes = bytes;
    }

    static long fixedAt(byte[] bytes, int at, int width) {
        long value = 0;
        for (int i = 0; i < width; i++) {
            value |= (bytes[at + i] & 0xFFL) << (i * Byte.SIZE);
        }
        return value;
    }

    boolean hasMore() {
        return at < bytes.length;
    }

    long number() {
        long number = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = bytes[at++];
            number |= (next & 0x7FL) << shift;
            if (next >= 0) {
                return number;
            }
        }
    }

    int smallNumber() {
        return Math.toIntExact(number());
    }

    double length() {
        long number = number();
        return number == 1 ? Double.longBitsToDouble(fixed(Long.BYTES)) : (double) (number >>> 1);
    }

    long fixed(int width) {
        at += width;
        return fixedAt(bytes, at - width, width);
    }
}
