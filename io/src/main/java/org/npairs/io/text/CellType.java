package org.npairs.io.text;

/** What the cells of a column are, in a format that says so. */
public enum CellType {
    WHOLE,
    REAL,
    TRUTH,
    TEXT
}
