package org.npairs.io.meaning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.npairs.io.text.Numerals;
import org.npairs.io.text.SampledRow;

/** The first rows of data, and what they suggest about the columns. */
public final class FirstRows {
    public static final int MOST = 500;

    /** With fewer rows than this, a column may count up by chance. */
    static final int TELLING_ROWS = 20;

    private static final int RISING_ROWS = 8;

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

    /** Returns whether most of the values are numbers. */
    public boolean isNumeric(int column) {
        int numbers = 0;
        List<String> values = values(column);
        for (String value : values) {
            numbers += Numerals.isNumber(value) ? 1 : 0;
        }
        return 2 * numbers > values.size();
    }

    /** Returns the cells of a column that are neither empty nor marked as missing. */
    public List<String> values(int column) {
        List<String> values = new ArrayList<>(rows.size());
        for (SampledRow row : rows) {
            if (!row.get(column).isEmpty() && !Numerals.isMissingMark(row.get(column))) {
                values.add(row.get(column));
            }
        }
        return values;
    }

    public boolean isWhole(int column) {
        for (String value : values(column)) {
            if (Numerals.id(value).isEmpty()) {
                return false;
            }
        }
        return true;
    }

    boolean isFractional(int column) {
        return isNumeric(column) && !isWhole(column) && !holdsTimes(column);
    }

    int distinct(int column) {
        return new HashSet<>(values(column)).size();
    }

    /** Returns the share of the values that pass a test; 0 if there are none. */
    public double share(int column, Predicate<String> test) {
        List<String> values = values(column);
        int passed = 0;
        for (String value : values) {
            passed += test.test(value) ? 1 : 0;
        }
        return passed / Math.max(1.0, values.size());
    }

    /** Returns the share of the distinct values of two columns that occur in both, as those of two ends do. */
    double overlap(int one, int other) {
        Set<String> all = new HashSet<>(values(one));
        int first = all.size();
        all.addAll(values(other));
        return (first + distinct(other) - all.size()) / Math.max(1.0, all.size());
    }

    boolean isSame(int one, int other) {
        return values(one).equals(values(other));
    }

    /** Returns whether the cells are whole numbers, each at least so much above the one before. */
    boolean rises(int column, int leastStep) {
        long last = -leastStep;
        for (SampledRow row : rows) {
            long value = Numerals.count(row.get(column));
            if (value < 0 || value - leastStep < last) {
                return false;
            }
            last = value;
        }
        return rows.size() > 1;
    }

    /** Returns whether a column rises as row numbers do: from 0 or 1 without a gap, or for too long to be chance. */
    boolean holdsRowNumbers(int column) {
        return rises(column, 1) && (rows.size() >= RISING_ROWS || (countsUp(column) && first(column) <= 1));
    }

    /** Returns whether one column is another plus a constant in most rows, as along a path. */
    boolean follows(int column, int leader) {
        int along = 0;
        for (SampledRow row : rows) {
            long step = Numerals.count(row.get(column)) - Numerals.count(row.get(leader));
            along += step == first(column) - first(leader) ? 1 : 0;
        }
        return 4 * along >= 3 * rows.size();
    }

    /** Returns whether each row has one more than the row before, as edge ids do. */
    public boolean countsUp(int column) {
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
