package org.npairs.parquet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.parquet.VersionParser;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.Util;
import org.jspecify.annotations.Nullable;
import org.npairs.io.spi.CellType;
import org.npairs.io.spi.Refusal;
import org.npairs.io.spi.Remedy;
import org.npairs.io.spi.Remedy.Setting;
import org.npairs.io.spi.TableFormat;
import org.npairs.io.spi.TypedRows;

/** A Parquet file as a table. It holds one page of each selected column, and counts rows where text has lines. */
final class ParquetTable implements TypedRows {
    private static final int TAIL_BYTES = 8;

    private final String name;
    private final SeekableByteChannel file;
    private final FileMetaData footer;
    private final VersionParser.@Nullable ParsedVersion writer;
    private final Set<String> nested = new LinkedHashSet<>();
    private final List<LeafColumn> columns;
    private final List<Field> fields = new ArrayList<>();
    private final ColumnCursor[] cursors;
    private final FrameNotes.@Nullable RangeIndex index;
    private int[] selected = {};
    private int nextGroup;
    private long leftInGroup;
    private long row;

    static ParquetTable open(SeekableByteChannel file, String name) throws IOException {
        try {
            return new ParquetTable(file, name);
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            file.close();
            throw explain(e, name, 0);
        }
    }

    private ParquetTable(SeekableByteChannel file, String name) throws IOException {
        this.name = name;
        this.file = file;
        footer = readFooter(file);
        writer = writerOf(footer);
        columns = LeafColumn.allOf(footer.getSchema(), nested);
        cursors = columns.stream().map(ColumnCursor::new).toArray(ColumnCursor[]::new);
        FrameNotes notes = new FrameNotes(footer);
        for (int i = 0; i < cursors.length; i++) {
            LeafColumn column = columns.get(i);
            fields.add(new Field(
                    column.name(),
                    cursors[i].type(),
                    column.number(),
                    cursors[i].exactBits(),
                    notes.unitOf(column.name())));
        }
        index = notes.rangeIndex();
        if (index != null) {
            fields.add(new Field(index.name(), CellType.WHOLE, 0, Long.SIZE, ""));
        }
    }

    private static FileMetaData readFooter(SeekableByteChannel file) throws IOException {
        long tailStart = Math.max(0, file.size() - TAIL_BYTES);
        byte[] tail = Channels.newInputStream(file.position(tailStart)).readNBytes(TAIL_BYTES);
        if (tail.length < TAIL_BYTES || !new String(tail, ISO_8859_1).endsWith(ParquetFiles.MAGIC)) {
            throw new IOException("it has no footer");
        }
        int length = ByteBuffer.wrap(tail).order(ByteOrder.LITTLE_ENDIAN).getInt();
        if (length <= 0 || length > tailStart) {
            throw new IOException("the footer is larger than the file");
        }
        InputStream in = new BufferedInputStream(Channels.newInputStream(file.position(tailStart - length)));
        FileMetaData footer;
        try {
            footer = Util.readFileMetaData(in, length);
        } catch (NoSuchMethodError parquetOfSpark40) {
            footer = Util.readFileMetaData(in);
        }
        // Some writers leave the total at 0, and readers go by the row groups.
        if (footer.getNum_rows() != 0
                && footer.getRow_groups().stream()
                                .mapToLong(RowGroup::getNum_rows)
                                .sum()
                        != footer.getNum_rows()) {
            throw new IOException("the counts of rows disagree");
        }
        return footer;
    }

    /** The library works around the known faults of old writers. */
    private static VersionParser.@Nullable ParsedVersion writerOf(FileMetaData footer) {
        try {
            return footer.isSetCreated_by() ? VersionParser.parse(footer.getCreated_by()) : null;
        } catch (VersionParser.VersionParseException | RuntimeException unknown) {
            return null;
        }
    }

    /** A false count in a damaged file can make the library ask for any amount of memory. */
    private static Refusal explain(Throwable failure, String name, long row) {
        Throwable root = failure;
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof Refusal explained) {
                return explained;
            }

            root = cause;
        }
        Refusal explained = root instanceof OutOfMemoryError
                ? new Refusal(
                        name,
                        row,
                        "The Parquet file is damaged, or has a page too large for the heap.",
                        Remedy.of("Fetch it again, or raise the heap's limit with {}.", Setting.HEAP))
                : new Refusal(
                        name,
                        row,
                        "The Parquet file is cut short or damaged"
                                + (root.getMessage() == null ? "." : ": " + Refusal.quote(root.getMessage()) + "."),
                        Remedy.of("Fetch or write it again."));
        explained.initCause(failure);
        return explained;
    }

    @Override
    public List<Field> fields() {
        return fields;
    }

    @Override
    public List<String> nested() {
        return List.copyOf(nested);
    }

    @Override
    public void rewind(Set<Integer> wanted) {
        selected = IntStream.range(0, cursors.length).filter(wanted::contains).toArray();
        nextGroup = 0;
        leftInGroup = 0;
        row = 0;
    }

    @Override
    public boolean next() throws Refusal {
        try {
            while (leftInGroup <= 0) {
                if (nextGroup == footer.getRow_groupsSize()) {
                    return false;
                }
                enter(footer.getRow_groups().get(nextGroup++));
            }
            leftInGroup--;
            row++;
            for (int column : selected) {
                cursors[column].advance();
            }
            return true;
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            throw explain(e, name, row);
        }
    }

    private void enter(RowGroup group) throws IOException {
        leftInGroup = group.getNum_rows();
        for (int i = 0; leftInGroup > 0 && i < selected.length; i++) {
            ColumnChunk chunk = group.getColumns().get(columns.get(selected[i]).chunk());
            if (chunk.isSetCrypto_metadata()
                    || chunk.isSetFile_path()
                    || !PageCodecs.isKnown(chunk.getMeta_data().getCodec())) {
                throw new Refusal(
                        name,
                        0,
                        "A column is encrypted, lies in another file, or is compressed with LZO.",
                        Remedy.of("Write the table as one plain file, with snappy or zstd."));
            }
            if (chunk.getMeta_data().getCodec() == CompressionCodec.ZSTD) {
                TableFormat.requireZstd(name);
            }
            if (chunk.getMeta_data().getNum_values() != leftInGroup) {
                throw new IOException("a column has too few or too many values");
            }
            cursors[selected[i]].enter(file, chunk.getMeta_data(), writer);
        }
    }

    @Override
    public long line() {
        return row;
    }

    @Override
    public long plain(int cell) {
        return cell < cursors.length ? cursors[cell].plain() : NOT_PLAIN;
    }

    @Override
    public double decimal(int cell) {
        return cell < cursors.length ? cursors[cell].decimal() : Double.NaN;
    }

    @Override
    public String text(int cell) throws Refusal {
        try {
            return index != null && cell == cursors.length
                    ? Long.toString(index.start() + (row - 1) * index.step())
                    : cursors[cell].text();
        } catch (RuntimeException e) {
            throw explain(e, name, row);
        }
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
