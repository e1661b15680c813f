package org.npairs.io.meaning;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.npairs.io.spi.Refusal;
import org.npairs.io.spi.Remedy;
import org.npairs.io.spi.Remedy.Setting;
import org.npairs.io.text.ReadOptions;
import org.npairs.io.text.Readings;
import org.npairs.io.text.SampledRow;

/**
 * Finds the columns of the two ends in a table of edges or pairs: those that the user gave, or else the plausible
 * {@link Readings} by the names, or else those by position and values.
 */
public final class EndColumns {

    /** The share of vertices from which a column holds vertices, some of them unknown. */
    static final double MOSTLY = 0.9;

    private static final int NONE = TableLayout.NONE;
    private static final int MAX_NAMED_PAIRS = 8;
    private static final int MAX_COMPARED_COLUMNS = 40;

    private final TableLayout table;
    private final FirstRows sample;
    private final ReadOptions options;
    private final @Nullable Predicate<String> isVertex;
    private final int weight;
    private final Readings<Ends> readings;
    private final double[] shares;
    private boolean sawRival;
    private String doubt = "Other columns could hold the two ends.";

    private EndColumns(TableLayout table, @Nullable Predicate<String> isVertex, int weight) {
        this.table = table;
        this.isVertex = isVertex;
        this.weight = weight;
        sample = table.sample();
        options = table.input().options;
        readings = new Readings<>(table.input());
        shares = new double[table.width()];
        Arrays.fill(shares, Double.NaN);
    }

    public static Ends ofPairs(TableLayout table, Predicate<String> isVertex) throws Refusal {
        return new EndColumns(table, isVertex, NONE).choose(false);
    }

    /** The weight is its column if that is known. Some kinds of list prescribe that the ends come first. */
    public static Ends ofEdges(TableLayout table, int weight, boolean comeFirst) throws Refusal {
        return new EndColumns(table, null, weight).choose(comeFirst);
    }

    private Ends choose(boolean comeFirst) throws Refusal {
        List<Ends> named = ColumnNames.allEnds(table.header(), MAX_NAMED_PAIRS);
        List<Integer> free = table.free(weight);
        Ends resort = named.isEmpty() ? ColumnNames.lastResort(table.header()) : null;
        if (resort != null
                && !options.namesAnEnd()
                && (isVertex == null ? !hasRoles(free) : free.size() < 2)
                && canBeEnds(resort.source(), resort.target())) {
            return resort;
        }
        if (options.namesAnEnd() || (comeFirst && named.isEmpty())) {
            return complete(named.isEmpty() ? null : named.get(0), free);
        }
        if (!named.isEmpty()) {
            addNamed(named);
        } else if (free.size() < 2 || sample.rows().isEmpty()) {
            return complete(null, free);
        } else {
            addByPosition(free);
        }
        if (!sawRival && named.isEmpty()) {
            // One column of ids or names may stand before the points.
            int first =
                    free.size() > 3 && !sample.isFractional(free.get(0)) && sample.isFractional(free.get(1)) ? 1 : 0;
            Coordinates.refuseIn(table, free.subList(first, first + 2), isVertex);
        } else if (!sawRival && isVertex != null) {
            Coordinates.refuseIn(
                    table, List.of(named.get(0).source(), named.get(0).target()), isVertex);
        }
        if (readings.size() == 0) {
            throw unclear();
        }
        return readings.choose(0, doubt, table.unclear());
    }

    /** Takes the ends that the user gave, and any other by its name or its place. */
    private Ends complete(@Nullable Ends named, List<Integer> free) throws Refusal {
        int source = table.given(options.sourceColumn);
        int target = table.given(options.targetColumn);
        if (named != null && source == NONE) {
            source = named.source() == target ? named.target() : named.source();
        }
        if (named != null && target == NONE) {
            target = named.target() == source ? named.source() : named.target();
        }
        int open = (source == NONE ? 1 : 0) + (target == NONE ? 1 : 0);
        if (sample.rows().isEmpty() && free.size() < 2) {
            free.addAll(List.of(0, 1));
        }
        free.removeAll(List.of(source, target));
        if (free.size() < open) {
            throw unclear();
        }
        source = source == NONE ? free.remove(0) : source;
        target = target == NONE ? free.remove(0) : target;
        if (source == target) {
            throw table.input().error(0, "The source and the target are the same column.", "Check {}.", bothEnds());
        }
        return new Ends(source, target, open > 0 || table.header().isEmpty());
    }

    private boolean hasRoles(List<Integer> free) {
        return free.size() > 1 && namePoints(free.get(0), free.get(1)) > Readings.CLEAR;
    }

