package org.npairs.io.table;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.npairs.io.InputException;
import org.npairs.io.text.InputFile;
import org.npairs.io.text.SampledRow;

/**
 * What the start of a table shows, and how messages speak of its columns.
 *
 * @param header the names of the columns; empty if it has none
 * @param sample the first rows of data
 */
public record TableLayout(InputFile input, List<String> header, FirstRows sample, int width, char delimiter) {
    public static final int NONE = -1;

    public TableLayout withoutFirstRow() {
        List<SampledRow> rows = sample.rows();
        return new TableLayout(input, header, new FirstRows(rows.subList(1, rows.size())), width, delimiter);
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
        return title(column).isEmpty() ? nameOf(column) : InputFile.quote(title(column));
    }

    /** Returns what selects a column as the value of an option, and needs no quotes in a shell. */
    String option(int column) {
        String name = title(column);
        boolean plain = name.matches("\\w[\\w.-]*") && header.indexOf(name) == header.lastIndexOf(name);
        return plain ? name : String.valueOf(column + 1);
    }

    /** Returns the column that the user gave by name or by number from 1, or {@link #NONE} for null. */
    public int given(@Nullable String column) throws InputException {
        return column == null ? NONE : ColumnNames.require(header, width, column, input);
    }

    /** Returns the sentence that opens a refusal. */
    String unclear() {
        String names = header.isEmpty() ? "have no header" : "are called " + ColumnNames.list(header);
        return "The " + width + " columns " + names + ", which leaves open what each holds.";
    }
}
