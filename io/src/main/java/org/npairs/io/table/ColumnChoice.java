package org.npairs.io.table;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.npairs.io.InputException;
import org.npairs.io.text.InputFile;
import org.npairs.io.text.Numerals;
import org.npairs.io.text.ReadOptions;

/**
 * Chooses the columns of a list: those that the user named, then those that the header names, then by position.
 * Position is trusted only as far as the values bear it out, so that an edge id or a time is not taken for a vertex or a
 * weight.
 */
public final class ColumnChoice {
    public static final int NONE = -1;

    private final TextTable table;
    private final FirstRows sample;
    private final ReadOptions options;
    private int source = NONE;
    private int target = NONE;
    private int weight = NONE;
    private boolean endsByPosition;

    private ColumnChoice(TextTable table, FirstRows sample, ReadOptions options) throws InputException {
        this.table = table;
        this.sample = sample;
        this.options = options;
        source = given(options.sourceColumn);
        target = given(options.targetColumn);
        ColumnNames.Ends named = ColumnNames.ends(table.header);
        if (named != null && source == NONE) {
            source = named.source() == target ? named.target() : named.source();
        }
        if (named != null && target == NONE) {
            target = named.target() == source ? named.source() : named.target();
        }
    }

    public static ColumnChoice forPairs(TextTable table, ReadOptions options) throws InputException {
        ColumnChoice choice = new ColumnChoice(table, table.sample, options);
        List<Integer> free = choice.free();
        if (choice.source == NONE && choice.target == NONE && free.size() > 2) {
            choice.warnIfRowNumbers(free.get(0));
        }
        choice.takeEnds(free);
        return choice;
    }

    /** The hint is the weight column that the kind of list prescribes, if it does; {@link #NONE} for no weights. */
    public static ColumnChoice forEdges(TextTable table, FirstRows sample, ReadOptions options, @Nullable Integer hint)
            throws InputException {
        ColumnChoice choice = new ColumnChoice(table, sample, options);
        choice.chooseForEdges(hint);
        return choice;
    }

    /** For a list whose third cell holds named attributes. */
    public static ColumnChoice firstTwo(TextTable table, ReadOptions options) throws InputException {
        ColumnChoice choice = new ColumnChoice(table, table.sample, options);
        choice.takeEnds(choice.free());
        return choice;
    }

    public int source() {
        return source;
    }

    public int target() {
        return target;
    }

    public int weight() {
        return weight;
    }

    private void chooseForEdges(@Nullable Integer hint) throws InputException {
        boolean open = !options.unweighted && options.weightColumn == null && hint == null;
        if (!options.unweighted) {
            weight = options.weightColumn == null && hint != null ? hint : given(options.weightColumn);
        }
        if (open) {
            List<String> others = new ArrayList<>(table.header);
            for (int column = 0; column < others.size(); column++) {
                others.set(column, isEnd(column) ? "" : others.get(column));
            }
            weight = ColumnNames.weight(others, table.input);
        }
        List<Integer> free = free();
        if (source == NONE && target == NONE && hint == null) {
            dropEdgeIds(free);
        }
        takeEnds(free);
        if (isEnd(weight)) {
            throw table.input.error(0, "The weight column is also a vertex column.", "Name three different columns.");
        }
        if (open && weight == NONE) {
            chooseUnnamedWeight(free);
        }
        if (weight != NONE
                && weight < table.header.size()
                && !Numerals.isNumber(String.valueOf(options.weightColumn))) {
            requireUnique(weight);
        }
    }

    private int given(@Nullable String column) throws InputException {
        return column == null ? NONE : ColumnNames.require(table.header, table.width, column, table.input);
    }

    private boolean isEnd(int column) {
        return column != NONE && (column == source || column == target);
    }

    /** Returns the columns that have no role yet and might have one. */
    private List<Integer> free() {
        List<Integer> free = new ArrayList<>();
        for (int column = 0; column < table.width; column++) {
            boolean bookkeeping = !table.header.isEmpty() && ColumnNames.isBookkeeping(table.header.get(column));
            boolean useless = table.width > 2 && (bookkeeping || sample.isEmpty(column));
            if (!useless && !isEnd(column) && column != weight) {
                free.add(column);
            }
        }
        return free;
    }

