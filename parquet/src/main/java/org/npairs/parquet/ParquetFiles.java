package org.npairs.parquet;

import java.io.IOException;
import java.io.OutputStream;
import org.npairs.VertexNames;
import org.npairs.io.output.RowOutput;
import org.npairs.io.table.InputTable;
import org.npairs.io.table.ParquetSupport;
import org.npairs.io.text.Compression;
import org.npairs.io.text.InputFile;

/** The service that {@code npairs-io} loads. */
public final class ParquetFiles implements ParquetSupport {
    static final String MAGIC = "PAR1";

    @Override
    public InputTable read(InputFile input) throws IOException {
        return ParquetTable.open(input);
    }

    @Override
    public RowOutput write(OutputStream out, VertexNames names) throws IOException {
        Compression.requireZstd();
        return new ParquetOutput(out, names);
    }
}
