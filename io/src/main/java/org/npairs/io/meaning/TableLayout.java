package org.npairs.io.meaning;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.npairs.io.spi.CellType;
import org.npairs.io.spi.Refusal;
import org.npairs.io.spi.TypedRows;
import org.npairs.io.text.Origin;
import org.npairs.io.text.SampledRow;

/**
 * What the start of a table shows, and how messages speak of its columns.
 *
 * @param header the names of the columns; empty if it has none
 * @param sample the first rows of data
 * @param fields the types of the columns; empty for text
 */
public record TableLayout(
        Origin input, List<String> header, FirstRows sample, int width, char delimiter, List<TypedRows.Field> fields) {
    public static final int NONE = -1;

    public TableLayout withoutFirstRow() {
        List<SampledRow> rows = sample.rows();
        return new TableLayout(input, header, new FirstRows(rows.subList(1, rows.size())), width, delimiter, fields);
    }

    /** Returns the name in the header, or an empty one. */
    public String title(int column) {
        return column < header.size() ? header.get(column) : "";
    }

    /** Returns the header of a column, or its number. */
    public String nameOf(int column) {
        return title(column).isEmpty() ? "column " + (column + 1) : title(column);
    }

    /** Returns the same for the middle of a sentence. */
    String quoted(int column) {
        return title(column).isEmpty() ? nameOf(column) : Refusal.quote(title(column));
    }

    /** Returns what selects a column as the value of an option, and needs no quotes in a shell. */
    String option(int column) {
        String name = title(column);
        boolean plain = name.matches("\\w[\\w.-]*") && header.indexOf(name) == header.lastIndexOf(name);
        return plain ? name : String.valueOf(column + 1);
    }

    /** Returns the column that the user gave by name or by number from 1, or {@link #NONE} for null. */
    public int given(@Nullable String column) throws Refusal {
        return column == null ? NONE : ColumnNames.require(header, width, column, input);
    }

    /** Returns the sentence that opens a refusal. */
    String unclear() {
        String names = header.isEmpty() ? "have no header" : "are called " + ColumnNames.list(header);
        return "The " + width + " columns " + names + ", which leaves open what each holds.";
    }

    /** Returns the columns that might be ends or weights, other than the given one. */
    List<Integer> free(int taken) {
        List<Integer> free = new ArrayList<>();
        for (int column = 0; column < width; column++) {
            boolean bookkeeping = !header.isEmpty() && ColumnNames.isBookkeeping(title(column));
            if (column != taken && (width <= 2 || !(bookkeeping || sample.isEmpty(column)))) {
                free.add(column);
            }
        }
        return free;
    }

    public CellType typeOf(int column) {
        return column < fields.size() ? fields.get(column).type() : CellType.TEXT;
    }
}
