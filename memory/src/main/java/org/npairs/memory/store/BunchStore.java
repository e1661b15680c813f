package org.npairs.memory.store;

import java.io.IOException;
import org.npairs.memory.file.Manifest;
import org.npairs.memory.region.MemoryScope;
import org.npairs.memory.region.Region;

/**
 * The bunch of each vertex, landmarks left out, sorted by hub number. A member is named by its byte position.
 *
 * <pre>directory: | first member: 8 | radius: float | reach: float | for each vertex, and once more for the end
 * members:   | key = 2 * hub + (1 if a pivot), distance |        as an {@link EntryFormat}</pre>
 *
 * <p>The radius is the distance of the farthest member. The reach is the longest walk from the vertex to a member and
 * on through one entry of that member's H row. Both are rounded up; they let far pairs skip their bunches.
 */
public final class BunchStore {
    public static final int DIRECTORY_BYTES = 16;

    private final EntryFormat format;
    private final Region directory;
    private final Region members;

    private BunchStore(EntryFormat format, Region directory, Region members) {
        this.format = format;
        this.directory = directory;
        this.members = members;
    }

    /** Allocates bunches of the given sizes. The caller then puts every member. */
    public static BunchStore allocate(int[] sizes, EntryFormat format, MemoryScope scope) {
        Region directory = scope.allocateUnfilled((sizes.length + 1L) * DIRECTORY_BYTES);
        long end = 0;
        for (int v = 0; v <= sizes.length; v++) {
            directory.putLong((long) v * DIRECTORY_BYTES, end);
            directory.putLong((long) v * DIRECTORY_BYTES + Long.BYTES, 0);
            end += v < sizes.length ? (long) sizes[v] * format.bytes() : 0;
        }
        return new BunchStore(format, directory, scope.allocateUnfilled(end));
    }

    /** Returns the key that stands for a hub, or in a cluster for a vertex, and its pivot mark. */
    public static int key(int number, boolean pivot) {
        return (number << 1) | (pivot ? 1 : 0);
    }

    public static int numberIn(int key) {
        return key >>> 1;
    }

    public static boolean marksPivot(int key) {
        return (key & 1) != 0;
    }

    public void put(int vertex, int index, int key, double distance) {
        format.put(members, first(vertex) + (long) index * format.bytes(), key, distance);
    }

    /** Puts all members of a vertex: those of a bunch of that size and format in another store. */
    public void copy(int vertex, BunchStore other, int ofVertex) {
        other.members.copyTo(other.first(ofVertex), members, first(vertex), first(vertex + 1) - first(vertex));
    }

    public void setExtent(int vertex, double radius, double reach) {
        directory.putInt((long) vertex * DIRECTORY_BYTES + 8, roundedUp(radius));
        directory.putInt((long) vertex * DIRECTORY_BYTES + 12, roundedUp(reach));
    }

    private static int roundedUp(double length) {
        float narrow = (float) length;
        return Float.floatToRawIntBits(narrow < length ? Math.nextUp(narrow) : narrow);
    }

    /** Returns the position of the first member; the bunch ends where that of {@code vertex + 1} starts. */
    public long first(int vertex) {
        return directory.getLong((long) vertex * DIRECTORY_BYTES);
    }

    /** Starts loading a bunch, as {@link Region#touch} does. */
    public int touch(int vertex) {
        return members.touch(first(vertex)) + members.touch(Math.max(0, first(vertex + 1) - 1));
    }

    public int size(int vertex) {
        return (int) ((first(vertex + 1) - first(vertex)) / format.bytes());
    }

    public EntryFormat format() {
        return format;
    }

    public int memberBytes() {
        return format.bytes();
    }

    public int key(long member) {
        return format.key(members, member);
    }

    public double distance(long member) {
        return format.length(members, member);
    }

    public double radius(int vertex) {
        return Float.intBitsToFloat(directory.getInt((long) vertex * DIRECTORY_BYTES + 8));
    }

    public double reach(int vertex) {
        return Float.intBitsToFloat(directory.getInt((long) vertex * DIRECTORY_BYTES + 12));
    }

    public long memberCount() {
        return members.size() / format.bytes();
    }

    public void writeTo(Manifest manifest) {
        format.writeTo(manifest);
        manifest.add(directory).add(members);
    }

    public static BunchStore readFrom(Manifest.Cursor cursor) throws IOException {
        return new BunchStore(EntryFormat.readFrom(cursor), cursor.nextRegion(), cursor.nextRegion());
    }
}
