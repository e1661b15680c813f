package org.npairs.io.spi;

import com.github.luben.zstd.util.Native;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.SeekableByteChannel;
import org.npairs.VertexNames;

/** The service that {@code npairs-parquet} provides, from the class path: Apache Parquet's jars share packages. */
public interface TableFormat {
    /** Reads a file that has this name in messages. The rows close the channel. */
    TypedRows read(SeekableByteChannel file, String name) throws IOException;

    RowOutput write(OutputStream out, VertexNames names);

    /** Loads zstd's native code for a file. That fails if the temporary folder is missing or full, or forbids running code. */
    static void requireZstd(String file) throws Refusal {
        try {
            Native.load();
        } catch (LinkageError e) {
            String problem = "zstd cannot unpack and run its native code in the temporary folder "
                    + System.getProperty("java.io.tmpdir") + ".";
            throw new Refusal(file, 0, problem, Remedy.of("Name another with {}.", Remedy.Setting.TEMPORARY_FOLDER));
        }
    }
}
