package org.npairs.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.npairs.io.InputException;

/**
 * The lines of an input, ended by LF, CRLF or CR, as ranges of one reused buffer. A line break always follows the
 * current line in the buffer, so that scanning loops need no other end test.
 */
public final class LineReader {
    public static final int MAX_LINE_BYTES = 16 << 20;

    private static final int FIRST_BUFFER_BYTES = 1 << 16;
    private static final int HEAD_LINES = 500;
    private static final int HEAD_BYTES = 1 << 20;

    public final InputFile input;

    private byte[] buffer;
    private int start;
    private int end;
    private int position;
    private int limit;
    private int wholeLinesEnd;
    private long number;
    private boolean exhausted;
    private boolean afterCarriageReturn;
    private boolean lacksFinalBreak;
    private @Nullable FirstLines head;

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
    public boolean next() throws InputException {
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
    private boolean fill() throws InputException {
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

    private void makeRoom() throws InputException {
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

    /** Returns up to so many of the first bytes as Latin-1, without consuming them. */
    public String peek(int most) throws InputException {
        boolean more = true;
        while (limit < most && more) {
            more = fill();
        }
        return new String(buffer, 0, Math.min(limit, most), ISO_8859_1);
    }

    /** Returns the first lines, before any has been consumed. They are the same however the bytes arrive. */
    public FirstLines head() throws IOException {
        if (head == null) {
            head = head(null);
        }
        return head;
    }

    /** Returns the first lines, but no more than have come when the input pauses and they are enough to go on. */
    public FirstLines head(@Nullable Predicate<FirstLines> enough) throws IOException {
        if (input.isParquet()) {
            return headTo(0, true);
        }
        int content = 0;
        int at = 0;
        while (content < HEAD_LINES && (at < HEAD_BYTES || (content < 2 && at < MAX_LINE_BYTES))) {
            if (at < wholeLinesEnd) {
                while (buffer[at] == ' ' || buffer[at] == '\t') {
                    at++;
                }
                content += isBlank(buffer[at]) || buffer[at] == '#' || buffer[at] == '%' ? 0 : 1;
                while (buffer[at] != '\n' && buffer[at] != '\r') {
                    at++;
                }
                at++;
            } else if (enough != null && !exhausted && input.isPaused() && enough.test(headTo(at, false))) {
                break;
            } else if (!fill()) {
                return headTo(at, true);
            }
        }
        return headTo(at, false);
    }

    private FirstLines headTo(int length, boolean whole) {
        return new FirstLines(input, Arrays.copyOf(buffer, length), whole);
    }

    /** Returns the bytes that no line has consumed, for a format that does not go by lines. */
    public InputStream rest() {
        InputStream unread = new InputStream() {
            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
            }

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                return exhausted ? -1 : input.read(into, offset, length, 0);
            }
        };
        return new SequenceInputStream(new ByteArrayInputStream(buffer, position, limit - position), unread);
    }

    int position() {
        return position;
    }

    int wholeLinesEnd() {
        return wholeLinesEnd;
    }

    /** Passes over whole lines that were parsed in the buffer. There is no current line afterwards. */
    void skipTo(int nextLineStart, int lineCount) {
        position = nextLineStart;
        number += lineCount;
    }

    byte[] bytes() {
        return buffer;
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

    public String text() throws InputException {
        return input.decode(buffer, start, end, number);
    }

    /** Returns the line as Latin-1, to look for ASCII in text whose encoding does not matter. */
    public String ascii() {
        return new String(buffer, start, end - start, ISO_8859_1);
    }

    public InputException error(String problem, String remedy) {
        return input.error(number, problem, remedy);
    }

    /** Space and the control characters, which include line breaks and the DOS end-of-file mark, but not NUL. */
    public static boolean isBlank(byte b) {
        return b <= ' ' && b > 0;
    }
}
