package org.npairs.io.output;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Lays the answers for every source and target out as a table, with a row for each source. It takes them as rows of
 * source, target and one value, in that order of the cells, and passes the values on.
 */
public final class SquareOutput extends RowOutput {
    private final RowOutput table;
    private final int[] sources;
    private final int[] targets;
    private int row;
    private int column;
    private boolean hasSource;

    public SquareOutput(RowOutput table, int[] sources, int[] targets) {
        super(table.names);
        this.table = table;
        this.sources = sources.clone();
        this.targets = targets.clone();
    }

    @Override
    public void raw() {
        table.raw();
    }

    @Override
    public void start(List<OutputColumn> columns) {
        if (columns.size() != 3) {
            throw new IllegalStateException("A square table has one value in a cell; ask for no bounds or paths");
        }
        List<OutputColumn> own = new ArrayList<>();
        own.add(new OutputColumn("", columns.get(0).type()));
        for (int target : targets) {
            own.add(new OutputColumn(names.nameOf(target), columns.get(2).type()));
        }
        table.start(own);
    }

    @Override
    public void vertex(int vertex) {
        if (row == sources.length || targets.length == 0 || vertex != (hasSource ? targets[column] : sources[row])) {
            throw new IllegalStateException("The pairs of a square table must come source by source, each once");
        }
        if (!hasSource && column == 0) {
            table.vertex(vertex);
        }
        hasSource = !hasSource;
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
        throw new IllegalStateException("A square table has no place for an unknown vertex");
    }

    @Override
    public void endRow() {
        if (++column == targets.length) {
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
        for (; targets.length == 0 && row < sources.length; row++) {
            table.vertex(sources[row]);
            table.endRow();
        }
        if (row < sources.length) {
            throw new IllegalStateException("The table has " + row + " of its " + sources.length + " rows");
        }
        table.finish();
    }
}
