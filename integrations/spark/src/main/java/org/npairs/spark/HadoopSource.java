package org.npairs.spark;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;
import org.npairs.io.spi.Source;

/** A file or a folder on any file system that Spark reads, for the readers that the command line has too. */
record HadoopSource(String name, URI place, SerializableConfiguration hadoop) implements Source, Serializable {
    private FileSystem files() throws IOException {
        return new Path(place).getFileSystem(hadoop.value());
    }

    FSDataInputStream raw() throws IOException {
        return files().open(new Path(place));
    }

    /** Returns the codec of a compression that only Hadoop has. The readers know the others by their content. */
    @Nullable
    CompressionCodec codec() {
        return place.getPath().matches(".*\\.(?:gz|bz2|zst|parquet|csv)")
                ? null
                : new CompressionCodecFactory(hadoop.value()).getCodec(new Path(place));
    }

    @Override
    public InputStream open() throws IOException {
        CompressionCodec codec = codec();
        return codec == null ? raw() : codec.createInputStream(raw());
    }

    @Override
    public @Nullable SeekableByteChannel channel() throws IOException {
        return codec() != null
                ? null
                : new Channel(files().getFileStatus(new Path(place)).getLen(), raw());
    }

    @Override
    public List<String> list(String folder) throws IOException {
        Path path = new Path(new Path(place), folder);
        try {
            return files().getFileStatus(path).isFile()
                    ? List.of()
                    : Stream.of(files().listStatus(path))
                            .map(FileStatus::getPath)
                            .map(Path::getName)
                            .toList();
        } catch (FileNotFoundException none) {
            return List.of();
        }
    }

    private record Channel(long size, FSDataInputStream in) implements SeekableByteChannel {
        @Override
        public int read(ByteBuffer into) throws IOException {
            byte[] bytes = new byte[Math.min(into.remaining(), 1 << 16)];
            int count = in.read(bytes);
            into.put(bytes, 0, Math.max(0, count));
            return count;
        }

        @Override
        public long position() throws IOException {
            return in.getPos();
        }

        @Override
        public SeekableByteChannel position(long position) throws IOException {
            in.seek(position);
            return this;
        }

        @Override
        public int write(ByteBuffer from) {
            throw new NonWritableChannelException();
        }

        @Override
        public SeekableByteChannel truncate(long length) {
            throw new NonWritableChannelException();
        }

        @Override
        public boolean isOpen() {
            return true;
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }
}
