package org.npairs.io.ids;

import org.jspecify.annotations.Nullable;
import org.npairs.memory.graph.NameTable;

/** The final vertices of a graph: how many, which provisional vertex becomes which (null if each stays), and their ids. */
@SuppressWarnings("ArrayRecordComponent") // Handed on once and never compared.
public record Numbering(int count, int @Nullable [] renamed, NameTable.Source names) {
    public static Numbering fromOne(int count) {
        return new Numbering(count, null, NameTable.range(1));
    }

    public int finalVertex(int provisional) {
        return renamed == null ? provisional : renamed[provisional];
    }
}
