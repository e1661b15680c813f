package org.npairs.io.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.npairs.io.spi.Refusal;

/** A copy of the first lines of an input, to be read any number of times while its layout is worked out. */
public final class FirstLines {
    /** As in a spreadsheet. A wider row stays out of the sample, and is refused when it is read. */
    public static final int MAX_COLUMNS = 1 << 14;

    public final InputFile input;

    private final byte[] bytes;
    private final boolean whole;
    private final Map<Character, List<SampledRow>> rowsByDelimiter = new HashMap<>();

    FirstLines(InputFile input, byte[] bytes, boolean whole) {
        this.input = input;
        this.bytes = bytes;
        this.whole = whole;
    }

    public LineReader lines() {
        return new LineReader(input, bytes);
    }

    /** Returns whether the input has nothing more. */
    public boolean isWhole() {
        return whole;
    }

    /** Returns whether a character occurs other than inside a cell in double quotes. */
    public boolean hasUnquoted(char character) {
        boolean quoted = false;
        for (int at = 0; at < bytes.length; at++) {
            if (bytes[at] == '"') {
                quoted = !quoted && (at == 0 || LineReader.isBlank(bytes[at - 1]) || bytes[at - 1] == '"');
            } else if (bytes[at] == '\n' || bytes[at] == '\r') {
                quoted = false;
            } else if (bytes[at] == character && !quoted) {
                return true;
            }
        }
        return false;
    }

    /** Returns the rows that are neither blank nor comments, up to the first that this delimiter cannot split. */
    public List<SampledRow> rows(char delimiter) {
        List<SampledRow> rows = rowsByDelimiter.get(delimiter);
        if (rows == null) {
            rows = List.copyOf(rows(delimiter, null));
            rowsByDelimiter.put(delimiter, rows);
        }
        return rows;
    }

    /** Returns the same, and among them the lines that start like comments and pass the test. */
    public List<SampledRow> rows(char delimiter, @Nullable Predicate<LineReader> isRow) {
        List<SampledRow> rows = new ArrayList<>();
        LineReader lines = lines();
        CurrentRow row = new CurrentRow(lines, delimiter);
        try {
            while (lines.next()) {
                boolean comment = lines.isComment() && (isRow == null || !isRow.test(lines));
                if (!comment && row.split() > 0 && row.size() <= MAX_COLUMNS) {
                    rows.add(row.cells());
                }
            }
        } catch (Refusal reportedWhenTheRowIsRead) {
            // The sample ends here. It may also end inside a quoted cell that the input goes on to close.
        }
        return rows;
    }

    /** Returns the comments above the first other line. */
    public List<String> leadingComments() throws Refusal {
        List<String> comments = new ArrayList<>();
        for (LineReader lines = lines(); lines.next() && (lines.first() == 0 || lines.isComment()); ) {
            comments.add(lines.ascii().strip());
        }
        return comments;
    }
}
