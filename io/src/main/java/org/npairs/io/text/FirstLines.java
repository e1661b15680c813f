package org.npairs.io.text;

import java.util.ArrayList;
import java.util.List;
import org.npairs.io.InputException;

/** A copy of the first lines of an input, to be read any number of times while its layout is worked out. */
public final class FirstLines {
    /** As in a spreadsheet. A wider row stays out of the sample, and is refused when it is read. */
    private static final int MAX_COLUMNS = 1 << 14;

    public final InputFile input;

    private final byte[] bytes;
    private final boolean whole;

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

    public boolean contains(char character) {
        for (byte b : bytes) {
            if (b == character) {
                return true;
            }
        }
        return false;
    }

    /** Returns the rows that are neither blank nor comments, up to the first that this delimiter cannot split. */
    public List<SampledRow> rows(char delimiter) {
        List<SampledRow> rows = new ArrayList<>();
        LineReader lines = lines();
        CurrentRow row = new CurrentRow(lines, delimiter);
        try {
            while (lines.next()) {
                if (!lines.isComment() && row.split() > 0 && row.size() <= MAX_COLUMNS) {
                    rows.add(row.cells());
                }
            }
        } catch (InputException reportedWhenTheRowIsRead) {
            // The sample ends here. It may also end inside a quoted cell that the input goes on to close.
        }
        return rows;
    }

    /** Returns the comments above the first other line. */
    public List<String> leadingComments() throws InputException {
        List<String> comments = new ArrayList<>();
        for (LineReader lines = lines(); lines.next() && (lines.first() == 0 || lines.isComment()); ) {
            comments.add(lines.ascii().strip());
        }
        return comments;
    }
}
