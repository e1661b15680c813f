package org.npairs.io.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.npairs.VertexNames;
import org.npairs.io.spi.RowOutput;
import org.npairs.io.text.Numerals;

/** Builds CSV rows in a byte buffer. Numeric ids and whole numbers go in digit by digit, with no object for a row. */
public final class CsvOutput extends RowOutput {
    private static final int FULL_BYTES = 1 << 16;
    private static final int LONG_BYTES = 20;
    private static final Pattern NEGATIVE_NUMBER = Pattern.compile("-\\d+(?:[.,]\\d+)?(?:[eE][+-]?\\d+)?");

    private final OutputStream out;
    private final char delimiter;

    private byte[] buffer = new byte[FULL_BYTES + (1 << 10)];
    private int size;
    private boolean inRow;
    private boolean quotesMarks;
    private boolean guardsFormulas = true;

    public CsvOutput(OutputStream out, VertexNames names) {
        this(out, names, ',');
    }

    public CsvOutput(OutputStream out, VertexNames names, char delimiter) {
        super(names);
        this.out = out;
        this.delimiter = delimiter;
    }

    @Override
    public void raw() {
        guardsFormulas = false;
    }

    @Override
    public void quoteMarks() {
        quotesMarks = true;
    }

    @Override
    public void start(List<OutputColumn> columns) {
        for (OutputColumn column : columns) {
            text(column.name());
        }
        endRow();
    }

    @Override
    public void whole(long value) {
        separate();
        digits(value);
    }

    @Override
    public void truth(boolean value) {
        separate();
        ascii(value ? "true" : "false");
    }

    @Override
    public void path(int[] vertices) {
        if (!numeric) {
            super.path(vertices);
            return;
        }
        separate();
        for (int i = 0; i < vertices.length; i++) {
            if (i > 0) {
                put(' ');
            }
            digits(names.idOf(vertices[i]));
        }
    }

    @Override
    public void real(double value) {
        separate();
        long whole = (long) value;
        if ((double) whole == value && whole != Long.MAX_VALUE) {
            digits(whole);
        } else if (!shortDecimal(value)) {
            ascii(spell(value));
        }
    }

    /** Writes a value that has at most 15 digits, as sums of decimals do, without the cost of a general conversion. */
    private boolean shortDecimal(double value) {
        long scale = value < 1e6 ? 1_000_000_000 : 1_000_000;
        long scaled = Math.round(value * (double) scale);
        if (!(value >= 1e-3 && value < 1e9) || (double) scaled / (double) scale != value) {
            return false;
        }
        long whole = (long) value;
        digits(whole);
        // The leading 1 keeps the fraction's zeros, and makes room for the point.
        int point = size;
        digits(scale + scaled - whole * scale);
        buffer[point] = '.';
        while (buffer[size - 1] == '0') {
            size--;
        }
        return true;
    }

    private void digits(long value) {
        if (value < 0) {
            ascii(Long.toString(value));
            return;
        }
        reserve(LONG_BYTES);
        int digits = 1;
        for (long bound = 10; digits < 19 && value >= bound; bound *= 10) {
            digits++;
        }
        long rest = value;
        for (int at = size + digits - 1; at >= size; at--) {
            long tens = rest / 10;
            buffer[at] = (byte) ('0' + rest - 10 * tens);
            rest = tens;
        }
        size += digits;
    }

    @Override
    public void text(String text) {
        separate();
        String cell = guardsFormulas && startsLikeFormula(text) ? "'" + text : text;
        byte[] bytes = (needsQuotes(cell) || (quotesMarks && Numerals.isMissingMark(cell)) ? quoted(cell) : cell)
                .getBytes(UTF_8);
        reserve(bytes.length);
        System.arraycopy(bytes, 0, buffer, size, bytes.length);
        size += bytes.length;
    }

    /** Looks past apostrophes, so that the names =a and '=a stay apart once each has one more. */
    public static boolean startsLikeFormula(String text) {
        int first = 0;
        while (first < text.length() && text.charAt(first) == '\'') {
            first++;
        }
        return first < text.length()
                && "=+-@\t\r".indexOf(text.charAt(first)) >= 0
                && !NEGATIVE_NUMBER.matcher(text).matches();
    }

    /** Beyond what CSV demands, quotes what a reader might take for a comment, or a spreadsheet for a delimiter. */
    private static boolean needsQuotes(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (c < ' ' || c == ',' || c == '"' || c == ';' || (i == 0 && (c == '#' || c == '%' || c == '/'))) {
                return true;
            }
        }
        return false;
    }

    private void ascii(String text) {
        for (int i = 0; i < text.length(); i++) {
            put(text.charAt(i));
        }
    }

    private void separate() {
        if (inRow) {
            put(delimiter);
        }
        inRow = true;
    }

    @Override
    public void endRow() {
        inRow = false;
        put('\n');
    }

    private void put(char character) {
        reserve(1);
        buffer[size++] = (byte) character;
    }

    private void reserve(int bytes) {
        if (buffer.length - size < bytes) {
            buffer = Arrays.copyOf(buffer, Math.max(2 * buffer.length, size + bytes));
        }
    }

    @Override
    public void drainIfFull() throws IOException {
        if (size >= FULL_BYTES) {
            drain();
        }
    }

    @Override
    public void flush() throws IOException {
        drain();
        out.flush();
    }

    private void drain() throws IOException {
        int length = size;
        size = 0;
        out.write(buffer, 0, length);
    }
}