    private void dropEdgeIds(List<Integer> free) throws InputException {
        int columns = free.size() + (weight == NONE ? 0 : 1);
        if (free.size() <= 2 || (weight != NONE && weight < free.get(2) && table.header.isEmpty())) {
            return;
        }
        boolean counts = sample.countsUp(free.get(0));
        int last = weight != NONE ? weight : free.get(free.size() - 1);
        if (columns == 3) {
            if (sample.isWhole(last)) {
                warnIfRowNumbers(free.get(0));
            }
        } else if (counts && columns == 4 && sample.isWhole(free.get(2)) && (weight != NONE || isFractional(last))) {
            table.input.warn(
                    0,
                    "The first column counts up, so it is taken for an edge id. If it is a vertex, use"
                            + " --source-column and --target-column.");
            free.remove(0);
        } else if (counts ? !(sample.countsUp(free.get(1)) && sample.holdsTimes(last)) : !table.header.isEmpty()) {
            throw unclear();
        }
    }

    private boolean isFractional(int column) {
        return sample.isNumeric(column) && !sample.isWhole(column) && !sample.holdsTimes(column);
    }

    private void warnIfRowNumbers(int column) {
        if (sample.rows().size() >= FirstRows.TELLING_ROWS && sample.countsUp(column) && !sample.countsUp(column + 1)) {
            table.input.warn(
                    0,
                    "The first column is read as vertices, but counts up like row numbers. Say which columns hold"
                            + " vertices with " + endOptions() + ".");
        }
    }

    private void takeEnds(List<Integer> free) throws InputException {
        endsByPosition = source == NONE || target == NONE;
        if (sample.rows().isEmpty() && free.size() < 2 && endsByPosition) {
            free.addAll(List.of(0, 1));
        }
        if (free.size() < (source == NONE ? 1 : 0) + (target == NONE ? 1 : 0)) {
            throw unclear();
        }
        source = source == NONE ? free.remove(0) : source;
        target = target == NONE ? free.remove(0) : target;
        if (source == target) {
            throw table.input.error(0, "The source and the target are the same column.", "Check " + endOptions() + ".");
        }
    }

    private void chooseUnnamedWeight(List<Integer> free) throws InputException {
        if (!endsByPosition && !table.header.isEmpty()) {
            List<String> numeric = new ArrayList<>();
            for (int column = 0; column < table.width; column++) {
                if (!isEnd(column) && sample.isNumeric(column) && !sample.holdsTimes(column)) {
                    numeric.add(table.header.get(column));
                }
            }
            ColumnNames.warnOfUnused(numeric, table.input);
            return;
        }
        free.removeIf(column -> column < Math.min(source, target));
        if (free.size() == 2 && sample.holdsTimes(free.get(1))) {
            table.input.note(0, "The values in " + table.nameOf(free.remove(1)) + " look like times and are ignored.");
        }
        if (free.size() > 1) {
            throw unclear();
        }
        if (free.size() == 1) {
            weight = free.get(0);
            checkUnnamedWeight();
        }
    }

    private void checkUnnamedWeight() throws InputException {
        String choice = "If they are weights, use --weight-column " + (weight + 1) + "; if not, use --unweighted.";
        if (sample.holdsTimes(weight)) {
            long line = sample.rows().get(0).line();
            throw table.input.error(line, "The values in " + table.nameOf(weight) + " look like timestamps.", choice);
        }
        if (!table.header.isEmpty()) {
            table.input.warn(
                    0,
                    "The values in " + InputFile.quote(table.nameOf(weight))
                            + " are taken for weights by their position. " + choice);
        } else if (sample.rows().size() >= FirstRows.TELLING_ROWS && sample.countsUp(weight)) {
            table.input.warn(0, "The weights in " + table.nameOf(weight) + " count up like edge ids. " + choice);
        }
    }

    private void requireUnique(int column) throws InputException {
        String name = table.header.get(column);
        if (table.header.indexOf(name) != table.header.lastIndexOf(name)) {
            throw table.input.error(
                    0, "Two columns are called " + InputFile.quote(name) + ".", "Give --weight-column as a number.");
        }
    }

    private InputException unclear() {
        String columns = table.header.isEmpty() ? "have no header" : "are called " + ColumnNames.list(table.header);
        String weights = options.kind == ReadOptions.Kind.GRAPH ? ", and --weight-column or --unweighted" : "";
        return table.input.error(
                0,
                "The " + table.width + " columns " + columns + ", which leaves open what each holds.",
                "Give " + endOptions() + weights + ", by name or by number from 1.");
    }

    private String endOptions() {
        return options.flag("source-column") + " and " + options.flag("target-column");
    }
}
