package org.npairs.io.output;

import org.npairs.VertexNames;
import org.npairs.io.spi.RowOutput;

/** A row for every source and target, source by source. */
public final class MatrixCells implements WaitingRows {
    private final ListedVertices sources;
    private final ListedVertices targets;
    private int row;
    private int column;

    public MatrixCells(ListedVertices sources, ListedVertices targets) {
        this.sources = sources;
        this.targets = targets;
    }

    @Override
    public boolean isEmpty() {
        return row == sources.size() || targets.size() == 0;
    }

    @Override
    public boolean isKnown() {
        return sources.vertex(row) != VertexNames.NOT_FOUND && targets.vertex(column) != VertexNames.NOT_FOUND;
    }

    @Override
    public void begin(RowOutput out) {
        sources.writeVertex(row, out);
        targets.writeVertex(column, out);
    }

    @Override
    public void end(RowOutput out) {
        sources.writeKept(row, out);
        targets.writeKept(column, out);
        if (++column == targets.size()) {
            column = 0;
            row++;
        }
    }
}
