package org.npairs.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.npairs.io.spi.Cells;
import org.npairs.io.spi.Refusal;
import org.npairs.io.spi.Remedy;
import org.npairs.io.spi.Remedy.Setting;

/**
 * The cells of the current line. This is the hot loop of every line-based format: one pass finds the cells and adds up
 * the digits of those that are plain numbers, and nothing is allocated. Only rows with quotes or line breaks inside quotes take the slower
 * way through {@link QuotedCells}.
 */
public final class CurrentRow implements Cells {
    /** The delimiter that stands for any run of blanks. */
    public static final char BLANKS = ' ';

    private static final int MAX_CELLS = 1 << 22;
    private static final int MAX_PLAIN_DIGITS = 18;

    public final LineReader lines;

    private final char delimiter;
    private @Nullable QuotedCells quoted;
    private byte[] bytes = new byte[0];
    private int[] starts = new int[8];
    private int[] ends = new int[8];
    private long[] values = new long[8];
    private int width;
    private int size;
    private long line;

    public CurrentRow(LineReader lines, char delimiter) {
        this.lines = lines;
        this.delimiter = delimiter;
    }

    /** Moves to the next line that is neither blank nor a comment and splits it, or returns false at the end. */
    public boolean next() throws Refusal {
        while (lines.next()) {
            if (!lines.isComment() && split() > 0) {
                return true;
            }
        }
        return false;
    }

    /** Splits the current line and returns {@link #size()}. */
    public int split() throws Refusal {
        line = lines.number();
        bytes = lines.buffer;
        width = 0;
        if (delimiter == BLANKS) {
            splitAtBlanks(lines.start(), lines.end());
        } else {
            splitAtDelimiters(lines.start(), lines.end());
        }
        size = width;
        while (size > 0 && starts[size - 1] == ends[size - 1]) {
            size--;
        }
        return size;
    }

    private void splitAtBlanks(int start, int end) throws Refusal {
        byte[] text = bytes;
        for (int at = start; at < end; at++) {
            int from = at;
            long value = 0;
            for (int digit = text[at] - '0'; digit >= 0 && digit <= 9; digit = text[++at] - '0') {
                value = value * 10 + digit;
            }
            if (!LineReader.isBlank(text[at])) {
                at = addWord(from, end);
            } else if (at > from) {
                add(from, at, plainOrNot(from, at, value));
            }
        }
    }

    /** Adds a word that is not a number, and returns the index after it. */
    private int addWord(int from, int end) throws Refusal {
        if (bytes[from] == '#' && width >= 2) {
            return end;
        }
        if (addDictionary(from, end)) {
            return end;
        }
        int at = from;
        if (bytes[from] == '"') {
            do {
                at++;
            } while (at < end && !(bytes[at] == '"' && LineReader.isBlank(bytes[at + 1]) && closes(from, at)));
            if (at < end) {
                addTrimmed(from + 1, unescape(from + 1, at));
                return at + 1;
            }
            at = from;
        }
        while (!LineReader.isBlank(bytes[at])) {
            at++;
        }
        add(from, at, NOT_PLAIN);
        return at;
    }

    /** Returns whether a quote is more than the second half of a doubled or backslashed one. */
    private boolean closes(int opening, int quote) {
        int at = quote - 1;
        while (at > opening && bytes[at] == '"') {
            at--;
        }
        return ((quote - at) % 2 == 1) != (bytes[at] == '\\');
    }

    private int unescape(int from, int to) {
        int kept = from;
        int at = from;
        while (at < to) {
            at += at + 1 < to && bytes[at + 1] == '"' && (bytes[at] == '"' || bytes[at] == '\\') ? 1 : 0;
            bytes[kept++] = bytes[at++];
        }
        return kept;
    }

    private void splitAtDelimiters(int start, int end) throws Refusal {
        byte[] text = bytes;
        for (int at = start; at <= end; at++) {
            int from = at;
            long value = 0;
            for (int digit = text[at] - '0'; digit >= 0 && digit <= 9; digit = text[++at] - '0') {
                value = value * 10 + digit;
            }
            if (at == end || text[at] == delimiter) {
                add(from, at, plainOrNot(from, at, value));
            } else {
                at = addCell(from, end);
            }
        }
    }

    /** Adds a cell that is not a bare number, and returns the index after it. */
    private int addCell(int from, int end) throws Refusal {
        int at = from;
        while (at < end && bytes[at] != delimiter && LineReader.isBlank(bytes[at])) {
            at++;
        }
        if (bytes[at] == '"') {
            return addQuoted(at, end);
        }
        if (addDictionary(at, end)) {
            return end;
        }
        while (at < end && bytes[at] != delimiter) {
            at++;
        }
        addTrimmed(from, at);
        return at;
    }

    /** Takes the rest of the line for one cell if it is the attribute dictionary that networkx puts third. */
    private boolean addDictionary(int from, int end) throws Refusal {
        if (width != 2 || bytes[from] != '{' || (bytes[from + 1] != '\'' && delimiter != BLANKS)) {
            return false;
        }
        addTrimmed(from, end);
        return true;
    }

    private int addQuoted(int opening, int end) throws Refusal {
        int closing = opening + 1;
        while (closing < end && bytes[closing] != '"' && bytes[closing] != '\\') {
            closing++;
        }
        if (closing < end && bytes[closing] == '"' && (closing + 1 == end || bytes[closing + 1] == delimiter)) {
            addTrimmed(opening + 1, closing);
            return closing + 1;
        }
        splitQuoted();
        return end;
    }

