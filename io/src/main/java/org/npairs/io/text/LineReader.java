package org.npairs.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.Arrays;
import org.npairs.io.spi.Refusal;
import org.npairs.io.spi.Remedy;

/**
 * The lines of an input, ended by LF, CRLF or CR, as ranges of one reused buffer. A line break always follows the
 * current line in the buffer, so that scanning loops need no other end test.
 */
public class LineReader {
    public static final int MAX_LINE_BYTES = 16 << 20;

    private static final int FIRST_BUFFER_BYTES = 1 << 16;

    public final InputFile input;

    byte[] buffer;
    private int start;
    private int end;
    int position;
    int limit;
    int wholeLinesEnd;
    private long number;
    boolean exhausted;
    private boolean afterCarriageReturn;
    private boolean lacksFinalBreak;

    public LineReader(InputFile input) {
        this.input = input;
        buffer = new byte[FIRST_BUFFER_BYTES];
    }

    /** Reads a copy of some whole lines. */
    public LineReader(InputFile input, byte[] wholeLines) {
        this.input = input;
        buffer = wholeLines.clone();
        limit = buffer.length;
        wholeLinesEnd = limit;
        exhausted = true;
    }

    /** Moves to the next line, or returns false at the end. */
    public boolean next() throws Refusal {
        while (position >= wholeLinesEnd) {
            if (!fill()) {
                return false;
            }
        }
        byte[] bytes = buffer;
        int at = position;
        while (bytes[at] != '\n' && bytes[at] != '\r') {
            at++;
        }
        start = position;
        end = at;
        position = at + 1;
        if (bytes[at] == '\r') {
            afterCarriageReturn = position == limit;
            position += !afterCarriageReturn && bytes[position] == '\n' ? 1 : 0;
        }
        number++;
        return true;
    }

    /** Reads more bytes, keeping those from the position on. Returns false if there was nothing to add. */
    boolean fill() throws Refusal {
        if (exhausted) {
            return false;
        }
        makeRoom();
        int read = input.read(buffer, limit, buffer.length - 1 - limit, number + 1);
        if (read < 0) {
            exhausted = true;
            lacksFinalBreak = limit > wholeLinesEnd;
            if (lacksFinalBreak) {
                buffer[limit++] = '\n';
                wholeLinesEnd = limit;
            }
            return lacksFinalBreak;
        }
        if (afterCarriageReturn && read > 0) {
            position += buffer[position] == '\n' ? 1 : 0;
            afterCarriageReturn = false;
        }
        int last = limit + read;
        while (last > limit && buffer[last - 1] != '\n' && buffer[last - 1] != '\r') {
            last--;
        }
        wholeLinesEnd = last > limit ? last : wholeLinesEnd;
        limit += read;
        return true;
    }

    private void makeRoom() throws Refusal {
        if (position > 0) {
            System.arraycopy(buffer, position, buffer, 0, limit - position);
            limit -= position;
            wholeLinesEnd -= position;
            position = 0;
        }
        if (limit - wholeLinesEnd > MAX_LINE_BYTES) {
            long line = number + 1;
            for (LineReader waiting = new LineReader(input, Arrays.copyOf(buffer, wholeLinesEnd)); waiting.next(); ) {
                line++;
            }
            throw input.error(line, "The line is longer than 16 MiB.", "Check that the file is text with line breaks.");
        }
        if (limit == buffer.length - 1) {
            buffer = Arrays.copyOf(buffer, Math.min(2 * buffer.length, wholeLinesEnd + MAX_LINE_BYTES + 2));
        }
    }

    /** Returns whether {@link #next()} would wait for a producer. */
    public boolean isPaused() throws IOException {
        while (position >= wholeLinesEnd && !exhausted) {
            if (input.isDry()) {
                return true;
            }
            fill();
        }
        return false;
    }

    /** Passes over whole lines that were parsed in the buffer. There is no current line afterwards. */
    void skipTo(int nextLineStart, int lineCount) {
        position = nextLineStart;
        number += lineCount;
    }

    public int start() {
        return start;
    }

    public int end() {
        return end;
    }

    public long number() {
        return number;
    }

    /** Returns whether the input has ended in the middle of a line. */
    boolean lacksFinalBreak() {
        return lacksFinalBreak;
    }

    /** Returns the index of the first byte of the line that is not blank, or of its line break. */
    int indent() {
        int at = start;
        while (at < end && isBlank(buffer[at])) {
            at++;
        }
        return at;
    }

    /** Returns the first byte of the line that is not blank, or 0 if there is none. */
    public int first() {
        int at = indent();
        return at < end ? buffer[at] : 0;
    }

    /** Returns whether the line starts with {@code #}, {@code %} or {@code //}. */
    public boolean isComment() {
        int at = indent();
        return buffer[at] == '#' || buffer[at] == '%' || (buffer[at] == '/' && buffer[at + 1] == '/');
    }

    /** Takes a last character, and the blanks after it, off the line. */
    public void dropSuffix(char suffix) {
        int at = end - 1;
        while (at >= start && isBlank(buffer[at])) {
            at--;
        }
        if (at >= start && buffer[at] == suffix) {
            buffer[at] = ' ';
        }
    }

    public String text() throws Refusal {
        return input.decode(buffer, start, end, number);
    }

    /** Returns the line as Latin-1, to look for ASCII in text whose encoding does not matter. */
    public String ascii() {
        return new String(buffer, start, end - start, ISO_8859_1);
    }

    public Refusal error(String problem, String remedy, Remedy... settings) {
        return input.error(number, problem, remedy, settings);
    }

    /** Space and the control characters, which include line breaks and the DOS end-of-file mark, but not NUL. */
    public static boolean isBlank(byte b) {
        return b <= ' ' && b > 0;
    }
}
