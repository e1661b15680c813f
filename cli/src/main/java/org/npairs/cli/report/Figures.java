package org.npairs.cli.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.npairs.Graph;

/** Numbers for people to read, the same in every locale. */
public final class Figures {
    private Figures() {}

    /** Returns a count with its thousands marked. */
    public static String count(long count) {
        // By hand, because a formatter would load the locale data on every run.
        StringBuilder digits = new StringBuilder(Long.toString(count));
        for (int at = digits.length() - 3; at > 0; at -= 3) {
            digits.insert(at, ',');
        }
        return digits.toString();
    }

    /** Returns a count with the form of its noun that fits. */
    public static String count(long count, String singular, String plural) {
        return count(count) + " " + (count == 1 ? singular : plural);
    }

    /** Returns a time to three digits, in the unit that suits it. */
    public static String duration(double nanoseconds) {
        String[] units = {" ns", " µs", " ms", " s"};
        int unit = 0;
        double value = nanoseconds;
        while (value >= 999.5 && unit < units.length - 1) {
            value /= 1000;
            unit++;
        }
        return rounded(value, 3) + units[unit];
    }

    /** Returns a size to one decimal, in the binary unit that suits it. */
    public static String bytes(long bytes) {
        if (bytes < 1024) {
            return bytes + " B";
        }
        int power = (63 - Long.numberOfLeadingZeros(bytes)) / 10;
        long tenths = Math.round(10 * Math.scalb((double) bytes, -10 * power));
        return tenths / 10 + "." + tenths % 10 + " " + "KMGTPE".charAt(power - 1) + "iB";
    }

    /** Returns a number without trailing zeros. */
    public static String plain(double value) {
        return rounded(value, 12);
    }

    /** Returns the size of a graph in one phrase. */
    public static String shape(Graph graph) {
        return count(graph.vertexCount(), "vertex", "vertices") + ", "
                + (graph.isDirected()
                        ? count(graph.edgeCount(), "arc", "arcs")
                        : count(graph.edgeCount(), "edge", "edges"))
                + ", "
                + count(graph.componentCount(), "component", "components") + ", "
                + (graph.isDirected()
                        ? count(graph.strongComponentCount(), "strong component", "strong components") + ", "
                        : "")
                + (graph.isWeighted() ? "weighted" : "unweighted");
    }

    static String rounded(double value, int digits) {
        BigDecimal number =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        return Math.abs(number.scale()) > 18 ? number.toString() : number.toPlainString();
    }

    public static String fixed(double value, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f", value);
    }

    static String percent(double share) {
        return rounded(100 * share, 3) + "%";
    }
}
