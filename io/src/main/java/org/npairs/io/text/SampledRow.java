package org.npairs.io.text;

import java.util.List;

/** The cells of a row without the empty ones at its end, and their number with those. */
public record SampledRow(long line, List<String> cells, int width) {
    public String get(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    public int size() {
        return cells.size();
    }
}
