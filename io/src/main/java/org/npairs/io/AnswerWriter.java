package org.npairs.io;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.npairs.Route;
import org.npairs.io.output.CsvOutput;

/**
 * Writes answers as UTF-8 CSV: {@code source,target,distance}, then {@code lower} and {@code path} if asked for, then
 * the kept columns. Choose the columns before the first batch.
 */
public final class AnswerWriter {
    private final CsvOutput csv;
    private final List<String> keptNames;
    private boolean lowerBounds;
    private boolean paths;
    private boolean yesOrNo;
    private boolean started;

    AnswerWriter(CsvOutput csv, List<String> keptNames) {
        this.csv = csv;
        this.keptNames = keptNames;
    }

    /** Adds the column {@code lower}. */
    public AnswerWriter withLowerBounds() {
        requireUnstarted();
        lowerBounds = true;
        return this;
    }

    /** Adds the column {@code path}: ids between spaces, in double quotes where one holds a blank or a quote. */
    public AnswerWriter withPaths() {
        requireUnstarted();
        paths = true;
        return this;
    }

    /** Replaces the distance, lower bound and path by the column {@code within}, which is true or false. */
    public AnswerWriter asWithin() {
        requireUnstarted();
        yesOrNo = true;
        return this;
    }

    /** Leaves out the apostrophe that keeps a spreadsheet from running a name such as {@code =A1} as a formula. */
    public AnswerWriter raw() {
        requireUnstarted();
        csv.raw();
        return this;
    }

    private void requireUnstarted() {
        if (started) {
            throw new IllegalStateException("The header is written; set the options before the first batch");
        }
    }

    /**
     * Writes the rows of a batch and flushes. The arrays are indexed like {@link PairBatch#sources()}; the last two are
     * read only if their columns were asked for.
     */
    @SuppressWarnings("exports") // The annotation is not needed to compile against this class.
    public void write(PairBatch batch, double[] distances, double @Nullable [] lower, Route @Nullable [] routes)
            throws IOException {
        double[] bounds = lowerBounds ? Objects.requireNonNull(lower, "lower") : null;
        Route[] ways = paths ? Objects.requireNonNull(routes, "routes") : null;
        requireKind(false);
        writeRows(batch, pair -> {
            csv.number(distances[pair]);
            if (bounds != null) {
                csv.comma().number(bounds[pair]);
            }
            if (ways != null) {
                csv.comma().path(ways[pair].vertices());
            }
        });
    }

    /** Writes the rows of a batch after {@link #asWithin()}, and flushes. */
    public void writeWithin(PairBatch batch, boolean[] within) throws IOException {
        requireKind(true);
        writeRows(batch, pair -> csv.ascii(within[pair] ? "true" : "false"));
    }

    private void requireKind(boolean within) {
        if (within != yesOrNo) {
            throw new IllegalStateException("Call writeWithin after asWithin, and write otherwise");
        }
    }

    private void writeRows(PairBatch batch, IntConsumer answerCells) throws IOException {
        start();
        List<PairBatch.UnknownRow> unknownRows = batch.unknownRows();
        int unknown = 0;
        int kept = 0;
        for (int row = 0; row < batch.rowCount(); row++) {
            if (unknown < unknownRows.size() && unknownRows.get(unknown).row() == row) {
                writeBlank(unknownRows.get(unknown++));
            } else {
                int pair = row - unknown;
                csv.pair(batch.sources()[pair], batch.targets()[pair]);
                csv.comma();
                answerCells.accept(pair);
            }
            for (int column = 0; column < keptNames.size(); column++) {
                csv.comma().text(batch.keptCells().get(kept++));
            }
            csv.newline();
            csv.drainIfFull();
        }
        csv.flush();
    }

    private void writeBlank(PairBatch.UnknownRow row) {
        csv.text(row.source());
        csv.comma().text(row.target());
        csv.ascii(",".repeat(answerColumns().size()));
    }

    /** Writes the header if no batch came, and flushes. The stream stays open. */
    public void finish() throws IOException {
        start();
        csv.flush();
    }

    private List<String> answerColumns() {
        List<String> columns = new ArrayList<>(List.of(yesOrNo ? "within" : "distance"));
        if (lowerBounds && !yesOrNo) {
            columns.add("lower");
        }
        if (paths && !yesOrNo) {
            columns.add("path");
        }
        return columns;
    }

    private void start() {
        if (started) {
            return;
        }
        started = true;
        String own = "source,target," + String.join(",", answerColumns());
        csv.ascii(own);
        Set<String> taken = new HashSet<>(List.of(own.split(",")));
        for (String name : keptNames) {
            String unique = name;
            while (!taken.add(unique.toLowerCase(Locale.ROOT))) {
                unique = "input_" + unique;
            }
            csv.comma().text(unique);
        }
        csv.newline();
    }
}
