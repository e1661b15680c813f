package org.npairs.parquet;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.util.Arrays;
import java.util.zip.CRC32;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.DataPage;
import org.apache.parquet.column.page.DataPageV1;
import org.apache.parquet.column.page.DataPageV2;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.page.PageReader;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.Type;
import org.apache.parquet.format.Util;
import org.jspecify.annotations.Nullable;

/** The pages of one column of one row group, fetched and expanded one at a time. */
final class ChunkPages implements PageReader {
    private static final int HEADER_BUFFER_BYTES = 1 << 10;

    private final SeekableByteChannel file;
    private final ColumnMetaData chunk;
    private final long end;
    private long position;
    private @Nullable DictionaryPage dictionary;

    ChunkPages(SeekableByteChannel file, ColumnMetaData chunk) throws IOException {
        this.file = file;
        this.chunk = chunk;
        long first = chunk.getDictionary_page_offset();
        position = first > 0 && first < chunk.getData_page_offset() ? first : chunk.getData_page_offset();
        end = file.size();
        long start = position;
        PageHeader header = nextHeader();
        if (header.getType() != PageType.DICTIONARY_PAGE) {
            position = start;
            return;
        }
        byte[] bytes = expand(body(header), 0, header);
        int values = header.getDictionary_page_header().getNum_values();
        if (chunk.getType() == Type.BOOLEAN && values <= 2 && bytes.length > 0) {
            // The library has no dictionary of booleans, so the two bits become integers.
            bytes = new byte[] {(byte) (bytes[0] & 1), 0, 0, 0, (byte) (bytes[0] >> 1 & 1), 0, 0, 0};
        }
        if (values > bytes.length) {
            throw new IOException("a dictionary has more values than bytes");
        }
        dictionary = new DictionaryPage(BytesInput.from(bytes), values, Encoding.PLAIN);
    }

    @Override
    public @Nullable DictionaryPage readDictionaryPage() {
        return dictionary;
    }

    @Override
    public long getTotalValueCount() {
        return chunk.getNum_values();
    }

    @Override
    public DataPage readPage() {
        try {
            while (true) {
                PageHeader header = nextHeader();
                byte[] body = body(header);
                if (header.getType() == PageType.DATA_PAGE
                        && header.getData_page_header().getNum_values() > 0) {
                    return firstVersion(header, body);
                }
                if (header.getType() == PageType.DATA_PAGE_V2
                        && header.getData_page_header_v2().getNum_values() > 0) {
                    return secondVersion(header, body);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private DataPage firstVersion(PageHeader header, byte[] body) throws IOException {
        DataPageHeader page = header.getData_page_header();
        return new DataPageV1(
                BytesInput.from(expand(body, 0, header)),
                page.getNum_values(),
                header.getUncompressed_page_size(),
                null,
                Encoding.valueOf(page.getRepetition_level_encoding().name()),
                Encoding.valueOf(page.getDefinition_level_encoding().name()),
                Encoding.valueOf(page.getEncoding().name()));
    }

    /** Here the levels come first and are never compressed. */
    private DataPage secondVersion(PageHeader header, byte[] body) throws IOException {
        DataPageHeaderV2 page = header.getData_page_header_v2();
        int repetitions = page.getRepetition_levels_byte_length();
        int levels = repetitions + page.getDefinition_levels_byte_length();
        boolean compressed = page.isIs_compressed() && levels < body.length;
        return DataPageV2.uncompressed(
                page.getNum_rows(),
                page.getNum_nulls(),
                page.getNum_values(),
                BytesInput.from(body, 0, repetitions),
                BytesInput.from(body, repetitions, levels - repetitions),
                Encoding.valueOf(page.getEncoding().name()),
                BytesInput.from(
                        compressed ? expand(body, levels, header) : Arrays.copyOfRange(body, levels, body.length)),
                null);
    }

    private PageHeader nextHeader() throws IOException {
        InputStream buffered =
                new BufferedInputStream(Channels.newInputStream(file.position(position)), HEADER_BUFFER_BYTES);
        return Util.readPageHeader(new FilterInputStream(buffered) {
            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                int count = in.read(into, offset, length);
                position += Math.max(0, count);
                return count;
            }
        });
    }

    private byte[] body(PageHeader header) throws IOException {
        int length = header.getCompressed_page_size();
        if (length < 0 || length > end - position) {
            throw new IOException("a page runs past the end");
        }
        byte[] body = Channels.newInputStream(file.position(position)).readNBytes(length);
        position += length;
        if (header.isSetCrc() && header.getCrc() != checksum(body)) {
            throw new IOException("the checksum of a page is wrong");
        }
        return body;
    }

    static int checksum(byte[] body) {
        CRC32 checksum = new CRC32();
        checksum.update(body);
        return (int) checksum.getValue();
    }

    private byte[] expand(byte[] body, int from, PageHeader header) throws IOException {
        return PageCodecs.expand(chunk.getCodec(), body, from, header.getUncompressed_page_size() - from);
    }
}
