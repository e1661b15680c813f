package org.npairs.io.spi;

/** What the cells of a column are, in a format that says so. */
public enum CellType {
    WHOLE,
    REAL,
    TRUTH,
    TEXT
}
