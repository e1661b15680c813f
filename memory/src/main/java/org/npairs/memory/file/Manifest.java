package org.npairs.memory.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.npairs.memory.region.Region;

/**
 * What an index file holds: a list of numbers and a list of regions, read back in the order they were added.
 *
 * <p>From version 3 on they come in named parts, which a reader takes in any order. Three numbers open each:
 *
 * <pre>| name: up to 8 ASCII bytes | count of its numbers | count of its regions |</pre>
 */
public final class Manifest {
    /** Hands out the content of an opened file. It throws if the file has less, or other, than is asked for. */
    public interface Cursor {
        /** Returns whether the file has a part. Before version 3 none has. */
        boolean has(String part) throws IOException;

        /** Goes to the start of a part that must be there. A file without parts is simply read on. */
        Cursor enter(String part) throws IOException;

        long nextLong() throws IOException;

        int nextInt(int least, int most) throws IOException;

        default boolean nextFlag() throws IOException {
            return nextInt(0, 1) == 1;
        }

        default double nextDouble() throws IOException {
            return Double.longBitsToDouble(nextLong());
        }

        /** Returns the factor between stored lengths and true ones. */
        default double nextScale() throws IOException {
            double scale = nextDouble();
            require(scale >= 1 && Double.isFinite(scale), "its lengths have the scale " + scale);
            return scale;
        }

        /** Reads a number that files have from a version on; in an earlier one it has the given value. */
        default double nextDoubleSince(int version, double earlier) throws IOException {
            return version() < version ? earlier : nextDouble();
        }

        Region nextRegion() throws IOException;

        /** Returns the version of the file's format. */
        int version();

        /** Refuses the file unless what has been read fits together. Any number that sizes an array needs this. */
        void require(boolean holds, String fault) throws IOException;
    }

    public static final int FIRST_VERSION_WITH_PARTS = 3;

    static final int PART_OPENING = 3;

    private static final int PAGE_BYTES = 4096;

    private record Part(long name, int firstNumber, int firstRegion) {}

    private final List<Part> parts = new ArrayList<>();
    private final List<Long> numbers = new ArrayList<>();
    final List<Region> regions = new ArrayList<>();
    private int version = 1;

    @SuppressWarnings("UnusedVariable") // Keeps the reads of touchPages from being optimised away.
    private volatile long touched;

    /** Raises the version of the file, which is the lowest that can hold its content. */
    public Manifest needsVersion(int least) {
        version = Math.max(version, least);
        return this;
    }

    public int version() {
        return version;
    }

    /** Starts a part. A file of a version without parts only keeps their order. */
    public Manifest part(String name) {
        parts.add(new Part(code(name), numbers.size(), regions.size()));
        return this;
    }

    static long code(String name) {
        return ByteBuffer.allocate(Long.BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(name.getBytes(StandardCharsets.US_ASCII))
                .getLong(0);
    }

    /** Returns the numbers as the file has them. */
    long[] numbers() {
        List<Long> all = new ArrayList<>(numbers);
        Part next = new Part(0, numbers.size(), regions.size());
        for (int i = parts.size() - 1; i >= 0 && version >= FIRST_VERSION_WITH_PARTS; i--) {
            Part part = parts.get(i);
            long numberCount = (long) next.firstNumber - part.firstNumber;
            long regionCount = (long) next.firstRegion - part.firstRegion;
            all.addAll(part.firstNumber, List.of(part.name, numberCount, regionCount));
            next = part;
        }
        return all.stream().mapToLong(Long::longValue).toArray();
    }

    public Manifest add(long number) {
        numbers.add(number);
        return this;
    }

    public Manifest add(double number) {
        return add(Double.doubleToLongBits(number));
    }

    /** Adds a number that files have from a version on. The version of this one must be settled by now. */
    public Manifest addSince(int firstVersion, double number) {
        return version < firstVersion ? this : add(number);
    }

    public Manifest add(boolean flag) {
        return add(flag ? 1 : 0);
    }

    public Manifest add(Region region) {
        regions.add(region);
        return this;
    }

    /** Returns the bytes of the regions. */
    public long sizeInBytes() {
        return regions.stream().mapToLong(Region::size).sum();
    }

    /** Returns the hash that {@link IndexReader#fingerprint()} gives for a file of this content. */
    public long fingerprint() {
        return IndexHeader.of(this).fingerprint();
    }

    /** Brings every page of the regions into memory. */
    public void touchPages() {
        long sink = 0;
        for (Region region : regions) {
            for (long at = 0; at < region.size(); at += PAGE_BYTES) {
                sink += region.getByte(at);
            }
        }
        touched = sink;
    }
}
