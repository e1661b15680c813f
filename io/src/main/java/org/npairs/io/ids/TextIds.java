package org.npairs.io.ids;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.Normalizer;
import java.util.AbstractCollection;
import java.util.Collection;
import java.util.Iterator;
import java.util.Locale;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.npairs.io.spi.Refusal;
import org.npairs.io.text.Origin;
import org.npairs.memory.region.Hashes;
import org.npairs.memory.region.MemoryScope;
import org.npairs.memory.region.Region;

/**
 * The text ids of a file that is being read, off the heap and within the budget.
 *
 * <pre>entry: | vertex: 4 | length: 4 | UTF-8, padded to 8 |, in order of arrival
 * slot:  | hash: 31 | second: 1 | entry / 8 + 1, or 0 when free: 32 |, probed linearly</pre>
 *
 * A name is filed under a hash that ignores letter case and Unicode form, so that a respelling of it meets it at no
 * further cost. Whatever meets another name in that way is filed second, under a hash of its own.
 */
final class TextIds {
    static final int ABSENT = -1;

    private static final int HEADER_BYTES = 8;
    private static final long FIRST_BYTES = 1 << 9;
    private static final long MOST_BYTES = 0xFFFF_FFFEL * Long.BYTES;
    private static final int CASE_BIT = 0x20;

    /** Two spellings that may be one name. */
    record Twins(String first, String second, long line) {}

    private final Origin input;

    private final MemoryScope scope;
    private MemoryScope entryScope;
    private MemoryScope slotScope;
    private Region entries;
    private Region slots;
    private long end;
    private long count;

    @Nullable
    Twins byForm;

    @Nullable
    Twins byCase;

    TextIds(Origin input, MemoryScope scope) {
        this.input = input;
        this.scope = scope;

        entryScope = scope.child();
        entries = entryScope.allocateUnfilled(FIRST_BYTES);
        slotScope = scope.child();
        slots = slotScope.allocate(FIRST_BYTES);
    }

    boolean isEmpty() {
        return count == 0;
    }

    /** The quick way for a known name. {@link #ABSENT} says only that the slow way is needed. */
    int findQuickly(byte[] bytes, int from, int to) {
        long entry = entryIn(slots.getLong(seek(looseHash(bytes, from, to), ABSENT)));
        return entry >= 0 && spells(entry, bytes, from, to) ? entries.getInt(entry) : ABSENT;
    }

    /** Returns the vertex of a name. An unknown name gets the offered vertex, unless that is {@link #ABSENT}. */
    int find(String name, int offered, long line) throws Refusal {
        byte[] bytes = name.getBytes(UTF_8);
        byte[] folded = bytes.length == name.length() ? bytes : fold(name).getBytes(UTF_8);
        int hash = looseHash(folded, 0, folded.length);
        long slot = seek(hash, ABSENT);
        while (slots.getLong(slot) != 0) {
            long entry = entryIn(slots.getLong(slot));
            if (spells(entry, bytes, 0, bytes.length)
                    || matches(nameAt(entry), name, offered == ABSENT ? ABSENT : line)) {
                return entries.getInt(entry);
            }
            boolean second = (hash & 1) != 0;
            hash = second ? hash : ownHash(name);
            slot = seek(hash, second ? slot : ABSENT);
        }
        if (offered != ABSENT) {
            slots.putLong(slot, (long) hash << Integer.SIZE | (append(bytes, offered) / Long.BYTES + 1));
            if (++count * Long.BYTES > slots.size() / 4 * 3) {
                growSlots();
            }
        }
        return offered;
    }

    /** Compares two spellings, and remembers the first that look alike. */
    private boolean matches(String known, String name, long line) {
        if (line != ABSENT && (byForm == null || byCase == null) && fold(known).equals(fold(name))) {
            if (composed(known).equals(composed(name))) {
                byForm = byForm != null ? byForm : new Twins(known, name, line);
            } else if (byCase == null) {
                byCase = new Twins(known, name, line);
            }
        }
        return key(known).equals(key(name));
    }

    private String key(String name) {
        return input.options.foldCase
                ? fold(name)
                : Boolean.FALSE.equals(input.options.foldForm) ? name : composed(name);
    }

    private static String composed(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
    }

    private static String fold(String name) {
        return composed(name).toLowerCase(Locale.ROOT);
    }

