package org.npairs.io.table;

import java.util.List;
import org.npairs.io.meaning.ColumnNames;
import org.npairs.io.spi.Refusal;
import org.npairs.io.text.CurrentRow;
import org.npairs.io.text.FirstLines;
import org.npairs.io.text.Numerals;
import org.npairs.io.text.ReadOptions;
import org.npairs.io.text.SampledRow;

/** Works out what separates the cells of a list. */
public final class Delimiters {
    /** A comma comes last, since it may be part of a name or a number in a file that uses any of the others. */
    private static final String CANDIDATES = "\t;|,";

    private Delimiters() {}

    public static char of(FirstLines head) throws Refusal {
        ReadOptions options = head.input.options;
        if (options.delimiter != 0) {
            return options.delimiter;
        }
        char best = CurrentRow.BLANKS;
        double bestScore = 0;
        for (int i = 0; i < CANDIDATES.length(); i++) {
            char candidate = CANDIDATES.charAt(i);
            double score = head.hasUnquoted(candidate) ? score(head.rows(candidate)) : 0;
            if (score >= 0.5 && score > bestScore) {
                best = candidate;
                bestScore = score;
            }
        }
        return best == CurrentRow.BLANKS || readsBetterAtBlanks(head, best) ? CurrentRow.BLANKS : best;
    }

    /**
     * Returns more than 2 if a header appears, the more the higher up it is. Otherwise returns the share of rows that
     * come apart, looking at the later half so that titles have no say.
     */
    private static double score(List<SampledRow> rows) {
        for (SampledRow row : rows.subList(0, Math.min(rows.size(), Headers.MAX_TITLE_ROWS))) {
            if (row.size() > 1 && !Headers.hasNumber(row) && ColumnNames.ends(row.cells()) != null) {
                return 2 + 1.0 / row.line();
            }
        }
        List<SampledRow> later = rows.subList(rows.size() / 2, rows.size());
        double split = 0;
        double numbers = 0;
        for (SampledRow row : later) {
            split += row.size() > 1 ? 1 : row.width() > 1 ? 0.5 : 0;
            for (String cell : row.cells()) {
                numbers += Numerals.isNumber(cell) ? 1 : 0;
            }
        }
        // Where two marks split every row, one is inside a cell: the other gives more numbers, or splits the first row
        // alike.
        boolean alike = !later.isEmpty()
                && rows.get(0).width() == later.get(later.size() - 1).width();
        return (split + 1e-6 * Math.min(numbers, 100.0 * later.size())) / Math.max(1, later.size())
                + (alike ? 1e-10 : 0);
    }

    /** Finds numbers between a mix of tabs and spaces, and rows whose only commas are in a weight or a dictionary. */
    private static boolean readsBetterAtBlanks(FirstLines head, char delimiter) throws Refusal {
        CurrentRow words = new CurrentRow(head.lines(), CurrentRow.BLANKS);
        boolean any = false;
        boolean all = true;
        while (all && words.next()) {
            String line = words.lines.ascii().strip();
            if (delimiter == '\t' && line.contains(" ") && words.plain(0) >= 0 && words.plain(1) >= 0) {
                String[] cells = line.split(" *\t[ \t]*", -1);
                if (cells[0].contains(" ") || (cells.length > 1 && cells[1].contains(" "))) {
                    return true;
                }
            } else if (delimiter != '\t' && line.indexOf(delimiter) >= 0) {
                String third = line.replaceFirst("^(?:[^\\s,;|]+\\s+){2}", "");
                any = true;
                all &= words.size() == 3 && (third.startsWith("{") || Numerals.isNumber(third));
            }
        }
        return any && all;
    }
}
