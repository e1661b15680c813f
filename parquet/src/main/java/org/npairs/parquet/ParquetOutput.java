package org.npairs.parquet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Util;
import org.apache.parquet.io.api.Binary;
import org.npairs.VertexNames;
import org.npairs.io.spi.CellType;
import org.npairs.io.spi.Cells;
import org.npairs.io.spi.Refusal;
import org.npairs.io.spi.RowOutput;

/** Writes a Parquet file from front to back, holding one row group in compressed form. */
final class ParquetOutput extends RowOutput {
    private static final Pattern WHOLE_NUMBER = Pattern.compile("(?:0|-?[1-9]\\d*)(?:\\.0*)?|\\d[eE]\\+\\d\\d?");
    private static final int GROUP_ROWS = 1 << 20;
    private static final int GROUP_BYTES = 16 << 20;

    /** Rows between two looks at the size of the pages. */
    private static final int CHECKED_ROWS = 64;

    private final OutputStream out;
    private final List<ChunkWriter> chunks = new ArrayList<>();
    private final List<RowGroup> groups = new ArrayList<>();
    private int column;
    private int rowsInGroup;
    private int uncheckedRows;
    private long position;
    private boolean finished;

    ParquetOutput(OutputStream out, VertexNames names) {
        super(names);
        this.out = out;
    }

    @Override
    public void start(List<OutputColumn> columns) {
        columns.forEach(each -> chunks.add(new ChunkWriter(each)));
    }

    @Override
    public void whole(long value) {
        if (chunks.get(column).column.type() == CellType.WHOLE) {
            chunks.get(column++).value().writeLong(value);
        } else {
            text(Long.toString(value));
        }
    }

    @Override
    public void real(double value) {
        chunks.get(column++).value().writeDouble(value);
    }

    @Override
    public void truth(boolean value) {
        chunks.get(column++).value().writeBoolean(value);
    }

    @Override
    public void text(String text) {
        ChunkWriter chunk = chunks.get(column);
        if (text.isEmpty()) {
            chunks.get(column++).noValue();
            return;
        }
        switch (chunk.column.type()) {
            case TEXT -> chunks.get(column++).value().writeBytes(Binary.fromString(text));
            case TRUTH -> truth(text.equals("true"));
            case REAL -> real(Double.parseDouble(text.replace("inf", "Infinity")));
            case WHOLE -> {
                if (WHOLE_NUMBER.matcher(text).matches()
                        && new BigDecimal(text).toBigInteger().bitLength() < Long.SIZE) {
                    whole(new BigDecimal(text).longValue());
                } else if (Cells.MISSING_MARKS.contains(text)) {
                    chunks.get(column++).noValue();
                } else {
                    throw new IllegalArgumentException("The Parquet column " + Refusal.quote(chunk.column.name())
                            + " holds whole numbers, and has no place for " + Refusal.quote(text)
                            + ". Correct that row, or write CSV.");
                }
            }
        }
    }

    @Override
    public void endRow() {
        column = 0;
        rowsInGroup++;
        uncheckedRows++;
    }

    @Override
    public void drainIfFull() throws IOException {
        if (uncheckedRows >= CHECKED_ROWS) {
            uncheckedRows = 0;
            long held = 0;
            for (ChunkWriter chunk : chunks) {
                held += chunk.endPageIfFull();
            }
            if (held >= GROUP_BYTES || rowsInGroup >= GROUP_ROWS) {
                endGroup();
            }
        }
    }

    private void endGroup() throws IOException {
        if (position == 0) {
            out.write(ParquetFiles.MAGIC.getBytes(ISO_8859_1));
            position = ParquetFiles.MAGIC.length();
        }
        if (rowsInGroup > 0) {
            List<ColumnChunk> written = new ArrayList<>();
            long expanded = 0;
            for (ChunkWriter chunk : chunks) {
                ColumnChunk next = chunk.writeTo(out, position, rowsInGroup);
                position += next.getMeta_data().getTotal_compressed_size();
                expanded += next.getMeta_data().getTotal_uncompressed_size();
                written.add(next);
            }
            groups.add(new RowGroup(written, expanded, rowsInGroup));
            rowsInGroup = 0;
        }
    }

    /** No reader could use a part of the file. */
    @Override
    public void flush() {}

    @Override
    public void finish() throws IOException {
        if (finished) {
            return;
        }
        finished = true;
        endGroup();
        List<SchemaElement> schema =
                new ArrayList<>(List.of(new SchemaElement("schema").setNum_children(chunks.size())));
        chunks.forEach(chunk -> schema.add(chunk.element));
        long rows = groups.stream().mapToLong(RowGroup::getNum_rows).sum();
        ByteArrayOutputStream footer = new ByteArrayOutputStream();
        Util.writeFileMetaData(new FileMetaData(1, schema, rows, groups).setCreated_by("npairs version 1"), footer);
        footer.write(ByteBuffer.allocate(Integer.BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(footer.size())
                .array());
        footer.write(ParquetFiles.MAGIC.getBytes(ISO_8859_1));
        footer.writeTo(out);
        out.flush();
    }
}
