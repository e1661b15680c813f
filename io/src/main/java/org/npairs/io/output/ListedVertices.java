package org.npairs.io.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.agrona.collections.IntArrayList;
import org.npairs.VertexNames;
import org.npairs.io.spi.CellType;
import org.npairs.io.spi.RowOutput;
import org.npairs.io.text.Numerals;

/** The rows of a list of single vertices, with what the output repeats of each. */
public final class ListedVertices {
    private final IntArrayList vertices = new IntArrayList(0, Integer.MIN_VALUE);
    private final Map<Integer, String> unknownNames = new HashMap<>();
    private final List<RowOutput.OutputColumn> keptColumns = new ArrayList<>();
    private final List<String> keptCells = new ArrayList<>();
    private double[] values = {};

    public static ListedVertices of(int[] vertices) {
        ListedVertices list = new ListedVertices();
        for (int vertex : vertices) {
            list.add(vertex);
        }
        return list;
    }

    public void add(int vertex) {
        vertices.addInt(vertex);
    }

    public void addUnknown(String name) {
        unknownNames.put(size(), name);
        add(VertexNames.NOT_FOUND);
    }

    public void keepColumn(String name, CellType type) {
        keptColumns.add(new RowOutput.OutputColumn(name, type));
    }

    /** Takes the cells of the kept columns, a row at a time. */
    public void keep(String cell) {
        keptCells.add(cell);
    }

    /** Gives the last row a number. */
    public void setValue(double value) {
        values = size() > values.length ? Arrays.copyOf(values, 2 * size()) : values;
        values[size() - 1] = value;
    }

    /** Returns the number of a row, or 1 if the list has none. */
    public double value(int row) {
        return values.length == 0 ? 1 : values[row];
    }

    public int size() {
        return vertices.size();
    }

    /** Returns the vertex of a row, or {@link VertexNames#NOT_FOUND}. */
    public int vertex(int row) {
        return vertices.getInt(row);
    }

    public int unknownCount() {
        return unknownNames.size();
    }

    /** Returns whether an unknown vertex would not fit a column of numeric ids. */
    public boolean hasUnknownText() {
        return unknownNames.values().stream().anyMatch(name -> Numerals.id(name).isEmpty());
    }

    public List<RowOutput.OutputColumn> keptColumns(String prefix) {
        return keptColumns.stream()
                .map(column -> new RowOutput.OutputColumn(prefix + column.name(), column.type()))
                .toList();
    }

    String name(int row, VertexNames names) {
        String unknown = unknownNames.get(row);
        return unknown != null ? unknown : names.nameOf(vertex(row));
    }

    public void writeVertex(int row, RowOutput out) {
        if (vertex(row) == VertexNames.NOT_FOUND) {
            out.text(name(row, out.names));
        } else {
            out.vertex(vertex(row));
        }
    }

    public void writeKept(int row, RowOutput out) {
        for (int column = 0; column < keptColumns.size(); column++) {
            out.text(keptCells.get(row * keptColumns.size() + column));
        }
    }

    /** Returns about how many bytes the vertices and kept cells take as text, each with a comma. */
    public long textBytes(VertexNames names) {
        long bytes = 0;
        for (int row = 0; row < size(); row++) {
            bytes += name(row, names).length() + 1;
        }
        return bytes + keptCells.stream().mapToLong(cell -> cell.length() + 1).sum();
    }
}
