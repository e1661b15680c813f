package org.npairs.io;

import java.io.IOException;
import java.io.OutputStream;
import org.npairs.VertexNames;
import org.npairs.io.output.CsvOutput;
import org.npairs.io.output.ListedVertices;
import org.npairs.io.output.NpyOutput;
import org.npairs.io.output.SquareOutput;
import org.npairs.io.spi.Refusal;
import org.npairs.io.spi.RowOutput;
import org.npairs.io.spi.TableFormat;
import org.npairs.io.table.Tables;
import org.npairs.io.text.InputFile;

/** The formats in which answers, pairs and graphs are written. */
public enum OutputFormat {
    /** UTF-8 CSV with a header. */
    CSV,
    /** Parquet, compressed with zstd. It needs {@code org.npairs:npairs-parquet} on the class path. */
    PARQUET,
    /** A NumPy array of the answers alone, in their order; an unknown vertex gives NaN. */
    NPY,
    /** The same text as CSV, with tabs between the cells. */
    TSV;

    /** Returns the format that a file's extension stands for, looking past that of a compression; CSV for any other. */
    public static OutputFormat ofName(String name) {
        return switch (InputFile.extensionOf(name)) {
            case "parquet", "parq", "pq" -> PARQUET;
            case "npy" -> NPY;
            case "tsv", "tab" -> TSV;
            default -> CSV;
        };
    }

    RowOutput rows(OutputStream out, VertexNames names) throws IOException {
        return switch (this) {
            case CSV -> new CsvOutput(out, names);
            case TSV -> new CsvOutput(out, names, '\t');
            case PARQUET -> parquet().write(out, names);
            case NPY -> throw new IllegalArgumentException("Only answers can be a .npy file. Write CSV or Parquet.");
        };
    }

    RowOutput answerRows(OutputStream out, VertexNames names) throws IOException {
        return this == NPY ? NpyOutput.ofList(out, names) : rows(out, names);
    }

    RowOutput squareRows(OutputStream out, VertexNames names, ListedVertices sources, ListedVertices targets) {
        RowOutput table = switch (this) {
            case CSV -> new CsvOutput(out, names);
            case TSV -> new CsvOutput(out, names, '\t');
            case NPY -> NpyOutput.ofTable(out, names, sources.size());
            case PARQUET ->
                throw new IllegalArgumentException("A square table is written as CSV or .npy, not as Parquet.");
        };
        return new SquareOutput(table, sources, targets);
    }

    private static TableFormat parquet() throws InputException {
        try {
            TableFormat.requireZstd("the output");
            return Tables.parquet("the output");
        } catch (Refusal e) {
            throw Messages.OF_GRAPH.word(e);
        }
    }
}