    private static int looseHash(byte[] bytes, int from, int to) {
        long hash = 0;
        for (int at = from; at < to; at++) {
            hash = hash * 0x100000001B3L + (bytes[at] | CASE_BIT);
        }
        return (int) Hashes.mix(hash) & ~1;
    }

    private int ownHash(String name) {
        long hash = 0;
        for (byte b : key(name).getBytes(UTF_8)) {
            hash = Hashes.mix(hash + b);
        }
        return (int) hash | 1;
    }

    /** Returns the next slot that is free or has this hash, after a given one or else from the hash's home. */
    private long seek(int hash, long after) {
        long mask = slots.size() - 1;
        long slot = after == ABSENT ? ((long) (hash >>> 1) * Long.BYTES) & mask : (after + Long.BYTES) & mask;
        for (long held = slots.getLong(slot);
                held != 0 && (int) (held >>> Integer.SIZE) != hash;
                held = slots.getLong(slot)) {
            slot = (slot + Long.BYTES) & mask;
        }
        return slot;
    }

    private static long entryIn(long held) {
        return ((held & 0xFFFF_FFFFL) - 1) * Long.BYTES;
    }

    private int lengthAt(long entry) {
        return entries.getInt(entry + Integer.BYTES);
    }

    private static long entryBytes(int length) {
        return HEADER_BYTES + ((length + Long.BYTES - 1L) & -Long.BYTES);
    }

    private boolean spells(long entry, byte[] bytes, int from, int to) {
        if (lengthAt(entry) != to - from) {
            return false;
        }
        for (int at = from; at < to; at += Long.BYTES) {
            if (entries.getLong(entry + HEADER_BYTES + at - from) != word(bytes, at, to)) {
                return false;
            }
        }
        return true;
    }

    private static long word(byte[] bytes, int from, int to) {
        long word = 0;
        for (int at = Math.min(to, from + Long.BYTES) - 1; at >= from; at--) {
            word = word << Byte.SIZE | (bytes[at] & 0xFF);
        }
        return word;
    }

    private String nameAt(long entry) {
        byte[] bytes = new byte[lengthAt(entry)];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) entries.getByte(entry + HEADER_BYTES + i);
        }
        return new String(bytes, UTF_8);
    }

    private long append(byte[] bytes, int vertex) throws Refusal {
        long entry = end;
        end += entryBytes(bytes.length);
        if (end > MOST_BYTES) {
            throw input.error(0, "The ids take more than 32 GiB.", "Replace them by numbers.");
        }
        if (end > entries.size()) {
            MemoryScope larger = scope.child();
            Region copy = larger.allocateUnfilled(end + end / 2);
            entries.copyTo(0, copy, 0, entry);
            entryScope.close();
            entryScope = larger;
            entries = copy;
        }
        entries.putInt(entry, vertex);
        entries.putInt(entry + Integer.BYTES, bytes.length);
        for (int at = 0; at < bytes.length; at += Long.BYTES) {
            entries.putLong(entry + HEADER_BYTES + at, word(bytes, at, bytes.length));
        }
        return entry;
    }

    private void growSlots() {
        Region old = slots;
        MemoryScope larger = scope.child();
        slots = larger.allocate(2 * old.size());
        for (long at = 0; at < old.size(); at += Long.BYTES) {
            long held = old.getLong(at);
            if (held != 0) {
                int hash = (int) (held >>> Integer.SIZE);
                long slot = seek(hash, ABSENT);
                while (slots.getLong(slot) != 0) {
                    slot = seek(hash, slot);
                }
                slots.putLong(slot, held);
            }
        }
        slotScope.close();
        slotScope = larger;
    }

    /** Frees the slots. Nothing can be found afterwards. */
    void seal() {
        slotScope.close();
        slots = scope.allocate(Long.BYTES);
    }

    /** Returns the name of each vertex, made as it is asked for; a vertex that has no text gets the other name. */
    Collection<String> names(int vertexCount, IntFunction<String> other) {
        return new AbstractCollection<>() {
            @Override
            public int size() {
                return vertexCount;
            }

            @Override
            public Iterator<String> iterator() {
                return new Iterator<>() {
                    private int vertex;
                    private long entry;

                    @Override
                    public boolean hasNext() {
                        return vertex < vertexCount;
                    }

                    @Override
                    public String next() {
                        int own = vertex++;
                        if (entry == end || entries.getInt(entry) != own) {
                            return other.apply(own);
                        }
                        String name = nameAt(entry);
                        entry += entryBytes(lengthAt(entry));
                        return name;
                    }
                };
            }
        };
    }
}
