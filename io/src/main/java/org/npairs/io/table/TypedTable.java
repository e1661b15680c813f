package org.npairs.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.npairs.io.meaning.ColumnNames;
import org.npairs.io.meaning.FirstRows;
import org.npairs.io.meaning.TableLayout;
import org.npairs.io.spi.Cells;
import org.npairs.io.spi.Refusal;
import org.npairs.io.spi.Remedy.Setting;
import org.npairs.io.spi.TypedRows;
import org.npairs.io.text.Origin;
import org.npairs.io.text.ReadOptions;
import org.npairs.io.text.SampledRow;

/** A table whose file gives the names and types of its columns. It counts rows where text has lines. */
final class TypedTable implements InputTable {
    private final TypedRows rows;
    private final TableLayout layout;

    TypedTable(TypedRows rows, Origin input) throws Refusal {
        this.rows = rows;
        ReadOptions options = input.options;
        List<String> names = rows.fields().stream().map(TypedRows.Field::name).toList();
        // An index that is kept apart comes last, and is a column only where it is an end.
        int width = names.size();
        if (width > 0 && rows.fields().get(width - 1).number() == 0 && !ColumnNames.isEnd(names, width - 1, options)) {
            width--;
        }
        if (!rows.nested().isEmpty()) {
            input.note(0, "Lists and maps are not read: " + ColumnNames.list(rows.nested()) + ".", "");
        }
        if (width < (options.kind == ReadOptions.Kind.VERTICES || options.isPart ? 1 : 2)) {
            throw input.error(
                    0,
                    "The file has too few columns of single values.",
                    "Write one value to a cell; explode any lists.");
        }
        if (Boolean.TRUE.equals(options.transposed)) {
            throw input.error(0, "Parquet cannot be read transposed.", "Leave out {}.", Setting.TRANSPOSED);
        }
        layout = new TableLayout(
                input,
                names.subList(0, width),
                sample(width, input),
                width,
                ',',
                rows.fields().subList(0, width));
        rows.rewind(IntStream.range(0, width).boxed().collect(Collectors.toSet()));
    }

    /** Goes a column at a time, so that one that cannot be read stops the table only if it turns out to be used. */
    private FirstRows sample(int width, Origin input) {
        List<SampledRow> sample = new ArrayList<>();
        for (int column = 0; column < width; column++) {
            rows.rewindForSample(column);
            try {
                for (int row = 0; row < TypedRows.SAMPLED_ROWS && rows.next(); row++) {
                    if (row == sample.size()) {
                        sample.add(new SampledRow(row + 1, new ArrayList<>(Collections.nCopies(width, "")), width));
                    }
                    sample.get(row).cells().set(column, rows.text(column));
                }
            } catch (Refusal e) {
                input.warn(
                        0,
                        "The column " + Refusal.quote(rows.fields().get(column).name()) + " cannot be read. "
                                + e.problem,
                        "{}",
                        e.remedy);
            }
        }
        return new FirstRows(sample);
    }

    @Override
    public TableLayout layout() {
        return layout;
    }

    @Override
    public void select(Set<Integer> columns) {
        rows.rewind(columns);
    }

    @Override
    public Cells row() {
        return rows;
    }

    @Override
    public Step advance() throws Refusal {
        return rows.next() ? Step.ROW : Step.END;
    }

    @Override
    public void close() throws IOException {
        rows.close();
    }
}
