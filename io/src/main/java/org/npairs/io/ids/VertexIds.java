package org.npairs.io.ids;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalLong;
import org.agrona.collections.Long2LongHashMap;
import org.jspecify.annotations.Nullable;
import org.npairs.Graph;
import org.npairs.io.InputException;
import org.npairs.io.text.CurrentRow;
import org.npairs.io.text.InputFile;
import org.npairs.io.text.Numerals;
import org.npairs.memory.NameTable;

/**
 * Gives each id of a file a provisional vertex as it first appears, and a final {@link Numbering} at the end. Small
 * numbers, the usual case, index an array; others go through a hash map.
 *
 * <p>An id such as 12.0 is kept as text until the end. It becomes the number 12 only if no id is real text, because
 * among names 1.0 and 1 may well differ.
 */
public final class VertexIds {
    private static final int ALWAYS_DIRECT = 1 << 20;
    private static final int DIRECT_SLOTS_PER_VERTEX = 8;

    private final InputFile input;
    private final Long2LongHashMap sparse = new Long2LongHashMap(-1);
    private final Map<String, Integer> texts = new HashMap<>();
    private int[] direct = new int[1 << 8]; // vertex + 1, or 0
    private long[] numbers = new long[1 << 8];
    private int count;
    private @Nullable String firstText;
    private long firstTextLine;

    public VertexIds(InputFile input) {
        this.input = input;
    }

    public int count() {
        return count;
    }

    public int of(CurrentRow row, int cell) throws InputException {
        long id = row.plain(cell);
        return id != CurrentRow.NOT_PLAIN ? of(id) : of(row.text(cell), row.line());
    }

    public int of(long id) throws InputException {
        int known = id >= 0 && id < direct.length ? direct[(int) id] : 0;
        return known > 0 ? known - 1 : findOrAdd(id);
    }

    private int findOrAdd(long id) throws InputException {
        int vertex = (int) sparse.get(id);
        boolean isNew = vertex < 0;
        if (isNew) {
            vertex = add();
            numbers[vertex] = id;
        }
        long reach = Math.min(Graph.MAX_VERTICES, ALWAYS_DIRECT + (long) DIRECT_SLOTS_PER_VERTEX * count);
        if (id >= direct.length && id < reach) {
            direct = Arrays.copyOf(direct, 2 * Integer.highestOneBit((int) id));
        }
        if (id >= 0 && id < direct.length) {
            direct[(int) id] = vertex + 1;
        } else if (isNew) {
            sparse.put(id, vertex);
        }
        return vertex;
    }

    public int of(String text, long line) throws InputException {
        Integer known = texts.get(text);
        if (known != null) {
            return known;
        }
        OptionalLong number = Numerals.canonicalId(text);
        if (number.isPresent()) {
            return of(number.getAsLong());
        }
        if (text.isEmpty()) {
            throw input.error(line, "A vertex is missing: an edge needs two.", "Fill it in or remove the row.");
        }
        if (Numerals.isFormulaError(text)) {
            throw input.error(line, "The id " + text + " is a spreadsheet's error.", "Correct or remove the row.");
        }
        if (Numerals.isRounded(text)) {
            throw input.error(
                    line,
                    "The id " + InputFile.quote(text) + " has been rounded by a spreadsheet, which merges vertices.",
                    "Export the file again with the ids formatted as text.");
        }
        if (firstText == null && Numerals.id(text).isEmpty()) {
            firstText = text;
            firstTextLine = line;
        }
        int vertex = add();
        texts.put(text, vertex);
        return vertex;
    }

    private int add() throws InputException {
        if (count == Graph.MAX_VERTICES) {
            throw input.error(0, "The graph has more than " + Graph.MAX_VERTICES + " vertices.", "Split it.");
        }
        if (count == numbers.length) {
            numbers = Arrays.copyOf(numbers, 2 * count);
        }
        return count++;
    }

    public boolean hasText(String name) {
        return texts.containsKey(name);
    }

    /** Returns the least and the greatest id, or null if there is none or one is text. */
    public long @Nullable [] span() {
        if (count == 0 || firstText != null) {
            return null;
        }
        convertTexts();
        long[] span = {numbers[0], numbers[0]};
        for (int v = 1; v < count; v++) {
            span[0] = Math.min(span[0], numbers[v]);
            span[1] = Math.max(span[1], numbers[v]);
        }
        return span;
    }

    /** Numbers consecutive ids, whether they appeared or not. They must cover the {@link #span()}. */
    public Numbering range(long firstId, int size) {
        int[] renamed = new int[count];
        for (int v = 0; v < count; v++) {
            renamed[v] = (int) (numbers[v] - firstId);
        }
        return new Numbering(size, renamed, NameTable.range(firstId));
    }

    /** Numbers the ids that appeared: numbers in rising order, text as it came. */
    public Numbering numbering() {
        if (firstText != null) {
            return asText(firstText);
        }
        return sparse.isEmpty() && texts.isEmpty() ? byScanning() : bySorting();
    }

    private Numbering byScanning() {
        int[] renamed = new int[count];
        long[] ids = new long[count];
        int next = 0;
        for (int id = 0; next < count; id++) {
            if (direct[id] > 0) {
                renamed[direct[id] - 1] = next;
                ids[next++] = id;
            }
        }
        return new Numbering(count, renamed, NameTable.numbers(ids));
    }

    private Numbering bySorting() {
        convertTexts();
        long[] ids = Arrays.copyOf(numbers, count);
        Arrays.sort(ids);
        int distinct = 0;
        for (long id : ids) {
            if (distinct == 0 || id != ids[distinct - 1]) {
                ids[distinct++] = id;
            }
        }
        int[] renamed = new int[count];
        for (int v = 0; v < count; v++) {
            renamed[v] = Arrays.binarySearch(ids, 0, distinct, numbers[v]);
        }
        return new Numbering(distinct, renamed, NameTable.numbers(Arrays.copyOf(ids, distinct)));
    }

    private void convertTexts() {
        for (Map.Entry<String, Integer> text : texts.entrySet()) {
            numbers[text.getValue()] = Numerals.id(text.getKey()).orElseThrow();
        }
    }

    private Numbering asText(String example) {
        String[] names = new String[count];
        texts.forEach((name, vertex) -> names[vertex] = name);
        int numeric = 0;
        for (int v = 0; v < count; v++) {
            if (names[v] == null) {
                names[v] = Long.toString(numbers[v]);
            }
            numeric += Numerals.isNumber(names[v]) ? 1 : 0;
        }
        if (numeric < count && numeric >= 2L * (count - numeric)) {
            input.warn(
                    firstTextLine,
                    "Most ids are numbers, but " + (count - numeric) + " of " + count + " are text, such as "
                            + InputFile.quote(example) + ". Each is a vertex of its own; correct any that is a slip.");
        }
        boolean fractions = numeric == count && example.matches("[^.,]*[.,][^.,]*|.*,.*");
        if (fractions || example.matches("[(\\[{]\\d+,?|\\d+[:;,)\\]}]")) {
            input.warn(
                    firstTextLine,
                    "Ids such as " + InputFile.quote(example)
                            + " are not plain whole numbers, so all ids are text, to be"
                            + " spelled alike everywhere. Check the format and the columns.");
        }
        return new Numbering(count, null, NameTable.text(Arrays.asList(names)));
    }
}
