package org.npairs.io.spi;

import java.io.Closeable;
import java.util.List;
import java.util.Set;

/** A table whose columns have names and types. */
public interface TypedRows extends Cells, Closeable {
    int SAMPLED_ROWS = 500;

    /**
     * A column of single values.
     *
     * @param number its place from 1 as the table's own tools show it, or 0 for an index that they show apart
     * @param exactBits up to how many bits it holds every whole number
     * @param unit what its numbers count, such as nanoseconds, if its type says so; else empty
     */
    record Field(String name, CellType type, int number, int exactBits, String unit) {}

    List<Field> fields();

    /** Returns the names of the lists and maps, which are not among the fields. */
    List<String> nested();

    /** Goes before the first row. Only these fields will be read, and no other can cause a failure. */
    void rewind(Set<Integer> wanted);

    /** Does the same for one field, of which no more than {@link #SAMPLED_ROWS} will be read. */
    default void rewindForSample(int field) {
        rewind(Set.of(field));
    }

    boolean next() throws Refusal;
}
