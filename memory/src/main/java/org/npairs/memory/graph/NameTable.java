package org.npairs.memory.graph;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collection;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.npairs.VertexNames;
import org.npairs.memory.file.Manifest;
import org.npairs.memory.region.Hashes;
import org.npairs.memory.region.MemoryScope;
import org.npairs.memory.region.Region;

/**
 * The user's ids for the vertices, and an open-addressed table back from id to vertex.
 *
 * <pre>RANGE:   nothing is stored; vertex v has the id firstId + v
 * NUMBERS: keys | id: 8 | for each vertex
 * TEXT:    keys | start in text: 8 | for each vertex and once more; text is UTF-8
 * slots:   | vertex + 1, or 0 when free: 4 |, probed linearly
 * DENSE:   as NUMBERS, but the ids have few gaps, and the slot of an id is simply id - firstId</pre>
 */
public final class NameTable implements VertexNames {
    /** The ids to give a graph that is being built. */
    public interface Source {
        NameTable store(int vertexCount, MemoryScope scope);
    }

    private static final int RANGE = 0;
    private static final int NUMBERS = 1;
    private static final int TEXT = 2;
    private static final int DENSE = 3;

    /** Up to this many slots a vertex are worth the cache miss that a look-up saves. */
    private static final long MOST_DENSE_SLOTS = 3;

    private final int kind;
    private final int count;
    private final long firstId;
    private final Region keys;
    private final Region text;
    private final Region slots;

    private NameTable(int kind, int count, long firstId, Region keys, Region text, Region slots) {
        this.kind = kind;
        this.count = count;
        this.firstId = firstId;
        this.keys = keys;
        this.text = text;
        this.slots = slots;
    }

    /** Consecutive ids, which take no memory. */
    public static Source range(long firstId) {
        return (count, scope) -> {
            Region none = scope.allocate(0);
            return new NameTable(RANGE, count, firstId, none, none, none);
        };
    }

    /** One distinct number for each vertex. */
    public static Source numbers(long[] ids) {
        return (count, scope) -> {
            requireOneEach(ids.length, count);
            if (count == 0 || isRange(ids)) {
                return range(count == 0 ? 0 : ids[0]).store(count, scope);
            }
            Region keys = scope.allocateUnfilled((long) count * Long.BYTES);
            LongSummaryStatistics span = Arrays.stream(ids).summaryStatistics();
            long width = span.getMax() - span.getMin();
            NameTable table = width >= 0 && width < MOST_DENSE_SLOTS * count
                    ? new NameTable(
                            DENSE,
                            count,
                            span.getMin(),
                            keys,
                            scope.allocate(0),
                            scope.allocate((width + 1) * Integer.BYTES))
                    : new NameTable(NUMBERS, count, 0, keys, scope.allocate(0), newSlots(count, scope));
            for (int v = 0; v < count; v++) {
                long id = ids[v];
                keys.putLong((long) v * Long.BYTES, id);
                table.insert(v, id, other -> ids[other] == id);
            }
            return table;
        };
    }

    /** One distinct name for each vertex. */
    public static Source text(Collection<String> names) {
        return (count, scope) -> {
            requireOneEach(names.size(), count);
            long length = names.stream()
                    .mapToLong(name -> name.getBytes(UTF_8).length)
                    .sum();
            Region keys = scope.allocate((count + 1L) * Long.BYTES);
            Region text = scope.allocateUnfilled(length);
            NameTable table = new NameTable(TEXT, count, 0, keys, text, newSlots(count, scope));
            long end = 0;
            int v = 0;
            for (String name : names) {
                byte[] bytes = name.getBytes(UTF_8);
                for (byte b : bytes) {
                    text.putByte(end++, b);
                }
                keys.putLong((v + 1L) * Long.BYTES, end);
                table.insert(v++, hash(bytes), other -> table.spells(other, bytes));
            }
            return table;
        };
    }

    /** The same ids, for another graph on the same vertices. */
    public Source copy() {
        return (vertexCount, scope) -> {
            requireOneEach(count, vertexCount);
            return new NameTable(kind, count, firstId, keys.copy(scope), text.copy(scope), slots.copy(scope));
        };
    }

    /** Returns whether another table gives every vertex the same id. */
    public boolean sameAs(NameTable other) {
        return kind == other.kind
                && count == other.count
                && firstId == other.firstId
                && keys.sameAs(other.keys)
                && text.sameAs(other.text);
    }

    private static void requireOneEach(int ids, int vertices) {
        if (ids != vertices) {
            throw new IllegalArgumentException(
                    "The graph has " + vertices + " vertices but " + ids + " ids. Give one id for each vertex.");
        }
    }

