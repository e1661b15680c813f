package org.npairs.cli.options;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.Collection;
import java.util.EnumSet;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.npairs.Guarantee;
import org.npairs.HierarchyKind;
import org.npairs.io.GraphFormat;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Checks the values of options while they are parsed, so that a bad one is refused before any file is read. */
public final class OptionConverters {
    /** The most that a fork-join pool takes. */
    private static final int MOST_THREADS = 32767;

    private OptionConverters() {}

    public static GraphFormat format(String text) {
        try {
            return GraphFormat.named(text);
        } catch (IllegalArgumentException e) {
            throw new TypeConversionException(e.getMessage());
        }
    }

    public static <T> T oneOf(Collection<T> choices, String text) {
        for (T choice : choices) {
            if (choice.toString().equalsIgnoreCase(text)) {
                return choice;
            }
        }
        throw refusal(text, "one of " + choices);
    }

    public static final class K implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            return (int) whole(text, 1, Guarantee.MAX_K);
        }
    }

    static final class Threads implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            return (int) whole(text, 1, MOST_THREADS);
        }
    }

    public static final class Positive implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            return (int) whole(text, 1, Integer.MAX_VALUE);
        }
    }

    public static final class Count implements ITypeConverter<Long> {
        @Override
        public Long convert(String text) {
            return whole(text, 0, Long.MAX_VALUE);
        }
    }

    static final class Tolerance implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return atLeast(text, 1, "a factor of 1 or more; 1.1 allows answers 10% too long");
        }
    }

    static final class Distance implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return atLeast(text, 0, "a distance of 0 or more");
        }
    }

    public static final class Size implements ITypeConverter<Long> {
        @Override
        public Long convert(String text) {
            Matcher size =
                    Pattern.compile("(\\d+(?:\\.\\d+)?) ?(?:([kmgt])i?)?b?").matcher(text.toLowerCase(Locale.ROOT));
            if (size.matches()) {
                int power = size.group(2) == null ? 0 : 1 + "kmgt".indexOf(size.group(2));
                long bytes = (long) Math.scalb(Double.parseDouble(size.group(1)), 10 * power);
                if (bytes > 0) {
                    return bytes;
                }
            }
            throw refusal(text, "a size such as 512m or 8g");
        }
    }

    static final class Hierarchy implements ITypeConverter<HierarchyKind> {
        @Override
        public HierarchyKind convert(String text) {
            return oneOf(EnumSet.complementOf(EnumSet.of(HierarchyKind.GIVEN)), text);
        }
    }

    static final class Delimiter implements ITypeConverter<Character> {
        @Override
        public Character convert(String text) {
            return switch (text) {
                case "tab", "\\t" -> '\t';
                case "space" -> ' ';
                default -> {
                    if (!text.matches("[\\p{Punct}\\p{Blank}&&[^\"]]")) {
                        throw refusal(text, "'tab', 'space' or one punctuation mark other than a double quote");
                    }
                    yield text.charAt(0);
                }
            };
        }
    }

    static final class Encoding implements ITypeConverter<Charset> {
        @Override
        public Charset convert(String text) {
            try {
                return Charset.forName(text);
            } catch (IllegalArgumentException e) {
                throw refusal(text, "an encoding such as UTF-8, UTF-16 or windows-1252");
            }
        }
    }

    /** Takes {@code 1e6} too. */
    private static long whole(String text, long least, long most) {
        String wanted = "a whole number from " + least + (most >= Integer.MAX_VALUE ? " up" : " to " + most);
        try {
            long value = new BigDecimal(text).longValueExact();
            if (value >= least && value <= most) {
                return value;
            }
            throw refusal(text, value < least ? wanted : "a whole number up to " + most);
        } catch (NumberFormatException | ArithmeticException e) {
            throw refusal(text, wanted);
        }
    }

    private static double atLeast(String text, double least, String wanted) {
        try {
            double value = new BigDecimal(text).doubleValue();
            if (value >= least) {
                return value;
            }
            throw refusal(text, wanted);
        } catch (NumberFormatException e) {
            throw refusal(text, wanted);
        }
    }

    private static TypeConversionException refusal(String text, String wanted) {
        return new TypeConversionException("'" + text + "' is not " + wanted);
    }
}
