package org.npairs.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.npairs.VertexNames;
import org.npairs.io.ids.VertexLookup;
import org.npairs.io.lists.DimacsQueries;
import org.npairs.io.lists.VertexListParser;
import org.npairs.io.meaning.ColumnNames;
import org.npairs.io.meaning.EndColumns;
import org.npairs.io.meaning.Ends;
import org.npairs.io.meaning.TableLayout;
import org.npairs.io.spi.Refusal;
import org.npairs.io.spi.Remedy;
import org.npairs.io.spi.Source;
import org.npairs.io.table.InputTable;
import org.npairs.io.table.Tables;
import org.npairs.io.text.CurrentRow;
import org.npairs.io.text.FirstLines;
import org.npairs.io.text.InputFile;
import org.npairs.io.text.LentStream;
import org.npairs.io.text.LocalFile;
import org.npairs.io.text.Numerals;
import org.npairs.io.text.PeekedLines;
import org.npairs.io.text.ReadOptions;
import org.npairs.io.text.SampledRow;

/** The options for reading pairs from CSV, TSV, blank-separated, Parquet or DIMACS {@code .p2p} files, or folders. */
public final class PairReader {
    private final ReadOptions options;
    private final List<VertexLookup> lookups;

    private Messages messages = Messages.OF_PAIRS;

    PairReader(VertexNames names) {
        this(new ReadOptions(ReadOptions.Kind.PAIRS), List.of(new VertexLookup(names)));
    }

    private PairReader(ReadOptions options, List<VertexLookup> lookups) {
        this.options = options;
        this.lookups = new ArrayList<>(lookups);
    }

    /** Names the column of the sources, or of a list of single vertices, by its header in any letter case or by its number from 1. */
    public PairReader sourceColumn(String column) {
        options.sourceColumn = column;
        return this;
    }

    /** Names the column of the targets. */
    public PairReader targetColumn(String column) {
        options.targetColumn = column;
        return this;
    }

    /** Names a column of a list of single vertices whose numbers are read, for {@link VertexList#values()}. */
    public PairReader valueColumn(String column) {
        options.valueColumn = column;
        return this;
    }

    /** Says whether the file starts with a header. */
    public PairReader header(boolean present) {
        options.header = present;
        return this;
    }

    /** Sets the ASCII character between cells; a space stands for any run of blanks. */
    public PairReader delimiter(char delimiter) {
        options.delimiter(delimiter);
        return this;
    }

    /** Says whether the file has a line for each column, and so a pair in each place along the lines. */
    public PairReader transposed(boolean transposed) {
        options.transposed = transposed;
        return this;
    }

    /** Says whether a line that has the shape of a row, but starts with a mark as in {@code #a,b}, is a comment. */
    public PairReader comments(boolean marked) {
        options.comments = marked;
        return this;
    }

    /** Returns a reader with the same options, whose messages spell them with this prefix, such as {@code --sources-}. */
    public PairReader withOptionPrefix(String prefix) {
        PairReader copy = new PairReader(options.copy(), lookups);
        copy.messages = new Messages(new Messages(prefix).wording(), messages.notices());
        return copy;
    }

    /** Sets the encoding of a file that has no byte-order mark. */
    public PairReader encoding(Charset encoding) {
        options.encoding = encoding;
        return this;
    }

    /** Keeps a row with an unknown vertex, to be answered with empty cells, instead of stopping at it. */
    public PairReader blankUnknown() {
        options.blankUnknown = true;
        return this;
    }

    /** Carries the file's other columns through to the answers. */
    public PairReader keepColumns() {
        options.keepColumns = true;
        return this;
    }

    /** Reads and answers by {@link GraphFile#labels()} if the first rows have those and no ids. */
    public PairReader orLabels(VertexNames labels) {
        lookups.add(new VertexLookup(labels));
        return this;
    }

    /** Receives warnings and notes, on the reading thread. Without a listener they are dropped. */
    public PairReader onNotice(Consumer<Notice> listener) {
        messages = new Messages(messages.wording(), listener);
        return this;
    }

    /** Words the settings in messages, which are otherwise the command line's options. */
    public PairReader wording(Remedy.Wording wording) {
        messages = new Messages(wording, messages.notices());
        return this;
    }

