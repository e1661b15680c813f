package org.npairs.io.lists;

import java.io.IOException;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.npairs.Graph;
import org.npairs.io.draft.GraphDraft;
import org.npairs.io.draft.WeightAttribute;
import org.npairs.io.draft.WeightReader;
import org.npairs.io.ids.Numbering;
import org.npairs.io.ids.VertexIds;
import org.npairs.io.meaning.ColumnNames;
import org.npairs.io.meaning.EdgeColumns;
import org.npairs.io.meaning.Passage;
import org.npairs.io.meaning.TableLayout;
import org.npairs.io.meaning.Way;
import org.npairs.io.spi.Cells;
import org.npairs.io.spi.Refusal;
import org.npairs.io.spi.Remedy.Setting;
import org.npairs.io.table.InputTable;
import org.npairs.io.table.Tables;
import org.npairs.io.text.LineReader;
import org.npairs.io.text.NumberRows;
import org.npairs.io.text.Numerals;
import org.npairs.io.text.Origin;
import org.npairs.io.text.PeekedLines;
import org.npairs.io.text.Readings;
import org.npairs.io.text.SampledRow;
import org.npairs.io.text.Tally;

/** Reads the rows of a table as edges, with the customs of SNAP, KONECT, networkx, pgRouting, Neo4j and others. */
public final class EdgeRows {
    private static final int NONE = TableLayout.NONE;

    private final InputTable table;
    private final TableLayout layout;
    private final Origin input;
    private final Cells row;
    private final ListBanner banner;
    private final GraphDraft draft;
    private final VertexIds ids;
    private final WeightReader weights;
    private final @Nullable CountsLine counts;
    private final @Nullable WeightAttribute dictionary;
    private final EdgeColumns columns;
    private final Passage passage;
    private final boolean hasCodes;
    private final Tally rounded = new Tally();
    private final AbsentEdges absent;
    private final boolean namedCost;

    /** In Neo4j's export, the rows without ends are the nodes, and this column has their ids. */
    private final int nodeColumn;

    private long loops;

    public static Graph read(PeekedLines lines, GraphDraft draft) throws IOException {
        try (InputTable table = Tables.open(lines, lines.head(), null)) {
            return new EdgeRows(table, new ListBanner(lines.head()), draft).read(lines);
        }
    }

    private EdgeRows(InputTable table, ListBanner banner, GraphDraft draft) throws Refusal {
        this.table = table;
        this.banner = banner;
        this.draft = draft;
        layout = table.layout();
        input = layout.input();
        row = table.row();
        ids = draft.newIds();
        weights = new WeightReader(input, layout.delimiter(), true);
        counts = banner.describesTheList() || !input.parts.isEmpty() ? null : CountsLine.of(layout, input.options);
        List<SampledRow> rows = layout.sample().rows();
        List<String> header = layout.header();
        boolean networkx = header.isEmpty()
                && !rows.isEmpty()
                && rows.get(rows.size() - 1).get(2).startsWith("{");
        dictionary = networkx ? new WeightAttribute(input) : null;
        columns = networkx
                ? EdgeColumns.withoutWeights(layout)
                : EdgeColumns.of(
                        counts == null ? layout : layout.withoutFirstRow(), banner.weightColumn(layout.width()));
        for (int i = 0; columns.weight() != NONE && i < rows.size(); i++) {
            weights.preview(rows.get(i).get(columns.weight()));
        }
        if (Boolean.TRUE.equals(input.options.skipZeros) && columns.weight() == NONE) {
            throw input.error(
                    0,
                    "No column is read as the weight, so none is 0.",
                    "Leave out {}, or name it with {} in place of any {}.",
                    Setting.ZEROS.to("skip"),
                    Setting.WEIGHT_COLUMN,
                    Setting.UNWEIGHTED);
        }
        namedCost = columns.weight() != NONE && columns.weight() == ColumnNames.indexOf(header, "cost");
        passage = new Passage(layout, columns);
        hasCodes = !passage.columns().isEmpty();
        columns.reportUnused(layout, passage.column() != NONE);
        absent = new AbsentEdges(layout, columns);
        nodeColumn = header.contains("_labels") ? header.indexOf("_id") : NONE;
        Set<Integer> used = new HashSet<>(columns.all());
        used.addAll(passage.columns());
        used.add(nodeColumn);
        table.select(used);
    }

