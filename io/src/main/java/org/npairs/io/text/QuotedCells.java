package org.npairs.io.text;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.npairs.io.spi.Refusal;

/**
 * Splits the rows that have quotes, with FastCSV. The parser is fed one line at a time, so it takes a further line only
 * when a quoted cell runs on, and the rows without quotes never reach it.
 */
final class QuotedCells {
    private final LineReader lines;
    private final Iterator<CsvRecord> records;
    private final Pattern backslashedQuote;
    private String pending = "";
    private int taken;
    private long rowLine;
    private long rowLength;
    private boolean backslashes;

    QuotedCells(LineReader lines, char delimiter) {
        this.lines = lines;
        backslashedQuote = Pattern.compile("(?<![\\\\])\\\\\" *+[^\"\\n\\Q" + delimiter + "\\E]");
        records = CsvReader.builder()
                .fieldSeparator(delimiter)
                .trimWhitespacesAroundQuotes(true)
                .skipEmptyLines(false)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .ofCsvRecord(new Feed())
                .iterator();
    }

    /** Returns the cells of the row that starts on the current line. */
    List<String> read() throws Refusal {
        rowLine = lines.number();
        rowLength = 0;
        takeLine();
        try {
            return records.next().getFields();
        } catch (UncheckedIOException | CsvParseException e) {
            if (e.getCause() instanceof Refusal explained) {
                throw explained;
            }
            Throwable cause = e.getCause() == null ? e : e.getCause();
            throw misquoted("The row is not valid CSV: " + Refusal.quote(String.valueOf(cause.getMessage())) + ".");
        }
    }

    /** Returns whether a cell of the last row is a mark for a missing value, such as NA, that stood without quotes. */
    boolean isBareMark(String cell) {
        return Numerals.isMissingMark(cell) && !pending.contains('"' + cell + '"');
    }

    private void takeLine() throws Refusal {
        pending = lines.text() + "\n";
        // Spark escapes with a backslash. RFC 4180 has a quote only before another quote or a delimiter.
        backslashes |=
                pending.contains("\\\"") && backslashedQuote.matcher(pending).find();
        if (backslashes) {
            pending = pending.replace("\\\\", "\0").replace("\\\"", "\"\"").replace('\0', '\\');
        }
        taken = 0;
        rowLength += pending.length();
    }

    private Refusal misquoted(String problem) {
        return lines.input.error(rowLine, problem, "Put quotes around the whole cell, and double those inside it.");
    }

    private final class Feed extends Reader {
        @Override
        public int read(char[] into, int offset, int length) throws Refusal {
            if (taken == pending.length()) {
                if (rowLength > LineReader.MAX_LINE_BYTES || !lines.next()) {
                    throw misquoted("A quote opens in this row and is never closed, or the file is cut short.");
                }
                takeLine();
            }
            int count = Math.min(length, pending.length() - taken);
            pending.getChars(taken, taken + count, into, offset);
            taken += count;
            return count;
        }

        @Override
        public void close() {}
    }
}
