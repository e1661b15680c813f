package org.npairs.io.meaning;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.npairs.io.meaning.CodeColumn.Kind;
import org.npairs.io.spi.Cells;
import org.npairs.io.spi.Refusal;
import org.npairs.io.spi.Remedy;
import org.npairs.io.spi.Remedy.Setting;
import org.npairs.io.text.Origin;
import org.npairs.io.text.ReadOptions;
import org.npairs.io.text.Readings;
import org.npairs.io.text.Tally;

/**
 * Which ways the rows of an edge list lead. One column of codes is obeyed, or pgRouting's costs, or none. Every other
 * column that speaks of direction is held against it row by row, and named if it differs.
 */
public final class Passage {

    /** All columns of codes that are read. */
    private final List<CodeColumn> columns = new ArrayList<>();

    private final TableLayout table;
    private final Origin input;
    private final ReadOptions options;
    private final String costs;
    private final Tally reversible = new Tally();
    private final Tally closed = new Tally();
    private final Tally unknown = new Tally();
    private @Nullable CodeColumn leader;
    private @Nullable CodeColumn junction;

    public Passage(TableLayout table, EdgeColumns edge) throws Refusal {
        this.table = table;
        input = table.input();
        options = input.options;
        costs = edge.reverseCost() == TableLayout.NONE ? "" : table.quoted(edge.reverseCost());
        int given = table.given(options.directionColumn);
        Map<String, Way> codes = CodeColumn.parse(options.directionCodes);
        List<Integer> taken = new ArrayList<>(edge.all());
        if (given != TableLayout.NONE) {
            taken.add(given);
            Kind kind = Kind.of(table.title(given));
            leader = new CodeColumn(table, given, kind != null && kind.isDirection() ? kind : Kind.DIRECTION, codes);
            columns.add(leader);
        }
        boolean hasMore = table.header().size() > (edge.weight() == TableLayout.NONE ? 2 : 3);
        for (Kind kind : hasMore ? Kind.values() : new Kind[0]) {
            for (int column = 0; column < table.header().size(); column++) {
                if (!taken.contains(column)
                        && kind.fits(table, column)
                        && (options.directionColumn == null || !kind.isDirection())) {
                    taken.add(column);
                    consider(new CodeColumn(table, column, kind, kind.isDirection() ? codes : Map.of()), edge);
                }
            }
        }
        if (leader == null && !codes.isEmpty()) {
            throw input.error(0, "No column is read as the direction.", "Name it with {}.", Setting.DIRECTION_COLUMN);
        }
    }

    private void consider(CodeColumn column, EdgeColumns edge) {
        Kind kind = column.kind;
        boolean bearings = column.seen.size() > CodeColumn.MOST_CODES
                || (column.has("[sew]b?|[ns][bew]|north.*|south.*|east.*|west.*")
                        && !column.has("(?!blank|[nsew]{1,3}b?$|north|south|east|west).*"));
        boolean idle = switch (kind) {
            case GEPHI -> !column.has("directed|undirected|mutual");
            case DIRECTION -> bearings && !column.isReadable();
            case WAY_WORDS -> !column.isReadable();
            default -> false;
        };
        if (kind == Kind.JUNCTION) {
            junction = column;
        } else if (!idle) {
            columns.add(column);
            // Under a vague name, 0 and 1 could mean anything. Without directions, they only serve a warning.
            boolean telling = !options.directed
                    || !costs.isEmpty()
                    || (kind == Kind.DIRECTION && column.has("-1|[a-z]{2,}(?<!true|false|yes|no|blank)|b|[<>-]+"));
            boolean firm = kind.compareTo(Kind.DIRECTION) < 0
                    || (column.isReadable() && telling)
                    || !options.directionCodes.isEmpty();
            if (leader == null && kind.isDirection() && firm && !edge.pgRouting()) {
                leader = column;
            }
        }
    }

    /** Returns the columns that {@link #of} reads. */
    public List<Integer> columns() {
        List<Integer> used = new ArrayList<>();
        columns.forEach(column -> used.add(column.column));
        if (junction != null && leader != null) {
            used.add(junction.column);
        }
        return used;
    }

    /** Returns the column that is obeyed, or NONE. */
    public int column() {
        return leader == null ? TableLayout.NONE : leader.column;
    }

    /** Returns the ways of a row, given those that it has by its costs, or else by the kind of file. */
    public Way of(Cells row, Way otherwise) throws Refusal {
        Way way = leader == null ? otherwise : obey(leader, row);
        boolean shut = false;
        for (int i = 0; i < columns.size(); i++) {
            CodeColumn column = columns.get(i);
            if (column == leader && costs.isEmpty()) {
                continue;
            }
            String code = column.codeIn(row);
            Way said = column.of(code);
            Way used = column == leader ? otherwise : way;
            boolean differs = said == null || said.forth != used.forth || said.back != used.back;
            if (column.kind.isDirection() ? differs && !column.isVague(code) : said == Way.CLOSED) {
                column.flagged.add(row.line(), code);
                shut |= !column.kind.isDirection() && options.skipsClosed(column.kind.compareTo(Kind.BLOCKED) <= 0);
            }
        }
        return !shut ? way : way == Way.PAIRED ? Way.PAIRED_CLOSED : Way.CLOSED;
    }

