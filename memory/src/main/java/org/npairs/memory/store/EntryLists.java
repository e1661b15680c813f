package org.npairs.memory.store;

import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.npairs.memory.region.MemoryScope;
import org.npairs.memory.region.Region;

/**
 * Numbered lists of entries that many threads write without knowing their sizes beforehand. Each thread fills slabs of
 * its own, so nothing is locked or moved. A list that is never written is empty. Reading starts when writing is over.
 *
 * <pre>directory: | slab: 4 | start in the slab: 4 | size: 4 | for each list</pre>
 */
public final class EntryLists {
    public static final long DIRECTORY_BYTES = 12;

    private static final long FIRST_SLAB_BYTES = 1 << 12;
    private static final long LARGEST_SLAB_BYTES = 1 << 23;

    private final int count;
    private final EntryFormat format;
    private final MemoryScope scope;
    private final Region directory;
    private final Region emptySlab;
    private final Queue<Writer> writers = new ConcurrentLinkedQueue<>();
    private Region[] slabs;

    public EntryLists(int count, EntryFormat format, MemoryScope scope) {
        this.count = count;
        this.format = format;
        this.scope = scope;
        directory = scope.allocate(count * DIRECTORY_BYTES);
        emptySlab = scope.allocate(0);
        slabs = new Region[] {emptySlab};
    }

    public EntryFormat format() {
        return format;
    }

    public int count() {
        return count;
    }

    public int size(int list) {
        return directory.getInt(list * DIRECTORY_BYTES + 8);
    }

    public long totalSize() {
        return writers.stream().mapToLong(writer -> writer.entryCount).sum();
    }

    public long entryBytes() {
        return totalSize() * format.bytes();
    }

    /** Returns the region that holds a list, from {@link #start} to {@link #end}. */
    public Region slab(int list) {
        return slabs[directory.getInt(list * DIRECTORY_BYTES)];
    }

    public long start(int list) {
        return directory.getInt(list * DIRECTORY_BYTES + 4);
    }

    public long end(int list) {
        return start(list) + (long) size(list) * format.bytes();
    }

    /** Returns a writer for one thread. */
    public Writer newWriter() {
        Writer writer = new Writer();
        writers.add(writer);
        return writer;
    }

    private synchronized int register(Region slab) {
        slabs = Arrays.copyOf(slabs, slabs.length + 1);
        slabs[slabs.length - 1] = slab;
        return slabs.length - 1;
    }

    /** Writes one list after another. */
    public final class Writer {
        private Region slab = emptySlab;
        private int slabNumber;
        private long next;
        private long entryCount;

        private Writer() {}

        /** Starts a list, to which exactly {@code size} entries must be added. */
        public void begin(int list, int size) {
            long bytes = (long) size * format.bytes();
            if (next + bytes > slab.size()) {
                long grown = Math.min(LARGEST_SLAB_BYTES, Math.max(FIRST_SLAB_BYTES, 2 * slab.size()));
                slab = scope.allocateUnfilled(Math.max(bytes, grown));
                slabNumber = register(slab);
                next = 0;
            }
            directory.putInt(list * DIRECTORY_BYTES, slabNumber);
            directory.putInt(list * DIRECTORY_BYTES + 4, size == 0 ? 0 : (int) next);
            directory.putInt(list * DIRECTORY_BYTES + 8, size);
            entryCount += size;
        }

        public void add(int key, double length) {
            format.put(slab, next, key, length);
            next += format.bytes();
        }
    }
}
