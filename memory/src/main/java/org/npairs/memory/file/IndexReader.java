package org.npairs.memory.file;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32C;
import org.npairs.memory.region.MemoryScope;
import org.npairs.memory.region.Region;

/** Opens an index file and maps its sections, read-only, into a scope. They outlive the reader. */
public final class IndexReader implements Manifest.Cursor, Closeable {
    private static final int BUFFER_BYTES = 1 << 16;

    private final Path file;
    private final FileChannel channel;
    private final MemoryScope scope;
    private final IndexHeader header;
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
    public long nextLong() throws IOException {
        if (nextNumber == header.numbers.length) {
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
        if (nextSection == header.sizes.length) {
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
