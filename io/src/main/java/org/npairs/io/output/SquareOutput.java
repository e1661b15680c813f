package org.npairs.io.output;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.npairs.VertexNames;
import org.npairs.io.spi.RowOutput;

/**
 * Lays the answers for every source and target out as a table, with a row for each source. It takes them as rows of
 * source, target and one value, in that order of the cells, and passes the values on.
 */
public final class SquareOutput extends RowOutput {
    private final RowOutput table;
    private final ListedVertices sources;
    private final ListedVertices targets;
    private int row;
    private int column;
    private int endsTaken;

    public SquareOutput(RowOutput table, ListedVertices sources, ListedVertices targets) {
        super(table.names);
        this.table = table;
        this.sources = sources;
        this.targets = targets;
    }

    @Override
    public void raw() {
        table.raw();
    }

    @Override
    public void start(List<OutputColumn> columns) {
        if (columns.size() != 3) {
            throw new IllegalStateException(
                    "A square table has one value in a cell; ask for no bounds, paths or kept columns");
        }
        List<OutputColumn> own = new ArrayList<>();
        own.add(new OutputColumn("", columns.get(0).type()));
        for (int target = 0; target < targets.size(); target++) {
            own.add(new OutputColumn(targets.name(target, names), columns.get(2).type()));
        }
        table.start(own);
    }

    @Override
    public void vertex(int vertex) {
        if (row == sources.size()
                || targets.size() == 0
                || vertex != (endsTaken == 0 ? sources.vertex(row) : targets.vertex(column))) {
            throw new IllegalStateException("The pairs of a square table must come source by source, each once");
        }
        if (endsTaken++ == 0 && column == 0) {
            sources.writeVertex(row, table);
        }
    }

    @Override
    public void whole(long value) {
        table.whole(value);
    }

    @Override
    public void real(double value) {
        table.real(value);
    }

    @Override
    public void truth(boolean value) {
        table.truth(value);
    }

    @Override
    public void text(String text) {
        if (endsTaken < 2) {
            vertex(VertexNames.NOT_FOUND);
        } else {
            table.text(text);
        }
    }

    @Override
    public void endRow() {
        endsTaken = 0;
        if (++column == targets.size()) {
            column = 0;
            row++;
            table.endRow();
        }
    }

    @Override
    public void drainIfFull() throws IOException {
        table.drainIfFull();
    }

    @Override
    public void flush() throws IOException {
        table.flush();
    }

    @Override
    public void finish() throws IOException {
        for (; targets.size() == 0 && row < sources.size(); row++) {
            sources.writeVertex(row, table);
            table.endRow();
        }
        if (row < sources.size()) {
            throw new IllegalStateException("The table has " + row + " of its " + sources.size() + " rows");
        }
        table.finish();
    }
}
