package org.npairs.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.npairs.io.meaning.ColumnNames;
import org.npairs.io.meaning.FirstRows;
import org.npairs.io.meaning.TableLayout;
import org.npairs.io.meaning.WeightColumns;
import org.npairs.io.spi.Cells;
import org.npairs.io.spi.Refusal;
import org.npairs.io.text.InputFile;
import org.npairs.io.text.NumberRows;
import org.npairs.io.text.Origin;
import org.npairs.io.text.PeekedLines;
import org.npairs.io.text.ReadOptions;
import org.npairs.io.text.SampledRow;

/**
 * The part files of a folder as one table. The largest part shows the layout, and the others are matched to it by the names
 * of their columns. A subfolder such as {@code year=2024} adds the column {@code year}, which its parts leave out.
 */
final class FolderTable implements InputTable, Cells {
    interface Opener {
        InputTable open(PeekedLines part) throws IOException;
    }

    private static final int NONE = TableLayout.NONE;

    private final Origin folder;
    private final Opener opener;
    private final ReadOptions partOptions;
    private final TableLayout model;
    private final TableLayout layout;
    private final List<String> partitionNames;
    private @Nullable Set<Integer> selected;
    private @Nullable InputFile file;
    private @Nullable InputTable table;
    private int index = -1;
    private int last;
    private Cells cells;
    private List<String> partitions = List.of();

    /** Where each column of the table lies in the current part. */
    private int[] places = {};

    private boolean inOrder;

    FolderTable(Origin folder, Opener opener) throws IOException {
        this.folder = folder;
        this.opener = opener;
        last = folder.parts.size() - 1;
        partOptions = folder.options.copy();
        partOptions.transposed = false;
        partOptions.isPart = true;
        int largest = 0;
        for (int part = 1; part < folder.parts.size(); part++) {
            largest = folder.parts.get(part).size() > folder.parts.get(largest).size() ? part : largest;
        }
        partitionNames = partitions(largest, 0);
        try {
            InputTable first = open(largest);
            model = first.layout();
            cells = first.row();
            if (model.header().isEmpty() && !partitionNames.isEmpty()) {
                throw folder.error(
                        0,
                        "The parts have no header, so the place of " + ColumnNames.list(partitionNames)
                                + " among their columns is unknown.",
                        "Write them with a header.");
            }
            // A part of a row or two cannot show by itself that it has a header.
            boolean headed =
                    !model.header().isEmpty() && !(first instanceof TextTable text && text.lastHeadingLine == 0);
            partOptions.header = headed ? Boolean.TRUE : folder.options.header;
            partOptions.delimiter = model.delimiter();
            partOptions.listener = ReadOptions.DEAF;
            List<String> header = new ArrayList<>(model.header());
            header.addAll(partitionNames);
            layout = new TableLayout(
                    folder, header, sample(), model.width() + partitionNames.size(), model.delimiter(), model.fields());
        } finally {
            close();
        }
        partOptions.listener = folder.options.listener;
    }

    private FirstRows sample() throws IOException {
        List<SampledRow> rows = new ArrayList<>();
        for (int part = 0; part < folder.parts.size() && rows.size() < FirstRows.MOST; part++) {
            for (SampledRow sampled : enter(part).layout().sample().rows()) {
                List<String> row = new ArrayList<>();
                for (int place : places) {
                    row.add(place == NONE ? "" : sampled.get(place));
                }
                row.addAll(partitions);
                rows.add(new SampledRow(Origin.lineInPart(part, sampled.line()), row, row.size()));
            }
        }
        return new FirstRows(rows);
    }

    /** Returns the names (side 0) or the values (side 1) of the subfolders above a part. */
    private List<String> partitions(int part, int side) {
        List<String> found = new ArrayList<>();
        for (String subfolder : folder.parts.get(part).subfolders()) {
            String text = subfolder.split("=", 2)[side];
            String escaped = text.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B");
            found.add(text.equals("__HIVE_DEFAULT_PARTITION__") ? "" : URLDecoder.decode(escaped, UTF_8));
        }
        return found;
    }

    private InputTable open(int part) throws IOException {
        close();
        file = InputFile.open(folder.parts.get(part).file(), partOptions);
        table = opener.open(new PeekedLines(file));
        return table;
    }

    /** Opens a part. It may lack columns that are not used, and have others that could not be. */
    private InputTable enter(int part) throws IOException {
        InputTable opened = open(part);
        TableLayout own = opened.layout();
        inOrder = own.header().equals(model.header()) && own.width() <= model.width();
        boolean fits = inOrder || !(own.header().isEmpty() || model.header().isEmpty());
        Set<Integer> used = new HashSet<>();
        places = new int[model.width()];
        for (int column = 0; column < places.length; column++) {
            places[column] = inOrder ? column : own.header().indexOf(model.title(column));
            if (selected == null || selected.contains(column)) {
                used.add(places[column]);
                fits &= places[column] != NONE || selected == null || ColumnNames.isBookkeeping(model.title(column));
            }
        }
        for (String name : own.header()) {
            fits &= model.header().contains(name) || !WeightColumns.mayMatter(name);
        }
        boolean empty = own.header().isEmpty() && own.sample().rows().isEmpty();
        if (!empty && !(fits && partitions(part, 0).equals(partitionNames))) {
            throw folder.error(
                    Origin.lineInPart(part, 0),
                    "This part has " + describe(own) + ", but another has " + describe(model) + ".",
                    "Write all parts alike, or move those of another table out of the folder.");
        }
        opened.select(used);
        cells = opened.row();
        partitions = partitions(part, 1);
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
    public void select(Set<Integer> columns) {
        selected = columns;
    }

    @Override
    public void only(int part) {
        index = Math.max(index, part - 1);
        last = part;
    }

    @Override
    public int readNumbers(NumberRows rows, boolean decimalPoints) {
        return table != null && inOrder && partitions.isEmpty() ? table.readNumbers(rows, decimalPoints) : 0;
    }

    @Override
    public Cells row() {
        return this;
    }

    @Override
    public Step advance() throws IOException {
        Step step = table == null ? Step.END : table.advance();
        if (step != Step.END) {
            return step;
        }
        close();
        if (index == last) {
            return Step.END;
        }
        enter(++index);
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

    private boolean isOwn(int cell) {
        return cell < places.length && places[cell] != NONE;
    }

    @Override
    public long line() {
        return Origin.lineInPart(index, cells.line());
    }

    @Override
    public long plain(int cell) {
        return isOwn(cell) ? cells.plain(places[cell]) : NOT_PLAIN;
    }

    @Override
    public double decimal(int cell) {
        return isOwn(cell) ? cells.decimal(places[cell]) : Double.NaN;
    }

    @Override
    public String text(int cell) throws Refusal {
        int partition = cell - places.length;
        return isOwn(cell)
                ? cells.text(places[cell])
                : partition >= 0 && partition < partitions.size() ? partitions.get(partition) : "";
    }

    @Override
    public boolean isQuoted(int cell) {
        return isOwn(cell) && cells.isQuoted(places[cell]);
    }

    @Override
    public byte @Nullable [] bytes(int cell) {
        return isOwn(cell) ? cells.bytes(places[cell]) : null;
    }

    @Override
    public int start(int cell) {
        return cells.start(places[cell]);
    }

    @Override
    public int end(int cell) {
        return cells.end(places[cell]);
    }
}
