package org.npairs.parquet;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.SeekableByteChannel;
import org.npairs.VertexNames;
import org.npairs.io.spi.RowOutput;
import org.npairs.io.spi.TableFormat;
import org.npairs.io.spi.TypedRows;

/** The service that {@code npairs-io} loads. */
public final class ParquetFiles implements TableFormat {
    static final String MAGIC = "PAR1";

    @Override
    public TypedRows read(SeekableByteChannel file, String name) throws IOException {
        return ParquetTable.open(file, name);
    }

    @Override
    public RowOutput write(OutputStream out, VertexNames names) {
        return new ParquetOutput(out, names);
    }
}
