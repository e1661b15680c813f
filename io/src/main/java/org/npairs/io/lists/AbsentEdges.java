package org.npairs.io.lists;

import java.util.Set;
import org.npairs.io.draft.GraphDraft;
import org.npairs.io.draft.WeightReader;
import org.npairs.io.meaning.EdgeColumns;
import org.npairs.io.meaning.FirstRows;
import org.npairs.io.meaning.TableLayout;
import org.npairs.io.spi.Cells;
import org.npairs.io.spi.Refusal;
import org.npairs.io.spi.Remedy.Setting;
import org.npairs.io.spi.RowOutput;
import org.npairs.io.text.Numerals;
import org.npairs.io.text.Origin;
import org.npairs.io.text.ReadOptions;
import org.npairs.io.text.Readings;
import org.npairs.io.text.Tally;

/**
 * Finds the rows of an edge list that stand for no edge: those with a mark for a missing value, and the zeros of a
 * matrix that was melted into a list. A mark is clearly one if it stands bare among quoted names or among numbers.
 * Otherwise it may be a name, such as Namibia's NA, and stays one.
 */
final class AbsentEdges {
    /** No name looks like these. */
    private static final Set<String> CERTAIN_MARKS = Set.of("\\N", "<NA>");

    /** The rows that have a cost in one direction only. */
    final Tally emptyWays = new Tally();

    private final Origin input;
    private final ReadOptions options;
    private final boolean numericEnds;
    private final Tally skipped = new Tally();
    private final Tally kept = new Tally();
    private final Tally minusOnes = new Tally();
    private final Tally zeros = new Tally();
    private final Tally barriers = new Tally();
    private final TableLayout table;
    private boolean quotesNames;
    private boolean hasOtherNegatives;

    AbsentEdges(TableLayout table, EdgeColumns columns) {
        this.table = table;
        input = table.input();
        options = input.options;
        numericEnds = isNumbers(table.sample(), columns.source()) && isNumbers(table.sample(), columns.target());
    }

    private static boolean isNumbers(FirstRows sample, int column) {
        return sample.isNumeric(column) && sample.isWhole(column);
    }

    /** Quotes that a name does not need show a writer that quotes all text. */
    private static boolean isQuotedNeedlessly(Cells row, int column) throws Refusal {
        return row.isQuoted(column)
                && row.text(column).matches("[\\w.:-]+")
                && !Numerals.isMissingMark(row.text(column));
    }

    /** Returns whether an end that is not a plain number is missing. The other is the column of the other end. */
    boolean isMissingEnd(Cells row, int column, int other) throws Refusal {
        boolean quoted = row.isQuoted(column);
        quotesNames = quotesNames || (quoted && isQuotedNeedlessly(row, column));
        byte[] bytes = row.bytes(column);
        if (bytes != null
                && row.end(column) - row.start(column) > Numerals.LONGEST_MARK
                && bytes[row.start(column)] != '-') {
            return false;
        }
        String text = row.text(column);
        if (text.startsWith("-") && Numerals.isNumber(text)) {
            return isMissingNumber(row, text);
        }
        if (text.isEmpty() && !Boolean.TRUE.equals(options.skipMissing)) {
            throw input.error(
                    row.line(),
                    "A vertex is missing: an edge needs two.",
                    "Fill it in, or leave such rows out with {}.",
                    Setting.MISSING.to("skip"));
        }
        if (!text.isEmpty()
                && (!Numerals.isMissingMark(text)
                        || Boolean.FALSE.equals(options.skipMissing)
                        || (options.skipMissing == null && table.isString(column) && !numericEnds))) {
            return false;
        }
        boolean clear = !quoted
                && (numericEnds || CERTAIN_MARKS.contains(text) || quotesNames || isQuotedNeedlessly(row, other));
        boolean skip = clear || options.skipMissing != null;
        (skip ? skipped : kept).add(row.line(), text);
        return skip;
    }

    /** A parent of -1 or -9999 is none, if no other id is negative. */
    private boolean isMissingNumber(Cells row, String text) {
        boolean minusOne = text.length() < 12 && text.matches("-(?:1|999+)(?:\\.0)?");
        hasOtherNegatives |= !minusOne;
        boolean skip = minusOne && Boolean.TRUE.equals(options.skipMissing);
        if (minusOne) {
            (skip ? skipped : minusOnes).add(row.line(), text);
        }
        return skip;
    }

    boolean isMissingWeight(Cells row, int column) throws Refusal {
        boolean skip = Boolean.TRUE.equals(options.skipMissing)
                && Double.isNaN(row.decimal(column))
                && WeightReader.isAbsent(row.text(column));
        if (skip) {
            skipped.add(row.line(), row.text(column));
        }
        return skip;
    }

    /** Counts an edge of weight 0 that is not a loop, and returns whether it is left out. */
    boolean skipsZero(Cells row) {
        zeros.add(row.line(), "");
        return Boolean.TRUE.equals(options.skipZeros);
    }

    /** Returns whether a way is left out because its cost is a mark such as 1000000, beside a small one for the other way. */
    boolean isBarrier(Cells row, double cost, double other) {
        boolean barrier = GraphDraft.isBarrier(cost, other);
        if (barrier) {
            barriers.add(row.line(), RowOutput.spell(cost));
        }
        return barrier && options.skipsClosed(true);
    }

    void report(long rows, long loops, long vertices) throws Refusal {
        Readings.closed(
                input, barriers, "A cost of " + barriers.mark + " in one direction may mark a closed way", true);
        if (options.skipMissing == null && emptyWays.rows > 0) {
            input.warn(
                    emptyWays.line,
                    "A row without a value in " + emptyWays.mark + " does not lead that way" + emptyWays.inAll(),
                    "To confirm, use {}.",
                    Setting.MISSING.to("skip"));
        }
        if (options.skipMissing == null) {
            reportMarks(skipped, true);
            reportMarks(kept, false);
            reportMarks(hasOtherNegatives || minusOnes.rows < 2 ? new Tally() : minusOnes, false);
        } else if (skipped.rows > 0) {
            input.note(skipped.line, "Rows with a missing value are left out" + skipped.inAll(), "");
        }
        long edges = rows - loops;
        long pairs = vertices * (vertices - 1);
        boolean melted = edges == pairs || 2 * edges == pairs;
        if (options.skipZeros == null
                && zeros.rows > 0
                && (melted ? vertices > 3 || loops > 0 || zeros.rows > 1 : zeros.rows > 2 && 4 * zeros.rows >= edges)) {
            int rowsPerEdge = edges == pairs && zeros.rows % 2 == 0 ? 2 : 1;
            new Readings<Boolean>(input)
                    .customary(false, "edges of weight 0", Setting.ZEROS.to("keep"))
                    .rival(true, false, "0 as no edge", Setting.ZEROS.to("skip"))
                    .choose(
                            zeros.line,
                            zeros.rows / rowsPerEdge + " of the " + edges / rowsPerEdge
                                    + " edges weigh 0, as in a matrix that was melted with its zeros.");
        }
    }

    private void reportMarks(Tally tally, boolean skips) throws Refusal {
        if (tally.rows > 0) {
            new Readings<Boolean>(input)
                    .customary(false, "the mark as a vertex", Setting.MISSING.to("keep"))
                    .rival(true, skips, "such rows left out", Setting.MISSING.to("skip"))
                    .choose(tally.line, Refusal.quote(tally.mark) + " may mark a missing value" + tally.inAll());
        }
    }
}
