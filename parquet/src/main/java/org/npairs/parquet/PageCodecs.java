package org.npairs.parquet;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.lz4.BlockLZ4CompressorInputStream;
import org.apache.commons.compress.compressors.snappy.SnappyCompressorInputStream;
import org.apache.parquet.format.CompressionCodec;
import org.brotli.dec.BrotliInputStream;

/** Expands the bytes of a page. They are read as a stream, so a false size in its header allocates nothing. */
final class PageCodecs {
    /** A page may refer back to its very start. It is never so many times longer than its compressed form. */
    private static final long MOST_SNAPPY_RATIO = 32;

    private static final int HADOOP_FRAME_BYTES = 2 * Integer.BYTES;

    private PageCodecs() {}

    static boolean isKnown(CompressionCodec codec) {
        return codec != CompressionCodec.LZO;
    }

    static byte[] expand(CompressionCodec codec, byte[] body, int from, int size) throws IOException {
        try (InputStream expanded = open(codec, body, from, size)) {
            byte[] page = expanded.readNBytes(size);
            if (page.length < size || expanded.read() >= 0) {
                throw new IOException("a page does not have the size that it declares");
            }
            return page;
        }
    }

    private static InputStream open(CompressionCodec codec, byte[] body, int from, int size) throws IOException {
        InputStream in = new ByteArrayInputStream(body, from, body.length - from);
        return switch (codec) {
            case UNCOMPRESSED -> in;
            case SNAPPY ->
                new SnappyCompressorInputStream(
                        in, (int) Math.max(1 << 16, Math.min(size, MOST_SNAPPY_RATIO * body.length)));
            case GZIP -> new GZIPInputStream(in);
            case BROTLI -> new BrotliInputStream(in);
            case LZ4_RAW -> new BlockLZ4CompressorInputStream(in);
            case LZ4 -> inHadoopFrames(ByteBuffer.wrap(body, from, body.length - from), size, in);
            case ZSTD -> new ZstdInputStreamNoFinalizer(in);
            case LZO -> throw new IOException("LZO is not read");
        };
    }

    /** Spark puts lengths before its LZ4 blocks; old versions of Arrow wrote a bare block under the same name. */
    private static InputStream inHadoopFrames(ByteBuffer frames, int size, InputStream bare) throws IOException {
        int first = frames.remaining() < HADOOP_FRAME_BYTES ? -1 : frames.getInt(frames.position());
        if (first < 0 || first > size) {
            return new BlockLZ4CompressorInputStream(bare);
        }
        ByteArrayOutputStream page = new ByteArrayOutputStream();
        while (frames.hasRemaining()) {
            for (long frameEnd = (long) page.size() + frames.getInt(); page.size() < Math.min(frameEnd, size); ) {
                int length = frames.getInt();
                InputStream block =
                        new ByteArrayInputStream(frames.array(), frames.arrayOffset() + frames.position(), length);
                frames.position(frames.position() + Math.max(0, length));
                page.write(new BlockLZ4CompressorInputStream(block).readNBytes(size - page.size()));
            }
        }
        return new ByteArrayInputStream(page.toByteArray());
    }
}
