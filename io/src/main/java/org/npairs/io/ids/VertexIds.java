package org.npairs.io.ids;

import java.util.Arrays;
import java.util.Collection;
import java.util.OptionalLong;
import org.agrona.collections.Long2LongHashMap;
import org.jspecify.annotations.Nullable;
import org.npairs.Graph;
import org.npairs.io.spi.Cells;
import org.npairs.io.spi.Refusal;
import org.npairs.io.spi.Remedy.Setting;
import org.npairs.io.text.Numerals;
import org.npairs.io.text.Origin;
import org.npairs.io.text.Readings;
import org.npairs.memory.graph.NameTable;
import org.npairs.memory.region.MemoryScope;

/**
 * Gives each id of a file a provisional vertex as it first appears, and a final {@link Numbering} at the end. Small
 * numbers, the usual case, index an array; others go through a hash map, and text through {@link TextIds}.
 *
 * <p>An id such as 12.0 is kept as text until the end. It becomes the number 12 only if no id is real text, because
 * among names 1.0 and 1 may well differ.
 */
public final class VertexIds {
    private static final int ALWAYS_DIRECT = 1 << 20;
    private static final int DIRECT_SLOTS_PER_VERTEX = 8;

    private final Origin input;
    private final Long2LongHashMap sparse = new Long2LongHashMap(-1);
    private final TextIds texts;
    private int[] direct = new int[1 << 8]; // vertex + 1, or 0
    private long[] numbers = new long[1 << 8]; // reaches only to the last vertex that is a number
    private int count;
    private @Nullable String firstText;
    private long firstTextLine;
    private int wordCount;

    /** The scope must stay open until the graph is built. */
    public VertexIds(Origin input, MemoryScope scope) {
        this.input = input;
        texts = new TextIds(input, scope);
    }

    public int count() {
        return count;
    }

    public int of(Cells row, int cell) throws Refusal {
        long id = row.plain(cell);
        return id != Cells.NOT_PLAIN ? of(id) : ofText(row, cell);
    }

    private int ofText(Cells row, int cell) throws Refusal {
        byte[] bytes = row.bytes(cell);
        int known = bytes == null ? TextIds.ABSENT : texts.findQuickly(bytes, row.start(cell), row.end(cell));
        return known != TextIds.ABSENT ? known : of(row.text(cell), row.line());
    }

    /** Takes a cell that its file types as text, in which 12.0 is not 12. */
    public int ofString(Cells row, int cell) throws Refusal {
        int vertex = ofText(row, cell);
        if (firstText == null
                && !texts.isEmpty()
                && Numerals.canonicalId(row.text(cell)).isEmpty()) {
            firstText = row.text(cell);
            firstTextLine = row.line();
        }
        return vertex;
    }

    public boolean has(int id) {
        return direct[id] > 0;
    }

    public int of(long id) throws Refusal {
        int known = id >= 0 && id < direct.length ? direct[(int) id] : 0;
        return known > 0 ? known - 1 : findOrAdd(id);
    }

    private int findOrAdd(long id) throws Refusal {
        int vertex = sparse.isEmpty() ? -1 : (int) sparse.get(id);
        boolean isNew = vertex < 0;
        if (isNew) {
            vertex = add();
            if (vertex >= numbers.length) {
                numbers = Arrays.copyOf(numbers, (int) Math.min(Graph.MAX_VERTICES, 2L * vertex));
            }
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

    public int of(String text, long line) throws Refusal {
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
                    "The id " + Refusal.quote(text) + " has been rounded by a spreadsheet, which merges vertices.",
                    "Export the file again with the ids formatted as text.");
        }
        int vertex = texts.find(text, count, line);
        if (vertex < count) {
            return vertex;
        }
        wordCount += Numerals.isNumber(text) ? 0 : 1;
        if (firstText == null && Numerals.id(text).isEmpty()) {
            firstText = text;
            firstTextLine = line;
        }
        return add();
    }

    private int add() throws Refusal {
        if (count == Graph.MAX_VERTICES) {
            throw input.error(0, "The graph has more than " + Graph.MAX_VERTICES + " vertices.", "Split it.");
        }

        return count++;
    }

    /** Must be asked before the {@link #numbering()}. */
    public boolean hasText(String name) throws Refusal {
        return texts.find(name, TextIds.ABSENT, 0) != TextIds.ABSENT;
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
    public Numbering numbering() throws Refusal {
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

    private Collection<String> names() {
        return texts.names(count, vertex -> Long.toString(numbers[vertex]));
    }

    private void convertTexts() {
        if (!texts.isEmpty()) {
            numbers = Arrays.copyOf(numbers, Math.max(count, numbers.length));
            int vertex = 0;
            for (String name : names()) {
                numbers[vertex++] = Numerals.id(name).orElseThrow();
            }
        }
    }

    private void report(TextIds.@Nullable Twins twins, String difference, String apart, String alike, boolean merged)
            throws Refusal {
        if (twins != null && input.options.foldForm == null) {
            String names = Refusal.quote(twins.first()) + " and " + Refusal.quote(twins.second());
            new Readings<Boolean>(input)
                    .customary(false, "such names as two vertices", Setting.MATCH_NAMES.to(apart))
                    .rival(true, merged, "such names as one vertex", Setting.MATCH_NAMES.to(alike))
                    .choose(twins.line(), names + " differ only in " + difference + ".");
        }
    }

    private Numbering asText(String example) throws Refusal {
        report(texts.byForm, "Unicode form", "exact", "unicode", true);
        report(texts.byCase, "letter case", "unicode", "any-case", false);
        texts.seal();
        int numeric = count - wordCount;
        if (numeric < count && numeric >= 2L * (count - numeric)) {
            input.warn(
                    firstTextLine,
                    "Most ids are numbers, but " + (count - numeric) + " of " + count + " are text, such as "
                            + Refusal.quote(example) + ".",
                    "Each is a vertex of its own; correct any that is a slip.");
        }
        boolean fractions = numeric == count && example.matches("[^.,]*[.,][^.,]*|.*,.*");
        if (fractions || example.matches("[(\\[{]\\d+,?|\\d+[:;,)\\]}]")) {
            input.warn(
                    firstTextLine,
                    "Ids such as " + Refusal.quote(example)
                            + " are not plain whole numbers, so all ids are text, to be"
                            + " spelled alike everywhere.",
                    "Check the format and the columns.");
        }
        return new Numbering(count, null, NameTable.text(names()));
    }
}