    private void addNamed(List<Ends> named) {
        Ends usual = named.get(0);
        for (Ends ends : named.subList(1, named.size())) {
            if (isVertex == null
                    && table.normal(ends.source()).equals("from")
                    && table.normal(usual.source()).equals("u")
                    && joinsTheSame(ends, usual)) {
                // OSMnx orders u and v anyhow in an undirected graph, and keeps the direction in from and to.
                add(options.directed ? ends : usual, 0, true);
                return;
            }
        }
        for (Ends ends : named.subList(1, named.size())) {
            if (canBeEnds(ends.source(), ends.target()) && isRival(ends, usual, named)) {
                add(ends, namedPoints(ends, named), false);
            }
        }
        sawRival = readings.size() > 0;
        if (!sawRival || isPossible(usual, named)) {
            add(usual, sawRival ? namedPoints(usual, named) : 0, true);
        }
        for (Ends ends :
                sawRival || table.width() == 2 ? List.<Ends>of() : ColumnNames.halfRivals(table.header(), usual)) {
            int own = ends.source() == usual.source() ? ends.target() : ends.source();
            boolean paired = named.stream()
                    .anyMatch(other -> arePartners(other) && (other.source() == own || other.target() == own));
            boolean same = sample.isSame(ends.source(), usual.source()) && sample.isSame(ends.target(), usual.target());
            if (!paired
                    && !same
                    && own != weight
                    && canBeEnds(ends.source(), ends.target())
                    && (isVertex != null || sample.overlap(ends.source(), ends.target()) > 0)) {
                add(ends, 0, false);
            }
        }
    }

    private boolean joinsTheSame(Ends one, Ends other) {
        return sample.rows().stream()
                .allMatch(row -> new HashSet<>(List.of(row.get(one.source()), row.get(one.target())))
                        .equals(new HashSet<>(List.of(row.get(other.source()), row.get(other.target())))));
    }

    private boolean isPossible(Ends ends, List<Ends> named) {
        if (isVertex != null) {
            return Math.min(share(ends.source()), share(ends.target())) > 0
                    || (options.blankUnknown
                            && !isBorrowed(ends, named)
                            && share(ends.source()) + share(ends.target()) > 0);
        }
        return !isBorrowed(ends, named) || sample.overlap(ends.source(), ends.target()) > 0;
    }

    /** Returns whether a pair of names takes its target from a pair that belongs together, as source does from from,to. */
    private boolean isBorrowed(Ends ends, List<Ends> named) {
        for (Ends other : named) {
            if (other.target() == ends.target()
                    && !arePartners(ends)
                    && (arePartners(other) || (areNeighbours(other) && !areNeighbours(ends)))) {
                return true;
            }
        }
        return false;
    }

    private static boolean areNeighbours(Ends ends) {
        return ends.target() == ends.source() + 1;
    }

    private boolean arePartners(Ends ends) {
        return ColumnNames.arePartners(table.title(ends.source()), table.title(ends.target()));
    }

    private boolean isRival(Ends ends, Ends usual, List<Ends> named) {
        String name = Vocabulary.normal(table.title(ends.source()));
        boolean same = sample.isSame(ends.source(), usual.source()) && sample.isSame(ends.target(), usual.target());
        if (same || isBorrowed(ends, named) || (name.equals("start") && isPossible(usual, named))) {
            return false;
        }
        // A name or a region of each end says no more than the end itself.
        boolean bare = name.length() <= "origin".length() || ColumnNames.isNode(name);
        return isVertex != null || bare || isBorrowed(usual, named) || !describes(ends, usual);
    }

    private boolean describes(Ends attributes, Ends ends) {
        Map<String, String> known = new HashMap<>();
        for (SampledRow row : sample.rows()) {
            String source = row.get(attributes.source());
            String target = row.get(attributes.target());
            if (!source.equals(known.computeIfAbsent(row.get(ends.source()), id -> source))
                    || !target.equals(known.computeIfAbsent(row.get(ends.target()), id -> target))) {
                return false;
            }
        }
        return true;
    }

    private int namedPoints(Ends ends, List<Ends> named) {
        boolean constant =
                sample.rows().size() > 2 && sample.distinct(ends.source()) == 1 && sample.distinct(ends.target()) == 1;
        boolean unknown = isVertex != null && !options.blankUnknown && !canBeEnds(ends.source(), ends.target());
        return (constant || unknown || isBorrowed(ends, named) ? -Readings.CLEAR : 0)
                + (ColumnNames.isNode(table.title(ends.source())) && !isBorrowed(ends, named) ? 1 : 0);
    }