    private static boolean isRange(long[] ids) {
        for (int v = 1; v < ids.length; v++) {
            if (ids[v] != ids[v - 1] + 1) {
                return false;
            }
        }
        return true;
    }

    private static Region newSlots(int count, MemoryScope scope) {
        return scope.allocate((count * 3L / 2 + 1) * Integer.BYTES);
    }

    private void insert(int vertex, long key, IntPredicate sameId) {
        long slot = kind == DENSE ? (key - firstId) * Integer.BYTES : home(key);
        for (int other = vertexIn(slot); other != NOT_FOUND; other = vertexIn(slot)) {
            if (sameId.test(other)) {
                throw new IllegalArgumentException("Vertices " + other + " and " + vertex + " share the id "
                        + nameOf(other) + ". Give each vertex its own.");
            }
            slot = next(slot);
        }
        slots.putInt(slot, vertex + 1);
    }

    @Override
    public boolean isNumeric() {
        return kind != TEXT;
    }

    @Override
    public int vertexOf(long id) {
        if (kind == RANGE) {
            return Long.compareUnsigned(id - firstId, count) < 0 ? (int) (id - firstId) : NOT_FOUND;
        }
        if (kind == DENSE) {
            boolean inSpan = Long.compareUnsigned(id - firstId, slots.size() / Integer.BYTES) < 0;
            return inSpan ? vertexIn((id - firstId) * Integer.BYTES) : NOT_FOUND;
        }
        if (kind == TEXT) {
            return vertexOf(Long.toString(id));
        }
        long slot = home(id);
        for (int tried = 0; tried <= count; tried++, slot = next(slot)) {
            int vertex = vertexIn(slot);
            if (vertex == NOT_FOUND || key(vertex) == id) {
                return vertex;
            }
        }
        return NOT_FOUND;
    }

    @Override
    public int vertexOf(String name) {
        if (kind != TEXT) {
            try {
                return vertexOf(Long.parseLong(name));
            } catch (NumberFormatException notANumber) {
                return NOT_FOUND;
            }
        }
        byte[] bytes = name.getBytes(UTF_8);
        long slot = home(hash(bytes));
        for (int tried = 0; tried <= count; tried++, slot = next(slot)) {
            int vertex = vertexIn(slot);
            if (vertex == NOT_FOUND || spells(vertex, bytes)) {
                return vertex;
            }
        }
        return NOT_FOUND;
    }

    @Override
    public long idOf(int vertex) {
        if (kind == TEXT) {
            throw new IllegalStateException("The ids of this graph are text; call nameOf");
        }
        return kind == RANGE ? firstId + vertex : key(vertex);
    }

    @Override
    public String nameOf(int vertex) {
        return kind == TEXT ? new String(bytesOf(vertex), UTF_8) : Long.toString(idOf(vertex));
    }

    private boolean spells(int vertex, byte[] name) {
        long start = key(vertex);
        boolean same = key(vertex + 1) - start == name.length;
        for (int i = name.length - 1; same && i >= 0; i--) {
            same = (byte) text.getByte(start + i) == name[i];
        }
        return same;
    }

    private byte[] bytesOf(int vertex) {
        long start = key(vertex);
        long length = key(vertex + 1) - start;
        Objects.checkFromIndexSize(start, length, text.size());
        byte[] bytes = new byte[(int) length];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) text.getByte(start + i);
        }
        return bytes;
    }

    private long key(int vertex) {
        return keys.getLong((long) vertex * Long.BYTES);
    }

    private int vertexIn(long slot) {
        return slots.getInt(slot) - 1;
    }

    private long home(long key) {
        return Hashes.scale((int) (Hashes.mix(key) >>> 32), slots.size() / Integer.BYTES) * Integer.BYTES;
    }

    private long next(long slot) {
        return slot + Integer.BYTES < slots.size() ? slot + Integer.BYTES : 0;
    }

    /** 64-bit FNV-1a; part of the file format. */
    private static long hash(byte[] bytes) {
        long hash = 0xCBF29CE484222325L;
        for (byte b : bytes) {
            hash = (hash ^ (b & 0xFF)) * 0x100000001B3L;
        }
        return hash;
    }

    long sizeInBytes() {
        return keys.size() + text.size() + slots.size();
    }

    public void writeTo(Manifest manifest) {
        manifest.add(kind).add(count).add(firstId).add(keys).add(text).add(slots);
    }

    public static NameTable readFrom(Manifest.Cursor cursor) throws IOException {
        return new NameTable(
                cursor.nextInt(RANGE, DENSE),
                cursor.nextInt(0, Integer.MAX_VALUE),
                cursor.nextLong(),
                cursor.nextRegion(),
                cursor.nextRegion(),
                cursor.nextRegion());
    }
}
