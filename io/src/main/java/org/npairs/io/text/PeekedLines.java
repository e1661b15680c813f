package org.npairs.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.npairs.io.spi.Refusal;

/** The lines of a whole input, whose start can be looked at before any is consumed. */
public final class PeekedLines extends LineReader {
    private static final int HEAD_LINES = 500;
    private static final int HEAD_BYTES = 1 << 20;

    private @Nullable FirstLines head;

    public PeekedLines(InputFile input) {
        super(input);
    }

    /** Reads a copy of some whole lines. */
    public PeekedLines(InputFile input, byte[] wholeLines) {
        super(input, wholeLines);
    }

    /** Returns up to so many of the first bytes as Latin-1, without consuming them. */
    public String peek(int most) throws Refusal {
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
}
