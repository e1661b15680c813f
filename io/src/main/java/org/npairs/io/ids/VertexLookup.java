package org.npairs.io.ids;

import java.text.Normalizer;
import java.util.OptionalLong;
import java.util.function.Predicate;
import org.npairs.VertexNames;
import org.npairs.io.InputException;
import org.npairs.io.output.CsvOutput;
import org.npairs.io.text.CurrentRow;
import org.npairs.io.text.InputFile;
import org.npairs.io.text.Numerals;

/** Finds the vertex that a cell of another file names, allowing for the ways in which programs respell an id. */
public final class VertexLookup implements Predicate<String> {
    public final VertexNames names;

    private final boolean numeric;

    public VertexLookup(VertexNames names) {
        this.names = names;
        numeric = names.isNumeric();
    }

    public int find(CurrentRow row, int cell) throws InputException {
        long id = row.plain(cell);
        return numeric && id != CurrentRow.NOT_PLAIN ? names.vertexOf(id) : find(row.text(cell));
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
        String unknown = "The graph has no vertex " + InputFile.quote(text);
        long number = Numerals.count(text);
        if (number >= 0 && names.vertexOf(number) != VertexNames.NOT_FOUND) {
            return unknown + "; it has " + number + ", but leading zeros make another id.";
        }
        if (Numerals.isRounded(text)) {
            return unknown + ", which looks rounded by a spreadsheet.";
        }
        return numeric && !Numerals.isNumber(text) ? unknown + "; its ids are numbers." : unknown + ".";
    }
}