    private Way obey(CodeColumn column, Cells row) throws Refusal {
        String code = column.codeIn(row);
        Way way = column.of(code);
        if (way == null && options.directed) {
            throw input.error(
                    row.line(),
                    "The direction " + Refusal.quote(code) + " is not a known one beside the others in " + column.quoted
                            + ".",
                    "Say what each code means, as in {}, or ignore the column with {}.",
                    Setting.DIRECTION_CODES.to("F=forward,T=backward,B=both,N=closed"),
                    Setting.DIRECTION_COLUMN.to("none"));
        }
        if (way == null) {
            unknown.add(row.line(), code);
            return Way.BOTH;
        }
        // In OpenStreetMap a roundabout is one-way without saying so.
        if (junction != null && column.isVague(code) && junction.of(junction.codeIn(row)) != null) {
            return Way.FORWARD;
        }
        if (way == Way.CLOSED || way == Way.REVERSIBLE) {
            (way == Way.CLOSED ? closed : reversible).add(row.line(), code);
            return options.skipsClosed(way == Way.CLOSED) ? Way.CLOSED : Way.PAIRED;
        }
        return way;
    }

    /** Says, after the last row, what was in doubt. */
    public void report() throws Refusal {
        for (CodeColumn column : columns) {
            Tally rows = column.flagged;
            String cell = column.quoted + " is " + Refusal.quote(rows.mark);
            if (!column.kind.isDirection()) {
                boolean firm = column.kind.compareTo(Kind.BLOCKED) <= 0;
                Readings.closed(input, rows, cell + ", which marks a row as closed", firm);
            } else if (rows.rows > 0 && options.directionColumn == null) {
                String read = column == leader || (leader == null && !costs.isEmpty())
                        ? "what the costs in " + costs + " say"
                        : leader == null ? "how the rows are read" : "what " + leader.quoted + " says";
                offer(rows.line, cell + ", which differs from " + read + rows.inAll(), column);
            }
        }
        if (leader == null) {
            return;
        }
        String in = " in " + leader.quoted;
        Readings.closed(input, closed, Refusal.quote(closed.mark) + in + " marks a row as closed", true);
        Readings.closed(input, reversible, Refusal.quote(reversible.mark) + in + " marks a reversible road", false);
        if (unknown.rows > 0) {
            input.warn(
                    unknown.line,
                    Refusal.quote(unknown.mark) + in + " may mark a one-way row, but distances are undirected"
                            + unknown.inAll(),
                    "To follow it, use {} and {}; to confirm, use {}.",
                    Setting.DIRECTED,
                    Setting.DIRECTION_CODES,
                    Setting.DIRECTION_COLUMN.to("none"));
        } else if (options.directed) {
            reportCodes(leader);
        }
    }

    private void offer(long line, String doubt, CodeColumn rival) throws Refusal {
        Readings<Integer> readings = new Readings<>(input);
        readings.customary(
                0, leader == null ? "no column of directions" : "the directions in " + leader.quoted, use(leader));
        CodeColumn other = rival == leader ? null : rival;
        readings.rival(
                        1,
                        false,
                        other == null ? "no column of directions" : "the directions in " + other.quoted,
                        use(other))
                .choose(line, doubt);
    }

    private Remedy use(@Nullable CodeColumn column) {
        return Setting.DIRECTION_COLUMN.to(column == null ? "none" : table.option(column.column));
    }

    private void reportCodes(CodeColumn column) throws Refusal {
        if (column.kind == Kind.DIRECTION && column.has("[01]") && options.directionColumn == null) {
            offer(0, "Programs differ on what the numbers in " + column.quoted + " mean.", column);
        }
        StringJoiner codes = new StringJoiner(", ");
        StringJoiner used = new StringJoiner(",");
        StringJoiner rivals = new StringJoiner(",");
        column.seen.forEach((code, way) -> {
            Way rival = column.rivalOf(code);
            if (rival != null && way != null) {
                String key = CodeColumn.key(code);
                codes.add((code.isEmpty() ? "an empty cell" : Refusal.quote(code))
                        + (way.back ? " as two-way" : " as one-way"));
                used.add(key + "=" + way.name().toLowerCase(Locale.ROOT));
                rivals.add(key + "="
                        + (key.equals("blank") && column.has("[ft]") ? way : rival)
                                .name()
                                .toLowerCase(Locale.ROOT));
            }
        });
        // OpenStreetMap and ArcGIS define a blank.
        if (used.toString().equals("blank=paired") && (table.header().contains("highway") || column.has("ft|tf"))) {
            input.note(
                    0, "Rows with no value in " + column.quoted + " lead both ways, unless they are roundabouts.", "");
        } else if (used.length() > 0) {
            new Readings<Boolean>(input)
                    .customary(true, codes.toString(), Setting.DIRECTION_CODES.to(used))
                    .rival(false, false, "the other meaning", Setting.DIRECTION_CODES.to(rivals))
                    .choose(0, "Programs differ on what some codes in " + column.quoted + " mean.");
        }
    }

    /** Warns of two-way rows that have one back at another weight, unless the table is known to list streets so. */
    public void reportTwins(long count) throws Refusal {
        if (leader == null
                || count == 0
                || table.header().contains("key")
                || table.header().contains("reversed")) {
            return;
        }
        StringJoiner codes = new StringJoiner("|");
        leader.seen.forEach((code, way) -> {
            if (way == Way.PAIRED && !options.directionCodes.contains("paired")) {
                codes.add(CodeColumn.key(code));
            }
        });
        if (codes.length() > 0) {
            new Readings<Boolean>(input)
                    .customary(
                            true,
                            "each as one direction of a street",
                            Setting.DIRECTION_CODES.to(each(codes, "paired")))
                    .rival(
                            false,
                            false,
                            "each as a street that leads both ways",
                            Setting.DIRECTION_CODES.to(each(codes, "both")))
                    .choose(
                            0,
                            "Two-way rows join the same vertices each way at different weights (" + count
                                    + " in all).");
        }
    }

    private static String each(StringJoiner codes, String way) {
        return codes.toString().replace("|", "=" + way + ",") + "=" + way;
    }
}