    private void addByPosition(List<Integer> free) {
        int first = free.get(0);
        int second = free.get(1);
        if (free.size() == 2 && table.width() <= (weight == NONE ? 2 : 3)) {
            add(new Ends(first, second, true), 0, true);
            return;
        }
        int usual = usualStart(free);
        for (int i = 0; i < Math.min(free.size(), MAX_COMPARED_COLUMNS); i++) {
            for (int j = i + 1; j < Math.min(free.size(), MAX_COMPARED_COLUMNS); j++) {
                int source = free.get(i);
                int target = free.get(j);
                boolean customary = i == usual && j == i + 1;
                boolean byName = (j == i + 1 || Vocabulary.areRoles(table.title(source), table.title(target)))
                        && namePoints(source, target) > namePoints(first, second);
                boolean plausible =
                        !customary && (byName || isLikelyPlace(free, i, j, usual)) && canBeEnds(source, target);
                sawRival |= plausible;
                if (customary || plausible) {
                    boolean byPosition = customary || !byName;
                    add(
                            new Ends(source, target, byPosition),
                            namePoints(source, target) - flaws(free, i, j),
                            customary && canBeRead(source, target));
                }
            }
        }
    }

    /** Returns where among the free columns the ends customarily start, or NONE if the table is too wide to say. */
    private int usualStart(List<Integer> free) {
        if (free.size() <= 2) {
            return 0;
        }
        boolean counts = sample.countsUp(free.get(0));
        int columns = free.size() + (weight == NONE ? 0 : 1);
        if (columns == 3
                && ColumnNames.areDefaults(table.header())
                && table.title(0).endsWith("0")
                && table.title(0).length() > 1) {
            return counts
                            && !sample.follows(1, 0)
                            && canBeEnds(1, 2)
                            && (isVertex != null || sample.overlap(1, 2) >= sample.overlap(0, 1) / 2)
                    ? 1
                    : 0;
        }
        if (isVertex != null
                || columns == 3
                || (weight != NONE && weight < free.get(2) && table.header().isEmpty())) {
            return 0;
        }
        int last = weight != NONE ? weight : free.get(free.size() - 1);
        if (counts && columns == 4 && sample.isWhole(free.get(2)) && (weight != NONE || sample.isFractional(last))) {
            return 1;
        }
        boolean path = counts && sample.countsUp(free.get(1)) && sample.holdsTimes(last);
        return path || (!counts && table.header().isEmpty()) ? 0 : NONE;
    }

    /** Returns whether the values give a reason to pass over the free columns before and between these two. */
    private boolean isLikelyPlace(List<Integer> free, int i, int j, int usual) {
        if (i == 0 && j == 1) {
            return usual != NONE
                    || table.header().isEmpty()
                    || namePoints(free.get(0), free.get(1)) > 0
                    || sample.overlap(free.get(0), free.get(1)) > 0;
        }
        if (isVertex != null) {
            for (int k = 0; k < j; k++) {
                if (k != i && !(k < i && isRowNumber(free, k)) && share(free.get(k)) > 0) {
                    return false;
                }
            }
            return true;
        }
        if (i == 0 && j == 2) {
            return isRelation(free.get(1), free.get(0), free.get(2));
        }
        double overlap = j == i + 1 ? sample.overlap(free.get(i), free.get(j)) : -1;
        if (usual == NONE) {
            return overlap > 0 || (i == 1 && j == 2 && sample.countsUp(free.get(0)));
        }
        boolean telling =
                sample.rows().size() >= FirstRows.TELLING_ROWS || Vocabulary.isRowId(table.title(free.get(0)));
        return i == 1
                && j == 2
                && isRowNumber(free, 0)
                && (telling || (sample.rows().size() > 4 && overlap >= 0.5));
    }

    private boolean isRowNumber(List<Integer> free, int index) {
        int column = free.get(index);
        if (Vocabulary.isRowId(table.title(column))) {
            return sample.distinct(column) == sample.rows().size();
        }
        int next = free.get(index + 1);
        // Along a path the second end counts up too, and a third column has no reason to.
        boolean path = sample.follows(next, column)
                && !(index + 2 < free.size() && sample.follows(free.get(index + 2), column));
        boolean numbers = sample.rows().size() > 2 && sample.holdsRowNumbers(column) && !path;
        if (numbers) {
            doubt = "The first column counts up like row numbers.";
        }
        return numbers;
    }

