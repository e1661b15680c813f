package org.npairs.io.formats;

import java.io.IOException;
import org.npairs.io.draft.GraphDraft;
import org.npairs.io.draft.ParsedGraph;
import org.npairs.io.lists.EdgeRows;
import org.npairs.io.lists.ListBanner;
import org.npairs.io.table.InputTable;
import org.npairs.io.text.FirstLines;
import org.npairs.io.text.LineReader;
import org.npairs.io.text.ReadOptions;

/** Reads one edge to a row, from text, Parquet or a folder of either. It is the format of whatever has no other. */
public final class EdgeListParser implements GraphSyntax {
    public static final GraphSyntax SYNTAX = new EdgeListParser();

    private EdgeListParser() {}

    @Override
    public boolean has(Feature feature) {
        return feature == Feature.TABLE || feature == Feature.NAMED_WEIGHTS;
    }

    @Override
    public ParsedGraph read(LineReader lines, GraphDraft draft, ReadOptions options) throws IOException {
        FirstLines head = lines.head();
        try (InputTable table = InputTable.open(lines, head, null)) {
            return new EdgeRows(table, new ListBanner(head), draft).read(lines);
        }
    }
}
