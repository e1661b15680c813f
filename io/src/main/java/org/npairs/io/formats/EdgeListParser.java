package org.npairs.io.formats;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.npairs.io.GraphFormat;
import org.npairs.io.InputException;
import org.npairs.io.draft.GraphDraft;
import org.npairs.io.draft.ParsedGraph;
import org.npairs.io.draft.WeightAttribute;
import org.npairs.io.draft.WeightReader;
import org.npairs.io.ids.Numbering;
import org.npairs.io.ids.VertexIds;
import org.npairs.io.table.ColumnChoice;
import org.npairs.io.table.ColumnNames;
import org.npairs.io.table.FirstRows;
import org.npairs.io.table.TextTable;
import org.npairs.io.text.CurrentRow;
import org.npairs.io.text.FirstLines;
import org.npairs.io.text.InputFile;
import org.npairs.io.text.LineReader;
import org.npairs.io.text.ReadOptions;
import org.npairs.io.text.SampledRow;

/** Reads one edge to a row: plain lists, CSV and TSV, with the customs of SNAP, KONECT, networkx, Gephi and others. */
public final class EdgeListParser {
    private static final int NONE = ColumnChoice.NONE;

    /** The values of Gephi's Type column and of a oneway or directed column that make a row an arc. */
    private static final Set<String> ONE_WAY = Set.of("directed", "true", "t", "yes", "y", "1", "-1");

    private final LineReader lines;
    private final GraphDraft draft;
    private final ReadOptions options;
    private final TextTable table;
    private final CurrentRow row;
    private final ListBanner banner;
    private final VertexIds ids;
    private final WeightReader weights;
    private final @Nullable CountsLine counts;
    private final @Nullable WeightAttribute dictionary;
    private final ColumnChoice columns;
    private final int cost;
    private final int reverseCost;
    private final int direction;
    private final boolean directed;
    private final boolean namedCost;

    public EdgeListParser(LineReader lines, GraphDraft draft, ReadOptions options) throws IOException {
        this.lines = lines;
        this.draft = draft;
        this.options = options;
        FirstLines head = lines.head();
        table = new TextTable(lines, head, options, null);
        row = table.row();
        banner = new ListBanner(head);
        ids = new VertexIds(lines.input);
        weights = new WeightReader(lines.input, options, table.delimiter);
        counts = banner.describesTheList() ? null : CountsLine.of(table, options);
        List<SampledRow> rows = table.sample.rows();
        FirstRows sample = new FirstRows(rows.subList(counts == null ? 0 : 1, rows.size()));

        List<String> header = table.header;
        reverseCost = ColumnNames.indexOf(header, "cost") == NONE ? NONE : ColumnNames.indexOf(header, "reverse_cost");
        boolean pgRouting = options.format == GraphFormat.PGROUTING || reverseCost != NONE;
        cost = pgRouting ? ColumnNames.require(header, table.width, "cost", lines.input) : NONE;
        boolean networkx = header.isEmpty()
                && !rows.isEmpty()
                && rows.get(rows.size() - 1).get(2).startsWith("{");
        dictionary = networkx ? new WeightAttribute(lines.input, options) : null;
        columns = networkx
                ? ColumnChoice.firstTwo(table, options)
                : ColumnChoice.forEdges(
                        table, sample, options, pgRouting ? Integer.valueOf(cost) : banner.weightColumn(table.width));
        for (int i = 0; columns.weight() != NONE && i < rows.size(); i++) {
            weights.preview(rows.get(i).get(columns.weight()));
        }
        namedCost = columns.weight() != NONE && columns.weight() == ColumnNames.indexOf(header, "cost");
        // OSMnx writes a two-way street as two rows, each of them an arc.
        boolean osmnx = header.containsAll(List.of("u", "v", "oneway"));
        directed = banner.isDirected() || osmnx;
        direction = osmnx ? NONE : directionColumn(header, sample);
    }

    private static int directionColumn(List<String> header, FirstRows sample) {
        int type = ColumnNames.indexOf(header, "type");
        if (type != NONE && sample.rows().stream().anyMatch(row -> row.get(type).equalsIgnoreCase("directed"))) {
            return type;
        }
        return Math.max(ColumnNames.indexOf(header, "oneway"), ColumnNames.indexOf(header, "directed"));
    }

