package org.npairs.algorithms;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.CRC32C;

/**
 * An index file taken apart into its numbers and sections, to be spoilt and put together with checksums that hold. It
 * knows the container only, and so serves every kind of index.
 */
final class MutableIndexFile {
    private static final int VERSION_BYTES = 16;
    private static final int FIXED_BYTES = 32;
    private static final long[] EXTREMES = {
        0,
        1,
        2,
        3,
        4,
        7,
        8,
        12,
        31,
        32,
        64,
        255,
        65_535,
        -1,
        1 << 24,
        1 << 30,
        Integer.MAX_VALUE,
        Integer.MIN_VALUE,
        1L << 32,
        1L << 40,
        Long.MAX_VALUE,
        Long.MIN_VALUE,
        bits(Double.NaN),
        bits(Double.POSITIVE_INFINITY),
        bits(-1)
    };

    private final byte[] version;
    private final List<Long> numbers = new ArrayList<>();
    private final List<byte[]> sections = new ArrayList<>();

    MutableIndexFile(byte[] file) {
        version = Arrays.copyOf(file, VERSION_BYTES);
        ByteBuffer header = littleEndian(file).position(FIXED_BYTES);
        int numberCount = header.getInt(VERSION_BYTES);
        int sectionCount = header.getInt(VERSION_BYTES + 4);
        while (numbers.size() < numberCount) {
            numbers.add(header.getLong());
        }
        for (int at = headerBytes(numberCount, sectionCount); sections.size() < sectionCount; ) {
            int size = (int) header.getLong();
            sections.add(Arrays.copyOfRange(file, at, at + size));
            at += padded(size);
        }
    }

    /** Makes one change, and tells which. */
    String mutate(Random random) {
        int number = random.nextInt(numbers.size());
        int section = random.nextInt(sections.size());
        byte[] bytes = sections.get(section);
        int at = random.nextInt(bytes.length + 1);
        int length = Math.min(bytes.length - at, 1 << random.nextInt(12));
        switch (random.nextInt(12)) {
            case 0, 1, 2, 3 -> {
                numbers.set(number, other(numbers.get(number), random));
                return "number " + number + " set to " + numbers.get(number);
            }
            case 4 -> {
                numbers.remove(number);
                return "number " + number + " removed";
            }
            case 5 -> sections.set(section, Arrays.copyOf(bytes, random.nextBoolean() ? at : bytes.length + length));
            case 6 ->
                sections.set(
                        section, sections.get(random.nextInt(sections.size())).clone());
            case 7 -> Arrays.fill(bytes, at, at + length, (byte) other(0, random));
            case 8 -> System.arraycopy(bytes, at, bytes, random.nextInt(bytes.length - length + 1), length);
            default -> overwriteValue(bytes, at, random);
        }
        return "section " + section + " changed near " + at;
    }

    private static void overwriteValue(byte[] bytes, int near, Random random) {
        int width = 1 << random.nextInt(4);
        int at = near & -width;
        byte[] value = Arrays.copyOfRange(bytes, at, at + Long.BYTES);
        littleEndian(value).putLong(0, other(littleEndian(value).getLong(0), random));
        System.arraycopy(value, 0, bytes, at, Math.min(width, bytes.length - at));
    }

    private static long other(long value, Random random) {
        return switch (random.nextInt(4)) {
            case 0 -> value + random.nextInt(-8, 9);
            case 1 -> value ^ (1L << random.nextInt(Long.SIZE));
            default -> EXTREMES[random.nextInt(EXTREMES.length)];
        };
    }

    /** Returns the file. Its header is sound, and the checksums of its sections are right only if they are mended. */
    byte[] bytes(boolean mended) {
        int end = headerBytes(numbers.size(), sections.size());
        byte[] file = new byte
                [end + sections.stream().mapToInt(bytes -> padded(bytes.length)).sum()];
        ByteBuffer header =
                littleEndian(file).put(version).putInt(numbers.size()).putInt(sections.size());
        header.putInt(crc(file, 0, header.position())).position(FIXED_BYTES);
        numbers.forEach(header::putLong);
        sections.forEach(bytes -> header.putLong(bytes.length));
        int at = end;
        for (byte[] bytes : sections) {
            System.arraycopy(bytes, 0, file, at, bytes.length);
            header.putLong(mended ? Integer.toUnsignedLong(crc(file, at, padded(bytes.length))) : 0);
            at += padded(bytes.length);
        }
        header.putInt(end - 4, crc(file, 0, end - 4));
        return file;
    }

    private static int headerBytes(int numberCount, int sectionCount) {
        return padded(FIXED_BYTES + (numberCount + 2 * sectionCount) * Long.BYTES);
    }

    private static int padded(int size) {
        return (size + 8 + 63) & -64;
    }

    private static int crc(byte[] bytes, int from, int length) {
        CRC32C crc = new CRC32C();
        crc.update(bytes, from, length);
        return (int) crc.getValue();
    }

    private static long bits(double value) {
        return Double.doubleToLongBits(value);
    }

    private static ByteBuffer littleEndian(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
