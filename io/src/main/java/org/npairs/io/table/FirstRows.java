package org.npairs.io.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.npairs.io.text.Numerals;
import org.npairs.io.text.SampledRow;

/** The first rows of data, and what they suggest about the columns. */
public final class FirstRows {
    /** With fewer rows than this, a column may count up by chance. */
    static final int TELLING_ROWS = 20;

    /** Unix time from 1995 to 2033. */
    private static final double EARLIEST_SECOND = 7.9e8;

    private static final double LATEST_SECOND = 2e9;

    private final List<SampledRow> rows;

    public FirstRows(List<SampledRow> rows) {
        this.rows = rows;
    }

    public List<SampledRow> rows() {
        return rows;
    }

    /** Returns the commonest number of cells, leaving out columns at the end that are always empty; at least 2. */
    public int width() {
        Map<Integer, Integer> frequencies = new HashMap<>();
        int commonest = 0;
        int most = 0;
        int filled = 0;
        for (SampledRow row : rows) {
            int frequency = frequencies.getOrDefault(row.width(), 0) + 1;
            frequencies.put(row.width(), frequency);
            if (frequency > most || (frequency == most && row.width() > commonest)) {
                commonest = row.width();
                most = frequency;
            }
            filled = Math.max(filled, row.size());
        }
        return Math.max(2, Math.min(commonest, filled));
    }

    /** Returns the whole number in the first row, or -1. */
    public long first(int column) {
        return rows.isEmpty() ? -1 : Numerals.count(rows.get(0).get(column));
    }

    public boolean isEmpty(int column) {
        for (SampledRow row : rows) {
            if (!row.get(column).isEmpty()) {
                return false;
            }
        }
        return true;
    }

    /** Returns whether most rows have a number here. */
    public boolean isNumeric(int column) {
        int numbers = 0;
        for (SampledRow row : rows) {
            numbers += Numerals.isNumber(row.get(column)) ? 1 : 0;
        }
        return 2 * numbers > rows.size();
    }

    public boolean isWhole(int column) {
        for (SampledRow row : rows) {
            if (Numerals.id(row.get(column)).isEmpty()) {
                return false;
            }
        }
        return true;
    }

    /** Returns whether each row has one more than the row before, as edge ids do. */
    boolean countsUp(int column) {
        long first = first(column);
        for (int i = 0; i < rows.size(); i++) {
            if (first < 0 || Numerals.count(rows.get(i).get(column)) != first + i) {
                return false;
            }
        }
        return rows.size() > 1;
    }

    /** Returns whether all values are recent Unix times, in seconds down to nanoseconds, and not all of them round. */
    boolean holdsTimes(int column) {
        boolean round = true;
        for (SampledRow row : rows) {
            String cell = row.get(column);
            if (cell.length() < 9 || !cell.matches("\\d{9,19}(\\.\\d+)?")) {
                return false;
            }
            double seconds = Double.parseDouble(cell);
            while (seconds >= 1000 * EARLIEST_SECOND) {
                seconds /= 1000;
            }
            if (seconds < EARLIEST_SECOND || seconds >= LATEST_SECOND) {
                return false;
            }
            round &= seconds % 1e8 == 0;
        }
        return !round;
    }
}
