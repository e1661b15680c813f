package org.npairs.memory.store;

import java.io.IOException;
import org.npairs.memory.file.Manifest;
import org.npairs.memory.region.Region;

/**
 * The H table: a length for some unordered pairs of hubs, each pair kept once, in the row of its larger hub.
 *
 * <p>A row is an open-addressed table of exactly the size it needs. Its keys are scrambled hub numbers in rising order,
 * a key's home slot rises with the key, and a free slot repeats its neighbour. A probe walks from the home slot towards
 * its key and stops on passing it, so a miss costs no more than a hit and rows can be nearly full. Most misses never
 * reach the row: its filter has one of 64 bits set for each of its hubs.
 *
 * <pre>directory: | first slot: 40 bits, longest length: 24 bits | filter: 8 | for each hub, and once more for the end
 * slots:     | scrambled hub, length |                                      as an {@link EntryFormat}</pre>
 */
public final class HubTable {
    /** Receives the entries of a row. */
    public interface EntryVisitor {
        void visit(int column, double length);
    }

    public static final int DIRECTORY_BYTES = 16;

    static final int SLOT_BITS = 40;

    /** The longest length is kept as the leading 24 bits of a double, past its sign. */
    static final int DROPPED_BITS = 39;

    static final long SLOT_MASK = (1L << SLOT_BITS) - 1;
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private final EntryFormat format;
    private final long entryCount;
    private final double shortest;
    private final Region directory;
    private final Region slots;

    private final int keyBits;
    private final int multiplier;

    HubTable(EntryFormat format, long entryCount, double shortest, Region directory, Region slots) {
        this.format = format;
        this.entryCount = entryCount;
        this.shortest = shortest;
        this.directory = directory;
        this.slots = slots;
        keyBits = format.keyBits();
        multiplier = multiplier(keyBits);
    }

    /** Returns the length kept for two different hubs, or infinity. */
    public double get(int hub, int otherHub) {
        int row = Math.max(hub, otherHub);
        int column = Math.min(hub, otherHub);
        if (passes(filter(row), column) == 0) {
            return Double.POSITIVE_INFINITY;
        }
        long first = firstSlot(row);
        int size = (int) (firstSlot(row + 1) - first);
        int key = keyOf(column);
        return probe(key, homeSlot(key, first, size), first, size);
    }

    int keyOf(int column) {
        return scramble(column, multiplier, keyBits);
    }

    /** Returns the slot where the search for a key starts, in the row of this first slot and size. */
    long homeSlot(int key, long first, int size) {
        return first + home(key, size, keyBits);
    }

    /** Starts loading a slot, as {@link Region#touch} does. */
    int touch(long slot) {
        return slots.getByte(slot * format.bytes());
    }

    /** Returns the length kept for a key, or infinity, by a walk from any slot of its row. */
    double probe(int wanted, long slot, long first, int size) {
        long at = slot * format.bytes();
        int key = format.key(slots, at);
        // Either way is as likely, so the direction is a sign to compute with, and not a branch.
        int backwards = (wanted - key) >> 31;
        int step = (format.bytes() ^ backwards) - backwards;
        long edge = (first + ((size - 1) & ~backwards)) * format.bytes();
        while (((wanted - key) ^ backwards) - backwards > 0 && at != edge) {
            at += step;
            key = format.key(slots, at);
        }
        return key == wanted ? format.length(slots, at) : Double.POSITIVE_INFINITY;
    }

    /** Visits the entries of a row, some of them twice, each with a length added. */
    public void visitRow(int row, double added, EntryVisitor visitor) {
        int inverse = multiplier;
        for (int bits = 3; bits < Integer.SIZE; bits *= 2) {
            inverse *= 2 - multiplier * inverse; // Newton's step doubles the bits that are right.
        }
        for (long at = firstSlot(row) * format.bytes(), end = firstSlot(row + 1) * format.bytes();
                at < end;
                at += format.bytes()) {
            visitor.visit(scramble(format.key(slots, at), inverse, keyBits), added + format.length(slots, at));
        }
    }

    public int rowCount() {
        return (int) (directory.size() / DIRECTORY_BYTES - 1);
    }

    /** Returns the {@link #filterBit}s of a row's columns, joined. */
    public long filter(int row) {
        return directory.getLong((long) row * DIRECTORY_BYTES + Long.BYTES);
    }

    static long filterBit(int column) {
        return 1L << column;
    }

    /** Returns 1 if a row with this filter may hold the column, and 0 if it does not. */
    static int passes(long filter, int column) {
        return (int) (filter >>> column) & 1;
    }

    /** Returns a value that no length in the row exceeds. */
    public double longest(int row) {
        return Double.longBitsToDouble((directory.getLong((long) row * DIRECTORY_BYTES) >>> SLOT_BITS) << DROPPED_BITS);
    }

    /** Returns the least length in the whole table. */
    public double shortest() {
        return shortest;
    }

    long firstSlot(int row) {
        return directory.getLong((long) row * DIRECTORY_BYTES) & SLOT_MASK;
    }

    public long entryCount() {
        return entryCount;
    }

    /** Fibonacci hashing within the width of a key; an odd multiplier makes it a bijection. */
    static int multiplier(int keyBits) {
        return (int) (GOLDEN_RATIO >>> (Long.SIZE - keyBits)) | 1;
    }

    static int scramble(int hub, int multiplier, int keyBits) {
        return (hub * multiplier) & (-1 >>> -keyBits);
    }

    static int home(int key, long rowSize, int keyBits) {
        return (int) ((key * rowSize) >>> keyBits);
    }

    public void writeTo(Manifest manifest) {
        format.writeTo(manifest);
        manifest.add(entryCount).add(shortest).add(directory).add(slots);
    }

    public static HubTable readFrom(Manifest.Cursor cursor) throws IOException {
        return new HubTable(
                EntryFormat.readFrom(cursor),
                cursor.nextLong(),
                cursor.nextDouble(),
                cursor.nextRegion(),
                cursor.nextRegion());
    }
}
