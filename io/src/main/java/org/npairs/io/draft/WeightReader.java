package org.npairs.io.draft;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.regex.Pattern;
import org.npairs.Graph;
import org.npairs.io.spi.Cells;
import org.npairs.io.spi.Refusal;
import org.npairs.io.spi.Remedy;
import org.npairs.io.spi.Remedy.Setting;
import org.npairs.io.spi.RowOutput;
import org.npairs.io.text.CurrentRow;
import org.npairs.io.text.Numerals;
import org.npairs.io.text.Origin;
import org.npairs.io.text.ReadOptions;

/**
 * Reads the weights of one file. The first number that can be read in only one way, such as 0.5, 2,75 or 1.234,5,
 * settles the decimal mark for the whole file. A number such as 1,234 is refused where nothing has settled it.
 */
public final class WeightReader {
    private static final Pattern SPACED =
            Pattern.compile("[+-]?\\d{1,3}(?:[ '\\u00a0\\u202f\\u2019]\\d{3})++(?:[.,]\\d*)?");
    private static final Pattern GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2}(?:_\\d{3})++(?:\\.\\d*)?");
    private static final Pattern CLOSED = Pattern.compile("(?i)\\+?inf(?:inity)?");
    private static final Pattern NOT_FINITE = Pattern.compile("(?i)[+-]?(?:nan|inf|infinity)");

    private final Origin input;
    private final boolean unweighted;
    private final boolean semicolons;
    private final Remedy orSkip;
    private char mark;
    private boolean groupsThousands;

    public WeightReader(Origin input) {
        this(input, CurrentRow.BLANKS, false);
    }

    /** The last argument says whether a row without a weight could be left out. */
    public WeightReader(Origin input, char delimiter, boolean skippable) {
        ReadOptions options = input.options;
        orSkip = skippable ? Remedy.of(", leave such rows out with {}", Setting.MISSING.to("skip")) : Remedy.of("");
        this.input = input;
        unweighted = options.unweighted;
        semicolons = delimiter == ';';
        mark = options.decimalMark;
        groupsThousands = mark != 0;
    }

    /** Lets a weight from further down settle the decimal mark. */
    public void preview(String text) {
        if (Numerals.isNumber(text) && !Numerals.isAmbiguous(text)) {
            learnFrom(text);
        }
    }

    /** Returns whether a point is known to mark decimals. */
    public boolean hasDecimalPoints() {
        return mark == '.';
    }

    /** Returns the weight in a cell, or 1 if weights are ignored. It is infinite for a closed edge. */
    public double of(Cells row, int cell) throws Refusal {
        if (unweighted) {
            return 1;
        }
        long plain = row.plain(cell);
        if (plain != Cells.NOT_PLAIN) {
            return (double) plain;
        }
        double value = mark == '.' ? row.decimal(cell) : Double.NaN;
        return Double.isFinite(value) ? checked(value, row.line()) : of(row.text(cell), row.line());
    }

    public double of(String text, long line) throws Refusal {
        return unweighted ? 1 : isClosed(text) ? Double.POSITIVE_INFINITY : checked(signed(text, line), line);
    }

    public static boolean isClosed(String text) {
        return text.length() >= 3
                && Character.isLetter(text.charAt(2))
                && CLOSED.matcher(text).matches();
    }

    /** Returns a finite number of either sign, also when weights are ignored. */
    public double signed(Cells row, int cell) throws Refusal {
        double value = mark == '.' ? row.decimal(cell) : Double.NaN;
        return Double.isFinite(value) ? value : signed(row.text(cell), row.line());
    }

    /** Returns whether a cell stands for no weight at all: it is empty, marked as missing, or infinite. */
    public static boolean isAbsent(String text) {
        return text.isEmpty()
                || Numerals.isMissingMark(text)
                || (!text.startsWith("-") && NOT_FINITE.matcher(text).matches());
    }

    private double checked(double weight, long line) throws Refusal {
        if (weight < 0) {
            throw flaw(
                    line,
                    RowOutput.spell(weight) + " is negative, and distances need weights of 0 or more",
                    Remedy.of("Correct it"));
        }
        if (weight > Graph.MAX_WEIGHT) {
            throw input.error(
                    line, "The weight " + weight + " is above " + Graph.MAX_WEIGHT + ".", "Scale the weights down.");
        }
        return weight;
    }

    private double signed(String text, long line) throws Refusal {
        if (text.isEmpty()) {
            throw flaw(line, "is missing or empty", Remedy.of("Fill it in{}", orSkip));
        }
        String number = Numerals.strip(text).replace((char) 0x2212, '-');
        if (SPACED.matcher(number).matches()) {
            number = number.replaceAll("[^\\d.,+-]", "");
        }
        if (Numerals.isNumber(number) && (number.indexOf('.') >= 0 || number.indexOf(',') >= 0)) {
            number = withPoint(number, line);
        }
        byte[] bytes = number.getBytes(UTF_8);
        double value = Numerals.decimal(bytes, 0, bytes.length);
        if (Double.isInfinite(value) || NOT_FINITE.matcher(text).matches()) {
            throw flaw(line, Refusal.quote(text) + " is not a finite number", Remedy.of("Correct it{}", orSkip));
        }
        if (Double.isNaN(value)) {
            Remedy other = Remedy.of(", name another column with {}", Setting.WEIGHT_COLUMN);
            throw flaw(
                    line,
                    Refusal.quote(text) + " is not a number",
                    Remedy.of("Correct it{}", Numerals.isMissingMark(text) ? orSkip : other));
        }
        return value;
    }

    private Refusal flaw(long line, String flaw, Remedy remedy) {
        return input.error(
                line, "The weight " + flaw + ".", "{}, or ignore the weights with {}.", remedy, Setting.UNWEIGHTED);
    }

    private String withPoint(String number, long line) throws Refusal {
        char last = lastMark(number);
        boolean clear;
        if (Numerals.isAmbiguous(number)) {
            if (mark == 0 && (last == ',') == semicolons) {
                mark = last;
            }
            clear = mark == last || (mark != 0 && groupsThousands);
        } else {
            clear = learnFrom(number);
        }
        if (!clear) {
            throw input.error(
                    line,
                    "The " + (last == ',' ? "comma" : "point") + " in the weight " + Refusal.quote(number)
                            + (Numerals.isAmbiguous(number)
                                    ? " may mark decimals or thousands."
                                    : " does not fit the decimal mark of the other weights."),
                    "Write all weights alike, and if need be say how with {} point or comma.",
                    Setting.DECIMAL_MARK);
        }
        String normal = number.replace(mark == '.' ? ',' : '.', '_').replace(mark, '.');
        return GROUPED.matcher(normal).matches() ? normal.replace("_", "") : normal;
    }

    /** Notes what a number says about the marks, and returns whether that agrees with what is known. */
    private boolean learnFrom(String number) {
        char last = lastMark(number);
        if (last == 0) {
            return true;
        }
        char other = last == '.' ? ',' : '.';
        boolean repeats = number.indexOf(last) != number.lastIndexOf(last);
        char decimal = repeats ? other : last;
        if (mark == 0) {
            mark = decimal;
        }
        groupsThousands |= mark == decimal && (repeats || number.indexOf(other) >= 0);
        return mark == decimal;
    }

    private static char lastMark(String number) {
        int at = Math.max(number.lastIndexOf('.'), number.lastIndexOf(','));
        return at < 0 ? 0 : number.charAt(at);
    }
}
