package org.npairs.io.table;

import java.io.IOException;
import java.util.ServiceLoader;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.npairs.io.spi.Refusal;
import org.npairs.io.spi.Remedy;
import org.npairs.io.spi.TableFormat;
import org.npairs.io.spi.TypedRows;
import org.npairs.io.text.FirstLines;
import org.npairs.io.text.InputFile;
import org.npairs.io.text.PeekedLines;

/** Opens text, Parquet or a folder of either as a table, and works out its layout from its first rows. */
public final class Tables {
    private Tables() {}

    /** The test tells the graph's vertices, and is null for the graph's own file. */
    public static InputTable open(PeekedLines lines, FirstLines head, @Nullable Predicate<String> isVertex)
            throws IOException {
        InputFile input = lines.input;
        if (!input.parts.isEmpty()) {
            return new FolderTable(input, part -> open(part, part.head(), isVertex));
        }
        TypedRows rows =
                input.isParquet() ? parquet(input.name).read(input.channel(), input.name) : input.source.rows();
        if (rows != null) {
            try {
                return new TypedTable(rows, input);
            } catch (IOException | RuntimeException e) {
                rows.close();
                throw e;
            }
        }
        PeekedLines turned = Transposed.linesOrNull(lines, head, isVertex);
        return turned == null
                ? new TextTable(lines, head, Delimiters.of(head), isVertex)
                : new TextTable(turned, turned.head(), ',', isVertex);
    }

    /** Returns whether an input can be nothing but a table. */
    public static boolean isOnlyTable(InputFile input) throws IOException {
        return input.isParquet() || !input.parts.isEmpty() || input.source.rows() != null;
    }

    /** Looks for Parquet, which is done only when a file needs it. */
    public static TableFormat parquet(String file) throws Refusal {
        for (TableFormat format : ServiceLoader.load(TableFormat.class, TableFormat.class.getClassLoader())) {
            return format;
        }
        throw new Refusal(
                file,
                0,
                "Parquet needs a further library.",
                Remedy.of("Put org.npairs:npairs-parquet on the class path."));
    }
}
