package org.npairs.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.npairs.EdgeVisitor;
import org.npairs.Graph;
import org.npairs.MemoryLimitException;
import org.npairs.io.draft.GraphDraft;
import org.npairs.io.lists.ChangeRows;
import org.npairs.io.meaning.CodeColumn;
import org.npairs.io.spi.Refusal;
import org.npairs.io.spi.Remedy;
import org.npairs.io.spi.Source;
import org.npairs.io.text.InputFile;
import org.npairs.io.text.LentStream;
import org.npairs.io.text.LocalFile;
import org.npairs.io.text.PeekedLines;
import org.npairs.io.text.ReadOptions;
import org.npairs.memory.region.MemoryBudget;

/** The options for reading a graph. Each overrides what would be recognised. One reader may read many files in turn. */
public final class GraphReader {
    private final ReadOptions options = new ReadOptions(ReadOptions.Kind.GRAPH);

    private Messages messages = Messages.OF_GRAPH;
    private @Nullable GraphFormat format;

    GraphReader() {}

    /** Sets the format. */
    public GraphReader format(GraphFormat format) {
        this.format = format;
        options.pgRouting = format == GraphFormat.PGROUTING;
        return this;
    }

    /** Names the column of one end of each edge, by its header in any letter case or by its number from 1. */
    public GraphReader sourceColumn(String column) {
        options.sourceColumn = column;
        return this;
    }

    /** Names the column of the other end. */
    public GraphReader targetColumn(String column) {
        options.targetColumn = column;
        return this;
    }

    /** Names the column of the weights, or their attribute in GraphML, GML and networkx lists. */
    public GraphReader weightColumn(String column) {
        options.weightColumn = column;
        return this;
    }

    /** Gives every edge the weight 1, whatever the file and {@link #weightColumn} say. */
    public GraphReader unweighted() {
        options.unweighted = true;
        return this;
    }

    /**
     * Reads a directed graph. An edge leads from its source to its target only, unless the file declares it undirected or
     * gives a cost back. Without this, every edge leads both ways.
     */
    public GraphReader directed() {
        options.directed = true;
        return this;
    }

    /** Names the column that says which way each row leads, or {@code none}. */
    public GraphReader directionColumn(String column) {
        options.directionColumn = column;
        return this;
    }

    /** Says what its codes mean, as in {@code F=forward,T=backward,blank=both,N=closed}. */
    public GraphReader directionCodes(String codes) {
        CodeColumn.parse(codes);
        options.directionCodes = codes;
        return this;
    }

    /** Names the column of the costs from target to source, or {@code none}. A negative one means no way back. */
    public GraphReader reverseColumn(String column) {
        options.reverseColumn = column;
        return this;
    }

    /** Says whether routes avoid what the file marks as not passable. True includes {@link #splitZones}. */
    public GraphReader skipClosed(boolean skip) {
        options.skipClosed = skip;
        return this;
    }

    /** Keeps directed routes out of TNTP's zones. Ask for a target by its {@link org.npairs.io.spi.Zones#arrival}, as pair files do. */
    public GraphReader splitZones() {
        options.splitZones = true;
        return this;
    }

    /** Says whether an edge list starts with a header. */
    public GraphReader header(boolean present) {
        options.header = present;
        return this;
    }

    /** Sets the ASCII character between the cells of an edge list; a space stands for any run of blanks. */
    public GraphReader delimiter(char delimiter) {
        options.delimiter(delimiter);
        return this;
    }

    /** Sets the decimal mark of the weights to a point or a comma; the other may then group thousands. */
    public GraphReader decimalMark(char mark) {
        if (mark != '.' && mark != ',') {
            throw new IllegalArgumentException("The decimal mark must be a point or a comma, but is '" + mark + "'");
        }
        options.decimalMark = mark;
        return this;
    }

    /** Says whether the vertices of a GML, GraphML or Pajek file go by their labels instead of their ids. */
    public GraphReader labels(boolean asNames) {
        options.labels = asNames;
        return this;
    }

    /** Says whether the file has a line for each column, and so an edge in each place along the lines. */
    public GraphReader transposed(boolean transposed) {
        options.transposed = transposed;
        return this;
    }

    /** Says whether a line that has the shape of a row, but starts with a mark as in {@code #a,b}, is a comment. */
    public GraphReader comments(boolean marked) {
        options.comments = marked;
        return this;
    }

    /** Says whether rows of an edge list with an empty or missing end or weight, such as NA, are left out. */
    public GraphReader skipMissing(boolean skip) {
        options.skipMissing = skip;
        return this;
    }

    /** Says whether a weight of 0 in an edge list or an adjacency matrix means that there is no edge. */
    public GraphReader skipZeros(boolean skip) {
        options.skipZeros = skip;
        return this;
    }

    /** Says when two text ids are one vertex. */
    public GraphReader matchNames(NameMatching matching) {
        options.foldForm = matching != NameMatching.EXACT;
        options.foldCase = matching == NameMatching.ANY_CASE;
        return this;
    }

    /** Sets the encoding of a file that has no byte-order mark. */
    public GraphReader encoding(Charset encoding) {
        options.encoding = encoding;
        return this;
    }

    /** Limits the bytes taken off the heap. The default follows the machine's memory. */
    public GraphReader maxMemory(long bytes) {
        options.maxMemory = new MemoryBudget(bytes).limit();
        return this;
    }

    /** Receives warnings and notes, on the reading thread. Without a listener they are dropped. */
    public GraphReader onNotice(Consumer<Notice> listener) {
        messages = new Messages(messages.wording(), listener);
        return this;
    }

    /** Words the settings in messages, which are otherwise the command line's options. */
    public GraphReader wording(Remedy.Wording wording) {
        messages = new Messages(wording, messages.notices());
        return this;
    }

    /**
     * Reads a file, or a folder of part files.
     *
     * @throws InputException if it is missing, unreadable, malformed or ambiguous
     * @throws MemoryLimitException if the graph does not fit
     */
    public GraphFile read(Path file) throws IOException {
        return read(new LocalFile(file));
    }

    /** Reads a file or a folder from elsewhere. */
    public GraphFile read(Source source) throws IOException {
        options.listener = messages;
        try (InputFile input = InputFile.open(source, options);
                GraphDraft draft = new GraphDraft(input)) {
            PeekedLines lines = new PeekedLines(input);
            GraphFormat found = FormatSniffer.formatOf(lines, format);
            return new GraphFile(FormatSniffer.read(found, lines, draft), found, draft);
        } catch (Refusal e) {
            throw messages.word(e);
        }
    }

    /**
     * Reads a table of new weights for edges between the vertices of a graph, and returns the number of its rows. The
     * weight {@code inf} closes an edge.
     *
     * @throws InputException as for a graph, or for a vertex that the graph lacks
     */
    public long readChanges(Path file, Graph graph, EdgeVisitor visitor) throws IOException {
        options.listener = messages;
        try (InputFile input = InputFile.open(new LocalFile(file), options)) {
            return ChangeRows.read(new PeekedLines(input), graph.names(), visitor);
        } catch (Refusal e) {
            throw messages.word(e);
        }
    }

    /** Reads a stream like a file, and leaves it open. The name goes into messages, and its extension is a hint. */
    public GraphFile read(InputStream in, String name) throws IOException {
        return read(new LentStream(in, name));
    }
}