    private Graph read(LineReader lines) throws IOException {
        if (counts != null) {
            table.next();
        }
        long rows = 0;
        boolean simple = columns.cost() == NONE && dictionary == null && !hasCodes && !banner.isBipartite();
        NumberRows numbers = simple
                ? new NumberRows(
                        layout.delimiter(), layout.width(), columns.source(), columns.target(), columns.weight())
                : null;
        while (table.next()) {
            readRow();
            rows += 1 + (numbers == null ? 0 : readNumbers(numbers));
        }
        if (rows == 0 || ids.count() == 0) {
            throw input.error(0, "The file has no edges.", "Check that it is whole and is the right file.");
        }
        absent.report(rows, loops, ids.count());
        passage.report();
        noteDoubts();
        reportOutlet();
        banner.addDeclared(ids, draft);
        Numbering numbering = counts == null ? ids.numbering() : counts.settle(layout, lines, rows, ids, draft);
        banner.check(numbering.count(), rows, lines);
        draft.roles.put("source", layout.nameOf(columns.source()));
        draft.roles.put("target", layout.nameOf(columns.target()));
        if (dictionary != null) {
            dictionary.finish(draft);
        } else if (columns.weight() != NONE) {
            draft.roles.put("weight", layout.nameOf(columns.weight()));
        }
        int declaring = passage.column() != NONE ? passage.column() : columns.reverseCost();
        if (declaring != NONE) {
            draft.directedBy = " by " + layout.quoted(declaring);
        }
        if (columns.reverseCost() != NONE && !columns.pgRouting()) {
            draft.roles.put("back", layout.nameOf(columns.reverseCost()));
        }
        if (passage.column() != NONE && input.options.directed) {
            draft.roles.put("direction", layout.nameOf(passage.column()));
        }
        draft.dialect = columns.pgRouting() ? "pgrouting" : layout.fields().isEmpty() ? null : "parquet";
        passage.reportTwins(draft.addUnlistedWaysBack());
        return draft.finish(numbering);
    }

    private long readNumbers(NumberRows numbers) throws Refusal {
        long total = 0;
        for (int count; (count = table.readNumbers(numbers, weights.hasDecimalPoints())) > 0; total += count) {
            add(numbers, count);
        }
        return total;
    }

    private void add(NumberRows numbers, int count) throws Refusal {
        for (int i = 0; i < count; i++) {
            int u = ids.of(numbers.sources[i]);
            int v = ids.of(numbers.targets[i]);
            loops += u == v ? 1 : 0;
            addPlain(u, v, numbers.weights[i]);
        }
    }

    private void readRow() throws Refusal {
        if (nodeColumn != NONE
                && row.text(columns.source()).isEmpty()
                && row.text(columns.target()).isEmpty()) {
            ids.of(row, nodeColumn);
            return;
        }
        int u = vertex(columns.source(), columns.target(), "L");
        int v = vertex(columns.target(), columns.source(), "R");
        if (u == NONE || v == NONE) {
            return;
        }
        loops += u == v ? 1 : 0;
        if (!layout.fields().isEmpty()) {
            layout.checkIds(row, columns.source(), columns.target(), rounded);
        }
        if (columns.cost() != NONE) {
            readCosts(u, v);
            return;
        }
        Way way = hasCodes ? passage.of(row, banner.isUndirected() ? Way.BOTH : Way.FORWARD) : Way.FORWARD;
        double weight = way.forth || way.back ? weight(u == v) : Double.NaN;
        if (way == Way.PAIRED || way == Way.PAIRED_CLOSED) {
            draft.twoWayStreet(u, v, weight);
        } else if (!Double.isNaN(weight) && passage.column() == NONE) {
            addPlain(u, v, weight);
        } else if (!Double.isNaN(weight)) {
            draft.link(way.forth ? u : v, way.forth ? v : u, weight, way != Way.BOTH);
        }
    }

    private void addPlain(int u, int v, double weight) {
        if (banner.isDirected()) {
            draft.arc(u, v, weight);
        } else if (banner.isUndirected()) {
            draft.edge(u, v, weight);
        } else {
            draft.unstated(u, v, weight);
        }
    }

    /** Returns NONE for an end that is missing. */
    private int vertex(int column, int other, String side) throws Refusal {
        long id = row.plain(column);
        if (banner.isBipartite()) {
            id = id != Cells.NOT_PLAIN ? id : Numerals.count(row.text(column));
            if (id < 0) {
                throw input.error(
                        row.line(),
                        "The vertex " + Refusal.quote(row.text(column)) + " is not a whole number.",
                        "Correct it.");
            }
            return ids.of(side + id, row.line());
        }
        return id != Cells.NOT_PLAIN
                ? ids.of(id)
                : absent.isMissingEnd(row, column, other)
                        ? NONE
                        : layout.isString(column) ? ids.ofString(row, column) : ids.of(row, column);
    }

