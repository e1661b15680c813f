package org.npairs.io;

import java.io.Closeable;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.stream.Stream;
import org.npairs.io.spi.Refusal;
import org.npairs.io.text.Compression;
import org.npairs.memory.file.AtomicFile;

/**
 * A file that appears whole or not at all. Until {@link #commit()} its bytes go to a temporary file, which is removed
 * on close and when the JVM is stopped by SIGINT or SIGTERM. Devices and pipes are written directly. A name that ends in
 * {@code .gz}, {@code .bz2}, {@code .xz} or {@code .zst} is compressed.
 */
public final class OutputFile implements Closeable {
    private final Closeable destination;
    private final OutputStream stream;

    private OutputFile(Path file, Closeable destination, OutputStream bytes) throws IOException {
        this.destination = destination;

        OutputStream staysOpen = new FilterOutputStream(bytes) {
            @Override
            public void write(byte[] buffer, int offset, int length) throws IOException {
                out.write(buffer, offset, length);
            }

            @Override
            public void close() {}
        };
        Compression compression = Compression.ofName(file.toString());
        try {
            stream = compression == null ? staysOpen : compression.compress(staysOpen);
        } catch (Refusal e) {
            throw Messages.OF_GRAPH.word(e);
        }
    }

    /** Starts a new file, or a replacement for an old one. */
    public static OutputFile create(Path file) throws IOException {
        if (isStream(file)) {
            OutputStream device = Files.newOutputStream(file, StandardOpenOption.WRITE, StandardOpenOption.APPEND);
            return new OutputFile(file, device, device);
        }
        AtomicFile atomic = new AtomicFile(file);
        try {
            return new OutputFile(file, atomic, Channels.newOutputStream(atomic.channel()));
        } catch (IOException | RuntimeException e) {
            atomic.close();
            throw e;
        }
    }

    /** A descriptor such as /dev/stdout counts even if it leads to a regular file, which the shell holds open. */
    private static boolean isStream(Path file) {
        Path absolute = file.toAbsolutePath().normalize();
        return Stream.of("/dev/stdout", "/dev/stderr", "/dev/fd", "/proc/self/fd")
                        .anyMatch(absolute::startsWith)
                || (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file));
    }

    /** Returns the stream to write to. It does not buffer. */
    public OutputStream stream() {
        return stream;
    }

    /** Forces the bytes to disk and gives the file its name. */
    public void commit() throws IOException {
        stream.close();
        if (destination instanceof AtomicFile atomic) {
            atomic.commit();
        }
    }

    /** Discards what has not been committed. */
    @Override
    public void close() throws IOException {
        destination.close();
    }
}
