package org.npairs.io.text;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.math.BigDecimal;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.npairs.io.spi.Cells;

/** The ways in which files spell numbers. */
public final class Numerals {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(?:\\d[\\d.,']*+|\\.\\d++)(?:[eE][+-]?\\d++)?");
    private static final Pattern WITH_ZEROS = Pattern.compile("(0|-?[1-9]\\d{0,18})[.,]0*");
    private static final Pattern WITH_EXPONENT = Pattern.compile("-?\\d(?:[.,]\\d{1,30})?[eE]\\+?\\d{1,3}");
    private static final Pattern ROUNDED = Pattern.compile("\\d[.,]\\d{1,5}E\\+1[1-9]");
    private static final Pattern THOUSANDS_OR_DECIMALS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

    public static final int LONGEST_MARK = 4;

    private Numerals() {}

    /** Returns whether a cell is what R, pandas, a database or a person writes for a missing value. */
    public static boolean isMissingMark(String text) {
        return text.length() <= LONGEST_MARK && Cells.MISSING_MARKS.contains(text);
    }

    /** Returns whether a cell looks like a number in any locale, which tells data from headers. */
    public static boolean isNumber(String text) {
        return isDigits(text, 0)
                || (!text.isEmpty()
                        && text.charAt(0) <= '9'
                        && NUMBER.matcher(text).matches());
    }

    /** Returns whether a number is written like 1.234 or 1,234. */
    public static boolean isAmbiguous(String text) {
        return THOUSANDS_OR_DECIMALS.matcher(text).matches();
    }

    /** Returns whether a long id has lost its last digits in a spreadsheet, like 1.20504E+11. */
    public static boolean isRounded(String text) {
        return text.contains("E+") && ROUNDED.matcher(text).matches();
    }

    /** Returns whether a cell holds a spreadsheet's error, such as #N/A or #REF!, in place of its value. */
    public static boolean isFormulaError(String text) {
        return text.startsWith("#") && text.matches("#(?:N/A|NAME\\?|[A-Z/0]+!)");
    }

    /** Returns the number that {@link Long#toString} would spell like this. */
    public static OptionalLong canonicalId(String text) {
        int first = text.startsWith("-") ? 1 : 0;
        if (!isDigits(text, first) || (text.charAt(first) == '0' && text.length() > 1)) {
            return OptionalLong.empty();
        }
        try {
            return OptionalLong.of(Long.parseLong(text));
        } catch (NumberFormatException past64Bits) {
            return OptionalLong.empty();
        }
    }

    /** Returns the number of an id written 12, 12.0 or 1.2e1. Ids such as 007 and +12 are text. */
    public static OptionalLong id(String text) {
        OptionalLong canonical = canonicalId(text);
        if (canonical.isPresent() || !isNumber(text) || isAmbiguous(text) || isRounded(text)) {
            return canonical;
        }
        Matcher zeros = WITH_ZEROS.matcher(text);
        if (zeros.matches()) {
            return canonicalId(zeros.group(1));
        }
        if (!WITH_EXPONENT.matcher(text).matches()) {
            return OptionalLong.empty();
        }
        return canonicalId(
                new BigDecimal(text.replace(',', '.')).stripTrailingZeros().toPlainString());
    }

    /** Returns a whole number that is not negative, leading zeros allowed, or else -1. */
    public static long count(String text) {
        int first = 0;
        while (first + 1 < text.length() && text.charAt(first) == '0' && Character.isDigit(text.charAt(first + 1))) {
            first++;
        }
        return Math.max(-1, id(text.substring(first)).orElse(-1));
    }

    private static boolean isDigits(String text, int from) {
        for (int i = from; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return from < text.length();
    }

    /** Returns the value of a number with a decimal point, or NaN. Java's own forms such as 1d and 0x1p3 are not. */
    public static double decimal(byte[] bytes, int from, int to) {
        for (int at = from; at < to; at++) {
            byte b = bytes[at];
            if ((b < '0' || b > '9') && b != '.' && b != 'e' && b != 'E' && b != '-' && b != '+') {
                return Double.NaN;
            }
        }
        try {
            return JavaDoubleParser.parseDouble(bytes, from, to - from);
        } catch (NumberFormatException notANumber) {
            return Double.NaN;
        }
    }

    /** Removes padding, also the no-break and zero-width kinds that come with pasted text. */
    public static String strip(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isPadding(text.charAt(from))) {
            from++;
        }
        while (to > from && isPadding(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    private static boolean isPadding(char c) {
        return c < 128 ? c <= ' ' && c > 0 : Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF;
    }
}
