package org.npairs.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.npairs.io.GraphFormat;
import org.npairs.io.InputException;
import org.npairs.io.text.CellType;
import org.npairs.io.text.CurrentRow;
import org.npairs.io.text.InputFile;
import org.npairs.io.text.LineReader;
import org.npairs.io.text.NumberRows;
import org.npairs.io.text.ReadOptions;
import org.npairs.io.text.RowCells;
import org.npairs.io.text.SampledRow;

/**
 * The part files of a folder as one table. The largest part shows the layout, and each must have its columns. A
 * subfolder such as {@code year=2024} adds the column {@code year}, which its parts leave out.
 */
final class FolderTable implements InputTable {
    private static final int SAMPLED_ROWS = 500;

    private final InputFile folder;
    private final List<Path> parts;
    private final @Nullable Predicate<String> isVertex;
    private final ReadOptions partOptions;
    private final GraphFormat format;
    private final TableLayout model;
    private final TableLayout layout;
    private final List<String> partitionNames;
    private final List<CellType> types = new ArrayList<>();
    private final PartRow row = new PartRow();
    private @Nullable Set<Integer> selected;
    private @Nullable InputFile file;
    private @Nullable InputTable table;
    private int index = -1;

    FolderTable(InputFile folder, @Nullable Predicate<String> isVertex) throws IOException {
        this.folder = folder;
        this.isVertex = isVertex;
        parts = folder.parts();
        partOptions = folder.options.copy();
        partOptions.transposed = false;
        partOptions.isPart = true;
        int largest = 0;
        for (int part = 1; part < parts.size(); part++) {
            largest = Files.size(parts.get(part)) > Files.size(parts.get(largest)) ? part : largest;
        }
        partitionNames = partitions(largest, 0);
        try {
            InputTable first = open(largest);
            model = first.layout();
            format = first.format();
            for (int column = 0; column < model.width(); column++) {
                types.add(first.typeOf(column));
            }
            partOptions.delimiter = model.delimiter();
            partOptions.notices = null;
            layout = withPartitions(sample());
        } finally {
            close();
        }
        partOptions.notices = folder.options.notices;
    }

    private List<SampledRow> sample() throws IOException {
        List<SampledRow> rows = new ArrayList<>();
        for (int part = 0; part < parts.size() && rows.size() < SAMPLED_ROWS; part++) {
            for (SampledRow sampled : openLikeModel(part).layout().sample().rows()) {
                List<String> cells = new ArrayList<>(sampled.cells());
                while (!partitionNames.isEmpty() && cells.size() < model.width()) {
                    cells.add("");
                }
                cells.addAll(partitions(part, 1));
                rows.add(new SampledRow(InputFile.lineInPart(part, sampled.line()), cells, cells.size()));
            }
        }
        return rows;
    }

    private TableLayout withPartitions(List<SampledRow> rows) throws InputException {
        if (model.header().isEmpty() && !partitionNames.isEmpty()) {
            throw folder.error(
                    0,
                    "The parts have no header, so the place of " + ColumnNames.list(partitionNames)
                            + " among their columns is unknown.",
                    "Write them with a header.");
        }
        List<String> header = new ArrayList<>(model.header());
        header.addAll(partitionNames);
        return new TableLayout(
                folder, header, new FirstRows(rows), model.width() + partitionNames.size(), model.delimiter());
    }

    /** Returns the names (side 0) or the values (side 1) of the subfolders above a part. */
    private List<String> partitions(int part, int side) {
        Path below = Objects.requireNonNull(folder.path()).relativize(parts.get(part));
        List<String> found = new ArrayList<>();
        for (int depth = 0; depth < below.getNameCount() - 1; depth++) {
            String text = below.getName(depth).toString().split("=", 2)[side];
            String escaped = text.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B");
            found.add(text.equals("__HIVE_DEFAULT_PARTITION__") ? "" : URLDecoder.decode(escaped, UTF_8));
        }
        return found;
    }

    private InputTable open(int part) throws IOException {
        close();
        file = InputFile.open(parts.get(part), partOptions);
        LineReader lines = new LineReader(file);
        table = InputTable.open(lines, lines.head(), isVertex);
        return table;
    }

    private InputTable openLikeModel(int part) throws IOException {
        // A part of a row or two cannot show by itself that it has a header.
        partOptions.header = model.header().isEmpty() ? folder.options.header : Boolean.TRUE;
        InputTable opened = open(part);
        TableLayout own = opened.layout();
        boolean empty = own.header().isEmpty() && own.sample().rows().isEmpty();
        if (!empty
                && (!own.header().equals(model.header())
                        || own.width() > model.width()
                        || !partitions(part, 0).equals(partitionNames))) {
            throw folder.error(
                    InputFile.lineInPart(part, 0),
                    "This part has " + describe(own) + ", but another has " + describe(model) + ".",
                    "Write all parts alike, or move those of another table out of the folder.");
        }
        return opened;
    }

    private static String describe(TableLayout part) {
        return part.header().isEmpty()
                ? part.width() + " columns and no header"
                : "the columns " + ColumnNames.list(part.header());
    }

    @Override
    public TableLayout layout() {
        return layout;
    }

    @Override
    public GraphFormat format() {
        return format;
    }

    @Override
    public void select(Set<Integer> columns) {
        selected = columns;
    }

    @Override
    public CellType typeOf(int column) {
        return column < types.size() ? types.get(column) : CellType.TEXT;
    }

    @Override
    public int readNumbers(NumberRows rows, boolean decimalPoints) {
        return table == null || !partitionNames.isEmpty() ? 0 : table.readNumbers(rows, decimalPoints);
    }

    @Override
    public RowCells row() {
        return row;
    }

    @Override
    public Step advance() throws IOException {
        Step step = table == null ? Step.END : table.advance();
        if (step != Step.END) {
            return step;
        }
        close();
        if (index + 1 == parts.size()) {
            return Step.END;
        }
        InputTable next = openLikeModel(++index);
        if (selected != null) {
            next.select(selected);
        }
        row.cells = next.row();
        row.partitions = partitions(index, 1);
        return Step.NO_DATA;
    }

    @Override
    @SuppressWarnings("try") // The two only have to be closed.
    public void close() throws IOException {
        try (InputFile lastFile = file;
                InputTable lastTable = table) {
            file = null;
            table = null;
        }
    }

    @SuppressWarnings("NullAway.Init") // Set with each part, before its first row.
    private final class PartRow extends RowCells {
        private RowCells cells;
        private List<String> partitions;

        private boolean isOwn(int cell) {
            return cell < model.width() || partitions.isEmpty();
        }

        @Override
        public long line() {
            return InputFile.lineInPart(index, cells.line());
        }

        @Override
        public long plain(int cell) {
            return isOwn(cell) ? cells.plain(cell) : NOT_PLAIN;
        }

        @Override
        public double decimal(int cell) {
            return isOwn(cell) ? cells.decimal(cell) : Double.NaN;
        }

        @Override
        public String text(int cell) throws InputException {
            return isOwn(cell) ? cells.text(cell) : partitions.get(cell - model.width());
        }

        @Override
        public boolean isQuoted(int cell) {
            return isOwn(cell) && cells.isQuoted(cell);
        }

        @Override
        public @Nullable CurrentRow spelling(int cell) {
            return isOwn(cell) ? cells.spelling(cell) : null;
        }

        @Override
        public InputException error(String problem, String remedy) {
            return cells.error(problem, remedy);
        }
    }
}
