package org.npairs.io.meaning;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.npairs.io.spi.Refusal;
import org.npairs.io.spi.Remedy;
import org.npairs.io.spi.Remedy.Setting;
import org.npairs.io.text.Numerals;
import org.npairs.io.text.Origin;
import org.npairs.io.text.ReadOptions;
import org.npairs.io.text.Readings;
import org.npairs.io.text.SampledRow;

/** Finds the column or attribute of the weights among the plausible {@link Readings}, by name or else by position. */
public final class WeightColumns {
    private static final int NONE = TableLayout.NONE;

    /** By rank. The first four are taken before any name that merely contains one of them. */
    private static final List<Pattern> WEIGHTS = List.of(
            Pattern.compile("(?:edge)?weights?"),
            Pattern.compile("(?:edge)?length"),
            Pattern.compile("(?:edge)?cost"),
            Pattern.compile("(?:edge)?distance"),
            Pattern.compile("(?!max|reverse).*(?:weight|length|cost|distance).*"),
            Pattern.compile("w|wt|value|(?:dist|len)(?:m|km|mi)?|km|miles|meters|metres"),
            Pattern.compile("traveltime.*|duration.*|minutes|seconds"));

    /** Names too vague to be taken for the weight, but worth offering beside one that is. */
    private static final Pattern OFFERED =
            Pattern.compile("d|dist.*|(?:free|drive|walk|run).*time.*|time(?:s|min|sec)?");

    private static final int MAX_TYPES = 12;
    private static final int MOST_COMPARED = 20;

    private WeightColumns() {}

    /** Returns the column with the name of a weight, or NONE. */
    public static int byName(TableLayout table) throws Refusal {
        List<String> names = new ArrayList<>(table.header());
        ReadOptions options = table.input().options;
        Ends ends = ColumnNames.ends(names);
        List<Integer> taken =
                new ArrayList<>(List.of(table.given(options.sourceColumn), table.given(options.targetColumn)));
        if (ends != null && (options.sourceColumn == null || options.targetColumn == null)) {
            taken.addAll(List.of(ends.source(), ends.target()));
        }
        FirstRows sample = table.sample();
        List<Integer> fitting = fitting(names);
        fitting.removeAll(taken);
        for (int forth : List.copyOf(fitting.subList(0, Math.min(fitting.size(), MOST_COMPARED)))) {
            fitting.removeIf(column -> Vocabulary.isWayBack(table.normal(forth), table.normal(column)));
        }
        List<Integer> numeric = new ArrayList<>();
        for (int column : fitting) {
            if (sample.isNumeric(column) || sample.values(column).isEmpty()) {
                numeric.add(column);
            }
        }
        if (numeric.isEmpty()) {
            return fitting.isEmpty() ? NONE : fitting.get(0);
        }
        return amongNamed(table, numeric.get(0), taken);
    }

    /** Returns the usual column, with a warning if others have the name of a weight and other numbers. */
    public static int amongNamed(TableLayout table, int usual, List<Integer> taken) throws Refusal {
        requireUnique(table, usual);
        FirstRows sample = table.sample();
        Readings<Integer> readings = new Readings<>(table.input());
        readings.customary(usual, "the weights in " + table.quoted(usual), use(table, usual));
        for (int column : offered(table.header())) {
            if (!taken.contains(column)
                    && sample.isNumeric(column)
                    && !sample.isSame(column, usual)
                    && sample.share(column, value -> Numerals.count(value) == 0) < 1
                    && !Vocabulary.isWayBack(table.normal(usual), table.normal(column))
                    && !sample.holdsTimes(column)) {
                readings.rival(column, false, table.quoted(column), use(table, column));
            }
        }
        return readings.choose(0, "Several columns could hold the weights.");
    }

    /** Returns the index of the attribute with the name of a weight, or NONE. */
    public static int ofAttributes(List<String> names, List<String> numeric, Origin input) throws Refusal {
        List<Integer> fitting = fitting(names);
        if (fitting.isEmpty()) {
            return NONE;
        }
        int usual = fitting.stream()
                .filter(index -> numeric.contains(names.get(index)))
                .findFirst()
                .orElse(fitting.get(0));
        Readings<Integer> readings = new Readings<>(input);
        for (int index : offered(names)) {
            String name = names.get(index);
            if (index == usual || numeric.contains(name)) {
                Remedy how = Setting.WEIGHT_COLUMN.to(name.matches("\\w[\\w.-]*") ? name : Refusal.quote(name));
                readings.add(index, 0, index == usual, "the weights in " + Refusal.quote(name), how);
            }
        }
        return readings.choose(0, "Several attributes could hold the weights.");
    }

    private static List<Integer> fitting(List<String> names) {
        List<String> normal = new ArrayList<>();
        for (String name : names) {
            normal.add(Vocabulary.normal(name));
        }
        List<Integer> fitting = new ArrayList<>();
        for (Pattern pattern : WEIGHTS) {
            for (int column = 0; column < normal.size(); column++) {
                if (pattern.matcher(normal.get(column)).matches() && !fitting.contains(column)) {
                    fitting.add(column);
                }
            }
        }
        return fitting;
    }

    private static List<Integer> offered(List<String> names) {
        List<Integer> offered = fitting(names);
        for (int column = 0; column < names.size(); column++) {
            if (OFFERED.matcher(Vocabulary.normal(names.get(column))).matches() && !offered.contains(column)) {
                offered.add(column);
            }
        }
        return offered;
    }

