package org.npairs.parquet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.parquet.VersionParser;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.Util;
import org.jspecify.annotations.Nullable;
import org.npairs.io.GraphFormat;
import org.npairs.io.InputException;
import org.npairs.io.table.ColumnNames;
import org.npairs.io.table.FirstRows;
import org.npairs.io.table.InputTable;
import org.npairs.io.table.TableLayout;
import org.npairs.io.text.CellType;
import org.npairs.io.text.Compression;
import org.npairs.io.text.CurrentRow;
import org.npairs.io.text.InputFile;
import org.npairs.io.text.ReadOptions;
import org.npairs.io.text.RowCells;
import org.npairs.io.text.SampledRow;

/** A Parquet file as a table. It holds one page of each selected column, and counts rows where text has lines. */
final class ParquetTable extends RowCells implements InputTable {
    private static final int SAMPLED_ROWS = 500;
    private static final int TAIL_BYTES = 8;
    private static final int COPY_BYTES = 1 << 16;

    private final InputFile input;
    private final FileChannel file;
    private final FileMetaData footer;
    private final VersionParser.@Nullable ParsedVersion writer;
    private final List<LeafColumn> columns;
    private final ColumnCursor[] cursors;
    private final TableLayout layout;
    private int[] selected;
    private int nextGroup;
    private long leftInGroup;
    private long row;

    static ParquetTable open(InputFile input) throws IOException {
        Path path = input.path();
        FileChannel file = path != null ? FileChannel.open(path) : spool(input);
        try {
            return new ParquetTable(input, file);
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            file.close();
            throw explain(e, input, 0);
        }
    }

    /** The index of a Parquet file is at its end, so a pipe or an archive has to be stored first. */
    private static FileChannel spool(InputFile input) throws IOException {
        FileChannel file = null;
        try {
            file = FileChannel.open(
                    Files.createTempFile("npairs", ".parquet"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
            OutputStream out = Channels.newOutputStream(file);
            byte[] buffer = new byte[COPY_BYTES];
            for (int count = 0; count >= 0; count = input.read(buffer, 0, buffer.length, 0)) {
                out.write(buffer, 0, count);
            }
            return file;
        } catch (IOException e) {
            if (file != null) {
                file.close();
            }
            throw e instanceof InputException
                    ? e
                    : input.error(
                            0,
                            "Parquet from a pipe or an archive is stored in the temporary folder, and that failed ("
                                    + e.getMessage() + ").",
                            "Name a plain Parquet file.");
        }
    }

    private ParquetTable(InputFile input, FileChannel file) throws IOException {
        this.input = input;
        this.file = file;
        footer = readFooter(file);
        writer = writerOf(footer);
        Set<String> repeated = new LinkedHashSet<>();
        columns = LeafColumn.allOf(footer.getSchema(), repeated);
        if (!repeated.isEmpty()) {
            input.note(0, "Lists and maps are not read: " + ColumnNames.list(List.copyOf(repeated)) + ".");
        }
        int least = input.options.kind == ReadOptions.Kind.VERTICES || input.options.isPart ? 1 : 2;
        if (columns.size() < least) {
            throw input.error(
                    0,
                    "The file has too few columns of single values.",
                    "Write one value to a cell; explode any lists.");
        }
        if (Boolean.TRUE.equals(input.options.transposed)) {
            throw input.error(
                    0, "Parquet cannot be read transposed.", "Leave out " + input.options.flag("transposed."));
        }
        cursors = columns.stream().map(ColumnCursor::new).toArray(ColumnCursor[]::new);
        selected = IntStream.range(0, cursors.length).toArray();
        List<String> header = columns.stream().map(LeafColumn::name).toList();
        layout = new TableLayout(input, header, new FirstRows(sample()), header.size(), ',');
        nextGroup = 0;
        leftInGroup = 0;
        row = 0;
    }

    private static FileMetaData readFooter(FileChannel file) throws IOException {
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
        FileMetaData footer = Util.readFileMetaData(in, length);
        if (footer.getRow_groups().stream().mapToLong(RowGroup::getNum_rows).sum() != footer.getNum_rows()) {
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

    private List<SampledRow> sample() throws IOException {
        List<SampledRow> rows = new ArrayList<>();
        while (rows.size() < SAMPLED_ROWS && next()) {
            List<String> cells = new ArrayList<>();
            for (int column = 0; column < cursors.length; column++) {
                cells.add(text(column));
            }
            rows.add(new SampledRow(row, cells, cells.size()));
        }
        return rows;
    }

    /** A false count in a damaged file can make the library ask for any amount of memory. */
    private static InputException explain(Throwable failure, InputFile input, long row) {
        Throwable root = failure;
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof InputException explained) {
                return explained;
            }
            if (cause instanceof Compression.NoNativeCodeException unloaded) {
                return unloaded.about(input);
            }
            root = cause;
        }
        InputException explained = root instanceof OutOfMemoryError
                ? input.error(
                        row,
                        "The Parquet file is damaged, or has a page too large for the heap.",
                        "Fetch it again, or raise the heap's limit with JAVA_OPTS=-Xmx.")
                : input.error(
                        row,
                        "The Parquet file is cut short or damaged"
                                + (root.getMessage() == null ? "." : ": " + InputFile.quote(root.getMessage()) + "."),
                        "Fetch or write it again.");
        explained.initCause(failure);
        return explained;
    }

    @Override
    public TableLayout layout() {
        return layout;
    }

    @Override
    public GraphFormat format() {
        return GraphFormat.PARQUET;
    }

    @Override
    public void select(Set<Integer> wanted) {
        selected = IntStream.range(0, cursors.length).filter(wanted::contains).toArray();
    }

    @Override
    public CellType typeOf(int column) {
        return cursors[column].type();
    }

    @Override
    public RowCells row() {
        return this;
    }

    @Override
    public Step advance() throws InputException {
        try {
            while (leftInGroup <= 0) {
                if (nextGroup == footer.getRow_groupsSize()) {
                    return Step.END;
                }
                enter(footer.getRow_groups().get(nextGroup++));
            }
            leftInGroup--;
            row++;
            for (int column : selected) {
                cursors[column].advance();
            }
            return Step.ROW;
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            throw explain(e, input, row);
        }
    }

    private void enter(RowGroup group) throws IOException {
        leftInGroup = group.getNum_rows();
        for (int i = 0; leftInGroup > 0 && i < selected.length; i++) {
            ColumnChunk chunk = group.getColumns().get(columns.get(selected[i]).chunk());
            if (chunk.isSetCrypto_metadata()
                    || chunk.isSetFile_path()
                    || !PageCodecs.isKnown(chunk.getMeta_data().getCodec())) {
                throw input.error(
                        0,
                        "A column is encrypted, lies in another file, or is compressed with LZO.",
                        "Write the table as one plain file, with snappy or zstd.");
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
        return cursors[cell].plain();
    }

    @Override
    public double decimal(int cell) {
        return cursors[cell].decimal();
    }

    @Override
    public String text(int cell) throws InputException {
        try {
            return cursors[cell].text();
        } catch (RuntimeException e) {
            throw explain(e, input, row);
        }
    }

    @Override
    public boolean isQuoted(int cell) {
        return false;
    }

    @Override
    public @Nullable CurrentRow spelling(int cell) {
        return null;
    }

    @Override
    public InputException error(String problem, String remedy) {
        return input.error(row, problem, remedy);
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
