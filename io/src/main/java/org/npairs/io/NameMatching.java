package org.npairs.io;

import java.util.Locale;

/** When two text ids of a graph file are one vertex. The vertex keeps the spelling that comes first. */
public enum NameMatching {
    /** Only if they have the same characters. */
    EXACT,
    /** Also if they differ in Unicode normal form, such as an accent as part of its letter or after it. */
    UNICODE,
    /** Also if they differ in letter case. */
    ANY_CASE;

    /** Returns the name that {@code --match-names} takes. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
