package org.npairs.chronicle;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashSet;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import net.openhft.chronicle.hash.ChecksumEntry;
import net.openhft.chronicle.map.ChronicleMap;
import net.openhft.chronicle.map.ChronicleMapBuilder;
import net.openhft.chronicle.map.ExternalMapQueryContext;
import net.openhft.chronicle.map.MapEntry;
import org.jspecify.annotations.Nullable;

/**
 * One open Chronicle Map of longs, with its failures put in the user's terms. Each entry has a checksum.
 *
 * <pre>
 * key                              value
 * smaller vertex, larger vertex    bits of the distance
 * source, target, if directed      bits of the distance
 * FINGERPRINT_KEY                  fingerprint of the index
 * TOLERANCE_KEY                    bits of the tolerance; 0 for plain estimates
 * </pre>
 */
final class StoreFile implements AutoCloseable {
    // Negative, so no pair has them. They spell "npairs" and the version of this layout.
    private static final long FINGERPRINT_KEY = 0xff_6e7061697273_01L;
    private static final long TOLERANCE_KEY = 0xfe_6e7061697273_01L;
    private static final int LABEL_ENTRIES = 2;

    private static final int HEADER_BYTES = 4096;
    private static final Pattern HEADER =
            Pattern.compile("(?s)VanillaChronicleMap.*keyClass: !type long,.*valueClass: !type long,");

    /** Chronicle has no exception of its own for a full map; this is part of its message. */
    private static final String OUT_OF_TIERS = "extra segment tier";

    /** Chronicle keeps one descriptor for each open path, even after another file has taken that path. */
    private static final Set<StoreFile> OPEN = new HashSet<>();

    private final Path file;
    private final @Nullable Object inode;
    private final ChronicleMap<Long, Long> map;

    private StoreFile(Path file, @Nullable Object inode, ChronicleMap<Long, Long> map) {
        this.file = file;
        this.inode = inode;
        this.map = map;
    }

    static StoreFile open(Path name) throws IOException {
        requireMapOfLongs(name);
        Path file = name.toRealPath();
        Object inode = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
        synchronized (OPEN) {
            if (OPEN.stream().anyMatch(other -> other.file.equals(file) && !Objects.equals(other.inode, inode))) {
                throw new IOException("An earlier file named " + file + " is still open in this JVM. Close it first.");
            }
            ExitGate.enter();
            try {
                StoreFile store = new StoreFile(file, inode, builder().createPersistedTo(file.toFile()));
                OPEN.add(store);
                return store;
            } catch (IOException e) {
                throw new IOException(
                        "The answer store " + file + " must be whole, and writable even for look-ups: " + e, e);
            } finally {
                ExitGate.leave();
            }
        }
    }

    /** Makes a store that other processes see only once {@code fill} has returned. */
    static void create(Path file, StoreIdentity label, long capacity, Consumer<StoreFile> fill) throws IOException {
        NewFile.write(file, draft -> {
            ChronicleMapBuilder<Long, Long> sized =
                    builder().entries(capacity + LABEL_ENTRIES).checksumEntries(true);
            try (StoreFile store = new StoreFile(file, null, sized.createPersistedTo(draft.toFile()))) {
                store.putBits(FINGERPRINT_KEY, label.fingerprint());
                store.put(TOLERANCE_KEY, label.tolerance().orElse(0));
                fill.accept(store);
            }
        });
    }

    /** Works on a copy, since Chronicle's recovery ruins a file that another process has open. */
    static void recover(Path damaged, Path file) throws IOException {
        requireMapOfLongs(damaged);
        NewFile.write(file, draft -> {
            Files.copy(damaged, draft);
            builder().recoverPersistedTo(draft.toFile(), false, fault -> {}).close();
        });
    }

    private static ChronicleMapBuilder<Long, Long> builder() {
        // Chronicle's hook would close the map under the application's own; ExitGate takes its place.
        return ChronicleMap.of(Long.class, Long.class).skipCloseOnExitHook(true);
    }

    /** Chronicle itself would write to an empty file, and wait a minute on a foreign one. */
    private static void requireMapOfLongs(Path file) throws IOException {
        try (InputStream bytes = Files.newInputStream(file)) {
            if (!HEADER.matcher(new String(bytes.readNBytes(HEADER_BYTES), ISO_8859_1))
                    .find()) {
                throw foreign(file);
            }
        }
    }

    private static IOException foreign(Path file) {
        return new IOException(file + " is not an answer store of this release. Name another file.");
    }

    StoreIdentity label() throws IOException {
        long fingerprint = getBits(FINGERPRINT_KEY).orElseThrow(() -> foreign(file));
        double tolerance = Double.longBitsToDouble(getBits(TOLERANCE_KEY).orElseThrow(() -> foreign(file)));
        return new StoreIdentity(fingerprint, tolerance == 0 ? OptionalDouble.empty() : OptionalDouble.of(tolerance));
    }

    static long keyOf(int first, int second) {
        return (long) first << Integer.SIZE | second;
    }

    /** Returns the distance under a key, or NaN. */
    double get(long key) {
        OptionalLong bits = getBits(key);
        return bits.isPresent() ? Double.longBitsToDouble(bits.getAsLong()) : Double.NaN;
    }

    void put(long key, double distance) {
        ExitGate.enter();
        try {
            putBits(key, Double.doubleToLongBits(distance));
        } finally {
            ExitGate.leave();
        }
    }

    private OptionalLong getBits(long key) {
        ExitGate.enter();
        try (ExternalMapQueryContext<Long, Long, ?> query = map.queryContext(key)) {
            query.updateLock().lock(); // Chronicle verifies a checksum under no lesser lock.
            MapEntry<Long, Long> entry = query.entry();
            return entry == null ? OptionalLong.empty() : OptionalLong.of(checkedValue(entry));
        } finally {
            ExitGate.leave();
        }
    }

    private void putBits(long key, long bits) {
        try {
            map.putIfAbsent(key, bits);
        } catch (IllegalStateException e) {
            if (!String.valueOf(e.getMessage()).contains(OUT_OF_TIERS)) {
                throw e;
            }
            throw new StoreFullException(
                    "The answer store " + file + " is full at " + size()
                            + " pairs. No stored answer is lost: use copyTo() with a larger capacity.",
                    e);
        }
    }

    void copyInto(StoreFile other) {
        ExitGate.enter();
        try {
            map.forEachEntryWhile(entry -> {
                other.putBits(entry.key().get(), checkedValue(entry));
                return !ExitGate.isShut();
            });
        } finally {
            ExitGate.leave();
        }
    }

    private long checkedValue(MapEntry<Long, Long> entry) {
        if (!((ChecksumEntry) entry).checkSum()) {
            throw new IllegalStateException(
                    "The answer store " + file + " has a damaged entry. Save the rest with AnswerStore.recover().");
        }
        return entry.value().get();
    }

    long size() {
        return map.longSize() - LABEL_ENTRIES;
    }

    @Override
    public void close() {
        map.close();
        synchronized (OPEN) {
            OPEN.remove(this);
        }
    }
}
