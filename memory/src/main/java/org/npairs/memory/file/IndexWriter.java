package org.npairs.memory.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.npairs.memory.region.Region;

/** Writes a {@link Manifest} as an index file, laid out as {@link IndexHeader} shows. */
public final class IndexWriter {
    private static final int PIECE_BYTES = 1 << 24;

    private IndexWriter() {}

    public static void write(Manifest manifest, Path file) throws IOException {
        try (AtomicFile output = new AtomicFile(file)) {
            FileChannel channel = output.channel();
            writeAll(channel, IndexHeader.of(manifest).encode());
            for (Region section : manifest.regions) {
                for (long at = 0; at < section.size(); ) {
                    at += channel.write(section.view(at, PIECE_BYTES));
                }
                writeAll(channel, IndexHeader.paddingAfter(section.size()));
            }
            output.commit();
        }
    }

    private static void writeAll(FileChannel channel, ByteBuffer bytes) throws IOException {
        while (bytes.hasRemaining()) {
            channel.write(bytes);
        }
    }
}