    /** Returns whether a column has few values, like the type of a relation between the two beside it. */
    private boolean isRelation(int middle, int left, int right) {
        boolean few = 2 * sample.distinct(middle) < Math.min(sample.distinct(left), sample.distinct(right));
        boolean relation = sample.isNumeric(right)
                ? (few || !sample.isNumeric(middle))
                        && (sample.rows().size() >= FirstRows.TELLING_ROWS
                                || sample.overlap(left, right) > sample.overlap(left, middle))
                        && (sample.isNumeric(middle) || sample.overlap(left, right) > 0)
                : sample.overlap(left, middle) == 0
                        && (sample.distinct(middle) < sample.distinct(right) || sample.overlap(left, right) > 0);
        if (relation) {
            doubt = "The values in " + table.quoted(middle) + " are few, like types of relation.";
        }
        return relation;
    }

    private int namePoints(int source, int target) {
        String one = table.title(source);
        String other = table.title(target);
        if (table.header().isEmpty() || ColumnNames.areDefaults(table.header())) {
            return 0;
        }
        int points = Vocabulary.areRoles(one, other) ? Readings.CLEAR + 1 : Vocabulary.areKin(one, other) ? 1 : 0;
        return points > 0 && ColumnNames.isNode(one) ? points + Readings.CLEAR : points;
    }

    /** Returns the points that two of the free columns lose by what they hold. */
    private int flaws(List<Integer> free, int i, int j) {
        int source = free.get(i);
        int target = free.get(j);
        boolean rowId = Vocabulary.isRowId(table.title(source)) && isRowNumber(free, i);
        if (isVertex == null) {
            // Text cannot be the weight, so that column wants another role.
            boolean leavesText = j == 1 && free.size() == 3 && weightIsOpen() && !sample.isNumeric(free.get(2));
            return rowId || leavesText ? Readings.CLEAR : 0;
        }
        boolean unlike = (share(source) == 0 || share(target) == 0)
                && (sample.isWhole(source) != sample.isWhole(target) || share(source) + share(target) == 0);
        boolean beyond = !options.blankUnknown && share(source) < 1 && isRowNumber(free, i);
        return rowId || unlike || beyond ? Readings.CLEAR : 0;
    }

    private boolean canBeEnds(int source, int target) {
        if (isVertex != null) {
            return share(source) >= MOSTLY && share(target) >= MOSTLY && !isQuantity(source) && !isQuantity(target);
        }
        return canBeEnd(source) && canBeEnd(target) && sample.isNumeric(source) == sample.isNumeric(target);
    }

    private boolean canBeEnd(int column) {
        return !sample.isEmpty(column)
                && !sample.isFractional(column)
                && sample.share(column, value -> value.equalsIgnoreCase("true") || value.equalsIgnoreCase("false")) < 1
                && !sample.holdsTimes(column)
                && !isQuantity(column);
    }

    private boolean isQuantity(int column) {
        return !table.header().isEmpty()
                && (Vocabulary.isQuantity(table.title(column))
                        || CodeColumn.Kind.of(table.title(column)) != null
                        || Coordinates.isNamed(table, column));
    }

    /** Custom has no say for pairs that would stop at an unknown vertex. */
    private boolean canBeRead(int source, int target) {
        return isVertex == null || options.blankUnknown || share(source) + share(target) == 2;
    }

    private double share(int column) {
        if (Double.isNaN(shares[column])) {
            shares[column] = sample.share(column, Objects.requireNonNull(isVertex));
        }
        return shares[column];
    }

    private boolean weightIsOpen() {
        return isVertex == null && weight == NONE && !options.unweighted && options.weightColumn == null;
    }

    private void add(Ends ends, int points, boolean customary) {
        Remedy how = Remedy.of(
                "use {} {}",
                Setting.SOURCE_COLUMN.to(table.option(ends.source())),
                Setting.TARGET_COLUMN.to(table.option(ends.target())));
        if (ends.byPosition() && weightIsOpen() && table.width() > 2) {
            how = how.then(" {}", WeightColumns.optionAfter(table, ends.target()));
        }
        String meaning = "the ends in " + table.quoted(ends.source()) + " and " + table.quoted(ends.target());
        readings.add(ends, points, customary, meaning, how);
    }

    private Refusal unclear() {
        Remedy columns = isVertex == null
                ? bothEnds().then(", and {} or {}", Setting.WEIGHT_COLUMN, Setting.UNWEIGHTED)
                : bothEnds();
        return table.input().error(0, table.unclear(), "Give {}, by name or by number from 1.", columns);
    }

    private static Remedy bothEnds() {
        return Remedy.of("{} and {}", Setting.SOURCE_COLUMN, Setting.TARGET_COLUMN);
    }
}
