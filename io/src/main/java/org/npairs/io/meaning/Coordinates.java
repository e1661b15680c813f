package org.npairs.io.meaning;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.npairs.io.spi.Refusal;

/** Recognises places given by their coordinates where ids of vertices belong. */
final class Coordinates {
    private static final String DEGREES = "(?:.*(?:latitude|longitude).*|(?:.+_)?(?:lat|lon|lng|long)[_\\d]?.?"
            + "|(?:o|d|start|end|from|to|origin|dest|src|dst)(?:lat|lon|lng)|(?:lat|lon|lng)_.*)";
    private static final String AXIS = "(?:.+_)?[xy]\\d?|[xy]_.+";
    private static final String PLACE =
            "(?i)-?\\d++[.,]\\d*[1-9]\\d*|point\\b.*|[(\\[]?-?\\d++\\.\\d++[,; ]++-?\\d++\\.\\d++.?";

    private Coordinates() {}

    /** Refuses a table whose columns for vertices hold coordinates. A graph's own file has no test for vertices. */
    static void refuseIn(TableLayout table, List<Integer> columns, @Nullable Predicate<String> isVertex)
            throws Refusal {
        FirstRows sample = table.sample();
        for (int column : columns) {
            boolean foreign = isVertex == null
                    ? table.width() >= 4 && sample.isFractional(column)
                    : sample.share(column, isVertex) < 0.5;
            boolean byValue = foreign && sample.share(column, value -> value.matches(PLACE)) > 0.5;
            if (!byValue && !isNamed(table, column)) {
                return;
            }
        }
        throw table.input()
                .error(
                        0,
                        "The columns hold coordinates, such as " + table.quoted(columns.get(0))
                                + ", and not the ids of vertices.",
                        isVertex == null
                                ? "Give each point an id, and list each edge by the ids of its ends."
                                : "Snap each point to its nearest vertex first, and list the ids of those.");
    }

    /** A mere x and y may well be the names of two vertices; four such names are two points. */
    static boolean isNamed(TableLayout table, int column) {
        if (table.header().isEmpty()) {
            return false;
        }
        String name = lower(table.title(column));
        return name.matches(DEGREES)
                || (name.matches(AXIS)
                        && table.header().stream()
                                        .filter(other -> lower(other).matches(AXIS))
                                        .count()
                                >= 4
                        && table.header().stream()
                                .anyMatch(other -> lower(other).contains("y")));
    }

    private static String lower(String name) {
        return name.substring(0, Math.min(name.length(), 100))
                .toLowerCase(Locale.ROOT)
                .replaceAll("[ .-]", "_");
    }
}
