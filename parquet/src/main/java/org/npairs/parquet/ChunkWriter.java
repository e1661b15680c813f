package org.npairs.parquet;

import com.github.luben.zstd.Zstd;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ParquetProperties;
import org.apache.parquet.column.values.ValuesWriter;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.StringType;
import org.apache.parquet.format.Type;
import org.apache.parquet.format.Util;
import org.npairs.io.spi.CellType;
import org.npairs.io.spi.RowOutput;

/** Gathers the pages of one column for one row group after another. Every column may hold nulls. */
final class ChunkWriter {
    private static final int PAGE_BYTES = 1 << 20;
    private static final int ZSTD_LEVEL = 1;
    private static final ParquetProperties PLAIN =
            ParquetProperties.builder().withDictionaryEncoding(false).build();

    final RowOutput.OutputColumn column;
    final SchemaElement element;
    private final ValuesWriter levels;
    private final ValuesWriter values;
    private final ByteArrayOutputStream pages = new ByteArrayOutputStream();
    private int rowsInPage;
    private long expandedBytes;

    ChunkWriter(RowOutput.OutputColumn column) {
        this.column = column;
        element = new SchemaElement(column.name()).setRepetition_type(FieldRepetitionType.OPTIONAL);
        element.setType(
                switch (column.type()) {
                    case WHOLE -> Type.INT64;
                    case REAL -> Type.DOUBLE;
                    case TRUTH -> Type.BOOLEAN;
                    case TEXT -> Type.BYTE_ARRAY;
                });
        if (column.type() == CellType.TEXT) {
            element.setConverted_type(ConvertedType.UTF8).setLogicalType(LogicalType.STRING(new StringType()));
        }
        ColumnDescriptor descriptor = new LeafColumn(column.name(), 0, 0, element, 1).descriptor(element.getType());
        levels = PLAIN.newDefinitionLevelWriter(descriptor);
        values = PLAIN.newValuesWriter(descriptor);
    }

    /** Starts a cell that has a value, and returns where that goes. */
    ValuesWriter value() {
        levels.writeInteger(1);
        rowsInPage++;
        return values;
    }

    void noValue() {
        levels.writeInteger(0);
        rowsInPage++;
    }

    /** Returns the bytes of the finished pages. */
    int endPageIfFull() throws IOException {
        if (values.getBufferedSize() >= PAGE_BYTES) {
            endPage();
        }
        return pages.size();
    }

    private void endPage() throws IOException {
        ByteArrayOutputStream plain = new ByteArrayOutputStream();
        BytesInput.concat(levels.getBytes(), values.getBytes()).writeAllTo(plain);
        byte[] body = Zstd.compress(plain.toByteArray(), ZSTD_LEVEL);
        int start = pages.size();
        Util.writePageHeader(
                new PageHeader(PageType.DATA_PAGE, plain.size(), body.length)
                        .setCrc(ChunkPages.checksum(body))
                        .setData_page_header(
                                new DataPageHeader(rowsInPage, Encoding.PLAIN, Encoding.RLE, Encoding.RLE)),
                pages);
        expandedBytes += pages.size() - start + plain.size();
        pages.write(body);
        levels.reset();
        values.reset();
        rowsInPage = 0;
    }

    /** Writes the chunk, which starts at this place in the file, and describes it for the footer. */
    ColumnChunk writeTo(OutputStream out, long position, long rows) throws IOException {
        if (rowsInPage > 0) {
            endPage();
        }
        ColumnMetaData about = new ColumnMetaData(
                element.getType(),
                List.of(Encoding.PLAIN, Encoding.RLE),
                List.of(column.name()),
                CompressionCodec.ZSTD,
                rows,
                expandedBytes,
                pages.size(),
                position);
        pages.writeTo(out);
        pages.reset();
        expandedBytes = 0;
        return new ColumnChunk(0).setMeta_data(about);
    }
}
