package org.npairs.io;

import java.io.IOException;
import java.io.OutputStream;
import org.npairs.VertexNames;
import org.npairs.io.output.CsvOutput;
import org.npairs.io.output.RowOutput;
import org.npairs.io.table.ParquetSupport;
import org.npairs.io.text.InputFile;

/** The formats in which answers, pairs and graphs are written. */
public enum OutputFormat {
    /** UTF-8 CSV with a header. */
    CSV,
    /** Parquet, compressed with zstd. It needs {@code org.npairs:npairs-parquet} on the class path. */
    PARQUET,
    /** A NumPy array, only for {@link PairFiles#square}. */
    NPY;

    /** Returns the format that a file's extension stands for, looking past that of a compression; CSV for any other. */
    public static OutputFormat ofName(String name) {
        return switch (InputFile.extensionOf(name)) {
            case "parquet", "parq", "pq" -> PARQUET;
            case "npy" -> NPY;
            default -> CSV;
        };
    }

    RowOutput rows(OutputStream out, VertexNames names) throws IOException {
        if (this == NPY) {
            throw new IllegalArgumentException("Only a square table can be a .npy file. Write CSV or Parquet.");
        }
        return this == CSV
                ? new CsvOutput(out, names)
                : ParquetSupport.load(null).write(out, names);
    }
}
