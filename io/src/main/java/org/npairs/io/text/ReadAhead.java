package org.npairs.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.jspecify.annotations.Nullable;

/** Expands an archive on a second thread while the first parses it, for each takes about as long as the other. */
final class ReadAhead extends InputStream implements Runnable {
    private static final int CHUNK_BYTES = 1 << 16;
    private static final int CHUNKS = 64;

    /** A length of 0 or less ends the stream, perhaps by a failure. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Chunk(byte[] bytes, int length, @Nullable Throwable failure) {}

    private final InputStream in;
    private final BlockingQueue<Chunk> ready = new ArrayBlockingQueue<>(CHUNKS);
    private final Thread thread = new Thread(this, "npairs-expand");
    private volatile boolean closed;
    private Chunk chunk = new Chunk(new byte[0], 1, null);
    private int at = 1;

    ReadAhead(InputStream in) {
        this.in = in;
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void run() {
        // Beside those that wait, one is being filled and one read.
        byte[][] ring = new byte[CHUNKS + 2][];
        try (in) {
            for (int i = 0, length = 1; length > 0 && !closed; i = (i + 1) % ring.length) {
                ring[i] = ring[i] == null ? new byte[CHUNK_BYTES] : ring[i];
                Throwable failure = null;
                try {
                    length = in.read(ring[i], 0, CHUNK_BYTES);
                } catch (IOException | RuntimeException | Error e) {
                    failure = e;
                    length = 0;
                }
                ready.put(new Chunk(ring[i], length, failure));
            }
        } catch (IOException | InterruptedException afterTheLastRead) {
            // Nobody waits for more.
        }
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        if (at == chunk.length && chunk.length > 0) {
            try {
                chunk = ready.take();
                at = 0;
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new InterruptedIOException("interrupted");
            }
        }
        if (chunk.failure instanceof Error error) {
            throw error;
        }
        if (chunk.failure != null) {
            throw chunk.failure instanceof IOException own ? own : new IOException(chunk.failure);
        }
        if (chunk.length <= 0) {
            return -1;
        }
        int count = Math.min(length, chunk.length - at);
        System.arraycopy(chunk.bytes, at, into, offset, count);
        at += count;
        return count;
    }

    @Override
    public void close() {
        closed = true;
        ready.clear();
    }
}