    /**
     * Opens a file and works out its layout from the first lines.
     *
     * @throws InputException if it is missing or unreadable, or its columns are unclear
     */
    public PairFile open(Path file) throws IOException {
        return open(new LocalFile(file));
    }

    /** Opens a stream like a file; closing the result leaves it open. The name goes into messages. */
    public PairFile open(InputStream in, String name) throws IOException {
        return open(new LentStream(in, name));
    }

    /**
     * Reads a list of single vertices, one to a row under an optional header, with the same rules for ids.
     *
     * @throws InputException for an unknown vertex, whether or not {@link #blankUnknown} is set
     */
    public int[] readVertices(Path file) throws IOException {
        return readList(new LocalFile(file), false).vertices();
    }

    /** Reads such a list from a stream, and leaves it open. The name goes into messages. */
    public int[] readVertices(InputStream in, String name) throws IOException {
        return readList(new LentStream(in, name), false).vertices();
    }

    /** Reads such a list for {@link PairFiles#matrix}, and heeds {@link #blankUnknown} and {@link #keepColumns}. */
    public VertexList readList(Path file) throws IOException {
        return readList(new LocalFile(file), true);
    }

    /** Does the same with a stream, and leaves it open. The name goes into messages. */
    public VertexList readList(InputStream in, String name) throws IOException {
        return readList(new LentStream(in, name), true);
    }

    private VertexList readList(Source source, boolean wholeRows) throws IOException {
        try (InputFile input = start(source, ReadOptions.Kind.VERTICES, wholeRows)) {
            return new VertexList(new VertexListParser(new PeekedLines(input), lookups).read());
        } catch (Refusal e) {
            throw messages.word(e);
        }
    }

    private InputFile start(Source source, ReadOptions.Kind kind, boolean wholeRows) throws IOException {
        ReadOptions own = options.copy();
        own.kind = kind;
        own.listener = messages;
        own.blankUnknown &= wholeRows;
        own.keepColumns &= wholeRows;
        return InputFile.open(source, own);
    }

    /** Opens a file or a folder from elsewhere. */
    public PairFile open(Source source) throws IOException {
        try {
            return open(start(source, ReadOptions.Kind.PAIRS, true));
        } catch (Refusal e) {
            throw messages.word(e);
        }
    }

    private PairFile open(InputFile input) throws IOException {
        InputTable table = null;
        try {
            PeekedLines lines = new PeekedLines(input);
            FirstLines head = lines.head(this::showsAPair);
            if (DimacsQueries.fits(head)) {
                return new PairFile(input, new DimacsQueries(lines), new Ends(1, 2, false), lookups.get(0), messages);
            }
            table = Tables.open(lines, head, this::isVertex);
            Ends ends = EndColumns.ofPairs(table.layout(), this::isVertex);
            return new PairFile(input, table, ends, firstThatFits(table.layout(), ends), messages);
        } catch (IOException | RuntimeException e) {
            try (input) {
                if (table != null) {
                    table.close();
                }
            }
            throw e;
        }
    }

    private boolean isVertex(String text) {
        return lookups.stream().anyMatch(lookup -> lookup.test(text));
    }

    /** Returns whether these lines reach past any title and header, so that a waiting producer can be answered. */
    private boolean showsAPair(FirstLines head) {
        for (char delimiter : new char[] {',', '\t', ';', '|', CurrentRow.BLANKS, options.delimiter}) {
            List<SampledRow> rows = delimiter == 0 ? List.of() : head.rows(delimiter);
            for (int i = 0; i < rows.size(); i++) {
                long ids = rows.get(i).cells().stream()
                        .filter(cell -> Numerals.isNumber(cell) || isVertex(cell))
                        .count();
                boolean belowHeader = i > 0 && ColumnNames.ends(rows.get(i - 1).cells()) != null;
                if (ids >= 2
                        || belowHeader
                        || (ids == 1 && rows.get(i).size() == 2 && delimiter != CurrentRow.BLANKS)) {
                    return true;
                }
            }
        }
        return false;
    }

    private VertexLookup firstThatFits(TableLayout table, Ends columns) {
        for (VertexLookup lookup : lookups) {
            for (SampledRow row : table.sample().rows()) {
                if (lookup.test(row.get(columns.source())) || lookup.test(row.get(columns.target()))) {
                    return lookup;
                }
            }
        }
        return lookups.get(0);
    }
}