    /** Returns NaN for a row that is left out. */
    private double weight(boolean loop) throws Refusal {
        int column = columns.weight();
        if (column == NONE) {
            return dictionary == null
                    ? 1
                    : dictionary.of(PythonDictionary.parse(row.text(2), row.line(), input), row.line());
        }
        if (row.plain(column) == Cells.NOT_PLAIN) {
            if (absent.isMissingWeight(row, column)) {
                return Double.NaN;
            }
            if (namedCost && !WeightReader.isClosed(row.text(column)) && weights.signed(row, column) < 0) {
                throw input.error(
                        row.line(),
                        "The cost " + row.text(column) + " is negative, and distances need weights of 0 or more.",
                        "Correct it or, if a negative cost means no edge, use {}.",
                        Setting.FORMAT.to("pgrouting"));
            }
        }
        double weight = weights.of(row, column);
        return weight != 0 || loop || !absent.skipsZero(row) ? weight : Double.NaN;
    }

    private void readCosts(int u, int v) throws Refusal {
        double forth = cost(columns.cost(), columns.reverseCost());
        double back = columns.reverseCost() == NONE ? -1 : cost(columns.reverseCost(), columns.cost());
        // Where the costs are not the weights, a huge one would not keep routes away.
        boolean weighs = columns.weight() == columns.cost();
        Way costs = Way.of(
                forth >= 0 && (weighs || !absent.isBarrier(row, forth, back)),
                back >= 0 && (weighs || !absent.isBarrier(row, back, forth)));
        Way way = hasCodes ? passage.of(row, costs) : costs;
        if (way.forth && costs.forth) {
            draft.link(u, v, weightOr(columns.cost()), columns.reverseCost() != NONE || input.options.directed);
        }
        if (way.back && costs.back) {
            draft.arc(v, u, weightOr(columns.reverseCost()));
        }
    }

    /** Returns a negative cost for a way that does not exist. Outside pgRouting, one of the two may be left empty for that. */
    private double cost(int column, int other) throws Refusal {
        if (row.plain(column) == Cells.NOT_PLAIN && Double.isNaN(row.decimal(column))) {
            boolean empty = !columns.pgRouting()
                    && WeightReader.isAbsent(row.text(column))
                    && !WeightReader.isAbsent(row.text(other));
            if (empty && passage.column() == NONE && !row.text(column).matches("(?i)inf.*")) {
                absent.emptyWays.add(row.line(), layout.quoted(column));
            }
            if (empty
                    || WeightReader.isClosed(row.text(column).replace('-', '+'))
                    || absent.isMissingWeight(row, column)) {
                return -1;
            }
        }
        double cost = weights.signed(row, column);
        boolean none = cost < 0
                || (columns.weight() != NONE
                        && columns.weight() != columns.cost()
                        && absent.isMissingWeight(row, columns.weight()))
                || (Boolean.TRUE.equals(input.options.skipZeros) && weightOr(column) == 0);
        return none ? -1 : cost;
    }

    /** In a table of rivers or parents, 0 stands for nowhere. As a vertex, it would join all that ends there. */
    private void reportOutlet() throws Refusal {
        if (!input.options.directed
                && ids.has(0)
                && (!ids.has(1)
                        || ColumnNames.isSuccessor(layout.title(columns.source()), layout.title(columns.target())))) {
            draft.closeIfOnlyTarget(ids.of(0), "The id '0' is only ever a target, so it may stand for nowhere");
        }
    }

    private double weightOr(int costColumn) throws Refusal {
        return weights.of(row, columns.weight() == columns.cost() ? costColumn : columns.weight());
    }

    private void noteDoubts() throws Refusal {
        if (banner.isBipartite()) {
            input.note(
                    0, "The graph is bipartite and numbers each side from 1. Its vertices are L1, R1 and so on.", "");
        }
        List<SampledRow> rows = layout.sample().rows();
        if (input.options.header != null
                || rows.isEmpty()
                || columns.weight() != NONE
                || !layout.fields().isEmpty()) {
            return;
        }
        String name = layout.nameOf(columns.source());
        if (!layout.header().isEmpty() && ids.hasText(name)) {
            new Readings<Boolean>(input)
                    .customary(true, "a header", Setting.HEADER.to("yes"))
                    .rival(false, false, "the first line as an edge", Setting.HEADER.to("no"))
                    .choose(0, Refusal.quote(name) + " is the name of a column, but also of a vertex.");
        } else if (layout.header().isEmpty() && ids.hasText(rows.get(0).get(columns.source())) && isAlone(rows)) {
            input.note(
                    rows.get(0).line(),
                    "The first row is read as an edge.",
                    "If it is a header, use {}.",
                    Setting.HEADER.to("yes"));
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
