package org.npairs.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.SparkContext;
import org.apache.spark.SparkEnv;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/**
 * Handles to the blocks of a file, which any executor can put together and map.
 *
 * <p>The blocks are broadcasts, which executors pass among themselves and Spark spills to disk. A file given to {@code
 * SparkContext.addFile} would not do: it reaches SQL jobs in local mode, but not on real executors.
 */
record BroadcastFile(List<Broadcast<byte[]>> blocks) implements Serializable {
    /** Small beside any heap, yet a file of many gigabytes needs only hundreds. */
    static final int BLOCK_BYTES = 16 << 20;

    interface Mapper<T> {
        T map(Path file) throws IOException;
    }

    /** Returns a new name in Spark's local folders. An executor's working directory may be small or read-only. */
    static Path scratchFile(SparkContext context) {
        if (context.isStopped()) {
            throw new IllegalStateException("The Spark session has been stopped; start another");
        }
        return scratchFile();
    }

    private static Path scratchFile() {
        return SparkEnv.get()
                .blockManager()
                .diskBlockManager()
                .createTempLocalBlock()
                ._2()
                .toPath();
    }

    static BroadcastFile of(SparkContext context, Path file, int blockBytes) throws IOException {
        List<Broadcast<byte[]>> blocks = new ArrayList<>();
        try (InputStream bytes = Files.newInputStream(file)) {
            for (long left = Files.size(file); left > 0; left -= blockBytes) {
                blocks.add(JavaSparkContext.fromSparkContext(context).broadcast(bytes.readNBytes(blockBytes)));
            }
        }
        return new BroadcastFile(blocks);
    }

    <T> T mapHere(Mapper<T> mapper) {
        Path file = scratchFile();
        try {
            try (OutputStream bytes = Files.newOutputStream(file)) {
                for (Broadcast<byte[]> block : blocks) {
                    bytes.write(block.value());
                }
            }
            return mapper.map(file);
        } catch (IOException e) {
            throw new UncheckedIOException(
                    file + " cannot be written and mapped. If its disk is full, give spark.local.dir more room.", e);
        } finally {
            // The mapping outlives the name. Where the system refuses, Spark removes the folder later.
            file.toFile().delete();
        }
    }
}