    /** Returns the column of the weights where no name gives it, or NONE. */
    public static int byPosition(TableLayout table, Ends ends) throws Refusal {
        FirstRows sample = table.sample();
        if (!ends.byPosition()) {
            List<String> numeric = new ArrayList<>();
            for (int column = 0; column < table.width(); column++) {
                if (column != ends.source()
                        && column != ends.target()
                        && sample.isNumeric(column)
                        && !sample.holdsTimes(column)
                        && CodeColumn.Kind.of(table.title(column)) == null) {
                    numeric.add(table.title(column));
                }
            }
            warnOfUnused(numeric, table.input());
            return NONE;
        }
        boolean given = table.input().options.namesAnEnd();
        int after = given ? Math.min(ends.source(), ends.target()) : ends.target();
        List<Integer> free = table.free(Math.max(ends.source(), ends.target()));
        free.removeIf(column -> column <= after);
        if (free.size() == 2 && sample.holdsTimes(free.get(1))) {
            table.input()
                    .note(0, "The values in " + table.nameOf(free.remove(1)) + " look like times and are ignored.", "");
        }
        return free.isEmpty() ? NONE : free.size() == 1 ? orNone(table, free.get(0)) : amongUnnamed(table, free);
    }

    private static int orNone(TableLayout table, int column) throws Refusal {
        FirstRows sample = table.sample();
        int rows = sample.rows().size();
        boolean timestamps = sample.holdsTimes(column);
        String doubt;
        if (timestamps) {
            doubt = "look like timestamps";
        } else if (rows >= FirstRows.TELLING_ROWS && sample.countsUp(column)) {
            doubt = "count up like edge ids";
        } else if (looksLikeElapsedTime(sample, column)) {
            doubt = "never fall, like times";
        } else if (looksLikeTypes(sample, column)) {
            doubt = "are a few small numbers from 0, like types of relation";
        } else if (!table.header().isEmpty() && sample.isNumeric(column)) {
            doubt = "are taken for weights by their position";
        } else {
            return column;
        }
        return new Readings<Integer>(table.input())
                .add(column, 0, !timestamps, "weights", use(table, column))
                .add(NONE, 0, false, "no weights", Setting.UNWEIGHTED)
                .choose(
                        timestamps ? sample.rows().get(0).line() : 0,
                        "The values in " + table.quoted(column) + " " + doubt + ".");
    }

    /** A few rows may rise by chance, unless they start from 0 and go far beyond their number. */
    private static boolean looksLikeElapsedTime(FirstRows sample, int column) {
        List<SampledRow> rows = sample.rows();
        double last = 0;
        for (SampledRow row : rows) {
            byte[] cell = row.get(column).getBytes(UTF_8);
            double value = Numerals.decimal(cell, 0, cell.length);
            if (!(value >= last)) {
                return false;
            }
            last = value;
        }
        int distinct = sample.distinct(column);
        return (distinct >= 4 && rows.size() >= FirstRows.TELLING_ROWS)
                || (distinct >= 8 && !sample.countsUp(column))
                || (distinct >= 5 && sample.first(column) == 0);
    }

    private static boolean looksLikeTypes(FirstRows sample, int column) {
        Set<String> values = new HashSet<>(sample.values(column));
        if (!values.contains("0")
                || values.size() < 2
                || values.size() > MAX_TYPES
                || sample.rows().size() < 2 * values.size() + 2) {
            return false;
        }
        return IntStream.range(0, values.size()).allMatch(type -> values.contains(String.valueOf(type)));
    }

    private static int amongUnnamed(TableLayout table, List<Integer> free) throws Refusal {
        Readings<Integer> readings = new Readings<>(table.input());
        for (int column : free) {
            if (table.sample().isNumeric(column) && !table.sample().holdsTimes(column)) {
                readings.rival(column, true, "the weights in " + table.quoted(column), use(table, column));
            }
        }
        return readings.rival(NONE, false, "no weights", Setting.UNWEIGHTED)
                .choose(0, "Nothing says which column holds the weights.", table.unclear());
    }

    /** Returns the option for the weights that go with ends that were chosen by their position. */
    static Remedy optionAfter(TableLayout table, int target) {
        for (int column : table.free(target)) {
            if (column > target
                    && table.sample().isNumeric(column)
                    && !table.sample().holdsTimes(column)) {
                return use(table, column);
            }
        }
        return Setting.UNWEIGHTED;
    }

    private static Remedy use(TableLayout table, int column) {
        return Setting.WEIGHT_COLUMN.to(table.option(column));
    }

    /** Refuses a name that two columns have. */
    public static void requireUnique(TableLayout table, int column) throws Refusal {
        String name = table.title(column);
        if (table.header().indexOf(name) != table.header().lastIndexOf(name)) {
            throw table.input()
                    .error(
                            0,
                            "Two columns are called " + Refusal.quote(name) + ".",
                            "Give {} as a number.",
                            Setting.WEIGHT_COLUMN);
        }
    }

    /** Warns that a graph is read without weights although these numeric columns or attributes might hold them. */
    public static void warnOfUnused(List<String> numeric, Origin input) {
        List<String> candidates = new ArrayList<>(numeric);
        // A time that does not look like a timestamp may be one of travel.
        candidates.removeIf(name ->
                ColumnNames.isBookkeeping(name) && !Vocabulary.normal(name).equals("time"));
        if (!candidates.isEmpty()) {
            input.warn(
                    0,
                    "Nothing is named like a weight, so every edge weighs 1.",
                    "To take {}, use {}; to confirm, use {}.",
                    Remedy.of(ColumnNames.list(candidates)),
                    Setting.WEIGHT_COLUMN,
                    Setting.UNWEIGHTED);
        }
    }

    /** Returns whether a column of this name could change the distances. */
    public static boolean mayMatter(String name) {
        return !offered(List.of(name)).isEmpty();
    }
}
