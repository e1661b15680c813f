package org.npairs.io.meaning;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.npairs.io.spi.CellType;
import org.npairs.io.spi.Cells;
import org.npairs.io.spi.Refusal;
import org.npairs.io.spi.Remedy;
import org.npairs.io.spi.TypedRows;
import org.npairs.io.text.Numerals;
import org.npairs.io.text.Origin;
import org.npairs.io.text.SampledRow;
import org.npairs.io.text.Tally;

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

    String normal(int column) {
        return Vocabulary.normal(title(column));
    }

    /** Returns the number of a column as the user sees it: lists and maps count, and a struct counts once. */
    private int number(int column) {
        return column < fields.size() ? fields.get(column).number() : column + 1;
    }

    /** Returns the header of a column, or its number. */
    public String nameOf(int column) {
        return title(column).isEmpty() ? "column " + number(column) : title(column);
    }

    /** Returns the same for the middle of a sentence. */
    public String quoted(int column) {
        return title(column).isEmpty() ? nameOf(column) : Refusal.quote(title(column));
    }

    /** Returns what selects a column as the value of an option, and needs no quotes in a shell. */
    String option(int column) {
        String name = title(column);
        boolean plain = name.matches("\\w[\\w.-]*") && header.indexOf(name) == header.lastIndexOf(name);
        return plain ? name : String.valueOf(number(column));
    }

    /** Returns the column that the user gave by name or by number from 1, or {@link #NONE} for null or "none". */
    public int given(@Nullable String column) throws Refusal {
        if (column == null || (column.equals("none") && !header.contains(column))) {
            return NONE;
        }
        long number = Numerals.count(column);
        if (fields.isEmpty() || number < 0 || ColumnNames.indexOf(header, column) >= 0) {
            return ColumnNames.require(header, width, column, input);
        }
        int[] found =
                IntStream.range(0, width).filter(own -> number(own) == number).toArray();
        if (found.length != 1) {
            throw input.error(
                    0,
                    "There is no column " + number + " of single values.",
                    "Give one of {}.",
                    Remedy.of(ColumnNames.list(header)));
        }
        return found[0];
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

    /** Counts a row if an id is too large for its floating-point column, which has then merged it with its neighbours. */
    public void checkIds(Cells row, int source, int target, Tally rounded) {
        for (int column : new int[] {source, target}) {
            if (typeOf(column) == CellType.REAL
                    && Math.abs(row.decimal(column))
                            >= Math.scalb(1.0, fields.get(column).exactBits())) {
                if (rounded.rows == 0) {
                    input.warn(
                            row.line(),
                            "The ids in " + quoted(column)
                                    + " are floating-point numbers too large to be exact, so they may have been rounded onto others.",
                            "Write them as integers or text, from the original data.");
                }
                rounded.add(row.line(), "");
            }
        }
    }

    /** Returns whether the file types a column as text, whose values are then exact. */
    public boolean isString(int column) {
        return column < fields.size() && typeOf(column) == CellType.TEXT;
    }
}
