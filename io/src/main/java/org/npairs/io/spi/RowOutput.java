package org.npairs.io.spi;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.npairs.VertexNames;

/**
 * Takes a table cell by cell, in some format. Only the methods that declare an exception touch the stream, so rows can
 * be built where none may be thrown.
 */
public abstract class RowOutput {
    public record OutputColumn(String name, CellType type) {}

    public final VertexNames names;
    public final Zones zones;
    protected final boolean numeric;

    protected RowOutput(VertexNames names) {
        this.names = names;
        numeric = names.isNumeric();
        zones = Zones.of(names);
    }

    /** Returns the columns {@code source} and {@code target}, in a list that may be added to. */
    public final List<OutputColumn> ends(boolean asText) {
        CellType type = numeric && !asText ? CellType.WHOLE : CellType.TEXT;
        return new ArrayList<>(List.of(new OutputColumn("source", type), new OutputColumn("target", type)));
    }

    /** Leaves text that a spreadsheet would run as it is. */
    public void raw() {}

    /** Keeps a name such as NA from reading back as a missing value. */
    public void quoteMarks() {}

    public abstract void start(List<OutputColumn> columns);

    public abstract void whole(long value);

    public abstract void real(double value);

    public abstract void truth(boolean value);

    /** Takes a cell of any column by its spelling. An empty one has no value. */
    public abstract void text(String text);

    public void vertex(int vertex) {
        if (numeric) {
            whole(names.idOf(zones.shown(vertex)));
        } else {
            text(names.nameOf(vertex));
        }
    }

    public void path(int[] vertices) {
        text(spell(names, vertices));
    }

    /** Returns ids between spaces, in double quotes where one holds a blank or a quote. */
    public static String spell(VertexNames names, int[] path) {
        return Arrays.stream(path).mapToObj(v -> step(names.nameOf(v))).collect(Collectors.joining(" "));
    }

    private static String step(String name) {
        return name.isEmpty() || name.chars().anyMatch(c -> c <= ' ' || c == '"') ? quoted(name) : name;
    }

    protected static String quoted(String text) {
        return '"' + text.replace("\"", "\"\"") + '"';
    }

    public abstract void endRow();

    public abstract void drainIfFull() throws IOException;

    /** Passes on what the format allows before its end. */
    public abstract void flush() throws IOException;

    /** Ends the table and flushes. The stream stays open. */
    public void finish() throws IOException {
        flush();
    }

    /** Returns digits that read back as the same double: no point for a whole number, an exponent only below 1e-7. */
    public static String spell(double value) {
        if (Double.isInfinite(value)) {
            return value > 0 ? "inf" : "-inf";
        }
        String digits = Double.toString(value);
        boolean plain = digits.indexOf('E') < 0 && !digits.endsWith(".0");
        return plain || (value != 0 && Math.abs(value) < 1e-7)
                ? digits
                : new BigDecimal(digits).stripTrailingZeros().toPlainString();
    }
}
