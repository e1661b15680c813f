package org.npairs.memory.file;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;
import org.npairs.memory.region.MemoryScope;
import org.npairs.memory.region.Region;

/** Opens an index file and maps its sections, read-only, into a scope. They outlive the reader. */
public final class IndexReader implements Manifest.Cursor, Closeable {
    private static final int BUFFER_BYTES = 1 << 16;

    private record Span(int firstNumber, int endOfNumbers, int firstSection, int endOfSections) {}

    private final Path file;
    private final FileChannel channel;
    private final MemoryScope scope;
    private final IndexHeader header;
    private Span current;
    private int nextNumber;
    private int nextSection;

    /** Opens a file, with the quick check: its header and its length. */
    public IndexReader(Path file, MemoryScope scope) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new FileSystemException(file.toString(), null, "not a regular file, which an index must be");
        }
        this.file = file;
        this.scope = scope;
        channel = FileChannel.open(file);
        try {
            header = IndexHeader.read(channel, file);
        } catch (IOException | RuntimeException e) {
            channel.close();
            throw e;
        }
        current = new Span(0, header.numbers.length, 0, header.sizes.length);
    }

    /** Returns whether a file starts as an index does. A pipe is not read, so that its bytes are not lost. */
    public static boolean isIndex(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (FileChannel channel = FileChannel.open(file)) {
            return IndexHeader.hasMagic(channel);
        }
    }

    /** The full check: reads every section and compares its checksum. */
    public void verifySections() throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES);
        for (int section = 0; section < header.sizes.length; section++) {
            CRC32C crc = new CRC32C();
            for (long at = header.position(section), end = header.position(section + 1); at < end; ) {
                int read = channel.read(buffer.clear().limit((int) Math.min(BUFFER_BYTES, end - at)), at);
                if (read < 0) {
                    throw IndexHeader.truncated(file, "it shrank while it was read");
                }
                crc.update(buffer.flip());
                at += read;
            }
            if (crc.getValue() != header.checksums[section]) {
                throw IndexHeader.damaged(file, "section " + section + " fails its checksum");
            }
        }
    }

    public long fingerprint() {
        return header.fingerprint();
    }

    @Override
    public int version() {
        return header.version;
    }

    @Override
    public boolean has(String part) throws IOException {
        return find(part) != null;
    }

    @Override
    public IndexReader enter(String part) throws IOException {
        Span found = find(part);
        require(found != null || header.version < Manifest.FIRST_VERSION_WITH_PARTS, "it has no part named " + part);
        if (found != null) {
            current = found;
            nextNumber = found.firstNumber;
            nextSection = found.firstSection;
        }
        return this;
    }

    private @Nullable Span find(String part) throws IOException {
        long[] numbers = header.numbers;
        int section = 0;
        for (int at = 0; header.version >= Manifest.FIRST_VERSION_WITH_PARTS && at < numbers.length; ) {
            int first = at + Manifest.PART_OPENING;
            require(
                    first <= numbers.length
                            && Long.compareUnsigned(numbers[at + 1], numbers.length - first) <= 0
                            && Long.compareUnsigned(numbers[at + 2], header.sizes.length - section) <= 0,
                    "its parts do not fit its header");
            Span span = new Span(first, first + (int) numbers[at + 1], section, section + (int) numbers[at + 2]);
            if (numbers[at] == Manifest.code(part)) {
                return span;
            }
            at = span.endOfNumbers;
            section = span.endOfSections;
        }
        return null;
    }

    @Override
    public long nextLong() throws IOException {
        if (nextNumber == current.endOfNumbers) {
            throw IndexHeader.damaged(file, "its header has too few numbers");
        }
        return header.numbers[nextNumber++];
    }

    @Override
    public int nextInt(int least, int most) throws IOException {
        long number = nextLong();
        if (number < least || number > most) {
            throw IndexHeader.damaged(file, "its header has " + number + " for a value from " + least + " to " + most);
        }
        return (int) number;
    }

    @Override
    public Region nextRegion() throws IOException {
        if (nextSection == current.endOfSections) {
            throw IndexHeader.damaged(file, "it has too few sections");
        }
        int section = nextSection++;
        return scope.map(channel, header.position(section), header.sizes[section]);
    }

    @Override
    public void require(boolean holds, String fault) throws IOException {
        if (!holds) {
            throw IndexHeader.damaged(file, fault);
        }
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