    public ParsedGraph read() throws InputException {
        if (counts != null) {
            table.next();
        }
        long rows = 0;
        for (; table.next(); rows++) {
            readRow();
        }
        if (rows == 0) {
            throw lines.input.error(0, "The file has no edges.", "Check that it is whole and is the right file.");
        }
        Numbering numbering = counts == null ? ids.numbering() : counts.settle(table, rows, ids, draft);
        banner.check(numbering.count(), rows, lines);
        noteDoubts();
        String weight = dictionary != null
                ? dictionary.finish()
                : columns.weight() == NONE ? null : table.nameOf(columns.weight());
        return draft.finish(
                cost == NONE ? GraphFormat.EDGE_LIST : GraphFormat.PGROUTING,
                numbering,
                new ParsedGraph.Columns(table.nameOf(columns.source()), table.nameOf(columns.target()), weight),
                null);
    }

    private void readRow() throws InputException {
        int u = vertex(columns.source(), "L");
        int v = vertex(columns.target(), "R");
        if (cost != NONE) {
            readCosts(u, v);
            return;
        }
        double weight = 1;
        if (columns.weight() != NONE) {
            weight = readWeight();
        } else if (dictionary != null) {
            weight = dictionary.of(PythonDictionary.parse(row, 2), row.line());
        }
        if (direction != NONE) {
            draft.link(u, v, weight, ONE_WAY.contains(row.text(direction).toLowerCase(Locale.ROOT)));
        } else if (directed) {
            draft.arc(u, v, weight);
        } else {
            draft.edge(u, v, weight);
        }
    }

    private double readWeight() throws InputException {
        int column = columns.weight();
        if (namedCost && row.plain(column) == CurrentRow.NOT_PLAIN && weights.signed(row, column) < 0) {
            throw row.error(
                    "The cost " + row.text(column) + " is negative, and distances need weights of 0 or more.",
                    "Correct it or, if a negative cost means no edge, use --format pgrouting.");
        }
        return weights.of(row, column);
    }

    private int vertex(int column, String side) throws InputException {
        return banner.isBipartite() ? ids.of(side + row.whole(column, "a vertex"), row.line()) : ids.of(row, column);
    }

    /** In pgRouting, a negative cost means that the edge does not exist in that direction. */
    private void readCosts(int u, int v) throws InputException {
        if (weights.signed(row, cost) >= 0) {
            draft.link(u, v, weightOr(cost), reverseCost != NONE);
        }
        if (reverseCost != NONE && weights.signed(row, reverseCost) >= 0) {
            draft.arc(v, u, weightOr(reverseCost));
        }
    }

    private double weightOr(int costColumn) throws InputException {
        return weights.of(row, columns.weight() == cost ? costColumn : columns.weight());
    }

    private void noteDoubts() {
        if (banner.isBipartite()) {
            lines.input.note(
                    0, "The graph is bipartite and numbers each side from 1. Its vertices are L1, R1 and so on.");
        }
        List<SampledRow> rows = table.sample.rows();
        if (options.header != null || rows.isEmpty() || columns.weight() != NONE) {
            return;
        }
        if (!table.header.isEmpty() && ids.hasText(table.nameOf(columns.source()))) {
            lines.input.warn(
                    0,
                    InputFile.quote(table.nameOf(columns.source()))
                            + " is read as the name of a column, but is also a vertex. If the header is an edge, use"
                            + " --header no.");
        } else if (table.header.isEmpty() && ids.hasText(rows.get(0).get(columns.source())) && isAlone(rows)) {
            lines.input.note(
                    rows.get(0).line(), "The first row is read as an edge. If it is a header, use --header yes.");
        }
    }

    private static boolean isAlone(List<SampledRow> rows) {
        return rows.size() > 1
                && rows.stream()
                        .skip(1)
                        .allMatch(other ->
                                Collections.disjoint(other.cells(), rows.get(0).cells()));
    }
}
