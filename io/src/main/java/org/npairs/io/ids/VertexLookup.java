package org.npairs.io.ids;

import java.text.Normalizer;
import java.util.OptionalLong;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.npairs.VertexNames;
import org.npairs.io.output.CsvOutput;
import org.npairs.io.spi.Cells;
import org.npairs.io.spi.Refusal;
import org.npairs.io.text.Numerals;

/** Finds the vertex that a cell of another file names, allowing for the ways in which programs respell an id. */
public final class VertexLookup implements Predicate<String> {
    private static final int SHORTEST_WITH_SLIP = 4;
    private static final int MOST_COMPARED = 1 << 23;

    public final VertexNames names;

    private final boolean numeric;

    public VertexLookup(VertexNames names) {
        this.names = names;
        numeric = names.isNumeric();
    }

    public int find(Cells row, int cell) throws Refusal {
        long id = row.plain(cell);
        return numeric && id != Cells.NOT_PLAIN ? names.vertexOf(id) : find(row.text(cell));
    }

    public String respell(Cells row, int cell) throws Refusal {
        String text = row.text(cell);
        OptionalLong number = numeric && row.plain(cell) == Cells.NOT_PLAIN ? Numerals.id(text) : OptionalLong.empty();
        return number.isPresent() ? Long.toString(number.getAsLong()) : text;
    }

    public int find(String text) {
        int exact = numeric ? VertexNames.NOT_FOUND : names.vertexOf(text);
        if (exact != VertexNames.NOT_FOUND) {
            return exact;
        }
        OptionalLong number = Numerals.id(text);
        if (number.isPresent()) {
            int vertex = names.vertexOf(number.getAsLong());
            return vertex != VertexNames.NOT_FOUND || numeric ? vertex : names.vertexOf(number.getAsLong() + ".0");
        }
        if (numeric) {
            return VertexNames.NOT_FOUND;
        }
        boolean guarded = text.startsWith("'") && CsvOutput.startsLikeFormula(text.substring(1));
        String name = guarded ? text.substring(1) : text;
        int composed = names.vertexOf(Normalizer.normalize(name, Normalizer.Form.NFC));
        return composed != VertexNames.NOT_FOUND
                ? composed
                : names.vertexOf(Normalizer.normalize(name, Normalizer.Form.NFD));
    }

    @Override
    public boolean test(String text) {
        return find(text) != VertexNames.NOT_FOUND;
    }

    /** Returns a sentence about an id that was not found. */
    public String explain(String text) {
        if (text.isEmpty()) {
            return "A vertex is missing from the row.";
        }
        String unknown = "The graph has no vertex " + Refusal.quote(text);
        long number = Numerals.count(text);
        if (number >= 0 && names.vertexOf(number) != VertexNames.NOT_FOUND) {
            return unknown + "; it has " + number + ", but leading zeros make another id.";
        }
        if (number == 0 && numeric && names.vertexOf(1) != VertexNames.NOT_FOUND) {
            return unknown + "; its ids start at 1, so ids that count from 0 are all off by one.";
        }
        if (Numerals.isRounded(text)) {
            return unknown + ", which looks rounded by a spreadsheet.";
        }
        if (numeric) {
            return Numerals.isNumber(text) ? unknown + "." : unknown + "; its ids are numbers.";
        }
        String near = nearest(text);
        return near == null ? unknown + "." : unknown + ". Did you mean " + Refusal.quote(near) + "?";
    }

    /** Returns a name that differs only in case, accents or blanks, or else by one slip. It goes through the names. */
    public @Nullable String nearest(String text) {
        String wanted = bare(text);
        String slip = null;
        for (int vertex = 0; !numeric && !wanted.isEmpty(); vertex++) {
            String name = nameOrNull(vertex);
            if (name == null) {
                break;
            }
            String bare = bare(name);
            if (bare.equals(wanted)) {
                return name;
            }
            if (slip == null && wanted.length() >= SHORTEST_WITH_SLIP && isOneSlipApart(bare, wanted)) {
                slip = name;
            }
        }
        return slip;
    }

    /** Names do not say how many they are. */
    private @Nullable String nameOrNull(int vertex) {
        try {
            return vertex < MOST_COMPARED ? names.nameOf(vertex) : null;
        } catch (IllegalArgumentException | IndexOutOfBoundsException pastTheLast) {
            return null;
        }
    }

    private static String bare(String name) {
        String decomposed = Normalizer.normalize(name, Normalizer.Form.NFKD);
        StringBuilder bare = new StringBuilder(name.length());
        for (int i = 0; i < decomposed.length(); i++) {
            char c = decomposed.charAt(i);
            if (Character.isLetterOrDigit(c) || Character.isSurrogate(c)) {
                bare.append(Character.toLowerCase(c));
            }
        }
        return bare.toString();
    }

    /** A slip is one letter too many, too few or wrong, or two swapped. Another digit is another vertex. */
    private static boolean isOneSlipApart(String one, String other) {
        int shorter = Math.min(one.length(), other.length());
        int front = 0;
        while (front < shorter && one.charAt(front) == other.charAt(front)) {
            front++;
        }
        int back = 0;
        while (front + back < shorter
                && one.charAt(one.length() - 1 - back) == other.charAt(other.length() - 1 - back)) {
            back++;
        }
        String left = one.substring(front, one.length() - back);
        String right = other.substring(front, other.length() - back);
        boolean swapped = left.length() == 2 && right.equals("" + left.charAt(1) + left.charAt(0));
        return (swapped || Math.max(left.length(), right.length()) == 1)
                && (left + right).chars().noneMatch(Character::isDigit);
    }
}
