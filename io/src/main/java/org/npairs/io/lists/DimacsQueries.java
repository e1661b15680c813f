package org.npairs.io.lists;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.npairs.io.meaning.FirstRows;
import org.npairs.io.meaning.TableLayout;
import org.npairs.io.spi.Refusal;
import org.npairs.io.table.InputTable;
import org.npairs.io.text.CurrentRow;
import org.npairs.io.text.DeclaredCount;
import org.npairs.io.text.FirstLines;
import org.npairs.io.text.LineReader;
import org.npairs.io.text.Numerals;
import org.npairs.io.text.SampledRow;

/** The rows of a DIMACS {@code .p2p} file: {@code p aux sp p2p COUNT}, then {@code q SOURCE TARGET}. */
public final class DimacsQueries implements InputTable {
    private final CurrentRow row;
    private @Nullable DeclaredCount declared;
    private long found;

    public DimacsQueries(LineReader lines) {
        row = new CurrentRow(lines, CurrentRow.BLANKS);
    }

    public static boolean fits(FirstLines head) {
        for (SampledRow row : head.rows(CurrentRow.BLANKS)) {
            if (!row.get(0).equals("c")) {
                boolean query = row.get(0).equals("q") && row.size() == 3 && Numerals.isNumber(row.get(1));
                return query || (row.get(0).equals("p") && row.size() >= 4);
            }
        }
        return false;
    }

    @Override
    public TableLayout layout() {
        return new TableLayout(row.lines.input, List.of(), new FirstRows(List.of()), 0, CurrentRow.BLANKS, List.of());
    }

    @Override
    public CurrentRow row() {
        return row;
    }

    @Override
    public boolean isPaused() throws IOException {
        return row.lines.isPaused();
    }

    @Override
    public Step advance() throws Refusal {
        if (row.lines.next()) {
            return isQuery() ? Step.ROW : Step.NO_DATA;
        }
        if (declared != null) {
            declared.enforce(found, row.lines.input);
        }
        return Step.END;
    }

    private boolean isQuery() throws Refusal {
        if (row.lines.isComment() || row.split() == 0 || row.lines.first() == 'c') {
            return false;
        }
        if (row.is(0, 'q') && row.size() == 3) {
            found++;
            return true;
        }
        if (!row.is(0, 'p') || !row.text(3).equals("p2p") || declared != null) {
            throw row.error(
                    "Expected one line 'p aux sp p2p COUNT' and then queries 'q SOURCE TARGET'.",
                    "Correct the line, and check that this is the file of pairs.");
        }
        declared = new DeclaredCount(row.whole(4, "the number of queries"), "queries", row.line());
        return false;
    }
}
