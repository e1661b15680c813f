package org.npairs.io.table;

import java.io.Closeable;
import java.io.IOException;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.npairs.io.GraphFormat;
import org.npairs.io.text.CellType;
import org.npairs.io.text.FirstLines;
import org.npairs.io.text.InputFile;
import org.npairs.io.text.LineReader;
import org.npairs.io.text.NumberRows;

/** Rows in columns, from text, Parquet or a folder of either. Closing it leaves its {@link InputFile} open. */
public interface InputTable extends RowSource, Closeable {
    /**
     * Works out the layout of a table from its first rows.
     *
     * @param isVertex tells the graph's vertices; null for the graph's own file
     */
    static InputTable open(LineReader lines, FirstLines head, @Nullable Predicate<String> isVertex) throws IOException {
        InputFile input = lines.input;
        if (!input.parts().isEmpty()) {
            return new FolderTable(input, isVertex);
        }
        if (input.isParquet()) {
            return ParquetSupport.load(input).read(input);
        }
        LineReader turned = Transposed.linesOrNull(lines, head, isVertex);
        return turned == null
                ? new TextTable(lines, head, Delimiters.of(head, input.options), isVertex)
                : new TextTable(turned, turned.head(), ',', isVertex);
    }

    TableLayout layout();

    /** Returns what an edge list in this table is called. */
    default GraphFormat format() {
        return GraphFormat.EDGE_LIST;
    }

    /** Says, before the first row, that no other columns will be read. */
    default void select(Set<Integer> columns) {}

    /** Takes the next rows in the quick way, as far as they allow, and returns their number. */
    default int readNumbers(NumberRows rows, boolean decimalPoints) {
        return 0;
    }

    /** Returns the type that the file declares for a column. */
    default CellType typeOf(int column) {
        return CellType.TEXT;
    }

    @Override
    default void close() throws IOException {}
}