    private void splitQuoted() throws Refusal {
        if (quoted == null) {
            quoted = new QuotedCells(lines, delimiter);
        }
        List<String> cells = quoted.read();
        int most = 0;
        for (String cell : cells) {
            most += 1 + 3 * cell.length();
        }
        bytes = new byte[most];
        width = 0;
        int at = 0;
        for (String cell : cells) {
            byte[] encoded = cell.getBytes(UTF_8);
            bytes[at++] = (byte) (quoted.isBareMark(cell) ? ' ' : '"');
            System.arraycopy(encoded, 0, bytes, at, encoded.length);
            addTrimmed(at, at + encoded.length);
            at += encoded.length;
        }
    }

    private void addTrimmed(int start, int end) throws Refusal {
        int from = start;
        int to = end;
        while (from < to && LineReader.isBlank(bytes[from])) {
            from++;
        }
        while (to > from && LineReader.isBlank(bytes[to - 1])) {
            to--;
        }
        long value = 0;
        int at = from;
        while (at < to && bytes[at] >= '0' && bytes[at] <= '9') {
            value = value * 10 + bytes[at++] - '0';
        }
        add(from, to, at == to ? plainOrNot(from, to, value) : NOT_PLAIN);
    }

    private long plainOrNot(int from, int to, long value) {
        int digits = to - from;
        return digits == 1 || (digits > 1 && digits <= MAX_PLAIN_DIGITS && bytes[from] != '0') ? value : NOT_PLAIN;
    }

    private void add(int from, int to, long value) throws Refusal {
        if (width == starts.length) {
            grow();
        }
        starts[width] = from;
        ends[width] = to;
        values[width++] = value;
    }

    private void grow() throws Refusal {
        if (width == MAX_CELLS) {
            throw error("The line has more than " + MAX_CELLS + " cells.", "Check that it has its line breaks.");
        }
        starts = Arrays.copyOf(starts, 2 * width);
        ends = Arrays.copyOf(ends, 2 * width);
        values = Arrays.copyOf(values, 2 * width);
    }

    /** Returns the number of cells without the empty ones at the end. Any cell past them reads as empty. */
    public int size() {
        return size;
    }

    /** Returns the number of cells with the empty ones. */
    public int width() {
        return width;
    }

    @Override
    public long line() {
        return line;
    }

    @Override
    public long plain(int cell) {
        return cell < size ? values[cell] : NOT_PLAIN;
    }

    /** Returns a count or an index, however it is spelled. The description goes into the error if it is none. */
    public long whole(int cell, String description) throws Refusal {
        long value = plain(cell);
        if (value == NOT_PLAIN) {
            value = Numerals.count(text(cell));
        }
        if (value < 0) {
            String found = cell < size ? Refusal.quote(text(cell)) + " is not a whole number" : "nothing is there";
            throw misread("The line should give " + description + ", but " + found + ".");
        }
        return value;
    }

    /** Returns the vertex that a cell gives as a number from 1. */
    public int vertex(int cell, int vertexCount) throws Refusal {
        long id = whole(cell, "a vertex");
        if (id < 1 || id > vertexCount) {
            throw error(
                    "Vertex " + id + " is outside the declared range of 1 to " + vertexCount + ".",
                    "Correct the vertex or the declared count.");
        }
        return (int) id - 1;
    }

    /** Returns whether a cell is this one character. */
    public boolean is(int cell, char character) {
        return cell < size && ends[cell] - starts[cell] == 1 && bytes[starts[cell]] == character;
    }

    @Override
    public String text(int cell) throws Refusal {
        return cell < size ? Numerals.strip(lines.input.decode(bytes, starts[cell], ends[cell], line)) : "";
    }

    @Override
    public double decimal(int cell) {
        return cell < size ? Numerals.decimal(bytes, starts[cell], ends[cell]) : Double.NaN;
    }

    public SampledRow cells() throws Refusal {
        List<String> cells = new ArrayList<>(size);
        for (int cell = 0; cell < size; cell++) {
            cells.add(text(cell));
        }
        return new SampledRow(line, cells, width);
    }

    @Override
    public boolean isQuoted(int cell) {
        return cell < size && starts[cell] > 0 && bytes[starts[cell] - 1] == '"';
    }

    @Override
    public byte @Nullable [] bytes(int cell) {
        return cell < size ? bytes : null;
    }

    @Override
    public int start(int cell) {
        return starts[cell];
    }

    @Override
    public int end(int cell) {
        return ends[cell];
    }

    public Refusal error(String problem, String remedy, Remedy... settings) {
        return lines.input.error(line, problem, remedy, settings);
    }

    /** Returns the error for a line that does not have the expected form. */
    public Refusal malformed(String expected) {
        String found = new String(lines.buffer, lines.start(), lines.end() - lines.start(), UTF_8);
        return misread("Expected " + expected + ", but found " + Refusal.quote(found.strip()) + ".");
    }

    private Refusal misread(String problem) {
        return lines.lacksFinalBreak()
                ? error(problem, "The file ends here, so it may be cut short; fetch it again or correct the line.")
                : error(problem, "Correct the line, or name the file's format with {}.", Setting.FORMAT);
    }
}
