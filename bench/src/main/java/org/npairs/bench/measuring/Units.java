package org.npairs.bench.measuring;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;

/** Writes figures for tables, to three significant digits. */
public final class Units {
    /** Stands for a figure that does not exist. */
    public static final String NONE = "-";

    private Units() {}

    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return NONE;
        }
        return new DecimalFormat("#,##0.######", DecimalFormatSymbols.getInstance(Locale.ROOT))
                .format(BigDecimal.valueOf(value).round(new MathContext(3)));
    }

    public static String count(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    public static String time(double seconds) {
        if (seconds >= 1) {
            return number(seconds) + " s";
        } else if (seconds >= 1e-3) {
            return number(seconds * 1e3) + " ms";
        }
        return seconds >= 1e-6 ? number(seconds * 1e6) + " µs" : number(seconds * 1e9) + " ns";
    }

    public static String times(double ratio) {
        return Double.isFinite(ratio) ? number(ratio) + "x" : NONE;
    }

    static String stretch(double ratio) {
        return Double.isNaN(ratio) ? NONE : String.format(Locale.ROOT, "%.4f", ratio);
    }

    /** A negative size is one that is not known. */
    public static String megabytes(long bytes) {
        return bytes < 0 ? NONE : number(bytes / 1e6) + " MB";
    }

    static String bytesEach(long bytes, int count) {
        return bytes < 0 ? NONE : number((double) bytes / count);
    }
}
